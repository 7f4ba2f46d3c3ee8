"""The block `floating` of the project file."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import Distance, FieldError, Length, Model, Quantity, Text, UnitWeight


class Afloat(Model):
    """The highest unit weight of the concrete and the lowest of the water."""

    concrete: UnitWeight
    water: UnitWeight


class InPlace(Model):
    """The lowest unit weights of concrete and ballast, and the highest of the water."""

    concrete: UnitWeight
    ballast: UnitWeight
    water: UnitWeight


class Tank(Model):
    """Trim water on the floor of a cell, along the whole element."""

    cell: Text
    against: Literal["left", "right"] = Field(description="The wall of the cell at which the tank stands")
    width: Length
    depth: Distance = Field(description="Of the water")


class Floating(Model):
    tow: Literal["sea", "sheltered"]
    afloat: Afloat
    in_place: InPlace
    equipment: Annotated[float, Quantity("kN/m", least=0)] = Field(description="Bulkheads and fittings, spread out")
    ears: Annotated[float, Quantity("m2", least=0)] = Field(
        0.0, description="Toes of the floor, on both sides together"
    )
    tanks: tuple[Tank, ...] = Field((), max_length=40)

    @model_validator(mode="after")
    def _bounds_in_order(self) -> Self:
        if self.in_place.concrete > self.afloat.concrete:
            raise FieldError("in_place.concrete", "expected the lowest unit weight, no more than 'afloat.concrete'")
        if self.in_place.water < self.afloat.water:
            raise FieldError("in_place.water", "expected the highest unit weight, no less than 'afloat.water'")
        return self
