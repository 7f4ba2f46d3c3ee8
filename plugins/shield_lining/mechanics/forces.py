"""What an engineer reads from an equilibrium of the ring."""

from dataclasses import dataclass

import numpy as np

from coreengine.api import Floats

from .chain import Chain, Vectors
from .path import State
from .ring import Ring, pressures


@dataclass(frozen=True)
class RingForces:
    """Values at the nodes. V is the larger of those on either side, and `pull` is the tension in the soil springs."""

    ring: Ring
    sigma_2: float
    N: Floats
    V: Floats
    M: Floats
    u: Vectors
    w: Floats
    theta_joints: Floats
    pull: Floats
    support_reaction: float
    unbalanced: float

    @property
    def sigma_r(self) -> Floats:
        return pressures(self.ring.sigma_0, self.sigma_2, self.ring.eta, self.ring.phi)[0]

    @property
    def diameter_changes(self) -> Floats:
        """Of the diameter through each node."""
        return np.asarray(self.w + np.roll(self.w, self.ring.nodes // 2))

    @property
    def crown_settlement(self) -> float:
        return -float(self.u[self.ring.node_at(0.0)].imag)


def ring_forces(chain: Chain, state: State) -> RingForces:
    ring, at = chain.ring, state.at
    N, before = chain.at_nodes(state.N), at.V[chain.behind]
    w = (state.u * chain.outward.conj()).real
    return RingForces(
        ring,
        state.sigma_2,
        N,
        -np.where(np.abs(at.V) >= np.abs(before) * (1 - 1e-9), at.V, before),
        at.M,
        state.u,
        w,
        chain.hinges.joint_rotations(at.theta, at.M, N),
        np.zeros(ring.nodes) if ring.no_tension else np.maximum(-w, 0) * ring.k_r * (ring.bedded > 0),
        float(np.abs(chain.k_support * state.u.imag).max()),
        float(np.abs(at.unbalanced).max()),
    )
