"""The explosion loads as pressures and pulses. Prescribed values come from the rule sets."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from coreengine.api import Basis, FieldError, Floats, Pulse

from .model import BlastLoad

_FARTHEST = 700.0  # m; here the plateau is below 0.01 % of the peak, so nothing changes further on
_BLEVES = {
    "bleve-326K": ("P_bleve_326", "I_bleve_326"),
    "bleve-326K-far": ("P_bleve_326_far", "I_bleve_326_far"),
    "bleve-340K": ("P_bleve_340", "I_bleve_340"),
    "bleve-caland": ("P_bleve_caland", "I_bleve_caland"),
}


@dataclass(frozen=True)
class Detonation:
    """EN 1991-1-7, annex D: a front at the speed c_1, a decay with the time t_0, and a plateau until x/c_2."""

    p_0: float
    c_1: float
    c_2: float
    t_0: float

    @classmethod
    def of(cls, basis: Basis) -> Self:
        names = ("p_0_detonation", "c_1_detonation", "c_2_detonation", "t_0_detonation")
        p_0, c_1, c_2, t_0 = (basis.value(name, "accidental") for name in names)
        if min(p_0, c_2, t_0) <= 0 or c_1 < 2 * c_2:
            raise FieldError(
                "basis.departures", "expected positive values for a detonation, and c_1 at least twice c_2"
            )
        return cls(p_0, c_1, c_2, t_0)

    def at(self, distance: float) -> Pulse:
        """Time runs from the ignition."""
        arrival, end = distance / self.c_1, distance / self.c_2
        decay = max(end - 2 * arrival, 0.0) / self.t_0
        # Even steps in the root of p leave every chord equally close to the curve.
        root = np.linspace(1, np.exp(-decay / 2), 41)
        t = arrival + self.t_0 * np.append(-2 * np.log(root[:-1]), decay)
        return Pulse(np.append(t, end), self.p_0 * np.append(root, root[-1]) ** 2)

    def distances(self, period: float) -> Floats:
        """So close that the pulse grows by a small part of the member's period from one to the next."""
        step = np.clip(period / 24 / (1 / self.c_2 - 1 / self.c_1), 0.5, 4.0)
        return np.concatenate([np.arange(step, 200, step), np.arange(200, _FARTHEST, 3 * step)])


def deflagration(peak: float, duration: float) -> Pulse:
    """EN 1991-1-7, annex D: a parabola."""
    share = np.linspace(0, 1, 101)
    return Pulse(duration * share, 4 * peak * share * (1 - share))


def static_pressures(load: BlastLoad, basis: Basis) -> tuple[float, float]:
    """Pressure and suction."""
    if load.type == "oosterweel":
        return basis.value("p_oosterweel", "accidental"), basis.value("p_suction_oosterweel", "accidental")
    if load.type == "static-deflagration":
        return basis.value("p_0_deflagration", "accidental"), 0.0
    return load.pressure or 0.0, load.suction or 0.0


def history(load: BlastLoad, basis: Basis) -> Pulse | Detonation | None:
    """A detonation is left open if it has no distance. None is a gas explosion whose curve was not given."""
    if load.type == "detonation":
        return Detonation.of(basis).at(load.distance) if load.distance else Detonation.of(basis)
    if load.type == "deflagration":
        return deflagration(*(basis.value(name, "accidental") for name in ("p_0_deflagration", "t_0_deflagration")))
    if load.type in _BLEVES:
        peak, impulse = (basis.value(name, "accidental") for name in _BLEVES[load.type])
        return Pulse.triangle(peak, 2 * impulse / peak)
    if load.table:
        return Pulse(*np.array(load.table).T)
    if load.peak:
        return Pulse.triangle(load.peak, load.duration or 2 * (load.impulse or 0.0) / load.peak, load.rise or 0.0)
    return None
