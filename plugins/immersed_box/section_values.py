"""The box as one section: its area, centroid and second moments."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .cross_section.geometry import Geometry

_STRIPS = 8  # for each stretch of a member, so that a haunch follows its slope


@dataclass(frozen=True)
class SectionValues:
    """x runs from the left outer face, and z from the underside."""

    width: float
    height: float
    area: float
    x: float
    z: float
    I_vertical: float
    I_plan: float

    @property
    def W_top(self) -> float:
        return self.I_vertical / (self.height - self.z)

    @property
    def W_bottom(self) -> float:
        return self.I_vertical / self.z

    @property
    def W_side(self) -> float:
        return self.I_plan / max(self.x, self.width - self.x)


def section_values(geometry: Geometry) -> SectionValues:
    """Of the gross concrete with all haunches; where two overlap in a corner, both count."""
    height, rectangles = geometry.top - geometry.bottom, []
    for member in geometry.members:
        s = np.unique([np.linspace(a, b, _STRIPS + 1) for a, b in pairwise(member.breaks)])
        middle, t = (s[:-1] + s[1:]) / 2, member.type.thickness
        if "wall" in member.role:
            haunch = member.haunch_depth(middle)
            rectangles.append(np.array([[t, height, member.start[0], geometry.bottom + height / 2]]))
            rectangles.append(np.column_stack([haunch, np.diff(s), member.point(middle, (t + haunch) / 2)]))
        else:
            centres = member.point(middle, member.eccentricity(middle))
            rectangles.append(np.column_stack([np.diff(s), member.depth(middle), centres]))
    b, h, x, level = np.vstack(rectangles).T
    A, z = b * h, level - geometry.bottom
    x_c, z_c = float(np.average(x, weights=A)), float(np.average(z, weights=A))
    I_vertical, I_plan = float(A @ (h**2 / 12 + (z - z_c) ** 2)), float(A @ (b**2 / 12 + (x - x_c) ** 2))
    return SectionValues(geometry.width, height, float(A.sum()), x_c, z_c, I_vertical, I_plan)
