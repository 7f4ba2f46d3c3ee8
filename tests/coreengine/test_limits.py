import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from coreengine import limits
from coreengine.rules.expression import parse
from tests.coreengine.past_limits import CASES

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def refusals(tmp_path_factory):
    command = [sys.executable, "-m", "tests.coreengine.past_limits", tmp_path_factory.mktemp("limits")]
    run = subprocess.run(
        command, cwd=ROOT, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}, capture_output=True, text=True
    )
    return dict(map(json.loads, run.stdout.splitlines())), run.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's caps on a process")
@pytest.mark.parametrize("case", CASES)
def test_input_past_a_limit_is_refused_under_a_cap_on_memory_and_time(refusals, case):
    messages, errors = refusals
    assert "the limit of" in messages.get(case, ""), errors


def test_the_manual_states_every_limit():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            assert (f"{value / 1e6:g} MB" if name.endswith("BYTES") else f"| {value:,}") in page, name


def test_nested_chains_of_comparisons_cannot_double_without_end():
    text = "1"
    for _ in range(12):
        text = f"(0 < {text} < 1)"
    with pytest.raises(ValueError, match="in the middle of another"):
        parse(text)
