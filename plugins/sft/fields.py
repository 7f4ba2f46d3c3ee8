"""Field types, and the hollow circle, that the blocks of a floating tunnel's project share."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from coreengine.api import FieldError, Length, Model, Quantity

GRAVITY = 9.81
STEEL_DENSITY = 7850.0

Count = Annotated[int, Field(ge=1, le=1000)]
LineLoad = Annotated[float, Quantity("kN/m", least=0, most=1e9)]
Resistance = Annotated[float, Quantity("MN", above=0)]
Spring = Annotated[float, Quantity("MN/m", above=0, most=1e16)]
RotationalSpring = Annotated[float, Quantity("MNm/rad", above=0, most=1e20)]
Density = Annotated[float, Quantity("kg/m3", least=900, most=3000)]
Coefficient = Annotated[float, Quantity("", above=0, most=10)]
Variation = Annotated[float, Quantity("", least=0, most=0.5)]


def exactly_one(block: Model, *names: str) -> None:
    if sum(getattr(block, name) is not None for name in names) != 1:
        raise ValueError(f"expected exactly one of {', '.join(map(repr, names))}")


class Ring(Model):
    diameter: Annotated[float, Quantity("m", least=0.01, most=100)] = Field(description="Outside")
    wall: Length

    @model_validator(mode="after")
    def _hollow(self) -> Self:
        if 2 * self.wall >= self.diameter:
            raise FieldError("wall", "expected less than half the diameter")
        return self

    @property
    def A(self) -> float:
        return math.pi * self.wall * (self.diameter - self.wall)

    @property
    def I(self) -> float:  # noqa: E743
        return math.pi * (self.diameter**4 - (self.diameter - 2 * self.wall) ** 4) / 64

    @property
    def W(self) -> float:
        return 2 * self.I / self.diameter

    @property
    def A_outer(self) -> float:
        return math.pi * self.diameter**2 / 4
