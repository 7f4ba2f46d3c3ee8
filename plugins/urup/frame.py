"""The ring as a closed frame on springs, per metre of tunnel.

Elements run clockwise, so the frame's positive moment stretches the inner face.
"""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Bedding, Floats, FrameSolution, Hinge, PlaneFrame

from .layout import OUTWARD, CentreLine

ROOF, RIGHT, FLOOR, LEFT = range(4)
ELEMENT = 0.1


class RingMesh:
    """Has a node at each of `marks` and at its mirror image, so that both rings share it."""

    def __init__(self, line: CentreLine, marks: Iterable[float] = ()) -> None:
        self.line, given = line, np.array(list(marks))
        kept = [*line.corners, *(line.corners[:-1] + line.corners[1:]) / 2]
        for mark in np.stack([given % line.length, line.mirrored(given)], axis=-1).ravel():
            if np.abs(np.array(kept) - mark).min() > 0.004:
                kept.append(mark)
        parts = [np.linspace(a, b, int(np.ceil((b - a) / ELEMENT - 1e-6)) + 1)[:-1] for a, b in pairwise(sorted(kept))]
        self.places = np.concatenate(parts)
        self.ends = np.column_stack([self.places, [*self.places[1:], line.length]])
        self.middles = self.ends.mean(axis=1)
        self.side = line.side(self.middles)
        self.nodes = line.point(self.places)
        self.elements = np.column_stack([np.arange(len(self.places)), np.roll(np.arange(len(self.places)), -1)])
        self.below_roof = line.wall - self.nodes[self.elements, 1]

    def node(self, place: float) -> int:
        """Also the element that starts there."""
        return int(np.abs(self.places - place % self.line.length).argmin())

    def frame(
        self, EA: float, EI: ArrayLike, joints: Iterable[float], k_joint: float | None, k_v: float | None, k_h: float | None = None
    ) -> PlaneFrame:  # fmt: skip
        """Without `k_v` the ring has no bed, and its loads must balance."""
        middle = self.node(self.line.corners[FLOOR] + self.line.span / 2)
        beddings = [
            Bedding(np.flatnonzero(self.side == side), k, (OUTWARD[side, 0], OUTWARD[side, 1]))
            for side, k in ((FLOOR, k_v), (RIGHT, k_h), (LEFT, k_h))
            if k
        ]
        holds = [(middle, direction) for direction in range(1 if k_v else 3)]
        hinges = [Hinge(self.node(place), 0, k_joint) for place in joints] if k_joint else []
        return PlaneFrame(self.nodes, self.elements, EA, EI, holds=holds, hinges=hinges, beddings=beddings)

    def pressure(self, p: ArrayLike, *sides: int) -> Floats:
        """Line loads of a pressure from outside, which is one value or (element, end)."""
        inward = -OUTWARD[self.side] * np.isin(self.side, sides)[:, None]
        return np.asarray(np.broadcast_to(p, self.ends.shape)[..., None] * inward[:, None, :])

    def weight(self, g: float, *sides: int) -> Floats:
        load = np.zeros((*self.ends.shape, 2))
        load[np.isin(self.side, sides), :, 1] = -g
        return load

    def patch(self, q: float, start: float, end: float) -> Floats:
        """On the roof; an element that is partly covered takes its share."""
        covered = np.diff(np.clip(self.ends, start, end), axis=1) / np.diff(self.ends, axis=1)
        return self.pressure(q * covered, ROOF)

    def plain_load(self, q_roof: float, p_top: float, p_toe: float, g_wall: float, q_floor: float) -> Floats:
        """Uniform on the slabs, both positive downward, and linear on the walls."""
        walls = self.pressure(p_top + (p_toe - p_top) * self.below_roof / self.line.wall, LEFT, RIGHT)
        return walls + self.weight(q_roof, ROOF) + self.weight(g_wall, LEFT, RIGHT) + self.weight(q_floor, FLOOR)

    def downward(self, loads: Floats) -> Floats:
        return np.asarray(-loads[..., 1].mean(axis=-1) @ np.diff(self.ends, axis=1)[:, 0])

    def deflection(self, solution: FrameSolution, side: int) -> Floats:
        """(case, node) of one side, inward, from the chord between its corners."""
        elements = self.elements[self.side == side]
        inward = -solution.displacement[:, [*elements[:, 0], elements[-1, 1]], :2] @ OUTWARD[side]
        places = np.array([*self.ends[self.side == side, 0], self.line.corners[side + 1]])
        along = (places - places[0]) / (places[-1] - places[0])
        return np.asarray(inward - inward[:, :1] * (1 - along) - inward[:, -1:] * along)

    def at(self, force: Floats, place: float) -> Floats:
        """Just past a place, for each case."""
        return force[:, self.node(place), 0]

    def main_forces(self, solution: FrameSolution) -> dict[str, Floats]:
        """For each case. Of a left and a right value, the more hogging moment and the larger shear."""
        corners, M = self.line.corners, solution.M
        middles = (corners[:-1] + corners[1:]) / 2
        toes = solution.V[:, self.node(corners[FLOOR]) - 1, 1], self.at(solution.V, corners[LEFT])
        return {
            "M_roof_mid": self.at(M, middles[ROOF]),
            "M_corner": np.minimum(self.at(M, corners[ROOF]), self.at(M, corners[RIGHT])),
            "M_wall_mid": np.minimum(self.at(M, middles[LEFT]), self.at(M, middles[RIGHT])),
            "M_wall_toe": np.minimum(self.at(M, corners[FLOOR]), self.at(M, corners[LEFT])),
            "M_floor_mid": self.at(M, middles[FLOOR]),
            "N_roof": self.at(solution.N, middles[ROOF]),
            "N_wall": np.maximum(solution.N[:, self.node(corners[FLOOR]) - 1, 1], self.at(solution.N, corners[LEFT])),
            "V_roof": np.abs(solution.V[:, self.side == ROOF]).max(axis=(1, 2)),
            "V_wall": np.abs(toes).max(axis=0),
            "w_roof": self.deflection(solution, ROOF)[:, self.node(middles[ROOF])],
            "reaction": solution.bedding[:, 1],
        }
