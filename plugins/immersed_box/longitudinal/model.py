"""The block `longitudinal` of the project file."""

from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from coreengine.api import BeddingModulus, Distance, FieldError, Length, Model, Quantity, Share, Text, show

Omega = Literal["OS 240-40", "OS 300-70", "OS 360-100", "OS 400-100"]
Waterstop = Literal["W10U", "W9U", "W9U-I", "W9CU", "W9CU-I"]
LineLoad = Annotated[float, Quantity("kN/m", above=0)]
SecondMoment = Annotated[float, Quantity("m4", least=0.01, most=1e7)]
Capacities = Annotated[
    tuple[Annotated[float, Quantity("kN", above=0)], ...],
    BeforeValidator(lambda given: [given] if isinstance(given, str) else given, json_schema_input_type=str | list[str]),
]
_MOST_UNITS = 600


class Elements(Model):
    """Equal elements in a row. An element of one segment is monolithic."""

    count: int = Field(1, ge=1, le=_MOST_UNITS)
    length: Annotated[float, Quantity("m", least=2, most=1000)]
    segments: int = Field(1, ge=1, le=50)


class Stretch(Model):
    """Distances from the start of the first element."""

    start: Distance = Field(alias="from")
    end: Length = Field(alias="to")

    @model_validator(mode="after")
    def _order(self) -> Self:
        if self.end <= self.start:
            raise FieldError("to", "expected a distance beyond 'from'")
        return self


class Bed(Stretch):
    modulus: BeddingModulus


class Keys(Model):
    """The design capacity of each key that acts in a direction, or their sum."""

    vertical: Capacities = ()
    plan: Capacities = ()


class OwnSeal(Model):
    allowed: Length = Field(description="Elongation in the ultimate limit state")
    radius: Length | None = Field(None, description="Of the arc of an Omega seal")


class GinaPoint(Model):
    compression: Distance
    force: Annotated[float, Quantity("kN/m", least=0)]


class Gina(Model):
    compression: Length | None = Field(None, description="After immersion")
    curve: tuple[GinaPoint, ...] = Field((), description="The maker's force against compression")
    contact_width: Length | None = None
    relaxation: Share | None = Field(None, description="The share of the force that is lost over the design life")
    capacity: LineLoad | None = Field(None, description="Of the clamp or the rubber, whichever is less")

    @model_validator(mode="after")
    def _rising(self) -> Self:
        if len(self.curve) == 1:
            raise FieldError("curve", "expected at least two points")
        for i, (before, after) in enumerate(pairwise(self.curve), 1):
            if after.compression <= before.compression or after.force < before.force:
                raise FieldError(f"curve.{i}", "expected more compression, and no less force, than at the point before")
        return self


class Joints(Model):
    keys: Keys = Keys()
    own_seal: OwnSeal | None = Field(None, description="In place of a seal from the table")
    opening: Distance = Field(0.0, description="From other causes, such as cooling, shrinkage and settlement")

    @model_validator(mode="after")
    def _one_seal(self) -> Self:
        if self.own_seal and getattr(self, "seal", None):
            raise FieldError("own_seal", "expected 'seal' or 'own_seal', not both")
        return self


class SegmentJoints(Joints):
    seal: Waterstop | None = None


class ImmersionJoints(Joints):
    seal: Omega | None = None
    gina: Gina = Gina()

    @model_validator(mode="after")
    def _arc(self) -> Self:
        if self.own_seal and self.own_seal.radius is None:
            raise FieldError("own_seal.radius", "is missing; the arc limits the elongation of an Omega seal")
        return self


class OwnLoad(Model):
    """An accidental line load that is moved over the waterway."""

    name: Text
    line_load: LineLoad
    length: Annotated[float, Quantity("m", least=1, most=1e4)]
    direction: Literal["vertical", "plan"] = "vertical"


class Leak(Model):
    """A joint that has failed, and the way out of the tube that it floods."""

    cell: Text
    gap: Length | None = Field(None, description="By default the widest opening of a joint")
    length: Length = Field(description="Of the gap, along the joint")
    flooded_length: Length = Field(description="Of tube over which the water spreads")
    escape_distance: Length


class Longitudinal(Model):
    elements: tuple[Elements, ...] = Field(min_length=1)
    pinned: Literal["neither end", "start", "end", "both ends"] = Field(
        "neither end", description="At a piled approach"
    )
    waterway: Stretch | None = Field(None, description="Where the middle of a ship can lie; by default everywhere")
    step: Annotated[float, Quantity("m", least=0.05, most=2)] = 0.25
    beds: tuple[Bed, ...] = Field((), description="Stretches with another modulus than the foundation's")
    other_moduli: tuple[BeddingModulus, ...] = Field(
        (), max_length=5, description="Of the foundation, such as when new"
    )
    plan_modulus: BeddingModulus | None = Field(None, description="Of the fill at the walls; by default as below")
    I_vertical: SecondMoment | None = Field(None, description="For the stiffness; by default of the gross section")
    I_plan: SecondMoment | None = None
    prescribed_length: Annotated[float, Quantity("m", least=1, most=1e4)] | None = Field(
        None, description="Loaded by a code's ship pressure; by default the beam of the governing ship"
    )
    loads: tuple[OwnLoad, ...] = Field((), max_length=20)
    immersion_joints: ImmersionJoints = ImmersionJoints()
    segment_joints: SegmentJoints = SegmentJoints()
    leak: Leak | None = None

    @model_validator(mode="before")
    @classmethod
    def _one_row(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("elements"), dict):
            return given | {"elements": [given["elements"]]}
        return given

    @model_validator(mode="after")
    def _within_the_tunnel(self) -> Self:
        if sum(row.count * row.segments for row in self.elements) > _MOST_UNITS:
            raise FieldError("elements", f"expected at most {_MOST_UNITS} segments in all")
        length = sum(row.count * row.length for row in self.elements)
        stretches = {"waterway": self.waterway} | {f"beds.{i}": bed for i, bed in enumerate(self.beds)}
        for field, stretch in stretches.items():
            if stretch and stretch.end > length + 1e-6:
                raise FieldError(f"{field}.to", f"expected at most the length of the tunnel, {show(length, 'm', 6)}")
        for i, bed in enumerate(self.beds):
            if any(bed.start < other.end and other.start < bed.end for other in self.beds[:i]):
                raise FieldError(f"beds.{i}", "overlaps an earlier stretch")
        return self
