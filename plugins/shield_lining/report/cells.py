"""Numbers as the lining's tables print them."""

import math

from coreengine.api import Cell, Symbol, pretty_unit, show


def number(value: float | None, unit: str = "", digits: int = 4) -> str:
    return "–" if value is None or math.isnan(value) else show(float(value), unit, digits, bare=True)


def head(symbol: str, unit: str) -> Cell:
    return [Symbol(symbol), f" [{pretty_unit(unit)}]"]
