"""The analysed tunnel: its response, its combinations, and the rows of forces that can govern its tubes."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from coreengine.api import SITUATIONS, Combination, Floats

from .actions import BASIC, Load
from .dominance import undominated
from .envelopes import Envelopes, Rows, basic_factors, place_traffic
from .response import PRESTRESS, Response


def resultants(forces: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """N, V, T and M of a round section, from concurrent components (row, 6)."""
    N, V_h, V_v, T, M_v, M_h = forces.T[:6]
    return N, np.hypot(V_h, V_v), np.abs(T), np.hypot(M_v, M_h)


def tether_balance(factors: Floats, pull: Floats) -> tuple[Floats, Floats]:
    """(combination, tether): what pulls each tether up, and what pushes it down, with traffic at its worst."""
    effects = np.vstack([pull[: len(BASIC)], np.minimum(pull[len(BASIC) :], 0.0).sum(axis=0)])
    up = np.array([name.startswith("buoyancy") for name in (*BASIC, "traffic")])
    return factors[:, up] @ effects[up], -factors[:, ~up] @ effects[~up]


@dataclass(frozen=True, eq=False)
class Solution:
    """Combinations that slacken a tether are beyond the linear frame, and `envelopes` does not use them."""

    response: Response
    loads: list[Load]
    envelopes: Envelopes
    creep: float

    @classmethod
    def of(cls, response: Response, loads: list[Load], combinations: list[Combination], creep: float) -> "Solution":
        factors = basic_factors(combinations, loads)
        taut = np.ones(len(factors), dtype=bool)
        if response.project.tethers:
            up, down = tether_balance(factors, response.pull.reshape(len(response.pull), -1))
            taut &= (down < up).all(axis=1)
        return cls(response, loads, Envelopes(combinations, factors, taut), creep)

    @property
    def slack(self) -> int:
        """The number of combinations that are left out."""
        return int((~self.envelopes.used).sum())

    def member(self, name: str) -> str:
        """No check may read as if it held for the combinations that were left out."""
        return name[0].upper() + name[1:] + " (taut cases only)" * bool(self.slack)

    def governing_rows(self, forces: Floats, situations: Collection[str], *, prestressed: bool) -> Rows:
        """The rows that can govern any check of a round section, from its forces (case, place, 6).

        A row goes only if two others of its situation have at least its V, T and M: one with no less compression and
        one with no more. That holds for every check that worsens with V, T and M and has one best range of N.
        The first of the two takes the upper prestress, and the second the lower; it is in N, and a seventh value too.
        """
        placed, prestress, found = place_traffic(forces), self.response.project.tube.prestress, []
        for sign in (1, -1):
            P = prestress.force * (1 + sign * prestress.variation) if prestressed and prestress else 0.0
            placed[PRESTRESS, :, 0] = P

            def in_plan(plan: Floats, sign: int = sign) -> Floats:
                return np.stack([sign * plan[0], *np.abs(plan[1:])])

            for situation in situations:
                rows = self.envelopes.rows(placed, [situation], in_plan)
                N, *others = resultants(rows.values)
                rows = rows.take(undominated(np.array([sign * N, *others])))
                in_row = P * self.envelopes.factors[rows.combination, PRESTRESS]
                found.append(replace(rows, values=np.column_stack([rows.values, in_row])))
        return Rows.join(found, 7)

    @cached_property
    def tube_rows(self) -> list[Rows]:
        """For each tube, with the prestress in N."""
        tubes = range(len(self.response.mesh.tubes))
        return [self.governing_rows(self.response.tube(tube), SITUATIONS, prestressed=True) for tube in tubes]
