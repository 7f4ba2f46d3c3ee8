"""What users stored, and the names that their programs use, keep working. The samples are frozen: never edit them."""

import json
from pathlib import Path

import pytest

from coreengine import api
from tests.helpers import cli

SAMPLES = Path(__file__).parent / "format-1"


def stored(name):
    return json.loads((SAMPLES / name).read_text("utf-8"))


@pytest.mark.parametrize("project", sorted(SAMPLES.glob("*/project.yaml")), ids=lambda path: path.parent.name)
def test_a_stored_project_opens(project):
    file = api.load(project)
    assert api.basis_for(file.project.basis).rules


def test_a_stored_rule_set_meets_its_examples():
    assert api.failed_examples(SAMPLES / "rules") == []


def test_results_keep_their_keys_and_entries():
    old, new = stored("results.json"), cli("check", SAMPLES / "section-forces", "--json").json
    assert old.keys() <= new.keys()
    entries = {(entry["rule"], entry["member"]): entry for entry in new["checks"]}
    assert all(entry.keys() <= entries[entry["rule"], entry["member"]].keys() for entry in old["checks"])


def test_names_stay():
    registry, names = api.installed(), stored("names.json")
    rules = {rule.id for rule_set in registry.rule_sets.values() for part, _ in rule_set.parts for rule in part.rules}
    today = {
        "api": api.__all__,
        "commands": registry.commands,
        "rule_sets": registry.rule_sets,
        "rules": rules,
        "kinds": registry.kinds,
    }
    assert {what: sorted(set(old) - set(today[what])) for what, old in names.items()} == {what: [] for what in today}
