"""The forces in the ring and the state of its joints."""

import math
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
    Table,
    calculate,
    cell,
    column_head,
    show,
)

from ..mechanics.forces import RingForces
from ..model import ShieldLining
from ..rings import Case
from ..solution import Solution
from .drawings import force_drawing


def force_parts(project: ShieldLining, solution: Solution, results: Results) -> list[Part]:
    blocks: list[Block] = []
    for name, situations in (("ultimate", ULTIMATE), ("service", SERVICE)):
        solved = [
            (e.case, e.forces) for e in solution.loaded if e.forces and e.case.combination.situation in situations
        ]
        if not solved:
            blocks.append(Paragraph(f"The ring has no equilibrium in any {name} combination.", "warning"))
            continue
        case, forces = solved[int(np.argmax([round(np.abs(f.M).max()) for _, f in solved]))]
        caption = (
            f"The {name} case with the largest moment: {case}. M is drawn on the stretched side; red marks are joints."
        )
        blocks += [force_drawing(caption, forces), _extremes(name, solved)]
        if name == "service":
            blocks.append(_joints(project, case, forces, results))
    if every := [entry.forces for entry in solution.loaded if entry.forces]:
        text = f"In no case is a node out of balance by more than {math.ceil(max(f.unbalanced for f in every) + 1e-9)} N/m."
        if project.analysis.restraint == "springline":
            text += f" A fictitious support carries up to {show(max(f.support_reaction for f in every), 'kN/m', 3)}."
        blocks.append(Paragraph(text))
    return [Part("analysis", "Internal forces", blocks)]


def _extremes(name: str, solved: Sequence[tuple[Case, RingForces]]) -> Table:
    N, V, M = (np.array([getattr(forces, symbol) for _, forces in solved]) for symbol in "NVM")
    rows: list[Sequence[Cell]] = []
    for title, values in (("max N", N), ("min N", -N), ("max |V|", np.abs(V)), ("max M", M), ("min M", -M)):
        i, node = divmod(int(values.round().argmax()), N.shape[1])
        case = solved[i][0]
        rows.append(
            (
                title, str(case), cell(case.load.sigma_0, "kPa"), cell(case.load.sigma_2, "kPa"),
                f"{math.degrees(case.ring.phi[node]) % 360:.0f}", cell(N[i, node], "kN/m"),
                cell(round(V[i, node], -2), "kN/m"), cell(round(M[i, node], -2), "kNm/m"),
            )
        )  # fmt: skip
    heads = ["", "Case", column_head("sigma_0", "kPa"), column_head("sigma_2", "kPa"), "φ [°]"]
    heads += [column_head("N", "kN/m"), column_head("V", "kN/m"), column_head("M", "kNm/m")]
    return Table(f"Extreme forces of the {name} cases, each with those that act with it", heads, rows)


def _joints(project: ShieldLining, case: Case, forces: RingForces, results: Results) -> Table:
    ring, rows = forces.ring, []
    at_joints = (values[ring.joints] for values in (ring.phi, forces.N, forces.V, forces.M))
    for phi, N, V, M, theta in zip(*at_joints, forces.theta_joints, strict=True):
        given = {"N_Ed": N, "M_Ed": M, "l_t": project.l_t, "b_j": project.b_j, "must_stay_closed": True}
        working = calculate(results.basis, "shield.joint-opening", given)
        rows.append(
            (
                f"{math.degrees(phi) % 360:.0f}", cell(N, "kN/m"), cell(round(V, -2), "kN/m"),
                cell(round(M, -2), "kNm/m"), cell(round(theta, 5), "mrad"),
                "closed" if working.status == "pass" else "open", cell(working["x"], "mm", 3),
                cell(working["sigma_edge"], "MPa", 3),
            )
        )  # fmt: skip
    heads = [
        "φ [°]",
        column_head("N", "kN/m"),
        column_head("V", "kN/m"),
        column_head("M", "kNm/m"),
        column_head("theta", "mrad"),
        "State",
    ]
    heads += ["Pressed [mm]", "Edge stress [MPa]"]
    changes = forces.diameter_changes
    caption = (
        f"The joints under {case}. The crown settles {show(forces.crown_settlement, 'mm', 3)}, and the diameters change "
        f"by {show(changes.min(), 'mm', 3)} to {show(changes.max(), 'mm', 3)}."
    )
    return Table(caption, heads, rows)
