"""The lining: its section, segments, joints and gasket."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Area,
    Distance,
    Face,
    FieldError,
    Length,
    Level,
    Links,
    Model,
    Quantity,
    Stress,
    UnitWeight,
    show,
)

from .site import Margin, Size

Count = Annotated[int, Field(ge=1, le=1000)]
AtLeastOne = Annotated[float, Quantity("", least=1, most=10)]


class CrossSection(Model):
    thickness: Annotated[float, Quantity("m", least=0.1, most=3)]
    allowance: Margin = Field(description="Added to the clear height, for the surfacing and for steering errors")
    side_allowance: Margin = Field(0.0, description="Added to the clear width at each wall")
    surfacing: Margin = Field(description="Thickness of the paving on the path")
    corner_radius: Margin = Field(0.0, description="Of the inner corners; it counts for the clearance only")
    overcut: Margin = Field(description="Between the lining and the outside of the shield")


class Ballast(Model):
    """On the floor, over the whole length. It makes the box higher by its own thickness."""

    thickness: Margin = 0.0
    unit_weight: UnitWeight = 24e3


class Segment(Model):
    inner: Face
    outer: Face
    links: Links | None = None


class CornerSegment(Segment):
    links_length: Length | None = Field(None, description="From the inner corner along each leg; by default all of it")


class Handling(Model):
    lift: Literal["centre", "end"] = Field("centre", description="`end` takes the whole length as a cantilever")
    dynamic_factor: AtLeastOne
    f_ck: Stress = Field(description="Cylinder strength at the first lift")


class Ring(Model):
    length: Annotated[float, Quantity("m", least=0.3, most=5)]
    slab: Segment = Field(description="Straight pieces of roof and floor")
    corner: CornerSegment
    wall: Segment | None = Field(None, description="Straight pieces of wall; by default as the corners")
    handling: Handling


class Layout(Model):
    """One of the two mirrored rings. Its floor and right wall are the roof and left wall turned by half a circle."""

    roof_joints: tuple[Size, ...] = Field(min_length=1, max_length=8, description="From the axis of the left wall")
    wall_joints: tuple[Size, ...] = Field(min_length=1, max_length=8, description="Down from the axis of the roof")
    roof_jacks: tuple[Size, ...] = Field(
        (), max_length=50, description="And floor; by default spread between the joints"
    )
    wall_jacks: tuple[Size, ...] = Field((), max_length=50, description="In both walls; by default spread likewise")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for name, places in self:
            for i, (before, place) in enumerate(pairwise(places), 1):
                if place < before + 0.1:
                    raise FieldError(f"{name}.{i}", "expected a distance at least 0.1 m beyond the one before it")
        return self


class Bolt(Model):
    grade: Literal["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"] = Field(alias="class")
    diameter: Length
    stress_area: Area

    @model_validator(mode="after")
    def _threaded(self) -> Self:
        # Metric threads leave 72 to 86 % of the shank.
        if self.stress_area > 0.9 * (shank := 0.7854 * self.diameter**2):
            raise FieldError(
                "stress_area", f"expected the area at the thread, well below the shank's {show(shank, 'mm2')}"
            )
        return self


class Plate(Model):
    thickness: Length
    f_u: Stress = Field(description="Tensile strength")
    d_m: Length = Field(description="Mean width of the nut or head")
    k_1_alpha_b: Annotated[float, Quantity("", above=0, most=2.5)] = Field(description="Bearing factor")


class Joints(Model):
    """The steel boxes of a segment joint, each with two bolts, and the bolts between rings."""

    boxes: Count = Field(description="In one joint of one ring")
    rows: tuple[Length, Length] = Field(description="Depth of the two bolts from the outer face")
    bolt: Bolt
    plate: Plate
    stiffness: Annotated[float, Quantity("kNm/rad", least=1e5)] | None = Field(
        None, description="Against rotation, per metre of tunnel; without it the ring is monolithic"
    )
    ring_bolts: Count = Field(description="Between two rings")
    ring_bolt: Bolt

    @model_validator(mode="after")
    def _nut_fits_the_bolt(self) -> Self:
        if self.plate.d_m > 2.5 * self.bolt.diameter:
            raise FieldError("plate.d_m", "expected the width of the nut, about 1.6 times the bolt's diameter")
        return self


class Gasket(Model):
    rated_head: Length = Field(description="From the supplier, at the allowable gap and the expected offset")
    allowable_gap: Length
    gap: Distance = Field(description="As built, before the joint rotates")
    closing_force: Annotated[float, Quantity("kN/m", above=0)]
    stress_left: Annotated[float, Quantity("", above=0, most=1)] = Field(description="At the end of the design life")
    flood_level: Level | None = Field(None, description="Counts where it is above the groundwater")
