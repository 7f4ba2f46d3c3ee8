"""An undamped mass on a spring under a pulse, elastic or elastic-perfectly plastic.

The pulse is piecewise linear, so both responses are pieced together from closed forms and need no time step.
"""

import cmath
import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..model.quantities import Floats

_GRAZING = 1 + 1e-9  # a free vibration returns exactly to the yield level, which is no new yielding


@dataclass(frozen=True, eq=False)
class Pulse:
    """Straight lines through (t, p), and zero before and after. Two points at one time make a jump."""

    t: Floats
    p: Floats

    @classmethod
    def triangle(cls, peak: float, duration: float, rise: float = 0.0) -> Self:
        """`rise` is the share of the duration that passes before the peak."""
        return cls(np.array([0.0, rise * duration, duration]), np.array([0.0, peak, 0.0]))

    @property
    def peak(self) -> float:
        return float(np.abs(self.p).max())

    @property
    def duration(self) -> float:
        return float(self.t[-1] - self.t[0])

    @property
    def impulse(self) -> float:
        return float(np.trapezoid(self.p, self.t))

    def pieces(self, tail: float) -> tuple[Floats, Floats, Floats, Floats]:
        """Start, length, first value and slope of each line; the last one is `tail` without load."""
        length = np.diff(self.t)
        real = length > 1e-9 * self.duration
        return (
            np.append(self.t[:-1][real], self.t[-1]),
            np.append(length[real], tail),
            np.append(self.p[:-1][real], 0.0),
            np.append(np.diff(self.p)[real] / length[real], 0.0),
        )


def _vibrations(pulse: Pulse, omega: float) -> tuple[Floats, Floats, Floats, Floats, NDArray[np.complex128]]:
    """The pieces, each with the C of k u = p + Re(C exp(iωτ)). Every jump and kink in the load adds to C."""
    start, length, first, slope = pulse.pieces(2 * math.pi / omega)
    jump, kink = first - np.append(0.0, (first + slope * length)[:-1]), np.diff(slope, prepend=0.0)
    turn = np.exp(1j * omega * start)
    return start, length, first, slope, np.cumsum((1j * kink / omega - jump) / turn) * turn


def elastic_history(pulse: Pulse, omega: float, t: ArrayLike) -> Floats:
    """k u at the times t: the static load that would give the same deflection."""
    start, _, first, slope, C = _vibrations(pulse, omega)
    i = np.searchsorted(start, t, side="right") - 1
    tau = np.asarray(t, dtype=float) - start[i]
    return np.where(i < 0, 0.0, first[i] + slope[i] * tau + (C[i] * np.exp(1j * omega * tau)).real)


def elastic_extremes(pulse: Pulse, omega: float) -> tuple[float, float]:
    """The largest k u with the load and against it, both as magnitudes, over all time."""
    _, length, first, slope, C = _vibrations(pulse, omega)
    size, phase = np.abs(C), np.angle(C)
    crest = np.arcsin(np.clip(slope / np.maximum(omega * size, 1e-200), -1, 1))
    # On a straight trend the highest crest, and the lowest trough, is the first or the last.
    early = (np.array([crest, math.pi - crest]) - phase) % (2 * math.pi)
    late = early + (omega * length - early) // (2 * math.pi) * (2 * math.pi)
    tau = np.clip(np.vstack([early / omega, late / omega, length]), 0, length)
    values = first + slope * tau + size * np.cos(omega * tau + phase)
    return max(float(values.max()), 0.0), max(float(-values.min()), 0.0)


@dataclass(frozen=True, eq=False)
class Response:
    """Deflection u from the unloaded position and spring force R, at times that include every extreme."""

    t: Floats
    u: Floats
    R: Floats
    u_rest: float


