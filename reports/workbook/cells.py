"""Writing cells. Only a `Live` is a formula: every other text stays text, whatever it starts with."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Any

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill

_font = partial(Font, name="Calibri", size=11)
STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"font": _font(bold=True, size=14, color="17466F")},
    "head": {"font": _font(bold=True), "fill": PatternFill("solid", fgColor="E9EFF5")},
    "label": {"fill": PatternFill("solid", fgColor="E9EFF5"), "alignment": Alignment(wrap_text=True, vertical="top", horizontal="right")},
    "input": {"font": _font(color="0000C0"), "fill": PatternFill("solid", fgColor="FFF9DB"), "alignment": Alignment(horizontal="right")},
    "fixed": {"font": _font(italic=True), "fill": PatternFill("solid", fgColor="D9DCDF"), "alignment": Alignment(horizontal="right")},
    "formula": {"alignment": Alignment(horizontal="right")},
    "result": {"font": _font(bold=True), "alignment": Alignment(horizontal="right"), "number_format": "0.000"},
    "reported": {"font": _font(color="59616A"), "alignment": Alignment(horizontal="right"), "number_format": "0.000"},
}  # fmt: skip


@dataclass(frozen=True)
class Live:
    formula: str


def put(sheet: Any, row: int, column: int, value: Any, style: str = "") -> Any:
    cell = sheet.cell(row, column)
    if isinstance(value, Live):
        cell.value = f"={value.formula}"
    elif isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value).replace("\ufffe", " ").replace("\uffff", " ")
        cell.data_type = "s"
        if value.lstrip()[:1] in ("=", "+", "-", "@"):
            cell.quotePrefix = True  # it stays text when the reader edits the cell
    else:
        cell.value = "∞" if isinstance(value, float) and math.isinf(value) else value
    for name, setting in STYLES[style].items():
        setattr(cell, name, setting)
    return cell
