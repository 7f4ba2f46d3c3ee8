import pytest

from .harness import CASES, LeftOut, deviation, read_cases, run_case, topic_of

ALL = [
    pytest.param(topic_of(p), case, id=f"{p.stem}:{case['id']}")
    for p in sorted(CASES.glob("*.yaml"))
    for case in read_cases(p)
]


@pytest.mark.parametrize(("topic", "case"), ALL)
def test_reference_case(topic, case):
    values = run_case(topic, case)
    compared = {name: value for name, value in values.items() if not isinstance(value, LeftOut)}
    if not compared:
        pytest.skip(next(iter(values.values())).reason)
    wrong = {
        n: (v, case["expected"][n])
        for n, v in compared.items()
        if deviation(v, case["expected"][n]) > float(case["tolerance"])
    }
    assert not wrong
