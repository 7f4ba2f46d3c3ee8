"""The TNO-IBBC shear method, as an alternative to the Eurocode's."""

from pathlib import Path

from coreengine.api import built_in_rules, hookimpl


@hookimpl
def tunnelcheck_rule_sets() -> list[Path]:
    return [built_in_rules("tno_ibbc")]
