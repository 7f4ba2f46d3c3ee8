"""The calculation report in its formats, and its signatures."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from coreengine.api import Command, ReportFormat, hookimpl

if TYPE_CHECKING:
    from coreengine.api import Results


def _pdf(results: Results, options: Mapping[str, Any]) -> bytes:
    from .pdf import render_pdf

    return render_pdf(results, options)


def _html(results: Results, options: Mapping[str, Any]) -> bytes:
    from .web import render_html

    return render_html(results, options)


def _workbook(results: Results, options: Mapping[str, Any]) -> bytes:
    from .workbook.sheets import render_workbook

    return render_workbook(results, options)


@hookimpl
def tunnelcheck_report_formats() -> list[ReportFormat]:
    return [ReportFormat(".pdf", _pdf), ReportFormat(".html", _html), ReportFormat(".xlsx", _workbook)]


@hookimpl
def tunnelcheck_commands() -> list[Command]:
    from .command import report
    from .review import approve, book, diff, list_approvals
    from .signing.commands import keygen, sign, verify

    return [
        Command("report", report),
        Command("keygen", keygen),
        Command("sign", sign),
        Command("verify", verify),
        Command("diff", diff),
        Command("rules book", book),
        Command("rules approve", approve),
        Command("rules approvals", list_approvals),
    ]
