"""The tube as a beam on an elastic foundation: the hand check of the frame."""

import math
from dataclasses import dataclass

import numpy as np

from coreengine.api import Floats


@dataclass(frozen=True)
class ElasticFoundation:
    """A long beam with a clamped end, on springs k at the distance `span`, smeared out."""

    EI: float
    k: float
    span: float
    q: float

    @property
    def K(self) -> float:
        return self.k / self.span

    @property
    def beta(self) -> float:
        return math.pow(self.K / (4 * self.EI), 0.25)

    @property
    def w_far(self) -> float:
        return self.q / self.K

    @property
    def w_max(self) -> float:
        return self.w_far * (1 + math.exp(-math.pi))

    @property
    def M_end(self) -> float:
        return self.q / (2 * self.beta**2)

    @property
    def V_end(self) -> float:
        return self.q / self.beta

    def w(self, x: Floats) -> Floats:
        return np.asarray(self.w_far * (1 - np.exp(-self.beta * x) * (np.cos(self.beta * x) + np.sin(self.beta * x))))

    def M(self, x: Floats) -> Floats:
        """Positive where it stretches the bottom."""
        return np.asarray(self.M_end * np.exp(-self.beta * x) * (np.cos(self.beta * x) - np.sin(self.beta * x)))
