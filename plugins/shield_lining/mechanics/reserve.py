"""Which failure comes first: the reserve factors γ and λ. They are no margins on the load."""

from dataclasses import replace
from typing import Literal

import numpy as np

from ..model import AnalysisLevel
from .chain import Chain
from .path import Path, State, follow
from .ring import Ring


def moment_ratio(chain: Chain, state: State) -> float:
    """The largest M/M_p round the ring."""
    return float((np.abs(state.M) / chain.hinges.M_p(chain.at_nodes(state.N))).max())


def gamma(path: Path, top: State) -> float | None:
    """M/M_p at the top of a path, or, if a section reached M_p before, the growth of the load since."""
    chain = path.chain
    assert chain

    def turned(state: State) -> float:
        """A moment stays level once it reaches M_p, so the rotation tells better when it did."""
        return float((np.abs(state.theta) / chain.hinges.theta_p(chain.at_nodes(state.N))).max())

    if turned(top) < 1:
        return min(moment_ratio(chain, top), 1.0)
    hinge = path.where(turned)
    return top.sigma_2 / hinge.sigma_2 if hinge else None


def load_at_M_p(ring: Ring, level: AnalysisLevel, direction: float = 1.0) -> float | None:
    """The σ_2 at which a simpler analysis first reaches M_p, if it ever does."""
    path = follow(replace(ring, level=level), direction, lambda chain, state: moment_ratio(chain, state) >= 1.01)
    chain = path.chain
    state = path.where(lambda state: moment_ratio(chain, state)) if chain else None
    return abs(state.sigma_2) if state else None


def failure_mode(path: Path, top: State) -> Literal["segment", "joint"]:
    """A segment fails if its concrete has turned plastic; otherwise the joints act as hinges."""
    assert path.chain
    ring, node = path.ring, int(np.abs(top.M).argmax())
    N = float(path.chain.at_nodes(top.N)[node]) if ring.N_model == "acting" else ring.N_law
    return "segment" if abs(top.M[node]) >= 0.99 * ring.segment.states(N)[2].M else "joint"
