"""What a bursting vessel of ideal gas sends out (De Jong, 2009, 3.3, with its misprints repaired)."""

import math
from dataclasses import dataclass

from .model import Vessel

_GAMMA_AIR = 1.4


@dataclass(frozen=True)
class Burst:
    """`shock` and `reflected` are overpressures."""

    energy: float
    scaled_distance: float
    shock: float
    reflected: float


def reflected(shock: float, air: float) -> float:
    """The overpressure after a shock meets a wall head on."""
    return (8 * shock**2 + 14 * shock * air) / (shock + 7 * air)


def burst(vessel: Vessel) -> Burst:
    gamma, air = vessel.gamma, vessel.air_pressure
    energy = (vessel.pressure - air) * vessel.volume / (gamma - 1)
    ratio, speeds = vessel.pressure / air, vessel.air_sound_speed / vessel.sound_speed
    low, high = 0.0, ratio
    for _ in range(80):  # the shock tube equation, in a form that stays finite
        S = (low + high) / 2
        expansion = 1 - (gamma - 1) * speeds * S / math.sqrt(2 * _GAMMA_AIR * (2 * _GAMMA_AIR + (_GAMMA_AIR + 1) * S))
        low, high = (S, high) if expansion > ((S + 1) / ratio) ** ((gamma - 1) / (2 * gamma)) else (low, S)
    return Burst(energy, vessel.distance * (air / energy) ** (1 / 3), low * air, reflected(low * air, air))
