"""The tunnel, its supports and its joints, as given."""

import math
from collections.abc import Iterator

import numpy as np

from coreengine.api import Block, Cell, Paragraph, Part, Table, cell, column_head, materials_table, show

from ..fields import STEEL_DENSITY, Ring
from ..joints import DIRECTIONS, End
from ..mesh import Mesh, vertical_springs
from ..model import FloatingTunnel
from ..solution import Solution
from ..subjects import unloaded_section
from .drawings import bracing_plan, elevation, plan, section

MEMBERS = ("Tube", "Diagonal", "Cross tube")


def input_parts(solution: Solution) -> list[Part]:
    project, mesh = solution.response.project, solution.response.mesh
    layout = [plan(project, mesh), *([bracing_plan(project, mesh)] if project.twin else []), elevation(project, mesh)]
    parts = [
        Part("inputs", "Geometry", layout),
        Part(
            "inputs",
            "Materials and reinforcement",
            [materials_table(project.materials), section(project), _rings(project), _steel(project)],
        ),
        Part("inputs", "Supports", list(_supports(project, mesh))),
        Part("inputs", "Joints", list(_joints(project))),
    ]
    return [part for part in parts if part.blocks]


def _rings(project: FloatingTunnel) -> Table:
    rings: dict[str, Ring] = {"Tube": project.tube}
    if project.tube.stiffness_wall:
        rings = {"Tube, for the checks": project.tube, "Tube, for stiffness": project.tube.for_stiffness}
    rings |= dict(zip(MEMBERS[1:], list(project.floating.values())[1:], strict=False))
    units = {"D": "m", "t": "m", "A": "m²", "I": "m⁴", "W": "m³"}
    heads: list[Cell] = ["Ring"]
    heads += [column_head(symbol, unit) for symbol, unit in units.items()]
    rows = [(name, *(cell(v, "", 5) for v in (r.diameter, r.wall, r.A, r.I, r.W))) for name, r in rings.items()]
    return Table("Section properties", heads, rows)


def _steel(project: FloatingTunnel) -> Paragraph:
    facts = unloaded_section(project)
    A_s = facts["A_sl"] + facts["A_s2"]
    return Paragraph(
        f"The longitudinal bars of a tube come to {show(A_s, 'mm2')}: {show(A_s / project.tube.A, '%', 2)} of the "
        f"concrete, or {show(A_s * STEEL_DENSITY, 'kg/m')}. The tendons are a force only, and add no resistance."
    )


def _supports(project: FloatingTunnel, mesh: Mesh) -> Iterator[Block]:
    if pontoons := project.pontoons:
        density = project.sea.density
        yield Paragraph(
            f"Each station has one pontoon, with a water plane of {show(pontoons.water_plane, 'm2')}, a draught of "
            f"{show(pontoons.draught, 'm')} and a freeboard of {show(pontoons.freeboard, 'm')}. The water plane is a spring of "
            f"{show(pontoons.water_plane_spring(density), 'MN/m')}; in series with the truss that is "
            f"{show(pontoons.spring(density), 'MN/m')}, of which a tube gets {show(vertical_springs(project)[0], 'MN/m')}. "
            f"It resists roll with {show(pontoons.roll_spring(density), 'MNm/rad')}."
        )
    if tethers := project.tethers:
        spring = "as the project gives it" if tethers.stiffness else "n E A / l"
        yield Paragraph(
            f"Each tube has {tethers.number} vertical tethers at a station, each of {show(tethers.A, 'm2')}, with a yield "
            f"strength of {show(tethers.f_y, 'MPa')} and a modulus of {show(tethers.E, 'MPa')}. Their spring is {spring}."
        )
        s = mesh.s[mesh.stations]
        columns = zip(s, np.broadcast_to(tethers.lengths, s.shape), vertical_springs(project), strict=True)
        rows = [
            [str(i), cell(x, "m", 5), cell(length, "m"), cell(k, "MN/m")] for i, (x, length, k) in enumerate(columns, 1)
        ]
        heads, half = ["Station", "At [m]", "Length [m]", "Spring [MN/m]"], math.ceil(len(rows) / 2)
        if len(rows) > 8:
            heads, rows = 2 * heads, [a + b for a, b in zip(rows[:half], [*rows[half:], [""] * 4], strict=False)]
        yield Table("Tethers under one tube", heads, rows)


def _restraints(end: End, *, first_stage: bool) -> list[str]:
    words = {math.inf: "fixed", 0.0: "free"}
    return [
        words.get(k) or show(k, "MN/m" if i < 3 else "MNm/rad")
        for i, k in enumerate(end.springs(first_stage=first_stage))
    ]


def _hardware(end: End) -> Iterator[tuple[str, str]]:
    if caisson := end.caisson:
        yield (
            "Caisson",
            (
                f"{show(caisson.length, 'm')} long and {show(caisson.width, 'm')} wide, least submerged weight "
                f"{show(caisson.weight, 'MN')}, friction {show(caisson.friction)}, tubes {show(caisson.axis_height, 'm')} above the base"
            ),
        )
    if bearings := end.bearings:
        yield (
            "Bearings",
            f"{bearings.number} of {show(bearings.resistance, 'MN')} on a radius of {show(bearings.radius, 'm')}",
        )
    if keys := end.shear_keys:
        yield "Shear keys", f"{show(keys.resistance, 'MN')} on a radius of {show(keys.radius, 'm')}"
    if seal := end.seal:
        yield "Seal", f"stroke ±{show(seal.stroke, 'mm')} on a radius of {show(seal.radius, 'm')}"
    if end.transition_plate:
        yield "Transition plate", show(end.transition_plate, "m")


def _joints(project: FloatingTunnel) -> Iterator[Block]:
    ends, rows = list(zip(project.ends.names, project.ends.both, strict=True)), []
    for name, end in ends:
        if end.joint == "two-stage":
            rows.append([name, "before locking", *_restraints(end, first_stage=True)])
        rows.append([name, end.joint, *_restraints(end, first_stage=False)])
    yield Table(
        "Restraint of each tube at the ends, with x along the tangent and z up", ["End", "Joint", *DIRECTIONS], rows
    )
    if parts := [(name, *part) for name, end in ends for part in _hardware(end)]:
        yield Table("Parts of the end joints, with their design capacities", ("End", "Part", "As given"), parts)
    if joints := project.segment_joints:
        text = f"Each tube has a joint over every station, with a rotational stiffness of {show(joints.k_phi, 'MNm/rad', 5)}."
        if gasket := joints.gasket:
            text += (
                f" Its gasket has a slope of {show(gasket.k_0, 'kN/m2', 5)} on a radius of {show(gasket.radius, 'm')}, which gives an "
                f"axial spring of {show(gasket.axial_spring, 'MN/m')}. The preload takes {show(gasket.initial_force, 'MN')}."
            )
        yield Paragraph(text)
