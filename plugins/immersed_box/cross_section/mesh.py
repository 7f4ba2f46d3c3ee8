"""The frame of a strip 1 m wide, and the stations at which its members are checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Bedding, FieldError, Floats, FrameSolution, Hinge, PlaneFrame, limits

from .geometry import Geometry, Member, merged
from .model import BoxProject

_SLIVER = 0.06  # m; a shorter element would spoil the solution
_STIFF = 100.0  # times the member's own EI, inside a joint


@dataclass(frozen=True)
class Stations:
    """From face to face. At a change of section there are two, one for each side; `inside` is a point on that side."""

    s: Floats
    inside: Floats
    stretches: Floats
    stretch: NDArray[np.int64]
    end: NDArray[np.int64]


class Mesh:
    """`cuts` are the x at which a load on the roof or the bedding changes."""

    def __init__(self, project: BoxProject, geometry: Geometry, cuts: Sequence[float] = ()) -> None:
        self.geometry, self._box = geometry, project.box
        self._one_way = project.foundation.springs == "compression-only"
        middle = float(geometry.axes[[0, -1]].mean())
        self.nodes_along: dict[Member, Floats] = {}
        self._stations: dict[Member, Stations] = {}
        self.elements_of: dict[Member, NDArray[np.int64]] = {}
        numbers: dict[tuple[float, ...], int] = {}
        elements: list[tuple[int, int]] = []
        for member in geometry.members:
            own = [] if "wall" in member.role else [x - member.start[0] for x in (middle, *cuts)]
            places = merged(
                [0.0, member.length, *member.faces, *member.breaks, *(s for s in own if 0 < s < member.length)], _SLIVER
            )
            pieces = [
                np.linspace(a, b, int(np.ceil((b - a) / project.box.element_length - 1e-9)) + 1)[1:]
                for a, b in pairwise(places)
            ]
            s = self.nodes_along[member] = np.concatenate([[0.0], *pieces])
            points = np.vstack([member.start, member.point(s[1:-1]), member.end])
            chain = [numbers.setdefault(tuple(point), len(numbers)) for point in points]
            self.elements_of[member] = np.arange(len(elements), len(elements) + len(chain) - 1)
            elements += pairwise(chain)
        if len(elements) > limits.MESH_ELEMENTS:
            raise FieldError("box.element_length", f"gives more than the limit of {limits.MESH_ELEMENTS} elements")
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

    def _stretches(self, member: Member) -> Floats:
        """(stretch, end) from face to face: the elements, split at each change of section that has no node."""
        nodes = [s for s in self.nodes_along[member] if member.faces[0] < s < member.faces[1]]
        s = merged([*member.breaks, *nodes])
        return np.column_stack([s[:-1], s[1:]])

    def stations(self, member: Member) -> Stations:
        if member not in self._stations:
            s = self._stretches(member)
            keep = np.column_stack([np.ones(len(s), bool), np.isin(s[:, 1], member.breaks)])
            stretch, end = np.nonzero(keep)
            self._stations[member] = Stations(s[stretch, end], s.mean(axis=1)[stretch], s, stretch, end)
        return self._stations[member]

    def forces_at(self, member: Member, solution: FrameSolution, s: Floats) -> tuple[Floats, Floats, Floats]:
        """As `forces`, at the ends of any stretches within the elements. The load on an element is taken as even."""
        nodes = self.nodes_along[member]
        i = np.searchsorted(nodes, s.mean(axis=1)) - 1
        length = np.diff(nodes)[i, None]
        x = (s - nodes[i, None]) / length
        ends = [force[:, self.elements_of[member][i]] for force in (solution.N, solution.V, solution.M)]
        N, V, M = (force[..., :1] * (1 - x) + force[..., 1:] * x for force in ends)
        M = M - np.diff(ends[1]) * length * x * (1 - x) / 2
        return N, member.sign * V, member.sign * M + N * member.eccentricity(s)

    def forces(self, member: Member, solution: FrameSolution) -> tuple[Floats, Floats, Floats]:
        """N, V and M as (case, element, end), with M about the section's own mid-depth and positive on the inner face."""
        return self.forces_at(member, solution, self.s_of(member))
