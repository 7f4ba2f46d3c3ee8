"""The project blocks `sections` and `forces`."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    Distance,
    Face,
    FieldError,
    Length,
    Links,
    Materials,
    Model,
    Project,
    Psi,
    Quantity,
    Reinforcement,
    Situation,
    Text,
    show,
)

Position = Annotated[float, Quantity("m")]


class Zone(Model):
    """Other reinforcement between two locations of the table, both included."""

    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    inner: Face | None = None
    outer: Face | None = None
    links: Links | None = None

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if self.end <= self.start:
            raise FieldError("to", f"expected more than 'from', {show(self.start, 'm')}")
        return self


class Section(Model):
    """A rectangular section, or a strip of a slab or wall."""

    type: Literal["slab", "wall", "beam", "column"] = Field(description="Which detailing rules hold")
    thickness: Length
    width: Length = Field(description="The width on which the forces act; forces per metre are multiplied by it")
    inner: Face
    outer: Face
    links: Links | None = None
    cot_theta: Annotated[float, Quantity("", above=0)] | None = None
    zones: tuple[Zone, ...] = ()
    wet_face: bool | None = Field(None, description="One face is wet and the other dry")
    water_head: Distance | None = Field(None, description="Head of water on the wet face")
    prestressed: bool | None = Field(
        None, description="N includes bonded tendons; by default if a load case is prestress"
    )
    immersed_roof: bool = Field(False, description="It is the roof of an immersed element")
    members: tuple[Text, ...] = Field((), description="Further names that it has in the table; * is any text")
    flipped: bool = Field(False, description="Its moments have the opposite sign to that stated for the table")
    materials: Materials | None = Field(None, description="In place of the project's")

    @property
    def reinforcement(self) -> list[Reinforcement]:
        """Outside the zones, and then in each."""
        zones = [Reinforcement(z.inner or self.inner, z.outer or self.outer, z.links or self.links) for z in self.zones]
        return [Reinforcement(self.inner, self.outer, self.links), *zones]

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for i, steel in enumerate(self.reinforcement):
            if (needed := steel.inner.depth + steel.outer.depth) >= self.thickness:
                message = f"the bars and their cover take {show(needed, 'mm')}; expected a thicker section"
                raise FieldError(f"zones.{i - 1}" if i else "thickness", message)
            # The length over which links run is known for a zone only.
            if (
                self.links
                and steel.links
                and steel.links.area / steel.links.across < self.links.area / self.links.across
            ):
                message = (
                    "expected links no lighter than the section's; give the lightest there and the others in zones"
                )
                raise FieldError(f"zones.{i - 1}.links", message)
        for (_, first), (i, second) in pairwise(sorted(enumerate(self.zones), key=lambda pair: pair[1].start)):
            if second.start < first.end:
                raise FieldError(f"zones.{i}.from", f"overlaps the zone that ends at {show(first.end, 'm')}")
        if self.water_head and self.wet_face is False:
            raise FieldError("water_head", "expected no head of water, since 'wet_face' is false")
        return self


class Signs(Model):
    """What a positive value in the table means."""

    N: Literal["compression positive", "tension positive"]
    M: Literal["inner tension positive", "outer tension positive"]


class Units(Model):
    """For columns whose unit the table does not give."""

    location: Text | None = None
    N: Text | None = None
    V: Text | None = None
    M: Text | None = None


class Columns(Model):
    """The heads of the table's columns, where they are not the usual ones."""

    section: Text | None = None
    location: Text | None = None
    combination: Text | None = None
    situation: Text | None = None
    N: Text | None = None
    V: Text | None = None
    M: Text | None = None


class LoadCase(Model):
    kind: Literal["permanent", "water", "prestress", "variable", "accidental"]
    group: str = Field("", description="Permanent cases of a group share one factor; variable ones exclude each other")
    psi: Psi | None = None

    @model_validator(mode="after")
    def _psi_if_variable(self) -> Self:
        if self.kind == "variable" and self.psi is None:
            raise FieldError("psi", "is missing; expected psi_0, psi_1 and psi_2 for a variable action")
        if self.kind != "variable" and self.psi is not None:
            raise FieldError("psi", "expected only for a variable action")
        return self


class Forces(Model):
    """The table of forces, and how to read it."""

    file: Text
    signs: Signs
    origin: str = Field("", description="The program and model that gave the forces")
    sheet: Text | None = None
    decimal: Literal["point", "comma"] | None = None
    columns: Columns = Columns()
    units: Units = Units()
    section: Text | None = Field(None, description="Of all rows, if the table has no such column")
    combination: Text | None = Field(None, description="Of all rows, if the table has no such column")
    situation: Situation | None = Field(None, description="Of all rows, if the table has no such column")
    situations: dict[str, Situation] = Field({}, description="By the table's word or combination; * is any text")
    load_cases: dict[str, LoadCase] = Field({}, description="If the rows are load cases, still to be combined")
    left_out: dict[str, Text] = Field({}, description="Members of the table that are not checked, each with its reason")

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        given = [name for name in ("load_cases", "situations", "situation") if getattr(self, name)]
        if len(given) > 1:
            raise FieldError(given[1], f"expected '{given[0]}' or '{given[1]}', not both")
        return self


class SectionForces(Project):
    materials: Materials
    sections: dict[str, Section] = Field(min_length=1)
    forces: Forces
