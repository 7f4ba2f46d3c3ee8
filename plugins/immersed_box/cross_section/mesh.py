"""The frame of a strip 1 m wide, and the stations at which its members are checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from coreengine.api import MESH_ELEMENTS, Bedding, FieldError, Floats, FrameSolution, Hinge, PlaneFrame

from .geometry import Geometry, Member, merged
from .model import BoxProject

_STIFF = 100.0  # times the member's own EI, inside a joint


@dataclass(frozen=True)
class Stations:
    """From face to face. At a change of section there are two, one for each side; `inside` is a point on that side."""

    s: Floats
    inside: Floats
    element: NDArray[np.int64]
    end: NDArray[np.int64]


class Mesh:
    """`cuts` are the x at which a load on the roof or the bedding changes."""

    def __init__(self, project: BoxProject, geometry: Geometry, cuts: Sequence[float] = ()) -> None:
        self.geometry, self._box = geometry, project.box
        self._one_way = project.foundation.springs == "compression-only"
        middle = float(geometry.axes[[0, -1]].mean())
        self.nodes_along: dict[Member, Floats] = {}
        self.elements_of: dict[Member, NDArray[np.int64]] = {}
        numbers: dict[tuple[float, ...], int] = {}
        elements: list[tuple[int, int]] = []
        for member in geometry.members:
            own = [] if "wall" in member.role else [x - member.start[0] for x in (middle, *cuts)]
            places = merged([0.0, member.length, *member.breaks])
            for cut in own:  # a load can stop inside an element, and a sliver would spoil the solution
                if 0 < cut < member.length and np.abs(places - cut).min() > 0.05:
                    places = np.sort(np.append(places, cut))
            pieces = [
                np.linspace(a, b, int(np.ceil((b - a) / project.box.element_length - 1e-9)) + 1)[1:]
                for a, b in pairwise(places)
            ]
            s = self.nodes_along[member] = np.concatenate([[0.0], *pieces])
            points = np.vstack([member.start, member.point(s[1:-1]), member.end])
            chain = [numbers.setdefault(tuple(point), len(numbers)) for point in points]
            self.elements_of[member] = np.arange(len(elements), len(elements) + len(chain) - 1)
            elements += pairwise(chain)
        if len(elements) > MESH_ELEMENTS:
            raise FieldError("box.element_length", f"gives more than the limit of {MESH_ELEMENTS} elements")
        self.nodes, self.elements = np.array(list(numbers)), np.array(elements)
        self.ends = self.nodes[self.elements]
        self.floor = np.concatenate([self.elements_of[member] for member in geometry.of("floor")])
        self.hold = int(np.hypot(*(self.nodes - (middle, geometry.floor_axis)).T).argmin())

    def s_of(self, member: Member) -> Floats:
        """(element, end)."""
        s = self.nodes_along[member]
        return np.column_stack([s[:-1], s[1:]])

    def frame(self, E: float, k: Floats) -> PlaneFrame:
        """Gross sections, on the modulus `k` under each element of the floor."""
        depths, stiffer, hinges = [], [], []
        for member in self.geometry.members:
            s = self.s_of(member).mean(axis=1)
            hinged = member.role == "inner wall" and self._box.inner_walls == "hinged"
            in_joint = ((s < member.faces[0]) | (s > member.faces[1])) & self._box.stiff_corners & (not hinged)
            depths.append(member.depth(s))
            stiffer.append(np.where(in_joint, _STIFF, 1.0))
            if hinged:
                hinges += [Hinge(int(self.elements_of[member][0]), 0), Hinge(int(self.elements_of[member][-1]), 1)]
        h = np.concatenate(depths)
        EI = E * h**3 / 12 * np.concatenate(stiffer)
        return PlaneFrame(
            self.nodes,
            self.elements,
            E * h,
            EI,
            holds=[(self.hold, 0)],
            hinges=hinges,
            beddings=[Bedding(self.floor, k, one_way=self._one_way)],
        )

    def stations(self, member: Member) -> Stations:
        s = self.s_of(member)
        middle = s.mean(axis=1)
        keep = np.repeat(((middle > member.faces[0]) & (middle < member.faces[1]))[:, None], 2, axis=1)
        keep[:, 1] &= np.isclose(s[:, 1, None], member.breaks, rtol=0, atol=1e-9).any(axis=1)
        element, end = np.nonzero(keep)
        return Stations(s[element, end], middle[element], self.elements_of[member][element], end)

    def forces(self, member: Member, solution: FrameSolution) -> tuple[Floats, Floats, Floats]:
        """N, V and M as (case, element, end), with M about the section's own mid-depth and positive on the inner face."""
        own = self.elements_of[member]
        N = solution.N[:, own]
        return (
            N,
            member.sign * solution.V[:, own],
            member.sign * solution.M[:, own] + N * member.eccentricity(self.s_of(member)),
        )
