"""Every shipped rule meets its own worked examples."""

import pytest

from coreengine.api import installed
from coreengine.rules.calculation import run_example
from tests.validation.rules import basis

RULES = [
    pytest.param(name, rule, id=f"{name}:{rule.id}")
    for name, s in installed().rule_sets.items()
    for part, _ in s.parts
    for rule in part.rules
]


@pytest.mark.parametrize(("rule_set", "rule"), RULES)
def test_worked_examples(rule_set, rule):
    assert rule.examples
    assert [d for example in rule.examples for d in run_example(basis(rule_set), rule.id, example)[1]] == []
