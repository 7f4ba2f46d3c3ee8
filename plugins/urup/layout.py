"""Joints, segments and jacks round the ring.

A place is its distance along the centre line, clockwise from the top left corner: roof, right wall, floor, left wall.
"""

from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Floats

from .model.lining import Layout


@dataclass(frozen=True)
class CentreLine:
    span: float
    wall: float

    @property
    def length(self) -> float:
        return 2 * (self.span + self.wall)

    @property
    def corners(self) -> Floats:
        """The first comes again at the end."""
        return np.cumsum([0, self.span, self.wall, self.span, self.wall])

    def point(self, place: ArrayLike, outward: float = 0.0) -> Floats:
        """From the left end of the floor's axis; `outward` moves it off the centre line."""
        place = np.mod(place, self.length)
        x = np.interp(place, self.corners, [0, self.span, self.span, 0, 0])
        y = np.interp(place, self.corners, [self.wall, self.wall, 0, 0, self.wall])
        return np.asarray(np.stack([x, y], axis=-1) + outward * OUTWARD[self.side(place)])

    def side(self, place: ArrayLike) -> np.ndarray:
        return np.asarray(np.clip(np.searchsorted(self.corners, np.mod(place, self.length), "right") - 1, 0, 3))

    def mirrored(self, place: ArrayLike) -> Floats:
        return np.asarray(np.mod(np.subtract(self.span, place), self.length))

    def least_distance(self, first: ArrayLike, second: ArrayLike) -> Floats:
        """From each of `first` to the nearest of `second`, rounded so that sums of typed lengths compare as typed."""
        apart = np.mod(np.subtract.outer(first, second), self.length)
        return np.asarray(np.round(np.minimum(apart, self.length - apart).min(axis=-1), 9))


OUTWARD = np.array([[0.0, 1.0], [1.0, 0.0], [0.0, -1.0], [-1.0, 0.0]])


def joint_places(line: CentreLine, roof: tuple[float, ...], wall: tuple[float, ...]) -> dict[str, float]:
    """Letters run over the roof, then down the left wall and down the right; the floor has the roof's, primed."""
    depths = [line.length - depth for depth in wall] + [line.span + line.wall - depth for depth in reversed(wall)]
    named = dict(zip(ascii_uppercase, [*roof, *depths], strict=False))
    return named | {f"{name}′": x + line.length / 2 for name, x in zip(ascii_uppercase, roof, strict=False)}


def _spread(length: float, joints: tuple[float, ...]) -> list[float]:
    """About a metre apart, evenly in each stretch between the corners and the joints of both rings."""
    edges = np.unique(np.round([0, length, *joints, *(length - x for x in joints)], 6))
    stretches = [(a, b - a, max(round(b - a), 1)) for a, b in pairwise(edges)]
    return [float(a + (i + 0.5) * size / n) for a, size, n in stretches for i in range(n)]


def jack_places(line: CentreLine, layout: Layout) -> Floats:
    x = np.array(layout.roof_jacks or _spread(line.span, layout.roof_joints))
    y = np.array(layout.wall_jacks or _spread(line.wall, layout.wall_joints))
    return np.sort(np.concatenate([x, line.span + y, line.corners[3] - x, line.length - y]) % line.length)


@dataclass(frozen=True)
class Piece:
    """A segment between two joints. `legs` are its lengths on the centre line: two for a corner."""

    name: str
    kind: Literal["slab", "corner", "wall"]
    start: float
    legs: tuple[float, ...]

    @property
    def length(self) -> float:
        return sum(self.legs)


def pieces(line: CentreLine, joints: dict[str, float]) -> list[Piece]:
    order = sorted(joints, key=joints.__getitem__)
    found = []
    for first, second in zip(order, [*order[1:], order[0]], strict=True):
        start, length = joints[first], (joints[second] - joints[first]) % line.length
        side = int(line.side(start))
        if (leg := float(line.corners[side + 1]) - start) < length:
            found.append(Piece(f"{first}–{second}", "corner", start, (leg, length - leg)))
        else:
            found.append(Piece(f"{first}–{second}", "wall" if side % 2 else "slab", start, (length,)))
    return found
