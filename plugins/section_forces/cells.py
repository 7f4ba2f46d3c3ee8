"""Columns of numbers. One decimal mark holds for a whole table, and its cells must show which it is."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import Floats

from .grids import EXACT_MARK, tidy

_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": "'"})
_WORDS = {".": "point", ",": "comma"}


def _pattern(mark: str, thousands: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?P<gap>[{thousands} '])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    marks = f"[{mark}{EXACT_MARK}]"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:{marks}[0-9]*)?|{marks}[0-9]+)(?:(?(gap)(?!)|[eE][+-]?[0-9]+))?")


_NUMBER = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_NOT_PLAIN = {mark: re.compile(rf"[^0-9eE+\- \n{mark}{EXACT_MARK}]") for mark in _WORDS}
_WITH_UNIT = re.compile(r"(.*?[0-9.,]) ?([kKM]?N.*|[mc]?m)")


@dataclass(frozen=True)
class Mark:
    """A decimal mark, and what showed it. Without a `sign`, nothing did."""

    sign: str = ""
    shown_by: str = ""

    def __str__(self) -> str:
        return f"decimal {_WORDS[self.sign]}" if self.sign else "no decimal mark"


def pack(cells: Sequence[str]) -> str:
    """Many cells as one text, a line each: a tenth of the memory, and quick to search."""
    text = "\n".join(cells)
    if text.count("\n") >= len(cells):
        text = "\n".join(cell.replace("\n", " ") for cell in cells)
    return text if text.isascii() else text.translate(_TYPOGRAPHY)


def find_mark(packs: Iterable[str]) -> Mark:
    """From the first cell that is a number with one mark only."""
    for text in packs:
        for cell in text.split("\n") if "." in text or "," in text else ():
            number = match[1] if (match := _WITH_UNIT.fullmatch(cell.strip())) else cell.strip()
            fits = [sign for sign, pattern in _NUMBER.items() if pattern.fullmatch(number)]
            if len(fits) == 1:
                return Mark(fits[0], f"'{tidy(cell)}'")
    return Mark()


def stray_separator(packs: Sequence[str], mark: Mark) -> tuple[int, str] | None:
    """A cell like `1,250` in a column that groups no other thousands may have been typed with the wrong mark."""
    text, gap = "\n".join(packs), "," if mark.sign == "." else r"\."
    grouped = re.search(rf"(?m)^ *[+-]?[1-9][0-9]{{0,2}}{gap}[0-9]{{3}}(?![0-9.,])", text)
    ungrouped = re.search(r"(?m)^ *[+-]?[0-9]{4}", text)
    # Where it is the only one, its lack of decimals sets it apart too.
    alone = len(re.findall(gap, text)) == 1 and mark.sign in text
    if not grouped or not (ungrouped or alone):
        return None
    message = f"'{grouped[0].strip()}' is ambiguous: the rest of the column has a {mark} and no thousands separators"
    return text.count("\n", 0, grouped.start()), f"{message}; retype it, or set forces.decimal"


def read_cell(cell: str, mark: Mark, is_own_unit: Callable[[str], bool] = lambda unit: False) -> float:
    text, shown = cell.strip(), tidy(cell)[:60]
    if (match := _WITH_UNIT.fullmatch(text)) and is_own_unit(match[2]):
        text = match[1]
    fits = [sign for sign, pattern in _NUMBER.items() if pattern.fullmatch(text)]
    if not fits:
        raise ValueError(
            f"expected a number, got '{shown}'"
            if text
            else "is empty; expected a number, and 0 where there is no force"
        )
    if not mark.sign and ("." in text or "," in text):
        raise ValueError(
            f"'{shown}' is ambiguous: its separator may mark decimals or thousands, and no other cell settles it; "
            "set forces.decimal to point or comma"
        )
    if mark.sign and mark.sign not in fits:
        raise ValueError(f"'{shown}' is no number with a {mark}, which the table has ({mark.shown_by})")
    text = re.sub(r"[ '.]" if mark.sign == "," else r"[ ',]", "", text)
    value = float(text.replace(",", ".").replace(EXACT_MARK, "."))
    if not math.isfinite(value):
        raise ValueError(f"'{shown}' is too large")
    return value


def read_pack(text: str, mark: Mark, is_own_unit: Callable[[str], bool]) -> Floats:
    """NaN for each cell that `read_cell` refuses."""
    if not _NOT_PLAIN[mark.sign or "."].search(text) and (mark.sign or "." not in text):
        try:
            cells = text.replace(",", ".").replace(EXACT_MARK, ".").split("\n")
            values = np.fromiter(map(float, cells), float, len(cells))
            return np.where(np.isfinite(values), values, np.nan)
        except ValueError:
            pass

    def value(cell: str) -> float:
        try:
            return read_cell(cell, mark, is_own_unit)
        except ValueError:
            return math.nan

    return np.array([value(cell) for cell in text.split("\n")])
