"""NEN 6720 works on the structures without their knowing of it."""

from pathlib import Path

import pytest

from coreengine.api import check, installed
from coreengine.rules.rule_sets import read_rule_folders
from tests.helpers import example

RULE_SETS = installed().rule_sets | read_rule_folders(
    [Path(__file__).parent.parent / "docs/example-plugin/tunnelcheck_nen6720"]
)


@pytest.mark.parametrize("governs", [False, True])
@pytest.mark.parametrize(("name", "further"), [("immersed-box", []), ("shield-lining", []), ("urup", ["deflection"])])
def test_a_structure_is_checked_to_it_or_compared_with_it(name, further, governs):
    codes = [*example(name).project.basis.codes, "nen6720"]
    results = check(
        example(name, {"basis.codes": codes, "basis.governing": ["nen6720"] * governs}), rule_sets=RULE_SETS
    )
    judged = {
        c.rule
        for c in results.checks
        if c.rule.startswith("nen6720") and c.utilisation is not None and c.governs == governs
    }
    assert judged >= {f"nen6720.{rule}" for rule in ("bending", "shear", "compression-zone", *further)}
    assert governs or results.verdict == "pass"
