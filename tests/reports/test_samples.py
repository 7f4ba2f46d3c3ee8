"""A signed report and a file of approvals in format 1, which every later release must still accept."""

from pathlib import Path

import pytest

from tests.helpers import cli

pytestmark = pytest.mark.usefixtures("here")
SAMPLES = Path(__file__).parent / "samples"
TRUST = ("--trust", SAMPLES / "signer.pem")


def test_a_stored_report_verifies_and_recomputes():
    run = cli("verify", SAMPLES / "report.pdf", "--recompute", *TRUST)
    assert run.status == 0, run.out
    assert "2 rules approved by Checker" in run.out


def test_stored_approvals_hold():
    assert cli("rules", "approvals", SAMPLES / "approvals.json", "--set", "hanging", *TRUST).status == 0
