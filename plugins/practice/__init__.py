"""Criteria of good practice that are in no code."""

from pathlib import Path

from coreengine.api import built_in_rules, hookimpl


@hookimpl
def tunnelcheck_rule_sets() -> list[Path]:
    return [built_in_rules("practice")]
