"""Closed forms for a thin, linear ring. M, ΔN and u are amplitudes of cos 2φ."""

import math
from dataclasses import dataclass, replace

from .ring import Ring


@dataclass(frozen=True)
class Amplitudes:
    M: float
    delta_N: float
    u: float = math.nan


def on_springs(ring: Ring, sigma_2: float, k: float, *, second_order: bool = False) -> Amplitudes:
    """A solid ring on radial springs all round; k = 0 is the free ring. ΔN is of first order."""
    r, EI, tau_2 = ring.r, ring.segment.EI, ring.eta * sigma_2
    stiffness = 9 * EI / r**4 + k - 3 * ring.N_0 / r**2 * second_order
    u = (sigma_2 + tau_2 / 2) / stiffness if stiffness > 0 else math.nan
    return Amplitudes(3 * EI * u / r**2, math.nan if second_order else (sigma_2 - k * u + 2 * tau_2) * r / 3, u)


def zeta(ring: Ring) -> float:
    """The share of EI that is left when closed joints are smeared over the ring."""
    return 1 / (1 + ring.n * ring.segment.EI / (2 * math.pi * ring.r * ring.joint.c_0))


def zeta_muir_wood(ring: Ring) -> float:
    return min(ring.joint.b_j * (ring.joint.l_t / ring.segment.d) ** 3 + (4 / ring.n) ** 2, 1.0)


@dataclass(frozen=True)
class Continuum:
    """A deep lining that takes the whole initial stress of an elastic ground, in plane strain."""

    ring: Ring
    E_oed: float
    nu: float

    @property
    def E(self) -> float:
        return self.E_oed * (1 + self.nu) * (1 - 2 * self.nu) / (1 - self.nu)

    @property
    def alpha(self) -> float:
        return self.E * self.ring.r**3 / self.ring.segment.EI

    @property
    def N_mean(self) -> float:
        return self.ring.N_0 / (1 + self.E * self.ring.r / ((1 + self.nu) * self.ring.segment.EA))

    def full_bond(self, sigma_2: float) -> Amplitudes:
        r, nu, alpha = self.ring.r, self.nu, self.alpha
        M = 2 * sigma_2 * r**2 / (4 + (3 - 2 * nu) * alpha / (3 * (1 + nu) * (3 - 4 * nu)))
        return Amplitudes(M, 2 * sigma_2 * r / (2 + 4 * nu * alpha / ((3 - 4 * nu) * (12 * (1 + nu) + alpha))))

    def full_slip(self, sigma_2: float) -> Amplitudes:
        r, nu = self.ring.r, self.nu
        M = 2 * sigma_2 * r**2 / ((10 - 12 * nu) / (3 - 4 * nu) + 2 * self.alpha / (3 * (1 + nu) * (3 - 4 * nu)))
        return Amplitudes(M, M / r)

    def muir_wood(self, sigma_2: float) -> Amplitudes:
        """For the radial load only."""
        k = 3 * self.E / ((1 + self.nu) * (5 - 6 * self.nu) * self.ring.r)
        return on_springs(replace(self.ring, eta=0.0), sigma_2, k)


def buckling(ring: Ring, k: float) -> tuple[float, int]:
    """The fluid pressure that buckles a ring of ζ EI on springs all round, and its number of waves."""
    bending, bedding = zeta(ring) * ring.segment.EI / ring.r**3, k * ring.r
    best = math.floor(math.sqrt(1 + math.sqrt(bedding / bending)))
    return min(((m**2 - 1) * bending + bedding / (m**2 - 1), m) for m in (max(best, 2), max(best + 1, 2)))


def buckling_lower_bound(ring: Ring) -> float:
    return 2 * math.sqrt(ring.k_r * zeta(ring) * ring.segment.EI) / ring.r
