"""Concrete, steel and formwork per metre of tunnel, and what they do to the cost (De Jong, 2009, 5.5 and 6.4)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ...cross_section.geometry import Geometry
from ...cross_section.model import BoxProject
from .model import THIS_PROJECT, CostShares, Layout

_STEEL = 7850.0  # kg/m³


@dataclass(frozen=True)
class Quantities:
    """`lining` is concrete too, but no part of the tube that floats."""

    concrete: float
    steel: float | None
    formwork: float
    lining: float = 0.0
    fill: float = 0.0

    @property
    def steel_density(self) -> float | None:
        return self.steel / (self.concrete + self.lining) if self.steel else None

    def increases(self, reference: "Quantities") -> tuple[float, float | None, float]:
        """Of concrete, steel and formwork, as shares of the reference's."""
        return (
            (self.concrete + self.lining) / (reference.concrete + reference.lining) - 1,
            self.steel / reference.steel - 1 if self.steel and reference.steel else None,
            self.formwork / reference.formwork - 1,
        )

    def project_increase(self, reference: "Quantities", shares: CostShares) -> float | None:
        concrete, steel, formwork = self.increases(reference)
        if steel is None:
            return None
        return shares.of_project * (shares.concrete * concrete + shares.steel * steel + shares.formwork * formwork)


def steel_mass(zones: Iterable[tuple[float, float]]) -> float:
    """From the length and the mass per length of each zone."""
    return sum(length * mass for length, mass in zones)


def width_of(layout: Layout) -> float:
    return sum(layout.walls) + sum(layout.cells)


def of_layout(layout: Layout) -> Quantities:
    """Formwork is that of the outer walls and of the walls and ceiling of each cell."""
    clear = [(width, layout.height - sum(slabs)) for width, slabs in zip(layout.cells, layout.slabs, strict=True)]
    concrete = width_of(layout) * layout.height + layout.ears - sum(b * h for b, h in clear)
    formwork = 2 * layout.height + sum(b + 2 * h for b, h in clear)
    lining = fill = 0.0
    if inner := layout.lining:
        for b, h in (clear[cell - 1] for cell in inner.cells):
            b_1, h_1 = b - 2 * inner.wall_fill, h - inner.roof_fill
            b_2, h_2 = b_1 - 2 * inner.wall, h_1 - inner.roof
            fill, lining = fill + b * h - b_1 * h_1, lining + b_1 * h_1 - b_2 * h_2
            formwork += 2 * h_1 + b_2 + 2 * h_2
    steel = layout.steel or steel_mass((zone.length, zone.mass) for zone in layout.steel_zones)
    return Quantities(concrete, steel or None, formwork, lining, fill)


def own_layout(project: BoxProject) -> Layout:
    box, members, floating = project.box, project.members, getattr(project, "floating", None)
    return Layout.model_construct(
        name=THIS_PROJECT,
        height=box.height,
        ears=floating.ears if floating else 0.0,
        walls=tuple(members[name].thickness for name in box.walls),
        cells=tuple(cell.width for cell in box.cells),
        roofs=tuple(members[cell.roof].thickness for cell in box.cells),
        floors=tuple(members[cell.floor].thickness for cell in box.cells),
    )


def _zones(geometry: Geometry) -> Iterator[tuple[float, float]]:
    """Main bars run on to the centre lines of the supports; a link's leg reaches from cover to cover."""
    for member in geometry.members:
        for a, b in pairwise([0.0, *member.breaks, member.length]):
            middle = (a + b) / 2
            steel = member.reinforcement(middle)
            area = steel.inner.area + steel.outer.area
            if steel.links and member.faces[0] < middle < member.faces[1]:
                leg = float(member.depth(middle)) - steel.inner.cover - steel.outer.cover
                area += steel.links.area / steel.links.across * leg
            yield float(b - a), _STEEL * area


def of_project(project: BoxProject, geometry: Geometry) -> Quantities:
    """Without distribution bars and laps."""
    layout = own_layout(project)
    return replace(of_layout(layout), concrete=geometry.concrete_area + layout.ears, steel=steel_mass(_zones(geometry)))


def enlargement(width: float, height: float, new_width: float, new_height: float) -> tuple[float, float, float]:
    """The change in pressure, roof moment and wall moment, if the pressure goes with 1/(b h)."""
    pressure = width * height / (new_width * new_height)
    return pressure - 1, pressure * (new_width / width) ** 2 - 1, pressure * (new_height / height) ** 2 - 1
