"""The load cases of the frame, on centre-line lengths. Each is (element, end, [x, y]) per metre of tunnel."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Action, Basis, FieldError, Floats

from .geometry import Geometry, Member
from .mesh import Mesh
from .model import AccidentalLoad, BoxProject

_DOWN = np.array([0.0, -1.0])
# Weight and the water that buoys it are one source, or every sound box would float under some combination.
_WEIGHT = "weight and water"
LOSS_OF_COVER = Action("loss of cover", "accidental")


@dataclass(frozen=True)
class Inside:
    """Pressures in one cell, positive away from it. With `yielding`, its own members are not judged elastically."""

    cell: int
    roof: float
    floor: float
    left_wall: float
    right_wall: float
    yielding: bool = False


@dataclass(frozen=True)
class Accident:
    """Pressures that act together: on the roof, as (from x, to x, pressure), on the outer walls and inside a cell.

    `also_without_cover` repeats its combinations with the soil above the roof gone.
    """

    name: str
    roof: Sequence[tuple[float, float, float]] = ()
    left_wall: float = 0.0
    right_wall: float = 0.0
    inside: Inside | None = None
    also_without_cover: bool = False


def accidents(project: BoxProject, geometry: Geometry, basis: Basis) -> list[Accident]:
    """Those of the project, and the sunken ship that a code prescribes: on the whole roof and on each cell alone."""
    found = [accident for load in project.loads.accidental for accident in placed(load, geometry)]
    if basis.offers("p_sunken_ship") and (p := basis.value("p_sunken_ship", "accidental")):
        axes, cells = geometry.axes, project.box.cells
        found.append(Accident("prescribed ship on the whole roof", [(axes[0], axes[-1], p)]))
        if len(cells) > 1:
            found += [
                Accident(f"prescribed ship on {c.name}", [(axes[i], axes[i + 1], p)]) for i, c in enumerate(cells)
            ]
    for i, load in enumerate(project.loads.accidental):
        if sum(accident.name == load.name for accident in found) > 1:
            raise FieldError(f"loads.accidental.{i}.name", f"another load is named '{load.name}'")
    return found


def placed(load: AccidentalLoad, geometry: Geometry) -> list[Accident]:
    """A load of the project on the roof's centre line, with its mirror image if that differs."""
    edges = np.linspace(geometry.axes[0], geometry.axes[-1], len(load.roof) + 1)

    def blocks(pressures: Sequence[float]) -> list[tuple[float, float, float]]:
        return [(edges[i], edges[i + 1], p) for i, p in enumerate(pressures)]

    found = [Accident(load.name, blocks(load.roof), load.left_wall, load.right_wall)]
    if load.mirrored and (load.roof != load.roof[::-1] or load.left_wall != load.right_wall):
        found.append(Accident(f"{load.name}, mirrored", blocks(load.roof[::-1]), load.right_wall, load.left_wall))
    return found


def load_cases(project: BoxProject, mesh: Mesh, water_level: float, events: Sequence[Accident]) -> dict[Action, Floats]:
    geometry, water, ground, cells = mesh.geometry, project.water, project.ground, project.box.cells
    cases: dict[Action, Floats] = {}

    def add(action: Action, member: Member, pressure: ArrayLike, direction: Floats) -> None:
        load = cases.setdefault(action, np.zeros((len(mesh.elements), 2, 2)))
        load[mesh.elements_of[member]] += np.asarray(pressure)[..., None] * direction

    def effective(level: ArrayLike) -> Floats:
        return ground.effective_stress(level, water_level, water.unit_weight)

    for member in geometry.members:
        weight = project.materials.concrete.unit_weight * member.depth(mesh.s_of(member))
        add(Action("self-weight", "permanent", _WEIGHT), member, weight, _DOWN)
    for member in geometry.members:
        levels = {"roof": geometry.top, "floor": geometry.bottom}.get(
            member.role, mesh.ends[mesh.elements_of[member], :, 1]
        )
        if member.role != "inner wall":
            add(Action("water", "water", _WEIGHT), member, water.pressure(levels, water_level), member.inward)
    for member, cell in zip(geometry.of("floor"), cells, strict=True):
        if cell.ballast:
            add(
                Action("ballast", "permanent", _WEIGHT),
                member,
                cell.ballast.thickness * cell.ballast.unit_weight,
                _DOWN,
            )
        if cell.furniture:
            add(Action("furniture", "permanent", _WEIGHT), member, cell.furniture, _DOWN)
    if ground.surface > geometry.top:
        for member in geometry.of("roof"):
            add(Action("cover", "permanent", _WEIGHT), member, effective(geometry.top), _DOWN)
    if ground.surface > geometry.floor_axis:
        for member in geometry.of("outer wall"):
            levels = mesh.ends[mesh.elements_of[member], :, 1]
            pressure = ground.K0(levels.mean(axis=1, keepdims=True)) * effective(levels)
            add(Action("earth pressure", "permanent"), member, pressure, member.inward)
    for member, cell in zip(geometry.of("floor"), cells, strict=True):
        if cell.traffic:
            add(Action(f"traffic in {cell.name}", "variable", psi=project.loads.traffic), member, cell.traffic, _DOWN)
    for event in events:
        action = Action(event.name, "accidental")
        for member in geometry.of("roof"):
            x = mesh.ends[mesh.elements_of[member], :, 0]
            for left, right, p in event.roof:
                share = np.diff(np.clip(x, left, right), axis=1) / np.diff(x, axis=1)
                add(action, member, p * share, _DOWN)
        for member, p in zip(geometry.of("outer wall"), (event.left_wall, event.right_wall), strict=True):
            add(action, member, p, member.inward)
        if event.inside:
            for member, load in _from_inside(event.inside, geometry):
                add(action, member, 1.0, load)
    if ground.surface > geometry.top and any(event.also_without_cover for event in events):
        for member in geometry.of("roof"):
            add(LOSS_OF_COVER, member, -effective(geometry.top), _DOWN)
        for member in geometry.of("outer wall"):
            levels = mesh.ends[mesh.elements_of[member], :, 1].mean(axis=1, keepdims=True)
            add(LOSS_OF_COVER, member, -ground.K0(levels) * effective(geometry.top), member.inward)
    return cases


def _from_inside(inside: Inside, geometry: Geometry) -> Iterator[tuple[Member, Floats]]:
    """Opposite members may answer a pulse differently. The difference is inertia and does not lift or push the box,
    so it is taken off along the two members that join them."""
    sides = geometry.round_cell(inside.cell)
    pressures = (inside.roof, inside.floor, inside.left_wall, inside.right_wall)
    loads = {member: -p * side * member.inward for (member, side), p in zip(sides.items(), pressures, strict=True)}
    resultant = np.sum([load * member.length for member, load in loads.items()], axis=0)
    for member, load in loads.items():
        yield member, load - (resultant @ member.along) * member.along / (2 * member.length)