@dataclass(frozen=True)
class Oscillator:
    """m u'' + R = p − preload, with R held between −R_in and R_out. It starts at rest under the preload."""

    mass: float
    stiffness: float
    R_out: float
    R_in: float
    preload: float = 0.0

    @property
    def period(self) -> float:
        return 2 * math.pi * math.sqrt(self.mass / self.stiffness)

    @property
    def stands(self) -> bool:
        """Whether the spring carries the preload, and has any strength either way."""
        return min(self.R_out, self.R_in) > 0 and -self.R_out < self.preload < self.R_in

    def respond(self, pulse: Pulse, sample: float = math.inf) -> Response:
        """Until one and a half periods have passed with neither load nor yielding; `sample` adds points to plot."""
        if not self.stands:
            raise ValueError("the spring cannot carry the preload")
        m, k, quiet = self.mass, self.stiffness, 1.5 * self.period
        t, u, v, R, flow = float(pulse.t[0]), -self.preload / k, 0.0, -self.preload, 0
        history = [(t, u, R)]
        pieces = list(zip(*(column.tolist() for column in pulse.pieces(quiet)[1:]), strict=True))
        for count, (left, load, slope) in enumerate(pieces, 1):
            force, unloaded = load - self.preload, count == len(pieces)
            while left > 0:
                if flow:
                    stop = _time_to_stop(max(flow * v, 0.0), flow * (force - R) / m, flow * slope / m)
                    tau = min(stop, sample, math.inf if unloaded else left)
                    u += v * tau + ((force - R) / 2 + slope * tau / 6) * tau**2 / m
                    v += (force - R + slope * tau / 2) * tau / m
                    v, flow = (0.0, 0) if tau == stop else (v, flow)
                    left = quiet if unloaded else left - tau
                else:
                    tau, reached, v, flow = self._swing(R, v, force, slope, min(left, sample))
                    u, R = u + (reached - R) / k, reached
                    left = quiet if unloaded and flow else left - tau
                t, force = t + tau, force + slope * tau
                history.append((t, u, R))
        times, deflections, forces = np.array(history).T
        return Response(times, deflections, forces, u - (R + self.preload) / k)

    def _swing(self, R: float, v: float, force: float, slope: float, most: float) -> tuple[float, float, float, int]:
        """Elastically, up to the next turning point or to yield: the time taken, R, v and the direction of flow."""
        k, omega = self.stiffness, 2 * math.pi / self.period
        size, phase = cmath.polar(complex(R - force, (slope - k * v) / omega))

        def spring(tau: float) -> float:
            return force + slope * tau + size * math.cos(omega * tau + phase)

        tau = most
        if abs(slope) < omega * size:
            crest = math.asin(slope / (omega * size))
            turns = ((angle - phase - 1e-7) % (2 * math.pi) + 1e-7 for angle in (crest, math.pi - crest))
            tau = min(most, min(turns) / omega)
        reached = spring(tau)
        flow = (reached > self.R_out * _GRAZING) - (reached < -self.R_in * _GRAZING)
        if flow:
            reached, before = self.R_out if flow > 0 else -self.R_in, 0.0
            for _ in range(40):
                middle = (before + tau) / 2
                before, tau = (before, middle) if spring(middle) / reached > _GRAZING else (middle, tau)
        return tau, reached, (slope - omega * size * math.sin(omega * tau + phase)) / k, flow

    def pressure_impulse(self, u_limit: float, points: int = 16) -> tuple[Floats, Floats]:
        """Peak and impulse of the triangular pulses that just bring the deflection, either way, to `u_limit`."""
        durations = self.period * np.geomspace(0.03, 100, points)
        peaks = []
        for duration in durations:

            def exceeds(peak: float, duration: float = float(duration)) -> bool:
                return bool(np.abs(self.respond(Pulse.triangle(peak, duration)).u).max() >= u_limit)

            low, high = 0.0, self.R_out + abs(self.preload)
            while not exceeds(high):
                low, high = high, 2 * high
            for _ in range(12):
                middle = (low + high) / 2
                low, high = (low, middle) if exceeds(middle) else (middle, high)
            peaks.append(low)
        return np.array(peaks), np.array(peaks) * durations / 2


def _time_to_stop(v: float, a: float, jerk: float) -> float:
    """When v + a t + jerk t²/2 first falls through zero."""
    square = a * a - 2 * jerk * v
    if square < 0 or (a >= 0 and jerk >= 0):
        return math.inf
    return 2 * v / (math.sqrt(square) - a) if a < 0 else (a + math.sqrt(square)) / -jerk
