"""A study as a table: on screen, as CSV, as a workbook and as JSON."""

import csv
import io
import math
from collections.abc import Sequence
from typing import Any

from coreengine.api import Point, Reading, in_unit, split_quantity

from ..attachments import as_text


def numbers_of(points: Sequence[Point], field: str) -> tuple[list[float], str] | None:
    """A field's values and their unit, if they are all numbers in one unit."""
    try:
        numbers, units = zip(*(split_quantity(point.values[field]) for point in points), strict=True)
    except ValueError:
        return None
    return (list(numbers), units[0]) if len(set(units)) == 1 else None


def with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def value_of(reading: Reading | None) -> Any:
    if reading is None or not isinstance(reading.value, float):
        return reading and reading.value
    return in_unit(reading.value, reading.unit) if math.isfinite(reading.value) else None


def highest(point: Point) -> float | None:
    return max((u for u in point.utilisations.values() if u is not None), default=None)


def key_results(points: Sequence[Point]) -> dict[str, Reading]:
    return {name: reading for point in points for name, reading in point.key_results.items()}


def columns(points: Sequence[Point]) -> dict[str, list[Any]]:
    table: dict[str, list[Any]] = {}
    for field in points[0].values:
        numbers, unit = numbers_of(points, field) or ([point.values[field] for point in points], "")
        table[with_unit(field, unit)] = list(numbers)
    table |= {name: [getattr(point, name) for point in points] for name in ("verdict", "governing", "member", "reason")}
    table["utilisation"] = [highest(point) for point in points]
    for rule in dict.fromkeys(rule for point in points for rule in point.utilisations):
        table[rule] = [point.utilisations.get(rule) for point in points]
    for name, reading in key_results(points).items():
        table[with_unit(name, reading.unit)] = [value_of(point.key_results.get(name)) for point in points]
    return table


def _rows(points: Sequence[Point]) -> list[Sequence[Any]]:
    table = columns(points)
    return [list(table), *zip(*table.values(), strict=True)]


def as_csv(points: Sequence[Point]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([as_text(c) if isinstance(c, str) else c for c in row] for row in _rows(points))
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(points: Sequence[Point]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    book, output = Workbook(), io.BytesIO()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Study", "A2"
    for r, row in enumerate(_rows(points), 1):
        for c, value in enumerate(row, 1):
            value = "inf" if value == math.inf else value
            cell = sheet.cell(r, c, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # never a formula
            if r == 1:
                cell.font = Font(bold=True)
                sheet.column_dimensions[cell.column_letter].width = max(len(value), 10) + 2
    book.save(output)
    return output.getvalue()


def as_dict(point: Point) -> dict[str, Any]:
    def finite(value: float | None) -> float | None:
        return value if value is not None and math.isfinite(value) else None

    return {
        "values": point.values,
        "verdict": point.verdict,
        "governing": point.governing,
        "member": point.member,
        "reason": point.reason,
        "utilisation": finite(highest(point)),
        "utilisations": {rule: finite(value) for rule, value in point.utilisations.items()},
        "key_results": {name: {"value": value_of(r), "unit": r.unit} for name, r in point.key_results.items()},
    }


WRITERS = {".csv": as_csv, ".xlsx": as_xlsx}
