"""A ship that sinks level, flooded amidships, across the tunnel: Van Lagen (2016), A2.1.2 and A2.1.5.3."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from coreengine.api import BeamOnSprings

from ..longitudinal.envelopes import steps
from .ship import BILGES, GAMMA_WATER, Ship

_E_STEEL, _F_YIELD = 210e9, 240e6


@dataclass(frozen=True)
class LevelState:
    """q1 is the net weight of the flooded part, and q2 that of the intact hull without cargo. M is hogging amidships."""

    ship: Ship
    D: float
    B_t: float
    L_k: float
    q1: float
    q2: float
    c_dry: float
    R: float
    M: float
    Q_leak: float
    Q_support: float

    @property
    def flat(self) -> float:
        return self.ship.B - BILGES

    @property
    def p_proud(self) -> float:
        return self.R / (self.flat * self.B_t)

    @property
    def p_mean(self) -> float:
        return self.R / (self.flat * self.ship.L)

    @property
    def p_flooded(self) -> float:
        return self.q1 / self.flat

    def hull_utilisations(self, capacity: tuple[float, float]) -> tuple[float, float, float]:
        """In bending, and in shear at the end of the leak and at the edge of the roof."""
        return abs(self.M) / capacity[0], abs(self.Q_leak) / capacity[1], abs(self.Q_support) / capacity[1]


def level_state(ship: Ship, D: float, B_t: float, L_k: float) -> LevelState:
    D, w = min(D, ship.H), ship.weights(D)
    q2 = w.g_dry - GAMMA_WATER * ship.C_B * ship.B * D
    q1 = ship.permeability * (w.g_wet + w.c_wet) + (1 - ship.permeability) * (q2 + w.c_dry)
    l_a, l_c = (ship.L - L_k) / 2, (ship.L_c - L_k) / 2
    Q_leak = q2 * l_a + w.c_dry * l_c
    R = q1 * L_k + 2 * Q_leak
    M = q2 * l_a * (l_a + L_k) / 2 + w.c_dry * l_c * (l_c + L_k) / 2 + q1 * L_k**2 / 8 - R * B_t / 8
    return LevelState(ship, D, B_t, L_k, q1, q2, w.c_dry, R, M, Q_leak, Q_leak + q1 * (L_k - B_t) / 2)


def p_submerged(ship: Ship) -> float:
    """Under the holds of a ship that is wholly under water."""
    return level_state(ship, ship.H, 0.0, ship.L_c).p_flooded


def sinking_states(ship: Ship, D: float, B_t: float) -> list[LevelState]:
    """For flooded lengths from the roof's width to all holds, those in which the ship rests on the roof."""
    lengths = np.linspace(B_t, ship.L_c, 401) if B_t <= ship.L_c else np.empty(0)
    return [state for L_k in lengths if (state := level_state(ship, D, B_t, float(L_k))).R > 0]


def on_proud_tunnel(states: list[LevelState], capacity: tuple[float, float]) -> LevelState:
    """The first state past the last that the hull can bear; if it can bear none, the one that it comes nearest to."""
    utilisation = np.array([max(state.hull_utilisations(capacity)) for state in states])
    borne = np.flatnonzero(utilisation <= 1)
    return states[min(borne[-1] + 1, len(states) - 1) if borne.size else int(utilisation.argmin())]


@dataclass(frozen=True)
class OnHardSpot:
    k_eq: float
    settlement: float
    factor: float

    @property
    def pressure(self) -> float:
        return self.k_eq * self.settlement


def hull_stiffness(ship: Ship, M_Rd: float) -> float:
    """Of a hull that yields at its moment capacity."""
    return _E_STEEL * M_Rd * ship.H / 2 / _F_YIELD


def equivalent_modulus(p: float, u_tunnel: float, cover: float, E_cover: float) -> float:
    """Of the tunnel, which settles `u_tunnel` under p, in series with its cover."""
    return p / (u_tunnel + p * cover / E_cover)


def on_hard_spot(state: LevelState, EI: float, k_bed: float, k_eq: float) -> OnHardSpot:
    """The ship as a beam on the bed, and on `k_eq` over the tunnel."""
    ship = state.ship
    lengths = np.array([ship.L, ship.L_c, state.L_k])
    edge = min(state.B_t, ship.L) / 2
    places = np.unique([-ship.L / 2, -edge, edge, ship.L / 2])
    x = np.unique(np.concatenate([steps(a, b, (b - a) / np.ceil((b - a) / 2)) for a, b in pairwise(places)]))
    beam, over = BeamOnSprings(x, EI), np.abs(x) <= edge
    influence = beam.on(np.where(over[:-1] & over[1:], k_eq, k_bed) * state.flat, displacements=True)
    loads = np.array([state.q2, state.c_dry, state.q1 - state.q2 - state.c_dry])
    w = loads @ influence.under(beam.patches(-lengths / 2, lengths / 2)).w
    settlement = float(np.trapezoid(w[over], x[over]) / (2 * edge))
    return OnHardSpot(k_eq, settlement, k_eq * settlement / state.p_mean)
