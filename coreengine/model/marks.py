"""Marks that the drawings of several structures share."""

import numpy as np
from numpy.typing import ArrayLike

from .document import Label, Pen, Shape


def rectangle(left: float, right: float, bottom: float, top: float, pen: Pen) -> Shape:
    return Shape([(left, bottom), (right, bottom), (right, top), (left, top)], pen, closed=True)


def label_towards(at: ArrayLike, direction: ArrayLike, text: str, pen: Pen = "outline") -> Label:
    """A label on that side of `at` to which `direction` mostly points."""
    (x, y), (dx, dy) = np.asarray(at, dtype=float).tolist(), np.asarray(direction, dtype=float).tolist()
    if abs(dx) > abs(dy):
        return Label((x, y), text, "right" if dx > 0 else "left", pen)
    return Label((x, y), text, "above" if dy > 0 else "below", pen)
