"""The place: ground and water, the route that is crossed, and the way under it."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Distance,
    Factor,
    FieldError,
    Ground,
    Layer,
    Length,
    Level,
    Model,
    Pressure,
    Psi,
    Quantity,
    Water,
    parse_quantity,
)

Grade = Annotated[float, Quantity("%", least=0.005, most=0.3)]
Size = Annotated[float, Quantity("m", above=0, most=30)]
Margin = Annotated[float, Quantity("m", least=0, most=30)]


class SoilLayer(Layer):
    """K0 is 1 − sin φ′ unless it is given."""

    phi: Annotated[float, Quantity("deg", least=0, most=math.radians(60))] = Field(
        description="Effective friction angle"
    )

    @model_validator(mode="before")
    @classmethod
    def _at_rest(cls, given: Any) -> Any:
        if not isinstance(given, dict) or "K0" in given:
            return given
        try:
            phi = parse_quantity(str(given.get("phi")), "deg")
        except ValueError:
            phi = 0.0  # the fault is reported at `phi`
        return given | {"K0": max(1 - math.sin(phi), 0.1)}


class LevelGround(Ground):
    layers: tuple[SoilLayer, ...] = Field(min_length=1)


class Groundwater(Water):
    construction: Level | None = Field(None, description="Highest level until the works are done; by default `high`")
    head: Level | None = Field(None, description="In the layer under the floor; it counts where it is the higher")

    @property
    def during_works(self) -> float:
        return self.high if self.construction is None else self.construction


class Crossing(Model):
    """The road or railway over the low point."""

    kind: Literal["road", "rail"]
    width: Length = Field(description="Of the carriageway or the track bed, along the underpass")
    surfacing: Pressure = Field(description="Pavement, or track and its ballast")
    psi: Psi
    alpha: Annotated[float, Quantity("", above=0, most=2)] = Field(1.21, description="Class factor of load model 71")
    closed_during_boring: bool = False
    settlement_limit: Length | None = Field(None, description="The owner's; for a road by default its width / 250")


class Grades(Model):
    grade: Grade
    radius: Annotated[float, Quantity("m", least=10, most=1e4)]


class Alignment(Model):
    """Symmetric about the low point, with one sag curve."""

    cover: Size = Field(description="Over the roof at the low point")
    shield: Grades
    path: Grades | None = Field(None, description="By default that of the shield")
    length: Length | None = Field(None, description="Available between the two ends at ground level")
    in_situ: Distance = Field(0.0, description="Length at each end that is cast in place, not bored")


class Clearance(Model):
    cycle_path: Size
    two_way: bool = True
    footpath: Margin = 0.0
    safety_strip: Margin = Field(description="At each wall")
    height: Size

    @property
    def width(self) -> float:
        return self.cycle_path + 2 * self.safety_strip + self.footpath


class EarthPressure(Model):
    """Bounds on K0."""

    low: Factor = 1.0
    high: Factor = 1.0

    @model_validator(mode="after")
    def _round_one(self) -> Self:
        if self.low > 1:
            raise FieldError("low", "expected at most 1")
        if self.high < 1:
            raise FieldError("high", "expected at least 1")
        return self
