"""Stresses in level ground at one water level. Depths run down from the surface."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Floats

from .model.site import LevelGround


@dataclass(frozen=True)
class Soil:
    """`head` is the level to which the water under the floor would rise."""

    ground: LevelGround
    water: float
    gamma_w: float
    head: float | None = None

    @property
    def z_w(self) -> float:
        return self.ground.surface - self.water

    @property
    def breaks(self) -> list[float]:
        """The depths at which the stresses kink."""
        levels = [self.water, *(layer.top for layer in self.ground.layers), *([] if self.head is None else [self.head])]
        return sorted({self.ground.surface - level for level in levels})

    def u(self, z: ArrayLike) -> Floats:
        return np.asarray(self.gamma_w * np.maximum(np.subtract(z, self.z_w), 0.0))

    def u_under_floor(self, z: ArrayLike) -> Floats:
        if self.head is None:
            return self.u(z)
        return np.asarray(np.maximum(self.u(z), self.gamma_w * np.subtract(z, self.ground.surface - self.head)))

    def effective(self, z: ArrayLike) -> Floats:
        return self.ground.effective_stress(np.subtract(self.ground.surface, z), self.water, self.gamma_w)

    def total(self, z: ArrayLike) -> Floats:
        return self.effective(z) + self.u(z)

    def K0(self, z: ArrayLike) -> Floats:
        return self.ground.K0(np.subtract(self.ground.surface, z))

    def phi(self, z: ArrayLike) -> Floats:
        tops = [self.ground.surface - layer.top for layer in self.ground.layers]
        index = np.maximum(np.searchsorted(tops, np.asarray(z, dtype=float)) - 1, 0)
        return np.asarray(np.array([layer.phi for layer in self.ground.layers])[index])

    def earth_pressure(self, z: ArrayLike, surcharge: float = 0.0) -> Floats:
        """Effective, at rest."""
        return self.K0(z) * (self.effective(z) + surcharge)

    def at_rest(self, z: ArrayLike, surcharge: float = 0.0) -> Floats:
        return self.earth_pressure(z, surcharge) + self.u(z)

    def wall_friction(self, top: Floats, bottom: Floats, gamma_phi: float) -> Floats:
        """On one wall, at two thirds of the design friction angle. The stress is linear between the breaks."""
        edges = np.clip(np.array([0.0, *np.maximum(self.breaks, 0.0), np.inf])[:, None], top, bottom)
        middle = (edges[1:] + edges[:-1]) / 2
        delta = 2 / 3 * np.arctan(np.tan(self.phi(middle)) / gamma_phi)
        return np.asarray((self.earth_pressure(middle) * np.tan(delta) * np.diff(edges, axis=0)).sum(axis=0))
