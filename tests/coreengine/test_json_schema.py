"""The schemas accept what we ship, as an editor's YAML parser reads it, and catch a slip."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from coreengine.api import installed
from tests.helpers import EXAMPLES, cli


def as_editor_reads(content):
    return json.loads(json.dumps(yaml.load(content, yaml.CSafeLoader), default=str))


def faults(validator, data):
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(data)]


@pytest.mark.parametrize("name", sorted(EXAMPLES))
def test_examples_point_to_a_schema_that_accepts_them(name, tmp_path):
    cli("new", name, tmp_path)
    text = (tmp_path / "project.yaml").read_text("utf-8")
    validator = Draft202012Validator(json.loads((tmp_path / text.splitlines()[0].partition("$schema=")[2]).read_text()))
    data = as_editor_reads(text)
    assert faults(validator, data) == []
    assert faults(validator, data | {"basis": data["basis"] | {"anex": "NL"}})


def test_rule_files():
    validator = Draft202012Validator(cli("schema", "rules").json)
    files = [file for rule_set in installed().rule_sets.values() for file in rule_set.files]
    assert [(file.name, fault) for file in files for fault in faults(validator, as_editor_reads(file.content))] == []
    assert faults(validator, {"format": 1, "ruleset": "x", "rules": [{"id": "a"}]})


def test_the_project_schema_covers_every_structure():
    schema = cli("schema").json
    Draft202012Validator.check_schema(schema)
    assert schema["properties"]["structure"]["enum"] == list(installed().structures)
