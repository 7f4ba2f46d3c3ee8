"""The size of the box, and a profile with one sag curve."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Floats


@dataclass(frozen=True)
class Box:
    """With square corners. `free_height` runs from the top of the ballast to the roof."""

    inner_width: float
    free_height: float
    t: float
    ballast: float = 0.0
    overcut: float = 0.0

    @property
    def B(self) -> float:
        return self.inner_width + 2 * self.t

    @property
    def H(self) -> float:
        return self.free_height + self.ballast + 2 * self.t

    @property
    def span(self) -> float:
        return self.B - self.t

    @property
    def wall(self) -> float:
        return self.H - self.t

    @property
    def shield_width(self) -> float:
        return self.B + 2 * self.overcut

    @property
    def shield_height(self) -> float:
        return self.H + 2 * self.overcut

    @property
    def concrete(self) -> float:
        return 2 * self.t * (self.span + self.wall)

    @property
    def tail_void(self) -> float:
        return self.shield_width * self.shield_height - self.B * self.H

    def trough_concrete(self, depth: ArrayLike) -> Floats:
        """Of an open ramp whose walls end at ground level, `depth` above its underside."""
        return np.asarray(self.B * self.t + 2 * self.t * np.maximum(np.subtract(depth, self.t), 0.0))


@dataclass(frozen=True)
class Profile:
    """Distances run from the low point."""

    grade: float
    radius: float

    @property
    def curve_length(self) -> float:
        return self.grade * self.radius

    def rise(self, s: ArrayLike) -> Floats:
        s = np.abs(np.asarray(s, dtype=float))
        on_curve = np.minimum(s, self.curve_length)
        return np.asarray(on_curve**2 / (2 * self.radius) + self.grade * (s - on_curve))

    def run(self, rise: float) -> float:
        if rise <= self.grade * self.curve_length / 2:
            return float(np.sqrt(2 * self.radius * max(rise, 0.0)))
        return rise / self.grade + self.curve_length / 2

    def length_below(self, depth: float) -> float:
        """Between the two places that lie `depth` above the low point."""
        return 2 * self.run(depth)

    def length_saved(self, less_cover: float) -> float:
        """On the two straight ramps together."""
        return 2 * less_cover / self.grade
