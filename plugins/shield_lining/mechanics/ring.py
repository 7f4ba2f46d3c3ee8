"""One ring with its bedding and its uniform pressure. The angle φ runs clockwise from the crown."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Floats

from ..model import AnalysisLevel, Restraint
from .joint import Joint
from .segment import Segment

ELEMENTS_PER_SEGMENT = 12


def harmonics(sigma_v: float, sigma_h: float) -> tuple[float, float]:
    """The uniform pressure σ_0 and the ovalising pressure σ_2."""
    return (sigma_v + sigma_h) / 2, (sigma_v - sigma_h) / 2


def pressures(sigma_0: float, sigma_2: float, eta: float, phi: ArrayLike) -> tuple[Floats, Floats]:
    """Radial, inward, and tangential, clockwise."""
    twice = 2 * np.asarray(phi, dtype=float)
    return sigma_0 + sigma_2 * np.cos(twice), eta * sigma_2 * np.sin(twice)


def bedding_modulus(alpha_s: float, E_oed: float, r: float) -> float:
    return alpha_s * E_oed / r


@dataclass(frozen=True)
class Ring:
    """`arc` is bedded at each side. The spring laws hold for `N_model`, by default σ_0 r, or follow the acting force."""

    r: float
    segment: Segment
    joint: Joint
    n: int
    k_r: float
    sigma_0: float
    first_joint: float = 0.0
    arc: float = math.pi / 2
    kt_over_kr: float = 0.0
    no_tension: bool = False
    eta: float = 0.0
    restraint: Restraint = "floating"
    N_model: float | Literal["acting"] | None = None
    level: AnalysisLevel = "FNL+GNL"
    elements_per_segment: int = ELEMENTS_PER_SEGMENT

    @property
    def N_0(self) -> float:
        return self.sigma_0 * self.r

    @property
    def N_law(self) -> float:
        """The hoop force for which the laws are made, or from which they start."""
        return self.N_0 if self.N_model is None or self.N_model == "acting" else self.N_model

    @property
    def D_i(self) -> float:
        return 2 * self.r - self.segment.d

    @property
    def nodes(self) -> int:
        return self.n * self.elements_per_segment

    @property
    def pitch(self) -> float:
        return 2 * math.pi / self.nodes

    @property
    def length(self) -> float:
        """Of one element."""
        return 2 * self.r * math.sin(self.pitch / 2)

    @property
    def phi(self) -> Floats:
        """Of the nodes. The first is a joint."""
        return self.first_joint + self.pitch * np.arange(self.nodes, dtype=float)

    @property
    def joints(self) -> slice:
        return slice(None, None, self.elements_per_segment)

    def node_at(self, phi: float) -> int:
        return math.floor((phi - self.first_joint) / self.pitch + 0.5001) % self.nodes

    @property
    def bedded(self) -> Floats:
        """The share of each node's length that lies on a bedded arc."""
        off = np.abs(self.phi % math.pi - math.pi / 2)
        return np.asarray(sum(np.clip((self.arc / 2 - x) / self.pitch + 0.5, 0, 1) for x in (off, math.pi - off)))
