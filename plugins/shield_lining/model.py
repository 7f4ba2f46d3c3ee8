"""The project file of a segmental lining."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Bars,
    Distance,
    Exposure,
    Face,
    FieldError,
    Ground,
    Length,
    Level,
    Links,
    Materials,
    Model,
    Pressure,
    Project,
    Psi,
    Quantity,
    Reinforcement,
    Share,
    Stress,
    Text,
    UnitWeight,
    Water,
    show,
)

AnalysisLevel = Literal["FL+GL", "SL+JNL+GL", "FL+GNL", "FNL+GL", "FNL+GNL"]
Restraint = Literal["floating", "springline"]
SoilModulus = Annotated[float, Quantity("MPa", least=1e5, most=1e11)]
EarthPressure = Annotated[float, Quantity("", above=0, most=5)]
Ratio = Annotated[float, Quantity("", above=0, most=1)]
SteelArea = Annotated[float, Quantity("mm2", least=0)]


def _one_of(block: Model, first: str, second: str) -> None:
    if getattr(block, first) is None and getattr(block, second) is None:
        raise FieldError(first, f"is missing; give it or '{second}'")
    if getattr(block, first) is not None and getattr(block, second) is not None:
        raise FieldError(second, f"expected '{first}' or '{second}', not both")


class BarsByRatio(Model):
    """The same bars at both faces, spaced to give a share of the effective depth, whatever the thickness."""

    ratio: Annotated[float, Quantity("%", above=0, most=0.04)] = Field(description="For each face")
    diameter: Annotated[float, Quantity("mm", least=0.004, most=0.05)]
    cover: Length
    exposure: Exposure | None = None

    def area(self, d: float) -> float:
        return self.ratio * (d - self.cover - self.diameter / 2)

    def face(self, d: float) -> Face:
        bars = Bars.model_construct(diameter=self.diameter, spacing=math.pi / 4 * self.diameter**2 / self.area(d))
        return Face.model_construct(bars=(bars,), cover=self.cover, exposure=self.exposure)


class Lining(Model):
    inner_diameter: Annotated[float, Quantity("m", least=1, most=60)] | None = None
    radius: Annotated[float, Quantity("m", least=0.5, most=30)] | None = Field(None, description="Of the centroid")
    thickness: Annotated[float, Quantity("m", least=0.05)]
    ring_width: Length
    segments: int = Field(ge=3, le=30, description="Equal segments in one ring")
    joint_positions: tuple[Annotated[float, Quantity("deg", least=-math.tau, most=math.tau)], ...] | None = Field(
        None, min_length=1, max_length=24, description="Of one joint, clockwise from the crown; each is analysed"
    )
    axis_level: Level | None = None
    inner: Face | None = None
    outer: Face | None = None
    bars_by_ratio: BarsByRatio | None = None
    links: Links | None = None
    ballast: Annotated[float, Quantity("kN/m", least=0)] = Field(0.0, description="Permanent fill, against uplift")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        _one_of(self, "inner_diameter", "radius")
        for face in ("inner", "outer"):
            _one_of(self, face, "bars_by_ratio")
        if self.thickness > self.r / 2:
            raise FieldError("thickness", f"expected a thin ring, at most {show(self.r / 2, 'm')} thick")
        if by_ratio := self.bars_by_ratio:
            if 2 * (by_ratio.cover + by_ratio.diameter) >= self.thickness:
                raise FieldError("bars_by_ratio.cover", "the bars do not fit in half the thickness")
            if by_ratio.face(self.thickness).bars[0].spacing <= by_ratio.diameter:
                raise FieldError("bars_by_ratio.diameter", "the bars overlap at this ratio; expected thicker ones")
        for face in ("inner", "outer"):
            if 2 * getattr(self.reinforcement, face).depth >= self.thickness:
                raise FieldError(face, "the bars do not fit in half the thickness")
        return self

    @property
    def r(self) -> float:
        return self.radius or ((self.inner_diameter or 0.0) + self.thickness) / 2

    @property
    def D_e(self) -> float:
        return 2 * self.r + self.thickness

    @property
    def reinforcement(self) -> Reinforcement:
        both = self.bars_by_ratio.face(self.thickness) if self.bars_by_ratio else None
        inner, outer = self.inner or both, self.outer or both
        assert inner and outer
        return Reinforcement(inner, outer, self.links)

    @property
    def positions(self) -> tuple[float, ...]:
        """Unless given: a joint at the crown, and the ring turned by a quarter and by half a segment."""
        turns = (0.0, 0.5) if self.segments % 2 else (0.0, 0.5, 1.0)  # an odd ring turned further is only upside down
        return tuple(dict.fromkeys(self.joint_positions or (turn * math.pi / self.segments for turn in turns)))


class Joints(Model):
    """The longitudinal joints: flat contacts in the middle of the thickness."""

    height: Length | None = Field(None, description="Of the contact")
    height_ratio: Ratio | None = Field(None, description="The height of the contact over the thickness")
    contact_width: Length | None = Field(None, description="Along the tunnel; the ring width if left out")
    friction: Annotated[float, Quantity("", above=0, most=1)]
    misalignment: Distance = Field(0.0, description="Added to the eccentricity of the hoop force")
    splitting_steel: Annotated[float, Quantity("mm2/m", least=0)] | None = Field(
        None, description="Through the thickness behind the contact, per metre of tunnel"
    )
    closed_in_service: bool = False

    @model_validator(mode="after")
    def _one_height(self) -> Self:
        _one_of(self, "height", "height_ratio")
        return self


class Soil(Model):
    E_oed: SoilModulus = Field(description="The lower value, or the only one")
    E_oed_upper: SoilModulus | None = None
    K0_lower: EarthPressure | None = Field(None, description="Both bounds replace the K0 of the layer at the axis")
    K0_upper: EarthPressure | None = None
    alpha_s: Annotated[float, Quantity("", above=0, most=2)] = 0.65
    bedded_arc: Annotated[float, Quantity("deg", least=math.pi / 18, most=math.pi + 1e-9)] = Field(
        math.pi / 2, description="At each side"
    )
    no_tension: bool = False
    tangential_load: Share = Field(0.0, description="The share of the ground's shear stress that reaches the lining")
    tangential_springs: Share = Field(0.0, description="Their stiffness over that of the radial springs")
    poisson: Annotated[float, Quantity("", least=0, most=0.49)] = Field(0.3, description="For the closed forms only")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.E_oed_upper is not None and self.E_oed_upper < self.E_oed:
            raise FieldError("E_oed_upper", "expected no less than 'E_oed'")
        if (self.K0_lower is None) != (self.K0_upper is None):
            raise FieldError("K0_upper" if self.K0_lower else "K0_lower", "is missing; give both bounds or neither")
        if self.K0_lower and self.K0_upper and self.K0_upper < self.K0_lower:
            raise FieldError("K0_upper", "expected no less than 'K0_lower'")
        if self.tangential_springs and not self.tangential_load:
            raise FieldError("tangential_load", "expected more than 0: ground that holds by shear also loads by shear")
        return self


class GivenPressure(Model):
    """Characteristic pressures from elsewhere, such as those of grouting."""

    name: Text
    sigma_0: Annotated[float, Quantity("kPa")]
    sigma_2: Annotated[float, Quantity("kPa")] = Field(description="Positive where it flattens the ring")
    situation: Literal["persistent", "transient"] = "persistent"

    @model_validator(mode="after")
    def _compression(self) -> Self:
        if self.sigma_0 <= 0:
            raise FieldError("sigma_0", "expected a pressure above 0: the joints cannot carry a hoop force in tension")
        if abs(self.sigma_2) > self.sigma_0:
            raise FieldError("sigma_2", "expected no more than 'sigma_0': the ground cannot pull on the lining")
        return self


class Surcharge(Psi):
    pressure: Pressure


class Loads(Model):
    surcharge: Surcharge | None = None
    pressures: tuple[GivenPressure, ...] = Field((), max_length=50)
    acting_on: Literal["centroid", "outer face"] = "centroid"
    scour: Distance = Field(0.0, description="Cover that does not count against uplift")
    grout_unit_weight: UnitWeight | None = Field(None, description="Fresh")


class Method(Model):
    level: AnalysisLevel = Field("FNL+GNL", description="For the forces; snap-through is always FNL+GNL")
    restraint: Restraint = "floating"
    joint_crushing: bool = Field(True, description="Cap the joints' moment on the way to snap-through")
    reason: Text | None = Field(None, description="For springline supports, or for joints that never crush")
    hoop_force: Literal["uniform", "bracketed", "acting"] = Field("uniform", description="For the spring laws")
    upper_hoop_force: Annotated[float, Quantity("kN/m")] | None = Field(
        None, description="The upper end of the bracket for snap-through; the largest acting force if left out"
    )

    @model_validator(mode="after")
    def _justified(self) -> Self:
        if self.restraint == "springline" and not self.reason:
            raise FieldError("restraint", "springline supports are fictitious, so they need a 'reason' beside them")
        if not self.joint_crushing and not self.reason:
            raise FieldError(
                "joint_crushing", "joints that never crush are unsafe, so they need a 'reason' beside them"
            )
        if self.upper_hoop_force is not None and self.upper_hoop_force <= 0:
            raise FieldError(
                "upper_hoop_force", "expected compression: the joints cannot carry a hoop force in tension"
            )
        if self.upper_hoop_force is not None and self.hoop_force != "bracketed":
            raise FieldError("upper_hoop_force", "is used only with 'hoop_force: bracketed'")
        return self


class Jacks(Model):
    thrust: Annotated[float, Quantity("kN", above=0)] = Field(description="Installed, of all jacks together")
    shoes: int = Field(ge=1, le=500)
    shoe_length: Length = Field(description="Of the contact, round the ring")
    shoe_height: Length = Field(description="Of the contact, through the thickness")
    eccentricity: Distance
    f_ck: Stress | None = Field(None, description="At the age of erection; the full strength if left out")
    radial_steel: SteelArea = Field(description="Against splitting, behind one shoe")
    hoop_steel: SteelArea = Field(description="Against splitting, behind one shoe")


class Gasket(Model):
    depth: Length = Field(description="From the outer face to its centre")
    gap_tolerance: Distance = Field(description="The gap that building leaves")
    offset: Distance = Field(description="The step that building leaves")
    rated_gap: Length
    rated_offset: Length
    rated_pressure: Annotated[float, Quantity("kPa", above=0)] = Field(description="At the rated gap and offset")
    water_pressure: Pressure | None = Field(None, description="If more than that of high water at the invert")


class Ovalisation(Model):
    as_built: Distance = Field(description="Deviation of the diameter before loading")
    allowed: Length


class ShieldLining(Project):
    materials: Materials
    lining: Lining
    joints: Joints
    soil: Soil
    ground: Ground | None = None
    water: Water | None = None
    loads: Loads = Loads()
    analysis: Method = Method()
    jacks: Jacks | None = None
    gasket: Gasket | None = None
    ovalisation: Ovalisation | None = None

    @property
    def l_t(self) -> float:
        return self.joints.height or (self.joints.height_ratio or 0.0) * self.lining.thickness

    @property
    def b_j(self) -> float:
        return (self.joints.contact_width or self.lining.ring_width) / self.lining.ring_width

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        d, jacks = self.lining.thickness, self.jacks
        if self.l_t > d:
            raise FieldError("joints.height", f"expected no more than the thickness of the segment, {show(d, 'mm')}")
        if self.b_j > 1:
            raise FieldError("joints.contact_width", "expected no more than the width of the ring")
        if 2 * self.joints.misalignment >= self.l_t:
            raise FieldError("joints.misalignment", "expected less than half the height of the contact")
        if self.gasket and self.gasket.depth >= d:
            raise FieldError("gasket.depth", "expected less than the thickness of the segment")
        if jacks and jacks.shoe_height + 2 * jacks.eccentricity > d + 1e-9:
            raise FieldError("jacks.shoe_height", "with its eccentricity the shoe overhangs the segment")
        if jacks and jacks.shoes * jacks.shoe_length > math.tau * self.lining.r:
            raise FieldError("jacks.shoe_length", "the shoes are longer together than the ring")
        if jacks and jacks.f_ck and jacks.f_ck > (self.materials.concrete.f_ck or 0.0):
            raise FieldError("jacks.f_ck", "expected no more than the strength of the concrete")
        return self

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        names = [pressure.name for pressure in self.loads.pressures]
        for i, name in enumerate(names):
            if name in names[:i]:
                raise FieldError(f"loads.pressures.{i}.name", f"another pressure is named '{name}'")
        if self.ground is None:
            if not any(pressure.situation == "persistent" for pressure in self.loads.pressures):
                raise FieldError("ground", "is missing; give it, or a persistent entry under 'loads.pressures'")
            unused = {"loads.surcharge": self.loads.surcharge, "soil.K0_lower": self.soil.K0_lower, "water": self.water}
            for field, value in unused.items():
                if value:
                    raise FieldError(field, "has no effect without 'ground'")
            return self
        if self.water is None:
            raise FieldError("water", "is missing; in dry ground give levels below the tunnel")
        if self.lining.axis_level is None:
            raise FieldError("lining.axis_level", "is missing, and the ground needs it")
        cover = self.ground.surface - self.lining.axis_level - self.lining.D_e / 2
        if cover <= 0:
            raise FieldError("lining.axis_level", "expected a level at which the whole ring lies in the ground")
        if self.loads.scour > cover:
            raise FieldError("loads.scour", f"expected no more than the cover, {show(cover, 'm')}")
        return self
