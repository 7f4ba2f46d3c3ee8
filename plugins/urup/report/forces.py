"""The frame analysis: model, cross-check, diagrams and joint forces."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import ULTIMATE, Block, Drawing, Paragraph, Part, Table, cell, pretty_unit, show

from ..analysis import Outcome
from ..hand_model import HandModel, deflection_bounds
from ..lining import joint_forces, span_subject
from ..loads import own_weight
from .ring_drawings import envelope_marks
from .tables import Row, by_situation, titled

_MODEL = (
    "The ring is a closed frame of Euler–Bernoulli beams on its centre line, 1 m long, with elements of at most 0.1 m. "
    "The springs of its bed take no tension, so each case is factored first and then solved, on both mirrored rings. "
    "Forces come from the uncracked stiffness. Deflections come from a second run in which every element is wholly "
    "cracked and has crept."
)
_HAND = (
    "The hand model clamps each member and balances the top corners once. It knows neither joints nor bed and takes the "
    "floor to be loaded like the roof, so it confirms only the order of size. Both models here carry the characteristic "
    "loads at high water, with the mean traffic on the roof and none beside the walls."
)
_COMPARED = {
    "M_roof_mid": "M, middle of roof",
    "M_corner": "M, top corner",
    "M_wall_mid": "M, middle of wall",
    "M_wall_toe": "M, toe of wall",
    "V_roof": "V, end of roof",
    "N_wall": "N, toe of wall",
}


def force_parts(outcomes: Sequence[Outcome]) -> list[Part]:
    parts = [
        Part(
            "analysis", "Frame model", [Paragraph(_MODEL), by_situation("The frame and its results", outcomes, _frame)]
        )
    ]
    parts += [Part("analysis", titled(o.design, "Internal forces"), _forces(o)) for o in outcomes]
    if standing := [outcome for outcome in outcomes if not outcome.solution.lifts_off]:
        parts.append(Part("analysis", "Cross-checks", [Paragraph(_HAND), _cross_check(standing)]))
    return parts


def _largest(values: np.ndarray) -> float | None:
    return float(np.nanmax(np.abs(values))) if np.isfinite(values).any() else None


def _frame(outcome: Outcome) -> list[Row]:
    solution, model, project = outcome.solution, outcome.solution.model, outcome.design.project
    roof = span_subject(outcome.design, solution, "roof").facts
    w, q = _largest(roof["w"]), _largest(roof["q"])
    bounds = deflection_bounds(q, roof["span"], roof["EI"]) if q and w else None
    imbalance = _largest(solution.imbalance)
    return [
        ("Uncracked stiffness EI", model.E * outcome.design.box.t**3 / 12, "kNm2"),
        ("Cracked long-term stiffness of the roof", roof["EI"], "kNm2"),
        ("Bedding under the floor", project.foundation.modulus, "kN/m3"),
        ("Bedding beside the walls", project.foundation.wall_modulus, "kN/m3"),
        ("Elements", len(model.mesh.places), ""),
        ("Load cases, on both rings together", len(solution.runs), ""),
        ("Largest sum of loads and reactions", None if imbalance is None else f"{imbalance / 1e3:.3f}", "kN"),
        ("Largest pressure on the bed, besides water", _largest(solution.bed_pressure), "kPa"),
        ("Long-term deflection of the roof", w, "mm"),
        ("The same for a clamped and a pinned beam", bounds and " and ".join(f"{1e3 * b:.1f}" for b in bounds), "mm"),
    ]


def _cross_check(outcomes: Sequence[Outcome]) -> Table:
    heads, columns = [""], []
    for outcome in outcomes:
        design, box, model = outcome.design, outcome.design.box, outcome.solution.model
        soil, (lining, ballast) = design.soil(design.project.water.high), own_weight(design)
        q = (
            float(soil.total(design.cover))
            + design.project.crossing.surfacing
            + lining
            + outcome.solution.traffic.surcharge
        )
        p_top, p_toe = map(float, soil.at_rest([design.cover + box.t / 2, design.cover + box.H - box.t / 2]))
        load = model.mesh.plain_load(
            q, p_top, p_toe, lining, lining + ballast - float(soil.u_under_floor(design.cover + box.H))
        )
        frame = {name: float(value[0]) for name, value in model.mesh.main_forces(model.frame(0).solve([load])).items()}
        columns += [HandModel(box.span, box.wall, q, p_top, p_toe, lining).main_forces(), frame]
        heads += [design.member("hand"), design.member("frame")]
    units = {name: "kNm" if name.startswith("M") else "kN" for name in _COMPARED}
    rows = [
        (f"{text} [{pretty_unit(units[name])}]", *(show(column[name], units[name], 3, bare=True) for column in columns))
        for name, text in _COMPARED.items()
    ]
    return Table("Hand model and frame under one symmetric load, per metre", heads, rows)


def _forces(outcome: Outcome) -> list[Block]:
    design, solution, model = outcome.design, outcome.solution, outcome.solution.model
    if not solution.solved.any():
        return [Paragraph(f"None are given: {solution.why_missing}.", "warning")]
    ultimate, service = (solution.runs.within(names) & solution.solved for names in (ULTIMATE, ["characteristic"]))
    across, down = design.box.span + 0.75 * design.box.wall + 0.6, -1.75 * design.box.wall
    marks = []
    for force, runs, unit, title, shift in (
        (solution.M, ultimate, "kNm", "M [kNm]", (0.0, 0.0)),
        (solution.M, service, "kNm", "M, characteristic [kNm]", (across, 0.0)),
        (solution.V, ultimate, "kN", "V [kN]", (0.0, down)),
        (solution.N, ultimate, "kN", "N [kN]", (across, down)),
    ):
        if runs.any():
            marks += envelope_marks(model, force[runs], unit, title, shift, signed=force is solution.V)
    caption = "Envelopes over both rings, per metre; design values unless stated. Moments lie on the stretched side"
    blocks: list[Block] = [Drawing(titled(design, caption), marks, 88)]
    if ultimate.any():
        rows = []
        for name in model.joints[0]:
            N, V, M = (force[ultimate] for force in joint_forces(design, solution, name).values())
            extremes = [[cell(M[i], "kNm"), cell(N[i], "kN"), cell(abs(V[i]), "kN")] for i in (M.argmax(), M.argmin())]
            rows.append((name, *extremes[0], *extremes[1], cell(np.abs(V).max(), "kN")))
        heads = ("Joint", "Highest M", "with N", "and V", "Lowest M", "with N", "and V", "Largest V")
        blocks.append(Table(titled(design, "Design forces in the joints of one ring, in kNm and kN"), heads, rows))
    return blocks
