"""The one-bar model of snap-through and its calibrated procedure (Van der Waart van Gulik, 2010, chapter 6)."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize_scalar

from coreengine.api import Floats

from .ring import Ring

Mode: TypeAlias = Literal["joint", "segment"]
# For each mode: the factor on the soil reaction, and that by which the bar overestimated the ring.
SHAPE: dict[Mode, float] = {"joint": 1 / 1.2, "segment": 1.2}
CALIBRATION: dict[Mode, float] = {"joint": 1.55, "segment": 0.91}


@dataclass(frozen=True)
class Bar:
    """A rigid chord of slope `phi` from the crown to a soil spring `k`. `moments` gives M_1 + M_2 at a rotation."""

    r: float
    phi: float
    k: float
    moments: Callable[[Floats], Floats] = np.zeros_like

    @property
    def chord(self) -> float:
        return 2 * self.r * math.sin(self.phi)

    def settlement(self, theta: ArrayLike) -> Floats:
        return np.asarray(self.chord * (math.sin(self.phi) - np.sin(self.phi - np.asarray(theta))))

    def force(self, theta: ArrayLike) -> Floats:
        theta = np.asarray(theta, dtype=float)
        span, rise = self.chord * np.cos(self.phi - theta), self.chord * np.sin(self.phi - theta)
        return np.asarray((self.moments(theta) + self.k * (span - self.r * math.sin(2 * self.phi)) * rise) / span)

    def peak(self) -> tuple[float, float] | None:
        """θ and F at the first maximum. Stiff rotational springs leave none."""
        theta = self.phi * np.linspace(0, 1, 1001) ** 2
        rising = np.diff(self.force(theta)) > 0
        tops = np.flatnonzero(rising[:-1] & ~rising[1:])
        if not tops.size:
            return None
        bounds = theta[tops[0]], theta[tops[0] + 2]
        top = minimize_scalar(lambda x: -float(self.force(x)), bounds=bounds, options={"xatol": 1e-10})
        return float(top.x), -float(top.fun)


def weakest_chord(r: float, k: float, moments: Callable[[Floats], Floats]) -> tuple[float, float] | None:
    """The angle β above the springline at which the weakest chord ends, and its capacity."""

    def capacity(phi: float) -> float:
        peak = Bar(r, phi, k, moments).peak()
        return peak[1] if peak else 1e30

    slopes = math.pi / 4 * np.linspace(0.05, 1, 40) ** 2
    best = int(np.argmin([capacity(phi) for phi in slopes]))
    if capacity(slopes[best]) >= 1e30:
        return None
    found = minimize_scalar(capacity, bounds=(slopes[max(best - 1, 0)], slopes[min(best + 1, len(slopes) - 1)]))
    return math.pi / 2 - 2 * float(found.x), float(found.fun)


def soil_spring(k_r: float, r: float) -> float:
    return k_r * r * math.sin(math.pi / 4)


def ring_bar(ring: Ring, mode: Mode, f: float = 1.0, k: float | None = None) -> Bar:
    """The chord of a mode of failure, with `f` on the soil reaction."""
    joint, N = ring.joint, ring.N_0
    k = f * (soil_spring(ring.k_r, ring.r) if k is None else k)
    if mode == "joint":
        return Bar(ring.r, math.pi / ring.n, k, lambda theta: 2 * joint.moment(theta, N))
    M_3 = ring.segment.states(N)[2].M
    return Bar(ring.r, 2 * math.pi / 21, k, lambda theta: joint.moment(theta, N) + M_3)


def bar_pressure(bar: Bar) -> float | None:
    """The σ_2 that the peak force stands for."""
    peak = bar.peak()
    return 2 * peak[1] / bar.r if peak else None


def procedure(ring: Ring) -> dict[Mode, float | None]:
    """The calibrated capacity in each mode."""
    pressures = {mode: bar_pressure(ring_bar(ring, mode, f)) for mode, f in SHAPE.items()}
    return {mode: value and value / CALIBRATION[mode] for mode, value in pressures.items()}
