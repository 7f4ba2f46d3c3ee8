"""A slab or wall as a mass on a spring: a strip 1 m wide in its first mode."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from coreengine.api import FieldError, Oscillator

from ..cross_section.geometry import Geometry, Member
from .kinds import Support
from .model import Explosion, ExplosionProject

_G = 10.0  # m/s², as in the source, where 25 kN/m³ is 2500 kg/m³


class _Constants(NamedTuple):
    """Times EI/L⁴ for the stiffnesses, and times a moment over L² for the resistances."""

    stiffness: float
    frequency: float
    equal_energy_stiffness: float
    support_share: float


_CONSTANTS = {
    "simple": _Constants(76.8, 9.87, 76.8, 0.0),
    "propped": _Constants(192.0, 15.4, 160.0, 4.0),
    "clamped": _Constants(384.0, 22.4, 307.0, 8.0),
}


@dataclass(frozen=True)
class Beam:
    support: Support
    span: float
    thickness: float
    E: float
    density: float
    added_mass: float = 0.0

    @property
    def EA(self) -> float:
        return self.E * self.thickness

    @property
    def EI(self) -> float:
        return self.E * self.thickness**3 / 12

    @property
    def mass(self) -> float:
        return self.density * self.thickness + self.added_mass

    @property
    def stiffness(self) -> float:
        """Pressure over the deflection at mid-span."""
        return _CONSTANTS[self.support].stiffness * self.EI / self.span**4

    @property
    def omega(self) -> float:
        """Of the beam's first mode; the root of stiffness over mass would be an eighth too low."""
        return _CONSTANTS[self.support].frequency * math.sqrt(self.EI / self.mass) / self.span**2

    @property
    def period(self) -> float:
        return 2 * math.pi / self.omega

    def resistance(self, M_support: float, M_span: float) -> float:
        """The pressure that makes a mechanism."""
        return (_CONSTANTS[self.support].support_share * M_support + 8 * M_span) / self.span**2

    def oscillator(self, R_out: float, R_in: float, preload: float, kappa: float, K_LM: float) -> Oscillator:
        stiffness = _CONSTANTS[self.support].equal_energy_stiffness * kappa * self.EI / self.span**4
        return Oscillator(K_LM * self.mass, stiffness, R_out, R_in, preload)


def clear_height(geometry: Geometry, cell: int) -> float:
    return geometry.top - geometry.bottom - sum(geometry.of(slab)[cell].type.thickness for slab in ("roof", "floor"))


def support_in_frame(project: ExplosionProject, member: Member) -> Support:
    return "simple" if member.role == "inner wall" and project.box.inner_walls == "hinged" else "clamped"


def beams_of(
    project: ExplosionProject, block: Explosion, geometry: Geometry, E: float, cell: int, member: Member
) -> list[Beam]:
    """One beam, or for the roof one for each share of the water that moves with it. Haunches are left out."""
    support = block.supports.get(member.key, support_in_frame(project, member))
    if support != "simple" and support_in_frame(project, member) == "simple":
        raise FieldError(f"explosion.supports.{member.key}", "expected 'simple', since the inner walls are hinged")
    span = clear_height(geometry, cell) if "wall" in member.role else project.box.cells[cell].width
    water = float(project.water.pressure(geometry.top, project.water.high)) / _G if member.role == "roof" else 0.0
    density = project.materials.concrete.unit_weight / _G
    masses = dict.fromkeys(share * water for share in block.water_mass)
    return [Beam(support, span, member.type.thickness, E, density, mass) for mass in masses]
