"""The whole project, and the situations that vary it."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from coreengine.api import (
    BeddingModulus,
    FieldError,
    Materials,
    Model,
    Pressure,
    Project,
    Quantity,
    Situation,
    Text,
    show,
)

from .lining import Ballast, CrossSection, Gasket, Joints, Layout, Ring
from .site import Alignment, Clearance, Crossing, EarthPressure, Groundwater, LevelGround
from .works import Cost, Drainage, FaceSupport, Fill, Grout, Jacks, Settlement, Shield, Uplift


class Foundation(Model):
    modulus: BeddingModulus
    wall_modulus: BeddingModulus | None = None


class Entered(Model):
    """Pressures on the ring with their load factors in them."""

    situation: Situation
    roof: Pressure = Field(description="With the weight of the roof")
    wall_top: Pressure
    wall_toe: Pressure
    weight_factor: Annotated[float, Quantity("", above=0, most=2)] = Field(
        1.0, description="On walls, floor and ballast"
    )
    water: Pressure | None = Field(None, description="Under the floor; by default that of the high groundwater")
    under_floor: Pressure | None = Field(None, description="Water and bed together; only compared with equilibrium")


class Loads(Model):
    earth_pressure: EarthPressure = EarthPressure()
    entered: dict[Text, Entered] = Field({}, max_length=100, description="Further load cases, by name")
    only_entered: Text | None = Field(None, description="The reason why no loads in service are generated")

    @model_validator(mode="after")
    def _something(self) -> Self:
        # Otherwise the cases in grout alone would stand for the strength of the ring.
        if self.only_entered and not any(case.situation == "persistent" for case in self.entered.values()):
            raise FieldError("only_entered", "expected at least one persistent load case under 'entered'")
        return self


class Variant(Model):
    """The blocks that a situation puts in the place of the project's own."""

    water: Groundwater | None = None
    ballast: Ballast | None = None
    fill: Fill | None = None
    crossing: Crossing | None = None
    alignment: Alignment | None = None
    layout: Layout | None = None
    grout: Grout | None = None
    loads: Loads | None = None

    @model_validator(mode="before")
    @classmethod
    def _unchanged(cls, given: Any) -> Any:
        return given or {}


class Underpass(Project):
    materials: Materials
    clearance: Clearance
    section: CrossSection
    alignment: Alignment
    crossing: Crossing
    ground: LevelGround
    water: Groundwater
    foundation: Foundation
    ballast: Ballast = Ballast()
    fill: Fill = Fill()
    uplift: Uplift = Uplift()
    loads: Loads = Loads()
    ring: Ring
    layout: Layout
    joints: Joints
    gasket: Gasket
    shield: Shield
    jacks: Jacks
    face: FaceSupport
    grout: Grout
    settlement: Settlement
    drainage: Drainage
    cost: Cost | None = None
    situations: dict[Text, Variant] = Field({}, max_length=12, description="Each is checked in full")

    @model_validator(mode="after")
    def _fits_the_thickness(self) -> Self:
        t = self.section.thickness
        for name in ("slab", "corner", "wall"):
            if (segment := getattr(self.ring, name)) and segment.inner.depth + segment.outer.depth >= t:
                raise FieldError(f"ring.{name}", f"the bars and their cover do not fit in {show(t, 'mm')}")
        for i, depth in enumerate(self.joints.rows):
            if not self.joints.bolt.diameter / 2 < depth < t - self.joints.bolt.diameter / 2:
                raise FieldError(f"joints.rows.{i}", f"expected a bolt within the thickness of {show(t, 'mm')}")
        if 2 * self.jacks.eccentricity >= t:
            raise FieldError("jacks.eccentricity", "expected less than half the thickness")
        return self

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        concrete = self.materials.concrete
        if (self.uplift.concrete_weight or 0) > concrete.unit_weight:
            raise FieldError("uplift.concrete_weight", "expected no more than materials.concrete.unit_weight")
        if self.ring.handling.f_ck > (concrete.f_ck or 0):
            raise FieldError("ring.handling.f_ck", "expected no more than the final strength of the concrete")
        if 2 * self.section.corner_radius > min(self.clearance.width, self.clearance.height):
            raise FieldError("section.corner_radius", "expected at most half the clear width and height")
        if self.section.surfacing >= self.clearance.height:
            raise FieldError("section.surfacing", "expected less than the clear height")
        return self
