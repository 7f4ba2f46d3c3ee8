"""Rijkswaterstaat's ROK, as an overlay of the Dutch annex."""

from pathlib import Path

from coreengine.api import built_in_rules, hookimpl


@hookimpl
def tunnelcheck_rule_sets() -> list[Path]:
    return [built_in_rules("rok")]
