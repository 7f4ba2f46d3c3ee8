import pytest
from coreengine.reports.page import report_html

from coreengine.api import check
from tests.helpers import EXAMPLES

STARTERS = ("immersed-box", "sft", "shield-lining", "urup", "section-forces")


@pytest.mark.parametrize("name", sorted(EXAMPLES))
def test_example_runs_and_is_reported(name):
    results = check(EXAMPLES[name])
    page = report_html(results)
    assert f"Verdict: {results.verdict}" in page
    if name in STARTERS:
        assert [
            (c.rule, c.member, c.status, c.reason) for c in results.checks if c.governs and c.status != "pass"
        ] == []
        assert results.verdict == "pass"
    else:
        assert "not an assessment of the real tunnel" in page
