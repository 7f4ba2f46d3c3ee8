"""The beam on an elastic foundation and the rules of thumb, beside the frame."""

from collections.abc import Iterator

import numpy as np

from coreengine.api import (
    Axes,
    Block,
    Curve,
    Floats,
    Paragraph,
    Part,
    Plot,
    Symbol,
    Table,
    pretty_unit,
    show,
)

from ..actions import BASIC
from ..foundation import ElasticFoundation
from ..hydraulics import balances
from ..mesh import TUBE, vertical_springs
from ..solution import Solution
from .cells import clean_cell
from .forces import DISTANCE


def cross_check_parts(solution: Solution) -> list[Part]:
    supported = len(solution.response.mesh.stations)
    return [Part("analysis", "Cross-checks", list(_cross_check(solution)))] if supported else []


def _cross_check(solution: Solution) -> Iterator[Block]:
    response, mesh = solution.response, solution.response.mesh
    project, springs = response.project, vertical_springs(response.project)
    net = np.array([balance.q_net for balance in balances(project)])[mesh.sort]
    q, span = float(net @ mesh.lengths / mesh.lengths[mesh.sort == TUBE].sum()), float(np.median(mesh.spans))
    EI = response.E * project.tube.for_stiffness.I
    beams = {
        name: ElasticFoundation(EI, float(k), span, q)
        for name, k in (("mean", springs.mean()), ("softest", springs.min()), ("stiffest", springs.max()))
    }
    mean = beams["mean"]
    forces = np.mean([response.nominal(response.tube(t)) for t in range(len(mesh.tubes))], axis=0)
    w = response.nominal(response.w).mean(axis=0)
    if mean.beta * mesh.s[-1] <= 2 * np.pi:
        agreement = "The tunnel is too short for this solution, which needs β L > 2π."
    elif mean.beta * span < np.pi / 4:
        agreement = "That is below π/4, so the forces should agree as well as the movement."
    else:
        agreement = "That is above π/4, so the forces at the ends, which follow the end span, agree only roughly."
    yield Paragraph(
        [
            "By hand, the tunnel is a beam on an elastic foundation. "
            f"The springs are smeared over the span of {show(span, 'm')}, under the nominal net buoyancy of {show(q, 'kN/m')} per "
            "tube, with that of any bracing. With K = k / s and β⁴ = K / 4EI, "
            "a long beam with a clamped end has w = q / K far from it, ",
            Symbol("M_end"), " = q / 2β² and ", Symbol("V_end"), f" = q / β. Here β s = {show(mean.beta * span, '', 3)}. ",
            agreement,
            " The hand solution has no segment joints." * bool(project.segment_joints),
            " Only a fixed end can be compared with it." * any(end.springs(first_stage=True)[4] < np.inf for end in project.ends.both),
        ]
    )  # fmt: skip
    shown = beams if np.ptp(springs) else {"mean": mean}
    rows = [
        [
            f"Foundation, {name} spring",
            clean_cell(b.k, "MN/m"),
            clean_cell(b.w_far, "mm"),
            clean_cell(b.w_max, "mm"),
            clean_cell(abs(b.M_end), "MNm"),
            clean_cell(abs(b.V_end), "MN"),
        ]
        for name, b in shown.items()
    ]
    middle, peak = mesh.stations[len(mesh.stations) // 2], w[np.abs(w).argmax()]
    for name, end in zip(project.ends.names, (0, -1), strict=True):
        rows.append(
            [
                f"Frame, {name} end",
                "",
                clean_cell(w[middle], "mm"),
                clean_cell(peak, "mm"),
                clean_cell(abs(forces[end, 4]), "MNm"),
                clean_cell(abs(forces[end, 2]), "MN"),
            ]
        )
    heads = ["", "k [MN/m]", "w at the middle station [mm]", "Largest w [mm]", "End moment [MNm]", "End shear [MN]"]
    yield Table("The hand solution beside the frame, as the mean of its tubes", heads, rows)
    near, x = np.minimum(mesh.s, mesh.s[-1] - mesh.s), mesh.s[sum(mesh.cuts)]
    hand = "elastic foundation, mean spring"
    panels = [
        Axes(
            DISTANCE,
            "upwards [mm]",
            [Curve("frame", mesh.s, w * 1e3), Curve(hand, mesh.s, mean.w(near) * 1e3, "dashed")],
        ),
        Axes(
            DISTANCE,
            "Mv [MNm]",
            [Curve("frame", x, forces[:, 4] / 1e6), Curve(hand, mesh.s, mean.M(near) / 1e6, "dashed")],
        ),
    ]
    yield Plot("Movement and moment under the nominal net buoyancy", panels, columns=2, height=45)
    yield _rules_of_thumb(solution, q, span, forces)


def _rules_of_thumb(solution: Solution, q: float, span: float, forces: Floats) -> Table:
    response, mesh = solution.response, solution.response.mesh
    middle = len(mesh.stations) // 2
    cut = int(np.flatnonzero(sum(mesh.cuts) == mesh.stations[middle])[0])
    on_tube = balances(response.project)[0].q_net
    found = [
        ("Reaction at the middle station", "q s", q * span, response.nominal(response.pull)[:, middle].mean(), "MN"),
        ("Moment over it, from the tube's own load", "q s² / 12", on_tube * span**2 / 12, forces[cut, 4], "MNm"),
    ]
    if radius := response.project.alignment.radius:
        thrust = np.mean([response.tube(t)[BASIC.index("across"), cut, 0] for t in range(len(mesh.tubes))])
        found.append(("Tension of the arch under 1 kN/m outwards", "q R", 1e3 * radius, -1e3 * thrust, "MN"))
    rows = [
        (f"{name} [{pretty_unit(unit)}]", formula, clean_cell(hand, unit), clean_cell(frame, unit))
        for name, formula, hand, frame, unit in found
    ]
    return Table("Rules of thumb, per tube", ("", "Formula", "By hand", "Frame"), rows)
