"""The smallest value that passes. Crack width jumps, so every value is tried and none is inferred."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..model.numbers import split_quantity, to_si
from .points import Point


@dataclass(frozen=True)
class Sizing:
    """`below` is the next smaller point, which says what stops it; `gaps` are larger points that do not pass."""

    smallest: Point | None
    below: Point | None
    gaps: Sequence[Point]


def smallest_passing(points: Sequence[Point], field: str) -> Sizing:
    """Values that are no numbers, such as strength classes, count as listed from small to large."""
    try:
        ordered = sorted(points, key=lambda point: to_si(*split_quantity(point.values[field])))
    except ValueError:
        ordered = list(points)
    first = next((i for i, point in enumerate(ordered) if point.verdict == "pass"), None)
    if first is None:
        return Sizing(None, ordered[-1], ())
    gaps = [point for point in ordered[first:] if point.verdict != "pass"]
    return Sizing(ordered[first], ordered[first - 1] if first else None, gaps)
