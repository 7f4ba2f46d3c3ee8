"""Registers the rule files of this package with tunnelcheck."""

from pathlib import Path

from coreengine.api import hookimpl

TUNNELCHECK_API = 1


@hookimpl
def tunnelcheck_rule_sets() -> list[Path]:
    return [Path(__file__).parent]
