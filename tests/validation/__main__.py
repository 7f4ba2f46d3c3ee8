"""`python -m tests.validation FILE` prints the computed value of every expected name, as JSON."""

import json
import sys

from .harness import LeftOut, read_cases, run_case, topic_of

if len(sys.argv) != 2:
    raise SystemExit(__doc__)
topic, computed, broken = topic_of(sys.argv[1]), {}, False
for case in read_cases(sys.argv[1]):
    try:
        values = run_case(topic, case)
    except Exception as error:  # one case that cannot run must not hide the others
        print(f"{case['id']}: cannot be run: {error!r}", file=sys.stderr)
        broken = True
        continue
    for name, value in values.items():
        if isinstance(value, LeftOut):
            print(f"{case['id']}: {name} is left out: {value.reason}", file=sys.stderr)
    computed[case["id"]] = {name: value for name, value in values.items() if not isinstance(value, LeftOut)}
print(json.dumps(computed, indent=1))
sys.exit(broken)
