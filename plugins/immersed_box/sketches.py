"""Marks that the drawings of the whole tunnel share."""

import numpy as np

from coreengine.api import Mark, Shape, rectangle

from .cross_section.geometry import Geometry


def box_outline(geometry: Geometry, shift: tuple[float, float] = (0.0, 0.0)) -> list[Mark]:
    """The concrete and its cells."""
    x, y = shift
    marks: list[Mark] = [rectangle(x, x + geometry.width, y + geometry.bottom, y + geometry.top, "concrete")]
    for slabs in zip(geometry.of("floor"), geometry.of("roof"), strict=True):
        floor, roof = (m.point(m.breaks, m.eccentricity(m.breaks) + m.depth(m.breaks) / 2) for m in slabs)
        marks.append(Shape(np.vstack([floor, roof[::-1]]) + shift, "void", closed=True))
    return marks
