import dataclasses
import importlib
import json
import sys
from pathlib import Path

import pytest

from coreengine.api import Definition, installed
from coreengine.rules.function_source import source_digest
from tests.hangers import OVERLAY, PROJECT, RULES, write
from tests.helpers import cli
from tests.reports.keys import party

pytestmark = pytest.mark.usefixtures("here")
CHECKER = party("Checker")


@pytest.fixture
def approved(here):
    assert cli("rules", "approve", "hc.tension", "hc.side", "--set", "rules", "--key", CHECKER.p12()).status == 0


def states(*options):
    return [
        entry["state"]
        for entry in cli("rules", "approvals", "--json", *(options or ("--set", "rules"))).json["approvals"]
    ]


@pytest.mark.parametrize(
    ("old", "new", "state"),
    [
        ("rules:", "# The rules\n\nrules:", "approved"),
        ("C_Rd_t * f_t * A", "(C_Rd_t*f_t) * A", "approved"),
        ("5000[mm2]", "0.0050[m2]", "approved"),
        ("means: resistance", "means: design resistance", "approved"),
        ("thick:", "stout:", "approved"),
        ("F: 60 kN", "F: 70 kN", "approved"),
        ("value: 1.5", "value: 1.4", "ended"),
        ("C_Rd_t * f_t * A", "C_Rd_t * f_t * A * 1.01", "ended"),
        ("A < 2000", "A <= 2000", "ended"),
        ("F <= F_Rd", "F < F_Rd", "ended"),
        ("    valid: A <= 5000[mm2]\n", "", "ended"),
        ('clause: "3.1"', 'clause: "3.2"', "ended"),
    ],
)
def test_layout_keeps_an_approval_and_meaning_ends_it(approved, old, new, state):
    write("rules/hanging.yaml", RULES, (old, new))
    assert states() == [state, "approved"]


def test_an_overlay_or_a_departure_ends_it(approved):
    assert states("--project", ".") == ["approved", "approved"]
    assert states("--set", write("annex.yaml", OVERLAY)) == ["ended", "approved"]
    write(
        "project.yaml",
        PROJECT,
        ("[hanging]", "[hanging]\n  departures: [{parameter: gamma_M, value: '1.2', reason: Tests}]"),
    )
    assert states("--project", ".") == ["ended", "approved"]


def test_another_rule_function_ends_it(approved, monkeypatch):
    functions = installed().functions
    monkeypatch.setitem(
        functions, "side_of", dataclasses.replace(functions["side_of"], function=lambda A: {"a": A**0.49})
    )
    assert states() == ["approved", "ended"]


def test_an_edited_file_of_approvals_is_invalid_and_trust_is_asked_apart(approved):
    assert cli("rules", "approvals", "--set", "rules", "--trust", CHECKER.pem()).status == 0
    assert cli("rules", "approvals", "--set", "rules", "--trust", party("Other").pem()).status == 1
    write("rules/hanging.yaml", RULES, ("value: 1.5", "value: 1.4"))
    data = json.loads(Path("approvals.json").read_text())
    data["approvals"][0]["rules"]["hc.tension"] = cli("rules", "show", "hc.tension", "--set", "rules", "--json").json[
        "digest"
    ]
    write("approvals.json", json.dumps(data))
    assert states() == ["invalid", "invalid"]


def test_approving_adds_to_the_file_and_never_replaces_another_kind(approved):
    assert cli("rules", "approve", "hc.side", "--set", "rules", "--key", party("Other").p12()).status == 0
    assert states() == ["approved"] * 3
    assert (
        cli("rules", "approve", "hc.side", "--set", "rules", "--key", CHECKER.p12(), "-o", "project.yaml").status == 2
    )
    assert Path("project.yaml").read_text() == PROJECT


SOURCES = {
    "main": "from . import table\nfrom .solver import solve\n\ndef function(x):\n"
    "    from .late import shift\n    return solve(x) + table.K + shift\n",
    "solver": "import math\nSTEPS = 20\nUNUSED = 1\n\ndef solve(x):\n    return math.sqrt(x) / STEPS\n",
    "table": "K = 3\n",
    "late": "shift = 7\n",
}


@pytest.mark.parametrize(
    ("module", "old", "new", "same"),
    [
        ("solver", "def solve(x):", '# Why.\ndef solve(\n    x: float,\n) -> float:\n    """What."""', True),
        ("solver", "UNUSED = 1", "UNUSED = 2", True),
        ("solver", "STEPS = 20", "STEPS = 2", False),
        ("solver", "STEPS = 20", "STEPS = 20\nSTEPS -= 1", False),
        ("solver", "sqrt", "exp", False),
        ("table", "3", "4", False),
        ("late", "7", "8", False),
    ],
)
def test_a_functions_digest_follows_all_that_it_reaches(here, monkeypatch, module, old, new, same):
    digests = []
    for folder, edits in (("before", []), ("after", [(old, new)])):
        for name, text in (SOURCES | {"__init__": ""}).items():
            write(f"{folder}/firm/{name}.py", text, *edits * (name == module))
        monkeypatch.syspath_prepend(here / folder)
        digests.append(source_digest(importlib.import_module("firm.main").function))
        for name in [name for name in sys.modules if name.partition(".")[0] == "firm"]:
            del sys.modules[name]
    assert (digests[0] == digests[1]) == same


def test_every_field_of_a_definition_is_known_to_be_meaning_or_not():
    """A new field belongs in `definition_meaning` or `definition_wording`, and then here."""
    meaning = {
        "name",
        "words",
        "branches",
        "function",
        "arguments",
        "result_of",
        "parameter",
        "fallback",
        "open_to_project",
        "valid",
    }
    other = {"code", "set_in", "place", "means", "unit", "source", "backing", "note", "replaces"}
    assert {field.name for field in dataclasses.fields(Definition)} == meaning | other
