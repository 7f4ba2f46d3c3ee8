"""The project file of a submerged floating tunnel."""

import math
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Bars,
    Distance,
    Face,
    FieldError,
    Length,
    Level,
    Materials,
    Model,
    Project,
    Psi,
    Quantity,
    Share,
    Stress,
    Text,
    show,
)  # fmt: skip

from .fields import GRAVITY, Coefficient, Count, Density, LineLoad, Resistance, Ring, Variation, exactly_one
from .joints import Ends, SegmentJoints
from .supports import Pontoons, Tethers

Period = Annotated[float, Quantity("s", least=0.5, most=1000)]
Kelvin = Annotated[float, Quantity("K", least=0, most=100)]


class Spans(Model):
    """`197 m`, or `{count: 25, length: 197 m}`."""

    length: Annotated[float, Quantity("m", least=1, most=1e4)]
    count: Count = 1

    @model_validator(mode="before")
    @classmethod
    def _from_length(cls, given: Any) -> Any:
        return {"length": given} if isinstance(given, str) else given


class Alignment(Model):
    """Level, and straight or a circular arc in plan. A station with supports lies between each two spans."""

    spans: tuple[Spans, ...] = Field(min_length=1, description="Along the centre line")
    radius: Length | None = Field(None, description="Of the centre line in plan")
    axis_level: Level
    divisions: Annotated[int, Field(ge=16, le=1000)] = Field(24, description="Least number of elements in a span")

    @model_validator(mode="after")
    def _at_most_half_a_circle(self) -> Self:
        if self.radius and sum(self.lengths) > math.pi * self.radius:
            raise FieldError("radius", f"expected at least {show(sum(self.lengths) / math.pi, 'm')}, for half a circle")
        return self

    @property
    def lengths(self) -> list[float]:
        return [spans.length for spans in self.spans for _ in range(spans.count)]


class Floating(Ring):
    """A hollow member under water, with one of three ways to give its weight."""

    weight: LineLoad | None = Field(None, description="In air, with ballast and fittings")
    net_buoyancy: Annotated[float, Quantity("kN/m")] | None = Field(None, description="Buoyancy less weight")
    net_share: Annotated[float, Quantity("", least=-1, most=0.9)] | None = Field(
        None, description="Net buoyancy as a share of the buoyancy"
    )

    @model_validator(mode="after")
    def _one_weight(self) -> Self:
        exactly_one(self, "weight", "net_buoyancy", "net_share")
        return self

    def buoyancy(self, density: float) -> float:
        return density * GRAVITY * self.A_outer

    def dry_weight(self, density: float) -> float:
        if self.weight is not None:
            return self.weight
        return self.buoyancy(density) * (1 - (self.net_share or 0.0)) - (self.net_buoyancy or 0.0)

    @property
    def weight_field(self) -> str:
        return next(name for name in ("weight", "net_buoyancy", "net_share") if getattr(self, name) is not None)


class Prestress(Model):
    """Concentric and bonded, stressed before the ends are fixed."""

    force: Resistance = Field(description="Mean value after all losses")
    variation: Variation = Field(0.1, description="From the mean to the upper and lower characteristic values")


class Tube(Floating):
    stiffness_wall: Length | None = Field(None, description="Wall of the ring that has the real section's stiffness")
    stiffness_modulus: Stress | None = Field(None, description="Of all members in the frame, in place of E_cm")
    poisson: Annotated[float, Quantity("", least=0, most=0.5)] = 0.2
    outer: Face
    inner: Face
    hoops: Bars | None = Field(None, description="A closed hoop at each face: the links of the tube as a beam")
    prestress: Prestress | None = None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.stiffness_wall and 2 * self.stiffness_wall >= self.diameter:
            raise FieldError("stiffness_wall", "expected less than half the diameter")
        if self.outer.depth + self.inner.depth >= self.wall:
            raise FieldError("wall", "leaves no room for the cover and the bars of both faces")
        if self.hoops and self.hoops.diameter >= min(self.outer.cover, self.inner.cover):
            raise FieldError("hoops", "expected a diameter less than the cover to the longitudinal bars")
        return self

    @property
    def for_stiffness(self) -> Ring:
        return Ring.model_construct(diameter=self.diameter, wall=self.stiffness_wall or self.wall)


class Twin(Model):
    """A second tube, joined to the first by a cross tube at every station and end, and by a zigzag of diagonals."""

    spacing: Length = Field(description="Between the axes")
    panels: Annotated[int, Field(ge=1, le=50)] = Field(4, description="Diagonals in a span")
    diagonals: Floating
    cross_tubes: Floating


class Sea(Model):
    density: Density
    depth: Length = Field(description="Below mean water, for the waves")
    mean: Level = 0.0
    high: Level
    low: Level

    @model_validator(mode="after")
    def _order(self) -> Self:
        if not self.low <= self.mean <= self.high:
            raise FieldError("mean", "expected a level between low and high water")
        return self


