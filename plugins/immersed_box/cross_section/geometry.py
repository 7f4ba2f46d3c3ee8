"""The members of the box on their centre lines, with their faces, haunches and zones.

x runs from the left outer face, and y is the level. Roof and floor each have one straight axis; where a haunch or
another thickness moves a section's mid-depth off it, `eccentricity` says by how much.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import FieldError, Floats, Reinforcement, show

from .model import BoxProject, Haunch, MemberType, Zone


@dataclass(frozen=True, eq=False)
class Member:
    """s runs along the axis from `start`. `inward` is the unit vector towards the inner face."""

    name: str
    role: Literal["roof", "floor", "outer wall", "inner wall"]
    index: int
    key: str
    type: MemberType
    start: Floats
    end: Floats
    inward: Floats
    faces: tuple[float, float]
    offset: float = 0.0

    def __post_init__(self) -> None:
        clear = self.faces[1] - self.faces[0]
        if sum(haunch.length * len(self._ends(haunch)) for haunch in self.type.haunches) > clear + 1e-9:
            raise FieldError(
                f"members.{self.key}.haunches", f"are longer than the clear span of {self.name}, {show(clear, 'm')}"
            )
        if 2 * self.type.reduction_length >= clear:
            raise FieldError(
                f"members.{self.key}.reduction_length", f"expected less than half the clear span, {show(clear, 'm')}"
            )

    @cached_property
    def length(self) -> float:
        return float(np.hypot(*(self.end - self.start)))

    @property
    def along(self) -> Floats:
        return (self.end - self.start) / self.length

    @property
    def sign(self) -> float:
        """+1 where the inner face is the frame's positive, right-hand side."""
        return float(self.along[1] * self.inward[0] - self.along[0] * self.inward[1])

    def point(self, s: ArrayLike, inward: ArrayLike = 0.0) -> Floats:
        return self.start + np.multiply.outer(s, self.along) + np.multiply.outer(inward, self.inward)

    @staticmethod
    def _ends(part: Haunch | Zone) -> list[int]:
        return [i for i, end in enumerate(("start", "end")) if part.at in (end, "both ends")]

    def from_face(self, s: ArrayLike, end: int) -> Floats:
        return np.subtract(s, self.faces[0]) if end == 0 else np.subtract(self.faces[1], s)

    def at_distance(self, distance: float, end: int) -> float:
        return self.faces[0] + distance if end == 0 else self.faces[1] - distance

    def haunch_depth(self, s: ArrayLike) -> Floats:
        depth = np.zeros(np.shape(s))
        for haunch in self.type.haunches:
            for end in self._ends(haunch):
                depth = depth + haunch.depth * np.clip(1 - self.from_face(s, end) / haunch.length, 0, 1)
        return depth

    def depth(self, s: ArrayLike) -> Floats:
        return self.type.thickness + self.haunch_depth(s)

    def eccentricity(self, s: ArrayLike) -> Floats:
        """Of the section's mid-depth from the axis, towards the inner face."""
        return self.offset + self.haunch_depth(s) / 2

    def reinforcement(self, s: float) -> Reinforcement:
        inner, outer, links = self.type.inner, self.type.outer, self.type.links
        for zone in self.type.zones:
            if any(self.from_face(s, end) < zone.length for end in self._ends(zone)):
                inner, outer, links = zone.inner or inner, zone.outer or outer, zone.links or links
        return Reinforcement(inner, outer, links)

    @cached_property
    def least_d(self) -> float:
        faces = [self.type.inner, self.type.outer, *(f for z in self.type.zones for f in (z.inner, z.outer) if f)]
        return self.type.thickness - max(face.axis for face in faces)

    @cached_property
    def breaks(self) -> Floats:
        """From face to face, where the section changes or a rule needs a station."""
        parts: list[Haunch | Zone] = [*self.type.haunches, *self.type.zones]
        places = [self.at_distance(part.length, end) for part in parts for end in self._ends(part)]
        places += [self.at_distance(x, end) for x in (self.least_d, self.type.reduction_length) for end in (0, 1)]
        return merged([*self.faces, *(s for s in places if self.faces[0] < s < self.faces[1])])

    @property
    def area(self) -> float:
        """Of the concrete between the faces of the supports."""
        return float(np.trapezoid(self.depth(self.breaks), self.breaks))


