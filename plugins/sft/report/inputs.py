"""The tunnel and its actions, as given."""

import math
from collections.abc import Iterator

import numpy as np

from coreengine.api import Block, Cell, Paragraph, Part, Symbol, Table, materials_table, show

from ..actions import creep_share, in_two_stages
from ..fields import STEEL_DENSITY, Ring
from ..hydraulics import balances, current_loads, design_waves, end_thrust, fouled_diameter, reynolds, water_pressure
from ..joints import DIRECTIONS, End
from ..mesh import Mesh, vertical_springs
from ..model import FloatingTunnel
from ..solution import Solution
from ..subjects import unloaded_section
from .cells import cell
from .drawings import bracing_plan, elevation, plan, section

_MEMBERS = ("Tube", "Diagonal", "Cross tube")


def input_parts(solution: Solution) -> list[Part]:
    project, mesh = solution.response.project, solution.response.mesh
    layout = [plan(project, mesh), *([bracing_plan(project, mesh)] if project.twin else []), elevation(project, mesh)]
    parts = [
        Part("inputs", "Layout", layout),
        Part(
            "inputs",
            "Sections and materials",
            [section(project), _rings(project), _steel(project), materials_table(project.materials)],
        ),
        Part("inputs", "Supports", list(_supports(project, mesh))),
        Part("inputs", "Joints", list(_joints(project))),
    ]
    return [part for part in parts if part.blocks]


def _rings(project: FloatingTunnel) -> Table:
    rings: dict[str, Ring] = {"Tube": project.tube}
    if project.tube.stiffness_wall:
        rings = {"Tube, for the checks": project.tube, "Tube, for stiffness": project.tube.for_stiffness}
    rings |= dict(zip(_MEMBERS[1:], list(project.floating.values())[1:], strict=False))
    units = {"D": "m", "t": "m", "A": "m²", "I": "m⁴", "W": "m³"}
    heads: list[Cell] = ["Ring"]
    heads += [(Symbol(symbol), f" [{unit}]") for symbol, unit in units.items()]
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


def action_parts(solution: Solution) -> list[Part]:
    project = solution.response.project
    return [
        Part("actions", "Weight and buoyancy", list(_weight(project))),
        *([Part("actions", "Current and waves", flow)] if (flow := list(_flow(project))) else []),
        Part("actions", "Load cases", list(_cases(solution))),
    ]


def _weight(project: FloatingTunnel) -> Iterator[Block]:
    rows = [
        (
            name,
            *(cell(q, "kN/m", 5) for q in (b.B, b.W)),
            cell(b.ratio),
            *(cell(q, "kN/m") for q in (b.growth, b.q_net, b.q_max, b.q_min)),
        )
        for name, b in zip(_MEMBERS, balances(project), strict=False)
    ]
    heads = ("Member", "Buoyancy", "Weight", "Ratio", "Growth", "Net, nominal", "Net, light", "Net, heavy")
    yield Table("Permanent loads in kN/m; a positive net load acts upwards", heads, rows)
    sea, tube, loads = project.sea, project.tube, project.loads
    depth = sea.high - project.alignment.axis_level
    pressure = water_pressure(sea.density, depth)
    yield Paragraph(
        f"The water has a density of {show(sea.density, 'kg/m3')}. The light tunnel has {show(loads.buoyancy_variation, '%')} more "
        f"buoyancy and {show(loads.weight_variation, '%')} less weight; the heavy one has the reverse, and any marine growth. "
        f"At high water the pressure at the axis is {show(pressure, 'kPa')}, which gives a hoop stress of "
        f"{show(pressure * tube.diameter / (2 * tube.wall), 'MPa', 3)} and would thrust on a closed end with "
        f"{show(end_thrust(sea.density, depth, tube.diameter), 'MN', 3)}."
    )


def _flow(project: FloatingTunnel) -> Iterator[Block]:
    D = fouled_diameter(project)
    if current := project.loads.current:
        q, q_slack = current_loads(project)
        yield Paragraph(
            [
                f"A current of {show(current.speed, 'm/s')} on a diameter of {show(D, 'm')} has a Reynolds number of "
                f"{show(reynolds(D, current.speed) / 1e6, '', 2)} million. With ",
                Symbol("C_d"),
                f" = {show(current.C_d)} its drag ½ ρ ",
                Symbol("C_d"),
                f" D u² is {show(q, 'kN/m')}. At slack tide {show(q_slack, 'kN/m')} acts in opposite senses on the two halves.",
            ]
        )
    if waves := project.loads.waves:
        yield Paragraph(
            [
                f"The design wave is {show(waves.height_factor)} times ",
                Symbol("H_s"),
                " high. It acts at low water, with the period in its "
                "band that loads the tube most. At the depth z of the axis, u = (π H / T) exp(−2π z / L) and a = 2π u / T. Drag is ½ ρ ",
                Symbol("C_d"),
                " D u² and inertia ",
                Symbol("C_m"),
                " ρ (π D² / 4) a, with ",
                Symbol("C_d"),
                f" = {show(waves.C_d)} and ",
                Symbol("C_m"),
                f" = {show(waves.C_m)}. They are a quarter period apart.",
            ]
        )
        rows = [
            (
                sea.name,
                *(cell(v, "", 3) for v in (w.H, w.T, w.L, w.D / w.L, w.u, w.KC)),
                *(cell(q, "kN/m", 3) for q in (w.q_drag, w.q_inertia, w.q_peak)),
            )
            for sea, w in design_waves(project)
        ]
        heads = (
            "Sea state",
            "H [m]",
            "T [s]",
            "L [m]",
            "D / L",
            "u [m/s]",
            "KC",
            "Drag [kN/m]",
            "Inertia [kN/m]",
            "Peak [kN/m]",
        )
        yield Table("Wave load on one tube by Morison's formula", heads, rows)


def _cases(solution: Solution) -> Iterator[Block]:
    project = solution.response.project
    rows = [
        (
            load.action.name,
            load.size,
            *([cell(psi) for psi in load.action.psi.model_dump().values()] if load.action.psi else ["–"] * 3),
        )
        for load in solution.loads
    ]
    heads: list[Cell] = ["Action", "Size, on one tube", *(Symbol(f"psi_{i}") for i in range(3))]
    yield Table("Actions. The variants of one variable action exclude each other.", heads, rows)
    text = "A combination's name ends in L for the light tunnel and in H for the heavy one; its factors hold the variations."
    if project.loads.shrinkage or in_two_stages(project):
        text += " A + marks late life, after shrinkage and creep."
    if in_two_stages(project):
        text += (
            f" With a creep coefficient of {show(solution.creep, '', 3)}, the locked joint has by then taken back "
            f"{show(creep_share(solution.creep), '%', 2)} of what was released."
        )
    if project.loads.traffic:
        text += (
            " Traffic is placed anew for every section: 'traffic for +Mv' loads just those spans, of either tube, that add "
            "to Mv there. The other forces of that row come from the same spans."
        )
    yield Paragraph(text)
