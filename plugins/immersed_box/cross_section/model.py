"""The blocks of the project file that describe the cross-section and its loads."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from coreengine.api import (
    BeddingModulus,
    Distance,
    Face,
    FieldError,
    Ground,
    Length,
    Level,
    Links,
    Materials,
    Model,
    Pressure,
    Project,
    Psi,
    Quantity,
    Stress,
    Text,
    UnitWeight,
    Water,
    show,
    unknown,
)  # fmt: skip

End = Literal["start", "end", "both ends"]


class Haunch(Model):
    """On the inner face; `length` runs from the face of the support."""

    at: End = "both ends"
    length: Annotated[float, Quantity("m", least=0.05, most=100)]
    depth: Length


class Zone(Model):
    """Other reinforcement over `length` from the face of a support. Where zones overlap, the later one holds."""

    at: End = "both ends"
    length: Length
    inner: Face | None = None
    outer: Face | None = None
    links: Links | None = None


class MemberType(Model):
    """Slabs start at their left end and walls at their foot. An inner wall's `inner` face is its right-hand one."""

    thickness: Annotated[float, Quantity("m", least=0.1, most=10)]
    inner: Face
    outer: Face
    links: Links | None = None
    zones: tuple[Zone, ...] = ()
    haunches: tuple[Haunch, ...] = ()
    cot_theta: Annotated[float, Quantity("", above=0)] | None = Field(
        None, description="By default the best strut angle"
    )
    reduction_length: Distance = Field(
        0.0, description="From a clamped end, over which TNO-IBBC takes the forces at its far end"
    )

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        inner = max(face.depth for face in (self.inner, *(zone.inner for zone in self.zones)) if face)
        outer = max(face.depth for face in (self.outer, *(zone.outer for zone in self.zones)) if face)
        if max(inner, outer) >= self.thickness / 2:
            need = show(2 * max(inner, outer), "mm")
            raise FieldError(
                "thickness", f"expected more than {need}, to keep each face's cover and bars in its own half"
            )
        for end in ("start", "end"):
            if sum(haunch.at in (end, "both ends") for haunch in self.haunches) > 1:
                raise FieldError("haunches", f"expected at most one haunch at the {end}")
        return self


class Ballast(Model):
    thickness: Length
    unit_weight: UnitWeight


class Cell(Model):
    name: Text
    width: Annotated[float, Quantity("m", least=0.3, most=100)] = Field(description="Clear, between the walls")
    roof: Text = Field(description="One of `members`")
    floor: Text = Field(description="One of `members`")
    ballast: Ballast | None = None
    furniture: Pressure = Field(0.0, description="Pavement and installations; never counted against uplift")
    traffic: Pressure = 0.0


class Box(Model):
    roof_level: Level = Field(description="Of the top of the roof")
    height: Annotated[float, Quantity("m", above=0, most=50)] = Field(description="Overall")
    cells: tuple[Cell, ...] = Field(min_length=1, max_length=20, description="From left to right")
    walls: tuple[Text, ...] = Field(description="One of `members` for each wall, from left to right")
    inner_walls: Literal["rigid", "hinged"] = "rigid"
    stiff_corners: bool = Field(False, description="Treat the parts inside the joints as rigid")
    element_length: Annotated[float, Quantity("m", least=0.02, most=0.5)] = 0.25

    @model_validator(mode="after")
    def _walls_round_cells(self) -> Self:
        if len(self.walls) != len(self.cells) + 1:
            raise FieldError(
                "walls", f"expected {len(self.cells) + 1} walls for {len(self.cells)} cells, got {len(self.walls)}"
            )
        for i, cell in enumerate(self.cells):
            if cell.name in [other.name for other in self.cells[:i]]:
                raise FieldError(f"cells.{i}.name", f"another cell is named '{cell.name}'")
        return self


class Foundation(Model):
    bedding: BeddingModulus | None = Field(None, alias="modulus")
    soil_modulus: Stress | None = Field(None, description="In place of `modulus`, which is then 0.31 times this per m")
    springs: Literal["compression-only", "two-way"] = "compression-only"

    @model_validator(mode="after")
    def _one_modulus(self) -> Self:
        if (self.bedding is None) == (self.soil_modulus is None):
            raise FieldError("modulus", "expected either the bedding 'modulus' or the 'soil_modulus'")
        return self

    @property
    def modulus(self) -> float:
        """From the soil's modulus as in De Jong (2009), 5.2.3."""
        return self.bedding or 0.31 * (self.soil_modulus or 0.0)


class AccidentalLoad(Model):
    """Pressures that act together, such as those of a sunken ship."""

    name: Text
    roof: tuple[Pressure, ...] = Field((), description="On equal parts of the roof's width, from left to right")
    left_wall: Pressure = 0.0
    right_wall: Pressure = 0.0
    mirrored: bool = Field(True, description="Also apply the mirror image")

    @model_validator(mode="after")
    def _some_load(self) -> Self:
        if not any((*self.roof, self.left_wall, self.right_wall)):
            raise ValueError("expected a pressure on the 'roof', the 'left_wall' or the 'right_wall'")
        return self


class Loads(Model):
    traffic: Psi | None = Field(None, description="The combination factors of the traffic in the cells")
    accidental: tuple[AccidentalLoad, ...] = Field((), max_length=50)


class BoxProject(Project):
    materials: Materials
    members: dict[str, MemberType]
    box: Box
    water: Water
    ground: Ground
    foundation: Foundation
    loads: Loads = Loads()

    @model_validator(mode="after")
    def _possible_geometry(self) -> Self:
        box = self.box
        uses = {f"box.walls.{i}": name for i, name in enumerate(box.walls)}
        uses |= {
            f"box.cells.{i}.{slab}": getattr(cell, slab)
            for i, cell in enumerate(box.cells)
            for slab in ("roof", "floor")
        }
        for field, name in uses.items():
            if name not in self.members:
                raise FieldError(field, unknown("member", name, self.members))
        for name in self.members:
            if name not in uses.values():
                raise FieldError(f"members.{name}", "is used by no cell or wall, so it would not be checked")
        slabs = sum(
            max(self.members[getattr(cell, slab)].thickness for cell in box.cells) for slab in ("roof", "floor")
        )
        if box.height < slabs + 0.3:
            raise FieldError(
                "box.height", f"expected at least 0.3 m more than roof and floor together, {show(slabs, 'm')}"
            )
        for i, cell in enumerate(box.cells):
            haunches = [
                max((h.depth for h in self.members[name].haunches), default=0.0) for name in (cell.roof, cell.floor)
            ]
            if sum(haunches) >= box.height - slabs:
                raise FieldError(
                    f"members.{cell.roof if haunches[0] else cell.floor}.haunches", "leave no room inside the cell"
                )
            if cell.ballast and cell.ballast.thickness >= box.height - slabs:
                raise FieldError(
                    f"box.cells.{i}.ballast.thickness",
                    f"expected less than the clear height, {show(box.height - slabs, 'm')}",
                )
            if cell.traffic and not self.loads.traffic:
                raise FieldError(
                    "loads.traffic", "is missing; expected psi_0, psi_1 and psi_2 for the traffic in the cells"
                )
        for name in box.walls[1:-1]:
            if self.members[name].haunches:
                raise FieldError(f"members.{name}.haunches", "an inner wall cannot have haunches")
        for name, cell in ((box.walls[0], box.cells[0]), (box.walls[-1], box.cells[-1])):
            if any(2 * haunch.depth >= cell.width for haunch in self.members[name].haunches):
                raise FieldError(f"members.{name}.haunches", f"expected less than half the width of '{cell.name}'")
        return self
