"""Actions, and the combinations that the codes make of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .quantities import Floats, Model, Share
from .subjects import Situation


class Psi(Model):
    """The combination factors of a variable action. EN 1990 has none for tunnels, so the project gives them."""

    psi_0: Share
    psi_1: Share
    psi_2: Share


@dataclass(frozen=True)
class Action:
    """One load case.

    Permanent actions of one `source` are unfavourable together or favourable together; `water` is permanent too.
    Of variable actions with one `source`, at most one acts at a time. Accidental actions always act alone.
    """

    name: str
    kind: Literal["permanent", "water", "prestress", "variable", "accidental"]
    source: str = ""
    psi: Psi | None = None


@dataclass(frozen=True)
class Combination:
    name: str
    scheme: str
    situation: Situation
    factors: Mapping[str, float]

    def __str__(self) -> str:
        groups: dict[str, list[str]] = {}
        for name, factor in self.factors.items():
            if factor:
                groups.setdefault(f"{factor:.4g}", []).append(name)
        sums = {factor: f"({' + '.join(names)})" if names[1:] else names[0] for factor, names in groups.items()}
        return " + ".join(f"{factor} × {names}" for factor, names in sums.items())


def factor_matrix(combinations: Sequence[Combination], actions: Sequence[Action]) -> Floats:
    """A row for each combination and a column for each action."""
    rows = [[combination.factors.get(action.name, 0.0) for action in actions] for combination in combinations]
    return np.array(rows, dtype=float).reshape(len(combinations), len(actions))
