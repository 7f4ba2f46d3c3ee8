"""`verify --recompute`: proving a report from its PDF alone."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from coreengine.api import Findings, InputError, recompute

from .printed_summary import summary_differences
from .signing.approvals import approvals_of
from .stored import read_report


def prove(pdf: bytes, name: str, trusted: Sequence[Any] = ()) -> Findings:
    try:
        report = read_report(pdf, name)
        if report.results is None:
            return Findings(["it holds the basis and the inputs only, so there are no results to confirm"])
        findings = recompute(report.file, report.rule_sets, report.results)
        findings.faults[:0] = summary_differences(report.summary, report.results)
        rules = list(findings.results.basis.rules.values()) if findings.results else []
        approvals = approvals_of(rules, report.approvals, trusted)
    except InputError as error:
        return Findings([str(fault) for fault in error.faults])
    for (state, who, known), count in Counter((a.state, a.reviewer, a.trusted) for a in approvals).items():
        what = f"{count} rule{'s' * (count > 1)}"
        remarks = {
            "approved": f"{what} approved by {who}, whose certificate is {'' if known else 'not '}trusted",
            "ended": f"{what} changed since the approval by {who}",
            "invalid": f"the attached approval of {what} has no valid signature",
        }
        findings.remarks.append(remarks[state])
    return findings
