"""The cross-section's inputs, actions and analysis, for the report."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import (
    SERVICE,
    ULTIMATE,
    Block,
    Cell,
    Paragraph,
    Part,
    Results,
    Symbol,
    Table,
    column_head,
    face_cell,
    ground_table,
    materials_table,
    range_cell,
    show,
)

from .drawings import force_drawing, load_drawing, model_drawing, reinforcement_drawing, section_drawing, stretches
from .model import BoxProject
from .solution import Solution
from .subjects import station_forces
from .utilisation import utilisation_parts


def describe_cross_section(project: BoxProject, solution: Solution, results: Results) -> list[Part]:
    geometry = solution.mesh.geometry
    parts = [
        Part("inputs", "Geometry", [section_drawing(project, geometry), _cells(project)]),
        Part(
            "inputs",
            "Materials and reinforcement",
            [materials_table(project.materials), reinforcement_drawing(project, geometry), _reinforcement(solution)],
        ),
        Part("inputs", "Ground and water", _ground(project)),
        Part("actions", "Loads on the cross-section", _loads(solution)),
        Part("analysis", "Frame model", _model(project, solution)),
    ]
    if solution.frame.solved.any():
        parts += [
            Part("analysis", "Equilibrium and reactions", _equilibrium(solution)),
            Part("analysis", "Internal forces", _forces(solution)),
        ]
    return parts + utilisation_parts(solution, results)


def _cells(project: BoxProject) -> Table:
    rows = [
        (
            cell.name, show(cell.width, "mm", 5, bare=True), cell.roof, cell.floor,
            f"{show(cell.ballast.thickness, 'mm')} at {show(cell.ballast.unit_weight, 'kN/m3')}" if cell.ballast else "none",
            show(cell.furniture, "kPa", bare=True), show(cell.traffic, "kPa", bare=True),
        )
        for cell in project.box.cells
    ]  # fmt: skip
    return Table(
        "Cells, from left to right",
        ("Cell", "Clear width [mm]", "Roof", "Floor", "Ballast", "Furniture [kPa]", "Traffic [kPa]"),
        rows,
    )


def _reinforcement(solution: Solution) -> Table:
    rows, seen = [], set()
    for member in solution.mesh.geometry.members:
        clear = round(member.faces[1] - member.faces[0], 6)
        if (member.key, clear) in seen:
            continue
        seen.add((member.key, clear))
        haunches = "".join(
            f"; haunch +{show(h.depth, 'mm', bare=True)} over {show(h.length, 'mm', bare=True)} ({h.at})"
            for h in member.type.haunches
        )
        for i, (a, b, _) in enumerate(stretches(member, member.reinforcement)):
            steel = member.reinforcement((a + b) / 2)
            faces = face_cell(steel.inner), face_cell(steel.outer)
            head = ("", "") if i else (member.key, show(member.type.thickness, "mm", bare=True) + haunches)
            rows.append(
                (*head, f"{a - member.faces[0]:.2f}–{b - member.faces[0]:.2f}", *faces, str(steel.links or "none"))
            )
    caption = "Members. Zones run from the left or lower face of the support; other sizes are in mm."
    return Table(caption, ("Member", "Thickness", "Zone [m]", "Inner face", "Outer face", "Links"), rows)


def _ground(project: BoxProject) -> list[Block]:
    water = project.water
    low, high = show(water.low, "m"), show(water.high, "m")
    text = (
        f"The water stands {f'at {high}' if low == high else f'between {low} and {high}'} and weighs {show(water.unit_weight, 'kN/m3')}. "
        f"The bedding modulus under the floor is {show(project.foundation.modulus, 'kN/m3')}."
    )
    if project.foundation.soil_modulus:
        text += (
            f" That is 0.31 per metre times the modulus of the soil, {show(project.foundation.soil_modulus, 'MPa')}."
        )
    return [Paragraph(text), ground_table(project.ground.layers)]


def _loads(solution: Solution) -> list[Block]:
    mesh, rows = solution.mesh, []
    groups = [mesh.geometry.of("roof"), mesh.geometry.of("floor"), *([wall] for wall in mesh.geometry.of("outer wall"))]
    heads = ["Action", "Kind", "Roof", "Floor", "Left wall", "Right wall"]
    if any(accident.inside for accident in solution.accidents) and (inner := mesh.geometry.of("inner wall")):
        groups, heads = [*groups, inner], [*heads, "Inner walls, to the right"]
    first = next(iter(solution.loads.values()))
    for action in first:
        varies = any(not np.array_equal(loads[action], first[action]) for loads in solution.loads.values())
        for water, loads in list(solution.loads.items())[: None if varies else 1]:
            across = [
                np.concatenate([(loads[action][mesh.elements_of[m]] @ m.inward).ravel() for m in group])
                for group in groups
            ]
            psi = f", ψ {action.psi.psi_0:g} / {action.psi.psi_1:g} / {action.psi.psi_2:g}" if action.psi else ""
            kind = ("permanent" if action.kind == "water" else action.kind) + psi
            rows.append(
                (
                    f"{action.name} ({water})" if varies else action.name,
                    kind,
                    *(range_cell(p, "kPa") if p.any() else "–" for p in across),
                )
            )
    caption = "Characteristic pressures in kPa, positive towards the inside. The walls also carry their own weight."
    permanent = np.sum([load for action, load in first.items() if action.kind in ("permanent", "water")], axis=0)
    blocks: list[Block] = [
        Table(caption, heads, rows),
        load_drawing(mesh, permanent, "Sum of the permanent loads at high water, characteristic, in kPa."),
    ]
    drawn = {accident.name for accident in solution.accidents if not accident.name.endswith(", mirrored")}
    events = [(a.name, load) for a, load in first.items() if a.kind == "accidental" and a.name in drawn]
    heaviest = sorted(events, key=lambda event: -np.abs(event[1]).sum())[:2]
    return blocks + [load_drawing(mesh, load, f"Accidental load “{name}”, in kPa.") for name, load in heaviest]


def _model(project: BoxProject, solution: Solution) -> list[Block]:
    box, mesh = project.box, solution.mesh
    stations = sum(len(mesh.stations(member).s) for member in mesh.geometry.members)
    text: Cell = [
        f"A strip 1 m wide is analysed as a linear plane frame of {len(mesh.elements)} elements, no longer than "
        f"{show(box.element_length, 'm')}, with the stiffness of the gross sections and ",
        Symbol("E"),
        f" = {show(solution.E, 'MPa')}. "
        + (f"The inner walls are {box.inner_walls}. " if len(box.cells) > 1 else "")
        + ("The parts inside the joints are taken as rigid. " if box.stiff_corners else "")
        + f"The springs under the floor are {project.foundation.springs}. "
        "Each combination is factored first and then solved. "
        f"{len(solution.combinations)} combinations at {' and '.join(solution.loads)}"
        + (
            f", on {len(solution.beddings)} bedding patterns ({', '.join(solution.beddings)}),"
            if len(solution.beddings) > 1
            else ""
        )
        + f" give {len(solution.cases)} cases, and each is checked at {stations} stations. Moments are taken about the "
        "mid-depth of each section.",
    ]
    return [Paragraph(text), model_drawing(project, mesh)]


def _cases_in(solution: Solution, situations: Sequence[str]) -> np.ndarray:
    return np.flatnonzero([case.combination.situation in situations for case in solution.cases] & solution.frame.solved)


def _equilibrium(solution: Solution) -> list[Block]:
    frame, mesh, rows = solution.frame, solution.mesh, []
    for situation in (*ULTIMATE, *SERVICE):
        if not (cases := _cases_in(solution, [situation])).size:
            continue
        i = cases[frame.bedding[cases, 1].argmax()]
        pressure, down = frame.pressure[0][cases], -frame.displacement[cases, :, 1]
        sag = 0.0
        for roof in mesh.geometry.of("roof"):
            w, s = down[:, mesh.elements[mesh.elements_of[roof]].ravel()], mesh.s_of(roof).ravel()
            sag = max(sag, float((w - w[:, :1] - (w[:, -1:] - w[:, :1]) * s / s[-1]).max()))
        forces = (-frame.load[i, 1], frame.bedding[i, 1], np.abs(frame.holds[cases, 0]).max())
        rows.append((
            situation, str(solution.cases[i]), *(f"{force / 1e3:.1f}" for force in forces), show(pressure.max(), "kPa", 3, bare=True),
            show(down[:, mesh.elements[mesh.floor]].max(), "mm", 3, bare=True), show(sag, "mm", 3, bare=True),
        ))  # fmt: skip
    error = np.abs(frame.load + frame.bedding + frame.holds)[frame.solved].max(axis=0) / 1e3
    text = (
        f"In all {frame.solved.sum()} solved cases the loads balance the reactions to within {max(error[:2].max(), 0.001):.3f} kN "
        f"and {max(error[2], 0.001):.3f} kNm. Displacements are elastic, with uncracked sections and no creep."
    )
    heads = (
        "Situation",
        "Heaviest case",
        "Net load [kN]",
        "Springs [kN]",
        "Hold [kN]",
        "Bedding [kPa]",
        "Settlement [mm]",
        "Roof sag [mm]",
    )
    return [
        Paragraph(text),
        Table(
            "Vertical balance of the heaviest case, and the largest values of each situation, per metre", heads, rows
        ),
    ]


def _forces(solution: Solution) -> list[Block]:
    geometry = solution.mesh.geometry
    forces = {member: station_forces(member, solution) for member in geometry.members}
    blocks: list[Block] = [Paragraph(
        "The diagrams are envelopes, from face to face of the supports, with positive values on the inner side; for an "
        "inner wall that is the right-hand side. The checks do not use them: they take the forces of each case together."
    )]  # fmt: skip
    groups = {
        "persistent situation": ULTIMATE[:2],
        "accidental situation": ULTIMATE[2:],
        "quasi-permanent combination": SERVICE[2:],
    }
    for title, situations in groups.items():
        if (cases := _cases_in(solution, situations)).size:
            for name, words, unit in (("M", "Moment", "kNm"), ("V", "Shear force", "kN"), ("N", "Axial force", "kN"))[
                : 1 if situations[0] in SERVICE else 3
            ]:
                diagrams = [(member, own.stations.s, getattr(own, name)[cases]) for member, own in forces.items()]
                blocks.append(force_drawing(geometry, diagrams, unit, f"{words} {name} in {unit} per metre, {title}."))
    if (cases := _cases_in(solution, ULTIMATE)).size:
        rows = [
            (
                member.name,
                *(
                    show(float(f(getattr(own, n)[cases])), u, 3, bare=True)
                    for n, u in (("N", "kN"), ("V", "kN"), ("M", "kNm"))
                    for f in (np.min, np.max)
                ),
            )
            for member, own in forces.items()
        ]
        heads: list[Cell] = [
            column_head(f"{n}_{bound}", u)
            for n, u in (("N", "kN"), ("V", "kN"), ("M", "kNm"))
            for bound in ("min", "max")
        ]
        blocks.append(Table("Extreme forces per metre, over all ultimate cases", ["Member", *heads], rows))
    return blocks
