"""A ship that runs into the fill beside a proud tunnel: the estimates of Van Lagen (2016), 5.4.1."""

import math
from dataclasses import dataclass

from .model import Grounding

_BOW_HEIGHT = 2.5  # over which the bow presses on the fill


@dataclass(frozen=True)
class GroundingForces:
    """The force of each mechanism. It spreads to `length` along the tunnel and to the area A on the wall."""

    E: float
    penetration: float
    sliding: float
    impact: float
    p_impact: float
    length: float
    A: float

    @property
    def p_penetration(self) -> float:
        return self.penetration / self.A

    @property
    def governing(self) -> tuple[str, float, float]:
        """The mechanism that gives way first, with its force and its pressure on the wall."""
        return min(self.mechanisms, key=lambda mechanism: mechanism[1])

    @property
    def mechanisms(self) -> list[tuple[str, float, float]]:
        return [
            ("penetration of the fill", self.penetration, self.p_penetration),
            ("sliding of the tunnel", self.sliding, self.sliding / self.A),
            ("riding up", self.impact, self.p_impact),
        ]


def grounding_forces(mass: float, site: Grounding) -> GroundingForces:
    E, tan_phi, s = mass * site.speed**2 / 2, math.tan(site.friction_angle), site.penetration
    length = s + 2 * site.fill_width * tan_phi
    impact = site.impact_share * E / site.crush
    return GroundingForces(
        E, E / s, site.soil_volume * site.soil_weight * tan_phi, impact, impact / site.impact_area,
        length, length * ((site.fill_width - s) * tan_phi + _BOW_HEIGHT),
    )  # fmt: skip
