"""What the water does to a tube, per metre."""

import math
from dataclasses import dataclass

import numpy as np

from .fields import GRAVITY
from .model import FloatingTunnel, SeaState, Waves

VISCOSITY = 1e-6


@dataclass(frozen=True)
class Balance:
    """Buoyancy and weight, each with its own variation either way. Marine growth comes on top of the greatest weight."""

    B: float
    W: float
    delta_B: float
    delta_W: float
    growth: float = 0.0

    @property
    def q_net(self) -> float:
        return self.B - self.W

    @property
    def ratio(self) -> float:
        return self.B / self.W if self.W else math.inf

    @property
    def B_least(self) -> float:
        return self.B * (1 - self.delta_B)

    @property
    def W_greatest(self) -> float:
        return self.W * (1 + self.delta_W) + self.growth

    @property
    def q_max(self) -> float:
        return self.B * (1 + self.delta_B) - self.W * (1 - self.delta_W)

    @property
    def q_min(self) -> float:
        return self.B_least - self.W_greatest


def balances(project: FloatingTunnel) -> list[Balance]:
    """Of the tube, and then of the diagonals and cross tubes if there are any."""
    loads, density = project.loads, project.sea.density
    growth = loads.marine_growth
    return [
        Balance(
            member.buoyancy(density), member.dry_weight(density), loads.buoyancy_variation, loads.weight_variation,
            (growth.density - density) * GRAVITY * math.pi * growth.thickness * (member.diameter + growth.thickness) if growth else 0.0,
        )
        for member in project.floating.values()
    ]  # fmt: skip


def fouled_diameter(project: FloatingTunnel) -> float:
    growth = project.loads.marine_growth
    return project.tube.diameter + (2 * growth.thickness if growth else 0.0)


def drag(density: float, C_d: float, D: float, u: float) -> float:
    return density * C_d * D * u**2 / 2


def reynolds(D: float, u: float) -> float:
    return u * D / VISCOSITY


def current_loads(project: FloatingTunnel) -> tuple[float, float]:
    """Over the whole length, and in opposite senses on its halves."""
    current = project.loads.current
    if current is None:
        return 0.0, 0.0
    q = drag(project.sea.density, current.C_d, fouled_diameter(project), current.speed)
    return q, q * current.slack_share


def water_pressure(density: float, depth: float) -> float:
    return density * GRAVITY * depth


def end_thrust(density: float, depth: float, diameter: float) -> float:
    """On a closed end whose centre lies at `depth`."""
    return water_pressure(density, depth) * math.pi * diameter**2 / 4


def wave_length(T: float) -> float:
    return GRAVITY * T**2 / (2 * math.pi)


@dataclass(frozen=True)
class Morison:
    """A regular deep-water wave of height H, period T and length L, on a cylinder at the depth z."""

    H: float
    T: float
    L: float
    z: float
    D: float
    C_d: float
    C_m: float
    density: float

    @property
    def u(self) -> float:
        return math.pi * self.H / self.T * math.exp(-2 * math.pi * self.z / self.L)

    @property
    def a(self) -> float:
        return 2 * math.pi * self.u / self.T

    @property
    def KC(self) -> float:
        return self.u * self.T / self.D

    @property
    def q_drag(self) -> float:
        return drag(self.density, self.C_d, self.D, self.u)

    @property
    def q_inertia(self) -> float:
        return self.C_m * self.density * math.pi * self.D**2 / 4 * self.a

    @property
    def q_peak(self) -> float:
        """Drag and inertia are a quarter period apart."""
        if self.q_inertia >= 2 * self.q_drag:
            return self.q_inertia
        return self.q_drag + self.q_inertia**2 / (4 * self.q_drag)


def design_wave(project: FloatingTunnel, waves: Waves, sea: SeaState) -> Morison:
    """At low water, and with the period in the band that loads the tube most."""
    z, D = project.sea.low - project.alignment.axis_level, fouled_diameter(project)
    # The acceleration at the depth z peaks where the wave length is 2πz.
    periods = [*np.linspace(*sea.periods, 41), np.clip(2 * math.pi * math.sqrt(z / GRAVITY), *sea.periods)]
    tried = [
        Morison(waves.height_factor * sea.H_s, T, wave_length(T), z, D, waves.C_d, waves.C_m, project.sea.density)
        for T in map(float, periods)
    ]
    return max(tried, key=lambda wave: wave.q_peak)


def design_waves(project: FloatingTunnel) -> list[tuple[SeaState, Morison]]:
    waves = project.loads.waves
    return [(sea, design_wave(project, waves, sea)) for sea in waves.seas] if waves else []
