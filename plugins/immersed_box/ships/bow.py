"""A ship with its bow on the roof and its stern afloat: Van Lagen (2016), A2.1.3, as an equilibrium of the hull."""

from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import Floats, find_roots

from .ship import GAMMA_WATER, Ship

SINKS_FROM = 0.3  # of the length: three compartments
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


@dataclass(frozen=True)
class BowState:
    """The ship is flooded up to X from the bow, and rests on its first L_s.

    A is the contact area, b its centroid, e the length of the stern and f_rad the buoyancy that the trim adds per
    length squared. Q is the shear at the edge of the support, and `net` the load on the hull along `x`.
    """

    ship: Ship
    D: float
    L_s: float
    X: float
    A: float
    b: float
    e: float
    f_rad: float
    R: float
    Q: float
    M: float
    x: Floats
    net: Floats
    at_limit: bool = False

    @property
    def sigma(self) -> float:
        return self.R / self.A

    @property
    def line_load(self) -> float:
        return self.R / self.ship.B

    @property
    def stern_draught(self) -> float:
        return self.D + (self.ship.L - self.b) * self.f_rad / (GAMMA_WATER * self.ship.B)

    def hull_utilisations(self, capacity: tuple[float, float]) -> tuple[float, float]:
        """In bending and in shear; the bow counts double in shear."""
        return self.M / capacity[0], self.Q / (2 * capacity[1])


def bow_state(ship: Ship, D: float, L_s: float, X: float, a: float = 0.0, cells: int = 600) -> BowState:
    """Flooded from a to X. The loads are linear between their breaks, so only M depends on the number of `cells`."""
    L, B, D, weights = ship.L, ship.B, min(D, ship.H), ship.weights(D)
    tip = min(L_s, B)
    A = B * (L_s - tip) + tip**2 / 2
    b = (tip**3 / 3 + B * (L_s**2 - tip**2) / 2) / A
    e = min(max(0.0, ((1 - ship.C_B) * B * ship.T * L - B**2 * ship.H / 2) / (B * ship.H / 2)), L - b)
    breaks = np.clip([a, X, b, B, L_s, L - e, (L - ship.L_c) / 2, (L + ship.L_c) / 2], 0, L)
    edges = np.union1d(np.linspace(0, L, cells + 1), breaks)
    h = np.diff(edges)
    x, dx = edges[:-1, None] + h[:, None] * _GAUSS, h[:, None] / 2
    hold = np.abs(x - L / 2) < ship.L_c / 2
    intact = weights.g_dry - GAMMA_WATER * B * D + weights.c_dry * hold
    tapered = intact + GAMMA_WATER * D * np.maximum(B - x, 0.0)
    flooded = ship.permeability * (weights.g_wet + weights.c_wet * hold) + (1 - ship.permeability) * tapered
    w = np.where(x < a, tapered, np.where(x < X, flooded, intact))
    t = np.where(x < L - e, np.maximum(x - b, 0.0), (L - b - e / 2) / 2)
    f_rad = float((w * (x - b) * dx).sum() / (t * (x - b) * dx).sum())
    net = w - f_rad * t
    R = float((net * dx).sum())
    up = (R / A * np.where(x < L_s, np.minimum(x, B), 0.0) - net) * dx
    V = np.concatenate([[0.0], up.sum(axis=1).cumsum()])
    M = (V[:-1] * h + (up * (edges[1:, None] - x)).sum(axis=1)).cumsum()
    Q = float(np.interp(L_s, edges, V))
    return BowState(ship, D, L_s, X, A, b, e, f_rad, R, Q, float(np.abs(M).max()), x.ravel(), net.ravel())


def limit_state(ship: Ship, D: float, L_s: float, capacity: tuple[float, float], a: float = 0.0) -> BowState:
    """Flooded until the hull gives way in shear. If it never does, or does at once, the state nearest to that."""

    def excess(X: Floats, rows: object = None) -> Floats:
        return np.array([bow_state(ship, D, L_s, float(x), a, cells=1).hull_utilisations(capacity)[1] - 1 for x in X])

    X = np.linspace(a, ship.L, 25)
    over = excess(X)
    i = int((over >= 0).argmax())
    if i == 0:
        return bow_state(ship, D, L_s, float(X[0 if over[0] >= 0 else over.argmax()]), a)
    root = find_roots(excess, X[i - 1 : i], X[i : i + 1], over[i - 1 : i], over[i : i + 1])[0]
    # To the next centimetre, so that what is printed can be retraced and does not end in the noise of the search.
    return replace(bow_state(ship, D, L_s, float(np.ceil(root * 100) / 100), a), at_limit=True)
