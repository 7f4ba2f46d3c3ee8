"""Areas and centroids of the element afloat and in place. The rules make weights, freeboard and heel of them."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import Analysis, Basis, FieldError, Part, Reading, Results, Subject, calculate, show, unknown

from ..cross_section.geometry import Geometry
from ..cross_section.model import BoxProject
from ..cross_section.solution import Solution
from ..references import DE_JONG
from ..section_values import section_values
from .model import Floating

RULINGS = (
    "Afloat, the ears lie at keel level and the equipment at mid-section, and all haunches count. In the element's own "
    "safety against uplift, cover, soil on the ears, friction and equipment do not count.",
)
NOT_COVERED = ("Trim along the element, waves and currents during the tow, and stability during immersion",)

Rectangle = tuple[float, float, float, float]  # left, bottom above the keel, width, depth


def tanks_of(project: BoxProject, floating: Floating, geometry: Geometry) -> list[Rectangle]:
    names, found = [cell.name for cell in project.box.cells], []
    for i, tank in enumerate(floating.tanks):
        if tank.cell not in names:
            raise FieldError(f"floating.tanks.{i}.cell", unknown("cell", tank.cell, names))
        index = names.index(tank.cell)
        floor, roof, clear = geometry.of("floor")[index], geometry.of("roof")[index], project.box.cells[index].width
        beside = [other for other in floating.tanks[:i] if other.cell == tank.cell]
        if any(other.against == tank.against for other in beside):
            raise FieldError(f"floating.tanks.{i}.against", "another tank stands at this wall")
        if tank.width > (room := clear - sum(other.width for other in beside)) + 1e-9:
            raise FieldError(f"floating.tanks.{i}.width", f"expected at most the room in the cell, {show(room, 'm')}")
        if tank.depth > (room := project.box.height - floor.type.thickness - roof.type.thickness) + 1e-9:
            raise FieldError(f"floating.tanks.{i}.depth", f"expected at most the clear height, {show(room, 'm')}")
        left = float(floor.start[0] + floor.faces[0]) + (clear - tank.width) * (tank.against == "right")
        found.append((left, floor.type.thickness, tank.width, tank.depth))
    return found


def afloat_subject(project: BoxProject, floating: Floating, geometry: Geometry) -> Subject:
    box = section_values(geometry)
    left, bottom, width, depth = np.array(tanks_of(project, floating, geometry)).reshape(-1, 4).T
    A_concrete, water = box.area + floating.ears, width * depth
    facts = {
        "B": box.width,
        "H": box.height,
        "A_e": floating.ears,
        "A_concrete": A_concrete,
        "x_c": box.width / 2 + round(box.area * (box.x - box.width / 2) / A_concrete, 9),  # no heel from rounding
        "z_c": box.area * box.z / A_concrete,
        "gamma_concrete": floating.afloat.concrete,
        "gamma_w": floating.afloat.water,
        "tow": floating.tow,
        "G_e": floating.equipment,
        "A_w": float(water.sum()),
        "x_w": float(np.average(left + width / 2, weights=water)) if water.any() else 0.0,
        "z_w": float(np.average(bottom + depth / 2, weights=water)) if water.any() else 0.0,
        "b_tank": float(np.cbrt((width[depth > 0] ** 3).sum())),
    }
    origins = _origins("afloat") | dict.fromkeys(("A_w", "x_w", "z_w", "b_tank"), "floating.tanks")
    origins |= {"x_c": "members", "z_c": "members", "tow": "floating.tow", "G_e": "floating.equipment"}
    return Subject("element_afloat", "Element", facts, "transient", location="afloat", origins=origins)


def in_place_subject(project: BoxProject, floating: Floating, geometry: Geometry) -> Subject:
    weights, ballast = floating.in_place, 0.0
    if weights.concrete > project.materials.concrete.unit_weight:
        raise FieldError("floating.in_place.concrete", "expected no more than the unit weight under 'materials'")
    if weights.water < project.water.unit_weight:
        raise FieldError("floating.in_place.water", "expected no less than 'water.unit_weight'")
    for floor, cell in zip(geometry.of("floor"), project.box.cells, strict=True):
        if cell.ballast:
            if weights.ballast > cell.ballast.unit_weight:
                raise FieldError(
                    "floating.in_place.ballast", f"expected no more than the ballast in '{cell.name}' weighs"
                )
            s = np.linspace(*floor.faces, 2001)
            ballast += float(np.trapezoid(np.maximum(cell.ballast.thickness - floor.haunch_depth(s), 0.0), s))
    facts = {
        "B": geometry.width,
        "H": project.box.height,
        "A_e": floating.ears,
        "A_concrete": geometry.concrete_area + floating.ears,
        "A_b": ballast,
        "gamma_concrete": weights.concrete,
        "gamma_ballast": weights.ballast,
        "gamma_w": weights.water,
    }
    origins = _origins("in_place") | {"A_b": "box.cells", "gamma_ballast": "floating.in_place.ballast"}
    return Subject("element_in_place", "Element", facts, location="in place", origins=origins)


def _origins(stage: str) -> dict[str, str]:
    weights = {"gamma_concrete": f"floating.{stage}.concrete", "gamma_w": f"floating.{stage}.water"}
    return {"B": "box", "H": "box.height", "A_e": "floating.ears", "A_concrete": "members"} | weights


def analyse_floating(project: BoxProject, floating: Floating, basis: Basis, solution: Solution) -> Analysis:
    geometry = solution.mesh.geometry
    subjects = [afloat_subject(project, floating, geometry), in_place_subject(project, floating, geometry)]
    afloat = calculate(basis, "immersed.heel", subjects[0].facts)
    in_place = calculate(basis, "immersed.uplift-safety", subjects[1].facts)

    def describe(results: Results) -> Sequence[Part]:
        from .describe import describe_floating

        return describe_floating(geometry, tanks_of(project, floating, geometry), afloat, in_place)

    key_results = [
        Reading("freeboard", afloat["f_afloat"], "m", "mean freeboard afloat"),
        Reading("heel", afloat["phi_heel"], "deg", "heel afloat, positive to the right"),
        Reading("uplift_safety", in_place["S_uplift"], "", "weight of the ballasted element over its buoyancy"),
        Reading("ballast_required", in_place["A_b_required"], "m2", "ballast that the safety against uplift needs"),
    ]
    return Analysis(subjects, describe, key_results, rulings=RULINGS, not_covered=NOT_COVERED, references=[DE_JONG])
