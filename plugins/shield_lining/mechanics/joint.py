"""The longitudinal joint after Janssen: a flat concrete contact that takes no tension."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Floats, show


class Unbearable(ValueError):
    """A force for which a joint or a segment has no state."""


def require_compression(N: float) -> None:
    if not N > 0:
        raise Unbearable(f"expected a hoop force in compression, got {show(N, 'kN/m')}")


@dataclass(frozen=True)
class Joint:
    """`f_j` gives the bearing strength at a hoop force. Without it the contact never crushes."""

    l_t: float
    b_j: float
    E_c: float
    f_j: Callable[[float], float] | None = None

    @property
    def c_0(self) -> float:
        return self.b_j * self.l_t**2 * self.E_c / 12

    def theta_0(self, N: float) -> float:
        """The rotation at which the joint opens."""
        require_compression(N)
        return 2 * N / (self.E_c * self.b_j * self.l_t)

    def M_limit(self, N: float) -> float:
        return N * self.l_t / 2

    def M_crush(self, N: float) -> float:
        return N / 2 * (self.l_t - N / (self.b_j * self.f_j(N))) if self.f_j else np.inf

    def moment(self, theta: ArrayLike, N: float) -> Floats:
        """Of the elastic contact."""
        opening = np.abs(theta) / self.theta_0(N)
        share = np.where(opening <= 1, opening / 3, 1 - 2 / 3 / np.sqrt(np.maximum(opening, 1)))
        return np.asarray(np.sign(theta) * self.M_limit(N) * share)

    def tangent(self, theta: ArrayLike, N: float) -> Floats:
        return np.asarray(self.c_0 / np.maximum(np.abs(theta) / self.theta_0(N), 1) ** 1.5)

    def rotation(self, M: ArrayLike, N: float) -> Floats:
        theta_0, share = self.theta_0(N), np.abs(M) / self.M_limit(N)
        if (share >= 1).any():  # the squared bracket would give a plausible but false answer
            raise Unbearable(f"expected a moment below N l_t/2 = {show(self.M_limit(N), 'kNm/m')}")
        return np.asarray(np.sign(M) * theta_0 * np.where(share <= 1 / 3, 3 * share, 4 / 9 / (1 - share) ** 2))
