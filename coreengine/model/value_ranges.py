"""A range of values as typed: `0.3:0.6:0.05 m`, or a list such as `C30/37, C35/45`."""

import re
from decimal import Decimal

from .numbers import in_unit, parse_quantity, split_quantity

MOST_POINTS = 100_000
_STEPS = 20  # where a range names no step


def parse_range(text: str) -> list[str]:
    """The values as they would stand in a project file. A unit at the end holds for all of them."""
    if ":" in text or ".." in text:
        return _stepped(re.split(r":|\.\.", text))
    values = [value.strip() for value in text.split(";" if ";" in text else ",")]
    if not all(values):
        raise ValueError(f"expected FROM:TO:STEP or a list of values, got '{text}'")
    try:
        units = [split_quantity(value)[1] for value in values]
    except ValueError:
        return values
    return [f"{value} {units[-1]}".strip() if not unit else value for value, unit in zip(values, units, strict=True)]


def _stepped(parts: list[str]) -> list[str]:
    if len(parts) not in (2, 3):
        raise ValueError(f"expected FROM:TO:STEP, got '{':'.join(parts)}'")
    typed = [split_quantity(part) for part in parts]
    units = [unit for _, unit in typed if unit]
    unit = units[0] if units else ""
    if len(set(units)) > 1 and len(units) < len(parts):
        raise ValueError("expected one unit for the whole range, or a unit on every number")
    numbers = [n if u in ("", unit) else in_unit(parse_quantity(f"{n} {u}", unit), unit) for n, u in typed]
    # In decimal, so that 0.1 + 0.2 is 0.3.
    start, stop, *rest = (Decimal(f"{number:.12g}") for number in numbers)
    step = rest[0] if rest else (stop - start) / _STEPS
    if step == 0 or (stop - start) / step < 0:
        raise ValueError("expected a step that leads from the first value to the last")
    if (stop - start) / step >= MOST_POINTS:
        raise ValueError(f"gives more than the limit of {MOST_POINTS} points")
    count = int((stop - start) / step) + 1
    return [f"{float(start + i * step):.12g} {unit}".strip() for i in range(count)]
