"""From the effects of the load cases to the rows of the combinations, with concurrent values.

Effects have six components in the order of the frame's directions. Three come from vertical loads alone and three from
loads in plan alone, so the combinations fall into blocks in which every vertical part meets every part in plan. That
is what keeps millions of rows cheap.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Combination, Floats, Labels, factor_matrix

from .actions import BASIC, VERTICAL, Load
from .dominance import undominated_at_each_place
from .mesh import Ints

UPRIGHT, LEVEL = [2, 3, 4], [0, 1, 5]
PLACINGS = 2 * len(UPRIGHT)
_VERTICAL_CASES = [*range(len(VERTICAL)), *range(len(BASIC), len(BASIC) + PLACINGS)]
_PLAN_CASES = list(range(len(VERTICAL), len(BASIC)))


def place_traffic(effects: Floats, by: Sequence[int] = UPRIGHT) -> Floats:
    """(case, place, component), with six placings in place of the traffic cases.

    At each place a placing loads just those spans that raise, or just those that lower, one component.
    """
    spans = effects[len(BASIC) :]
    placings = [np.einsum("sp,spc->pc", sign * spans[..., c] > 0, spans) for c in by for sign in (1, -1)]
    return np.concatenate([effects[: len(BASIC)], placings])


@dataclass(frozen=True)
class Rows:
    """`values` are (row, component). `placing` is −1 without traffic."""

    place: Ints
    combination: Ints
    placing: Ints
    values: Floats

    def __len__(self) -> int:
        return len(self.place)

    def take(self, rows: Ints | NDArray[np.bool_]) -> Self:
        return type(self)(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def join(cls, parts: Iterable[Self], components: int = 6) -> Self:
        none = np.zeros(0, dtype=int)
        every = [cls(none, none, none, np.zeros((0, components))), *parts]
        return cls(*(np.concatenate([getattr(part, field.name) for part in every]) for field in fields(cls)))


@dataclass(frozen=True)
class _Block:
    """`combination[i, j]` has the factors `vertical[i]`, with traffic as `placing[i]`, and `plan[j]`."""

    situation: str
    vertical: Floats
    placing: Ints
    plan: Floats
    combination: Ints


def basic_factors(combinations: Sequence[Combination], loads: Sequence[Load]) -> Floats:
    """A row for each combination, with a column for each basic case and a last one for traffic."""
    parts = np.array([[load.parts.get(name, 0.0) for name in (*BASIC, "traffic")] for load in loads])
    factors = factor_matrix(combinations, [load.action for load in loads])
    # Added action by action, so that equal factors give equal bits.
    return np.asarray(sum(factors[:, [i]] * part for i, part in enumerate(parts)))


def _sizes(values: Floats) -> Floats:
    return np.abs(values)


class Envelopes:
    """Of the combinations `used`; `factors` are the `basic_factors` of all."""

    def __init__(self, combinations: Sequence[Combination], factors: Floats, used: NDArray[np.bool_]) -> None:
        self.combinations, self.factors, self.used = combinations, factors, used
        vertical, i_vertical = np.unique(factors[:, [*range(len(VERTICAL)), -1]], axis=0, return_inverse=True)
        plan, i_plan = np.unique(factors[:, _PLAN_CASES], axis=0, return_inverse=True)
        partners: dict[tuple[str, int], dict[int, int]] = {}
        for c in np.flatnonzero(used).tolist():
            partners.setdefault((combinations[c].situation, int(i_plan[c])), {}).setdefault(int(i_vertical[c]), c)
        groups: dict[tuple[str, tuple[int, ...]], list[int]] = {}
        for (situation, j), found in partners.items():
            groups.setdefault((situation, tuple(sorted(found))), []).append(j)
        self._blocks = []
        for (situation, own), columns in groups.items():
            pairs = [(i, p) for i in own for p in (range(PLACINGS) if vertical[i, -1] else [-1])]
            rows, placing = np.array(pairs).T
            traffic = vertical[rows, -1:] * (placing[:, None] == np.arange(PLACINGS))
            which = np.array([[partners[situation, j][i] for j in columns] for i in own])[np.searchsorted(own, rows)]
            self._blocks.append(
                _Block(situation, np.hstack([vertical[rows, :-1], traffic]), placing, plan[columns], which)
            )

    def _in(self, situations: Collection[str]) -> list[_Block]:
        return [block for block in self._blocks if block.situation in situations]

    def extreme(self, effect: Floats, situations: Collection[str], sign: int = 1) -> Rows:
        """The greatest, or with sign −1 the least, of one effect (case, place), at every place or at none."""
        placed = place_traffic(effect[..., None], (0, 0, 0))[..., 0] * sign
        places, found = np.arange(effect.shape[1]), []
        for block in self._in(situations):
            vertical, plan = block.vertical @ placed[_VERTICAL_CASES], block.plan @ placed[_PLAN_CASES]
            i, j = vertical.argmax(axis=0), plan.argmax(axis=0)
            placing = np.where(block.placing[i] < 0, -1, block.placing[i] % 2)
            found.append(
                Rows(places, block.combination[i, j], placing, (vertical[i, places] + plan[j, places])[:, None])
            )
        rows = Rows.join(found, 1)
        if found:
            rows = rows.take(rows.values.reshape(len(found), -1).argmax(axis=0) * len(places) + places)
        return Rows(rows.place, rows.combination, rows.placing, rows.values * sign)

    def bounds(self, effect: Floats, situations: Collection[str]) -> Floats:
        """The least and the greatest of one effect (case, ...); NaN if no combination is used."""
        flat = effect.reshape(len(effect), -1)
        if not self._in(situations):
            return np.full((2, *effect.shape[1:]), np.nan)
        return np.array([self.extreme(flat, situations, sign).values.reshape(effect.shape[1:]) for sign in (-1, 1)])

    def rows(
        self, placed: Floats, situations: Collection[str], in_plan: Callable[[Floats], Floats] | None = _sizes
    ) -> Rows:
        """Concurrent values of the effects that `place_traffic` gave.

        A row is left out where another of its place and block is at least as large in the size of every vertical
        component, and in each demand that `in_plan` makes of the components in plan. With None, all rows are kept.
        """
        upright = np.ascontiguousarray(placed[_VERTICAL_CASES][..., UPRIGHT].transpose(2, 0, 1))
        level = np.ascontiguousarray(placed[_PLAN_CASES][..., LEVEL].transpose(2, 0, 1))
        found = []
        for block in self._in(situations):
            vertical, plan = block.vertical @ upright, block.plan @ level
            if in_plan is None:
                keep, keep_plan = np.ones(vertical.shape[1:], dtype=bool), np.ones(plan.shape[1:], dtype=bool)
            else:
                keep, keep_plan = undominated_at_each_place(_sizes(vertical)), undominated_at_each_place(in_plan(plan))
            place, i = np.nonzero(keep.T)
            pair, j = np.nonzero(keep_plan.T[place])
            place, i = place[pair], i[pair]
            values = np.empty((6, len(place)))
            values[UPRIGHT], values[LEVEL] = vertical[:, i, place], plan[:, j, place]
            found.append(Rows(place, block.combination[i, j], block.placing[i], values.T))
        return Rows.join(found)

    def labels(self, rows: Rows, symbols: Sequence[str]) -> tuple[Labels, Labels]:
        """Situation and combination of each row; `symbols` names the components for which traffic was placed."""
        keys, index = np.unique(np.column_stack([rows.combination, rows.placing]), axis=0, return_inverse=True)
        names = [
            self.combinations[c].name + (f", traffic for {'+−'[p % 2]}{symbols[p // 2]}" if p >= 0 else "")
            for c, p in keys.tolist()
        ]
        return Labels([self.combinations[c].situation for c in keys[:, 0]], index), Labels(names, index)
