"""The workbook: a summary, and a sheet for each governing rule."""

import datetime
import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font

from coreengine.api import Check, InputError, Results, Status, program_version

from ..chapters.summary import ILLUSTRATION, by_rule
from ..edition import Edition
from .cells import Live, put
from .rule_sheet import RuleSheet

_MOST_MEMBERS = {"summary": 50, "full": 2000}  # columns of one sheet
_HEADS = {
    "Rule": 26, "Check": 46, "Member": 26, "Where": 26, "Combination": 26, "Utilisation": 12, "Status": 14,
    "Utilisation in the report": 23, "Status in the report": 19, "Sheet and column": 34,
}  # fmt: skip
_LEGEND = (
    ("input", "An input or a parameter. Change it, and the formulas follow. The forces are not analysed again."),
    ("formula", "A formula made from the rule. It takes named cells in their units, and works in N, m and Pa."),
    (
        "fixed",
        "A fixed value from a rule function, such as an iteration. If its arguments change, the status is not-checked.",
    ),
)


def _sheet_name(rule: str, taken: Sequence[str]) -> str:
    names = (rule[:31] if n == 1 else f"{rule[:26]}-{n}" for n in range(1, len(taken) + 2))
    return next(name for name in names if name.lower() not in map(str.lower, taken))


def _heading(sheet: Any, results: Results) -> int:
    """Gives the row at which the table starts."""
    title = results.file.project.project
    put(sheet, 1, 1, title.name, "title")
    lines = [
        f"Revision {title.revision}, {title.date}; tunnelcheck {program_version()}. Verdict of the report: {results.verdict}.",
        *([ILLUSTRATION] if title.illustration else []),
        "Each check is worked out at the row that governed it; after a change, another row may govern. This file is not signed.",
    ]
    for row, text in enumerate(lines, 2):
        put(sheet, row, 1, text)
    for row, (style, text) in enumerate(_LEGEND, len(lines) + 3):
        put(sheet, row, 1, style, style)
        put(sheet, row, 2, text)
    return len(lines) + len(_LEGEND) + 4


def render_workbook(results: Results, options: Mapping[str, Any]) -> bytes:
    if options.get("basis_only"):
        raise InputError("a workbook holds results; write the blind package as .pdf or .html")
    book = Workbook()
    summary = book.active
    summary.title, first = "Summary", _heading(summary, results)
    rows: list[tuple[Check, dict[str, str] | None, str]] = []
    for rule, group in by_rule(check for check in results.checks if check.governs).items():
        checks = sorted(group, key=lambda c: (-list(Status).index(c.status), -round(c.utilisation or 0, 6)))
        linked = checks[0].linked
        live = checks[: _MOST_MEMBERS[Edition.of(results, options).detail]] if linked else []
        if linked:
            sheet = book.create_sheet(_sheet_name(re.sub(r"[^\w.-]", "_", rule), book.sheetnames))
            columns = enumerate(zip(live, RuleSheet(sheet, linked).write(live), strict=True), 1)
            rows += [(check, addresses, f"{sheet.title}, m{i}") for i, (check, addresses) in columns]
        rows += [(check, None, "fixed; see --detail full" if linked else check.reason) for check in checks[len(live) :]]
    for column, (head, width) in enumerate(_HEADS.items(), 1):
        summary.column_dimensions[put(summary, first, column, head, "head").column_letter].width = width
    for row, (check, cells, where) in enumerate(rows, first + 1):
        for column, text in enumerate((check.rule, check.title, check.member, check.location, check.combination), 1):
            put(summary, row, column, text or None)
        reported = {
            "utilisation": "–" if check.utilisation is None else check.utilisation,
            "status": check.status.value,
        }
        for column, (name, value) in enumerate(reported.items(), 6):
            put(summary, row, column, Live(cells[name]) if cells else value, "result" if cells else "fixed")
            put(summary, row, column + 2, value, "reported")
        put(summary, row, 10, where)
    summary.auto_filter.ref = f"A{first}:J{first + len(rows)}"
    alert = CellIsRule(operator="notEqual", formula=['"pass"'], font=Font(bold=True, color="B3261E"))
    summary.conditional_formatting.add(f"G{first + 1}:G{first + max(len(rows), 1)}", alert)
    book.properties.creator = "tunnelcheck"
    book.properties.created = datetime.datetime.combine(results.file.project.project.date, datetime.time())
    book.calculation.fullCalcOnLoad = True
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