class Current(Psi):
    speed: Annotated[float, Quantity("m/s", above=0, most=20)] = Field(description="At the depth of the tube")
    C_d: Coefficient
    slack_share: Annotated[float, Quantity("", above=0, most=1)] = Field(
        0.25, description="Share of the load that acts in opposite senses on the two halves"
    )


class SeaState(Model):
    name: Text
    H_s: Annotated[float, Quantity("m", above=0, most=50)]
    periods: tuple[Period, Period] = Field(description="Shortest and longest peak period")

    @model_validator(mode="after")
    def _order(self) -> Self:
        if self.periods[0] > self.periods[1]:
            raise FieldError("periods", "expected the shorter period first")
        return self


class Waves(Psi):
    seas: tuple[SeaState, ...] = Field(min_length=1)
    height_factor: Annotated[float, Quantity("", least=1, most=3)] = Field(1.9, description="Design wave over H_s")
    C_d: Coefficient
    C_m: Annotated[float, Quantity("", least=1, most=10)] = Field(2.0, description="One more than the added mass")


class Temperature(Psi):
    """Uniform, from the temperature at which the ends were fixed."""

    rise: Kelvin
    fall: Kelvin
    expansion: Annotated[float, Quantity("1/K", above=0, most=1e-4)] = 1e-5


class Traffic(Psi):
    load: LineLoad = Field(description="Per tube")


class Growth(Model):
    thickness: Distance
    density: Density = 1325.0


class Loads(Model):
    weight_variation: Variation
    buoyancy_variation: Variation
    current: Current | None = None
    waves: Waves | None = None
    temperature: Temperature | None = None
    traffic: Traffic | None = None
    water_level: Psi | None = Field(None, description="Loads a tunnel on pontoons")
    shrinkage: Annotated[float, Quantity("‰", least=0, most=0.005)] | None = Field(
        None, description="Shortening after the ends are fixed, with that from creep under the prestress"
    )
    marine_growth: Growth | None = None


class Road(Model):
    speed: Annotated[float, Quantity("km/h", above=0)]
    gradient: Share = Field(0.0, description="Of the road in the unloaded tube")
    sight_distance: Length | None = None
    wall_clearance: Distance | None = None


class FloatingTunnel(Project):
    materials: Materials
    alignment: Alignment
    tube: Tube
    twin: Twin | None = None
    tethers: Tethers | None = None
    pontoons: Pontoons | None = None
    segment_joints: SegmentJoints | None = None
    ends: Ends
    sea: Sea
    loads: Loads
    road: Road

    @model_validator(mode="after")
    def _supported(self) -> Self:
        stations = len(self.alignment.lengths) - 1
        if self.tethers and self.pontoons:
            raise FieldError("pontoons", "expected tethers or pontoons, not both")
        if stations and not (self.tethers or self.pontoons):
            raise FieldError("alignment.spans", "expected 'tethers' or 'pontoons' for the stations between the spans")
        for name in ("tethers", "pontoons", "segment_joints"):
            if not stations and getattr(self, name):
                raise FieldError(name, "a single span has no station for them")
        if self.tethers and len(self.tethers.lengths) not in (1, stations):
            message = f"expected one length, or {stations} for the {stations} stations; got {len(self.tethers.lengths)}"
            raise FieldError("tethers.lengths", message)
        if self.pontoons and self.sea.high > self.sea.low and not self.loads.water_level:
            raise FieldError(
                "loads.water_level", "is missing: the tide loads a tunnel on pontoons, so give its ψ factors"
            )
        return self

    @model_validator(mode="after")
    def _in_the_water(self) -> Self:
        level, radius, sea = self.alignment.axis_level, self.tube.diameter / 2, self.sea
        if level + radius >= sea.low:
            raise FieldError("alignment.axis_level", "expected the whole tube below low water")
        if level - radius <= sea.mean - sea.depth:
            raise FieldError("sea.depth", "expected the bed below the tube")
        if self.twin and self.twin.spacing <= self.tube.diameter:
            raise FieldError("twin.spacing", "expected more than the diameter of a tube")
        if self.alignment.radius and self.alignment.radius <= (self.twin.spacing if self.twin else 2 * radius):
            raise FieldError("alignment.radius", "expected more than the width of the tunnel")
        if self.loads.marine_growth and self.loads.marine_growth.density < sea.density:
            raise FieldError("loads.marine_growth.density", "expected at least the density of the water")
        return self

    @model_validator(mode="after")
    def _weighs_enough(self) -> Self:
        concrete = self.tube.A * self.materials.concrete.unit_weight
        for name, member in self.floating.items():
            weight, least = member.dry_weight(self.sea.density), concrete if member is self.tube else 0.0
            if weight < least:
                message = f"gives a weight of {show(weight, 'kN/m')}; expected at least {show(least, 'kN/m')}"
                raise FieldError(f"{name}.{member.weight_field}", message + ", that of the wall alone" * bool(least))
        return self

    @property
    def floating(self) -> dict[str, Floating]:
        """Each sort of member, by its field."""
        twin = {"twin.diagonals": self.twin.diagonals, "twin.cross_tubes": self.twin.cross_tubes} if self.twin else {}
        return {"tube": self.tube, **twin}
