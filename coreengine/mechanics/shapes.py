"""Reinforced sections as horizontal strips and bar layers, for bending about one axis."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from itertools import pairwise
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ..model.quantities import Floats


@dataclass(frozen=True, eq=False)
class PerRow:
    """Arrays whose last axis runs over rows, or has length 1 where all rows are alike."""

    def take(self, rows: Any) -> Self:
        arrays = {f.name: getattr(self, f.name) for f in fields(self)}
        return replace(self, **{k: v[..., rows] for k, v in arrays.items() if np.ndim(v) and v.shape[-1] > 1})


def column(values: ArrayLike) -> Floats:
    """One value for each row; a single one if they are all the same by broadcasting."""
    array = np.atleast_1d(np.asarray(values, dtype=float))
    return array[:1] if array.strides[-1] == 0 else array


def _stack(values: Sequence[ArrayLike]) -> Floats:
    return np.stack(np.broadcast_arrays(*map(column, values))) if values else np.zeros((1, 1))


def _layers(area: Any, centroid: Any, behind: Any, offset: Any) -> list[tuple[Any, Any]]:
    """(area, depth) of the bars of one face, of which the area `behind` lies `offset` deeper than the rest."""
    behind, offset = np.nan_to_num(behind), np.nan_to_num(offset)
    if not np.any(behind):
        return [(area, centroid)]
    first = centroid - offset * behind / np.where(area > 0, area, 1.0)
    return [(area - behind, first), (behind, first + offset)]


@dataclass(frozen=True, eq=False)
class Section(PerRow):
    """Depths y run down from the top face. Each strip's width is linear in y. Moments act about `centre`."""

    y_top: Floats
    y_bottom: Floats
    b_top: Floats
    b_bottom: Floats
    y_bars: Floats
    A_bars: Floats
    h: Floats
    centre: Floats
    name: str = field(default="section")

    def __str__(self) -> str:
        return self.name

    @property
    def area(self) -> Floats:
        return np.asarray(((self.b_top + self.b_bottom) / 2 * (self.y_bottom - self.y_top)).sum(axis=0))

    def flipped(self, where: ArrayLike = True) -> "Section":
        """Upside down in the rows `where`, for a moment of the other sign."""
        turn = np.asarray(where, dtype=bool)
        if not turn.any():
            return self
        h, turn = self.h, np.True_ if turn.all() else turn  # type: ignore[assignment]
        return Section(
            np.where(turn, h - self.y_bottom, self.y_top), np.where(turn, h - self.y_top, self.y_bottom),
            np.where(turn, self.b_bottom, self.b_top), np.where(turn, self.b_top, self.b_bottom),
            np.where(turn, h - self.y_bars, self.y_bars), self.A_bars, h, np.where(turn, h - self.centre, self.centre),
            self.name,
        )  # fmt: skip

    @classmethod
    def rectangle(cls, b: ArrayLike, h: ArrayLike, layers: Sequence[tuple[ArrayLike, ArrayLike]]) -> "Section":
        """`layers` holds (area, depth). Every value may differ from row to row."""
        width, depth = column(b)[None], column(h)
        areas, depths = _stack([a for a, _ in layers]), _stack([y for _, y in layers])
        return cls(np.zeros((1, 1)), depth[None], width, width, depths, areas, depth, depth / 2, "rectangle")

    @classmethod
    def from_facts(cls, facts: Mapping[str, Any]) -> "Section":
        """The rectangle that the facts of a `concrete_section` describe, with its tension bars at the bottom."""
        A_b, e_b, A_b2, e_b2 = (facts.get(name, 0.0) for name in ("A_b", "e_b", "A_b2", "e_b2"))
        far, near = _layers(facts["A_sl"], facts["d"], A_b, -e_b), _layers(facts["A_s2"], facts["d_2"], A_b2, e_b2)
        return cls.rectangle(facts["b"], facts["h"], far + near)

    @classmethod
    def polygon(
        cls,
        outline: ArrayLike,
        holes: Sequence[ArrayLike] = (),
        bars: Sequence[tuple[float, float]] = (),
        name: str = "polygon",
    ) -> "Section":
        """Corners are (x, z) with z up, in either sense; `bars` holds (area, z). Moments act about the centroid."""
        loops = [np.asarray(loop, dtype=float) for loop in (outline, *holes)]
        top, size = loops[0][:, 1].max(), np.ptp(loops[0])
        edges, weights = [], []
        for i, loop in enumerate(loops):
            x, y = loop[:, 0], np.round((top - loop[:, 1]) / size, 12) * size
            edges.append(np.stack([x, y, np.roll(x, -1), np.roll(y, -1)]))
            sense = np.sign(np.sum(x * np.roll(y, -1) - np.roll(x, -1) * y))
            weights.append(np.full(len(x), -sense if i else sense))
        x0, y0, x1, y1 = np.concatenate(edges, axis=1)
        weight = np.concatenate(weights) * np.sign(y1 - y0)
        strips = []
        for upper, lower in pairwise(np.unique(y0)):
            cut = (np.minimum(y0, y1) <= upper) & (np.maximum(y0, y1) >= lower)
            slope = (x1 - x0)[cut] / (y1 - y0)[cut]
            strips.append(
                [upper, lower, *(np.sum(weight[cut] * (x0[cut] + slope * (y - y0[cut]))) for y in (upper, lower))]
            )
        ya, yb, ba, bb = np.array(strips).reshape(-1, 4).T[:, :, None]
        area = np.sum((ba + bb) / 2 * (yb - ya))
        if not area > 0 or min(ba.min(), bb.min()) < -1e-9 * size:
            raise ValueError("expected an outline that encloses an area, with its holes inside it")
        centre = np.sum((ba * (2 * ya + yb) + bb * (ya + 2 * yb)) / 6 * (yb - ya)) / area
        layers: dict[float, float] = {}
        for A, z in bars:
            depth = float(np.round((top - z) / size, 12) * size)
            if not 0 < depth < yb.max():
                raise ValueError("expected the bars inside the section")
            layers[depth] = layers.get(depth, 0.0) + A
        return cls(
            ya, yb, ba, bb, _stack(list(layers)), _stack(list(layers.values())), yb[-1], np.array([centre]), name
        )

    @classmethod
    def ring(cls, diameter: float, wall: float, bars: Sequence[tuple[float, float, int]] = ()) -> "Section":
        """`bars` holds (total area, radius, number) for each circle of bars, with one bar at the bottom.

        The circles become 72-sided polygons of the same area, which changes a resistance by less than 0.02 %.
        """
        step = 2 * np.pi / 72
        angles = (np.arange(72) + 0.5) * step
        circle = np.sqrt(step / np.sin(step)) * np.column_stack([np.sin(angles), np.cos(angles)])
        single = [(A / n, -r * np.cos(2 * np.pi * i / n)) for A, r, n in bars for i in range(n)]
        holes = [circle * (diameter / 2 - wall)] if wall < diameter / 2 else []
        return cls.polygon(circle * diameter / 2, holes, single, f"ring Ø{diameter:.4g} m, wall {wall:.4g} m")
