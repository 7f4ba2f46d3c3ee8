"""The block `ships` of the project file."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Area,
    BeddingModulus,
    FieldError,
    Length,
    Model,
    Pressure,
    Quantity,
    Share,
    Stress,
    Text,
    UnitWeight,
    show,
    unknown,
)

from .published import PUBLISHED

Mass = Annotated[float, Quantity("t", above=0)]
Size = Annotated[float, Quantity("m", least=1, most=500)]
Rate = Annotated[float, Quantity("1/year", least=0)]


class HullCapacity(Model):
    moment: Annotated[float, Quantity("kNm", above=0)]
    shear: Annotated[float, Quantity("kN", above=0)]


class Vessel(Model):
    name: Text
    length: Size
    cargo_length: Size = Field(description="Of the holds, centred on the ship")
    beam: Annotated[float, Quantity("m", least=3, most=100)]
    depth: Size | None = Field(None, description="Moulded; by default 1.2 times the draught")
    draught: Size
    deadweight: Mass
    displacement: Mass
    cargo_share: Share = Field(0.95, description="Of the deadweight")
    supplies_share: Share = Field(0.05, description="Of the deadweight; supplies weigh nothing under water")
    cargo_density: Annotated[float, Quantity("t/m3", least=100, most=25e3)] = 3000.0
    permeability: Annotated[float, Quantity("", above=0, most=1)] = 1.0
    hull: HullCapacity | None = Field(None, description="In place of the class formulas, which hold from 90 to 300 m")

    @model_validator(mode="after")
    def _a_ship(self) -> Self:
        if self.cargo_length > self.length:
            raise FieldError("cargo_length", "expected no more than the ship's length")
        if self.beam >= self.length / 2:
            raise FieldError("beam", "expected less than half the ship's length")
        if self.depth is not None and self.depth <= self.draught:
            raise FieldError("depth", "expected more than the draught")
        if self.deadweight >= self.displacement:
            raise FieldError("deadweight", "expected less than the displacement, which includes the ship itself")
        if self.cargo_share + self.supplies_share > 1 + 1e-9:
            raise FieldError("cargo_share", f"expected at most {1 - self.supplies_share:g}, beside the supplies")
        block = 1000 * self.length * self.beam * self.draught
        if not 0.3 * block <= self.displacement <= block:
            bounds = f"{show(0.3 * block, 't', 3)} to {show(block, 't', 3)}"
            raise FieldError("displacement", f"expected {bounds} for this length, beam and draught")
        return self


class Passages(Vessel):
    """A ship of the traffic list, or a class of like ships."""

    type: Text
    passages: Annotated[float, Quantity("1/year", above=0)]


class PublishedLoad(Model):
    name: Text
    beam: Size | None = Field(None, description="The loaded length of tunnel, where the source gives none")

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        return {"name": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _known(self) -> Self:
        if self.name not in PUBLISHED:
            raise ValueError(unknown("published load", self.name, PUBLISHED))
        if not (self.beam or PUBLISHED[self.name].beam):
            raise ValueError(f"expected a 'name' with a 'beam', since none is published for {self.name}")
        return self


class HardSpot(Model):
    """For the ship as a beam on the bed and on the stiffer tunnel."""

    bed_modulus: BeddingModulus
    cover_modulus: Stress


class Grounding(Model):
    speed: Annotated[float, Quantity("m/s", above=0, most=30)]
    fill_width: Length = Field(description="From the toe of the fill to the wall")
    penetration: Length
    friction_angle: Annotated[float, Quantity("deg", above=0, most=math.radians(50))]
    soil_volume: Annotated[float, Quantity("m3", above=0)] = Field(description="That slides with the tunnel")
    soil_weight: UnitWeight = Field(description="Under water")
    impact_share: Annotated[float, Quantity("", above=0, most=1)] = Field(
        8 / 60, description="Of the energy, in riding up"
    )
    crush: Length = 0.5
    impact_area: Area = 200.0

    @model_validator(mode="after")
    def _stops_in_the_fill(self) -> Self:
        if self.penetration > self.fill_width:
            raise FieldError(
                "penetration", "expected no more than 'fill_width'; a ship that hits the wall is not covered"
            )
        return self


class Punching(Model):
    radius: Length = Field(1.0, description="Of the contact with a bulbous bow")
    pressure: Annotated[float, Quantity("MPa", above=0)] = Field(2e6, description="At which the damaged bow crushes")
    longitudinal_steel: Annotated[float, Quantity("", above=0, most=0.04)] | None = Field(
        None, description="Ratio at the roof's inner face"
    )
    longitudinal_stress: Pressure = Field(0.0, description="Compression in the roof along the tunnel")


class Ships(Model):
    vessels: tuple[Vessel, ...] = Field((), max_length=20)
    traffic: tuple[Passages, ...] = Field((), description="Gives a design ship for each type")
    published: tuple[PublishedLoad, ...] = ()
    allowed_draught: Size | None = Field(None, description="Deeper ships are lightened to it")
    tunnel: Literal["buried", "proud"] | None = Field(
        None, description="By default buried if the ground covers the roof"
    )
    beside: bool = Field(True, description="Also let a ship sink beside the tunnel")
    segment_length: Length | None = Field(None, description="By default the shortest under 'longitudinal'")
    impact_factor: Annotated[float, Quantity("", least=1, most=10)] = 1.0
    hard_spot: HardSpot | None = None
    grounding: Grounding | None = None
    punching: Punching = Punching()

    @model_validator(mode="after")
    def _some_ship(self) -> Self:
        if not (self.vessels or self.traffic or self.published):
            raise ValueError("expected 'vessels', a 'traffic' list or 'published' loads")
        if (self.grounding or self.hard_spot) and not (self.vessels or self.traffic):
            raise FieldError("grounding" if self.grounding else "hard_spot", "needs 'vessels' or a 'traffic' list")
        names = [*dict.fromkeys(entry.type for entry in self.traffic)]
        if len(names) > 20:
            raise FieldError("traffic", "expected at most 20 types of ship")
        own = {"vessels": [entry.name for entry in self.vessels], "published": [entry.name for entry in self.published]}
        for field, entries in own.items():
            for i, name in enumerate(entries):
                if name in names:
                    raise FieldError(f"{field}.{i}", f"another ship or type is named '{name}'")
                names.append(name)
        return self
