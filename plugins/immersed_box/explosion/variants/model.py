"""The `variants` block of the project file."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from coreengine.api import Distance, FieldError, Length, Model, Pressure, Quantity, Share, Text, unknown

THIS_PROJECT = "this project"
Mass = Annotated[float, Quantity("kg/m", above=0)]


class SteelZone(Model):
    length: Length
    mass: Mass = Field(description="Per metre of member, in a strip 1 m wide")


class Lining(Model):
    """The sacrificial inner tube of a sandwich. It stands on the floor, behind a fill that gets no credit."""

    cells: tuple[Annotated[int, Field(ge=1)], ...] = Field(min_length=1, description="Counted from the left, from 1")
    wall: Length
    roof: Length
    wall_fill: Distance
    roof_fill: Distance


class Layout(Model):
    name: Text
    height: Length
    walls: tuple[Length, ...]
    cells: tuple[Length, ...] = Field(min_length=1, max_length=20, description="Clear widths, from left to right")
    roofs: tuple[Length, ...] = Field(description="One thickness, or one for each cell")
    floors: tuple[Length, ...] = Field(description="One thickness, or one for each cell")
    ears: Annotated[float, Quantity("m2", least=0)] = 0.0
    lining: Lining | None = None
    steel: Mass | None = Field(None, description="Per metre of tunnel")
    steel_zones: tuple[SteelZone, ...] = ()

    @property
    def slabs(self) -> list[tuple[float, float]]:
        """Roof and floor of each cell."""
        return [(self.roofs[i % len(self.roofs)], self.floors[i % len(self.floors)]) for i in range(len(self.cells))]

    @model_validator(mode="after")
    def _possible(self) -> Self:
        count = len(self.cells)
        if len(self.walls) != count + 1:
            raise FieldError("walls", f"expected {count + 1} walls for {count} cells, got {len(self.walls)}")
        for name in ("roofs", "floors"):
            if len(getattr(self, name)) not in (1, count):
                raise FieldError(name, f"expected one thickness, or {count}")
        if any(roof + floor >= self.height for roof, floor in self.slabs):
            raise FieldError("height", "expected more than roof and floor together")
        if self.steel and self.steel_zones:
            raise FieldError("steel", "expected 'steel' or 'steel_zones', not both")
        if lining := self.lining:
            for cell in lining.cells:
                if cell > count or lining.cells.count(cell) > 1:
                    raise FieldError("lining.cells", f"expected different numbers from 1 to {count}")
                wide = self.cells[cell - 1] > 2 * (lining.wall + lining.wall_fill)
                if not wide or self.height - sum(self.slabs[cell - 1]) <= lining.roof + lining.roof_fill:
                    raise FieldError("lining", f"leaves no room in cell {cell}")
        return self


class CostShares(Model):
    """Of the cost of the reinforced concrete, and `of_project` for that cost within the whole project."""

    concrete: Share
    steel: Share
    formwork: Share
    of_project: Share

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if abs(self.concrete + self.steel + self.formwork - 1) > 0.001:
            raise ValueError("expected 'concrete', 'steel' and 'formwork' to add up to 100 %")
        return self


class Enlarged(Model):
    """Other clear sizes for one of the project's cells."""

    tube: Text
    width: Length
    height: Length


class Circular(Model):
    diameter: Length
    thickness: Length
    hoop_steel: Annotated[float, Quantity("mm2/m", above=0)]
    pressure: Pressure = Field(description="The dynamic equivalent")
    outside_pressure: Pressure = 0.0


class Variants(Model):
    layouts: tuple[Layout, ...] = Field((), max_length=20)
    reference: Text = Field(THIS_PROJECT, description="The layout with which the others are compared")
    cost_shares: CostShares | None = None
    gradient: Annotated[float, Quantity("%", above=0, most=1)] | None = Field(None, description="Of the ramps")
    enlarged: Enlarged | None = None
    circular: Circular | None = None

    @model_validator(mode="after")
    def _names(self) -> Self:
        names = [THIS_PROJECT]
        for i, layout in enumerate(self.layouts):
            if layout.name in names:
                raise FieldError(f"layouts.{i}.name", f"another layout is named '{layout.name}'")
            names.append(layout.name)
        if self.reference not in names:
            raise FieldError("reference", unknown("layout", self.reference, names))
        return self