def merged(places: list[float], gap: float = 0.005) -> Floats:
    """Sorted, without those that lie within `gap` of one listed earlier."""
    kept: list[float] = []
    for s in places:
        if all(abs(s - other) > gap for other in kept):
            kept.append(s)
    return np.sort(kept)


class Geometry:
    def __init__(self, project: BoxProject) -> None:
        box, types = project.box, project.members
        walls = np.array([types[name].thickness for name in box.walls])
        widths = np.array([cell.width for cell in box.cells])
        self.axes = np.cumsum(walls) - walls / 2 + np.concatenate([[0], np.cumsum(widths)])
        self.width = float(walls.sum() + widths.sum())
        self.top, self.bottom = box.roof_level, box.roof_level - box.height
        roofs, floors = (np.array([types[getattr(c, slab)].thickness for c in box.cells]) for slab in ("roof", "floor"))
        t_roof, t_floor = (float(np.average(t, weights=widths)) for t in (roofs, floors))
        self.roof_axis, self.floor_axis = self.top - t_roof / 2, self.bottom + t_floor / 2
        self.members: list[Member] = []
        slabs: tuple[tuple[Literal["roof", "floor"], float, float, float], ...]
        slabs = (("roof", self.roof_axis, -1.0, t_roof), ("floor", self.floor_axis, 1.0, t_floor))
        for role, level, up, mean in slabs:
            for i, cell in enumerate(box.cells):
                key, (left, right) = getattr(cell, role), self.axes[i : i + 2]
                self.members.append(Member(
                    f"{role.capitalize()}, {cell.name}", role, i, key, types[key], np.array([left, level]),
                    np.array([right, level]), np.array([0.0, up]), (walls[i] / 2, right - left - walls[i + 1] / 2),
                    (types[key].thickness - mean) / 2,
                ))  # fmt: skip
        last = len(box.cells)
        for i, key in enumerate(box.walls):
            beside = slice(max(i - 1, 0), i + 1)
            faces = (floors[beside].min() - t_floor / 2, self.top - roofs[beside].min() - self.floor_axis)
            name = {0: "Left wall", last: "Right wall"}.get(i, f"Inner wall {i}")
            self.members.append(Member(
                name, "outer wall" if i in (0, last) else "inner wall", i, key, types[key],
                np.array([self.axes[i], self.floor_axis]), np.array([self.axes[i], self.roof_axis]),
                np.array([-1.0 if i == last else 1.0, 0.0]), (max(faces[0], 0.01), min(faces[1], self.roof_axis - self.floor_axis - 0.01)),
            ))  # fmt: skip

    def of(self, role: str) -> list[Member]:
        return [member for member in self.members if role in member.role]

    def round_cell(self, cell: int) -> dict[Member, float]:
        """Roof, floor, left and right wall, each with +1 if its inner face looks into the cell and −1 if not."""
        left, right = self.of("wall")[cell : cell + 2]
        return {self.of("roof")[cell]: 1.0, self.of("floor")[cell]: 1.0, left: 1.0, right: -float(right.inward[0])}

    def meeting(self, member: Member, end: int) -> list[tuple[Member, int]]:
        """The other members at one end of a member, each with its own end there."""
        node = (member.start, member.end)[end]
        return [
            (other, i)
            for other in self.members
            for i, point in enumerate((other.start, other.end))
            if other is not member and np.array_equal(point, node)
        ]

    @property
    def concrete_area(self) -> float:
        """Without the haunches of the walls, which overlap those of the slabs."""
        walls = sum(member.type.thickness for member in self.of("wall")) * (self.top - self.bottom)
        return walls + sum(member.area for member in self.of("roof") + self.of("floor"))
