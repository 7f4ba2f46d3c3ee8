"""The analysis of every situation, as the engine wants it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import (
    ULTIMATE,
    Analysis,
    Basis,
    Deviation,
    FieldError,
    Job,
    Part,
    Reading,
    Results,
    Subject,
    calculate,
    show,
)

from . import drive, lining, segments
from .alignment import alignment_subjects, closure_warnings
from .cost import Estimate, quantities
from .design import Design, designs
from .measures import EUROCODE, THESIS, ballast_needed, utilisation
from .model.project import Underpass
from .scope import BEIJER, NOT_COVERED, RULINGS
from .solution import Solution, solve
from .uplift import Stretch, stretches, uplift_subjects


@dataclass(frozen=True)
class Outcome:
    """All that is worked out for one situation."""

    design: Design
    stretches: Sequence[Stretch]
    solution: Solution


def analyse(job: Job[Underpass]) -> Analysis:
    basis = job.basis
    if THESIS not in basis.rules or EUROCODE not in basis.rules:
        raise FieldError("basis.codes", "expected 'eurocode' and 'practice' among the codes; an underpass needs both")
    outcomes = [Outcome(design, stretches(design, basis), solve(design, basis)) for design in designs(job.project)]

    def describe(results: Results) -> Sequence[Part]:
        from .report import describe_underpass

        return describe_underpass(job.project, outcomes, results)

    return Analysis(
        [subject for outcome in outcomes for subject in _subjects(outcome, basis)],
        describe,
        key_results=[
            replace(r, name=f"{o.design.name}.{r.name}", means=o.design.member(r.means)) if o.design.name else r
            for o in outcomes
            for r in _key_results(o, basis)
        ],
        combinations=list({c.name: c for outcome in outcomes for c in outcome.solution.combinations}.values()),
        rulings=RULINGS,
        warnings=[warning for outcome in outcomes for warning in _warnings(outcome, basis)],
        departures=[
            Deviation(o.design.member("loads on the ring"), "entered pressures in place of the codes' loads", reason)
            for o in outcomes
            if (reason := o.design.project.loads.only_entered)
        ],
        not_covered=NOT_COVERED,
        references=[BEIJER],
    )


def _subjects(outcome: Outcome, basis: Basis) -> list[Subject]:
    design, solution, model = outcome.design, outcome.solution, outcome.solution.model
    return [
        *alignment_subjects(design),
        *(subject for stretch in outcome.stretches for subject in uplift_subjects(design, stretch)),
        lining.contact_subject(design, solution),
        *lining.entered_subjects(design, solution),
        *(lining.section_subject(design, solution, member) for member in lining.MEMBERS),
        *(lining.span_subject(design, solution, member) for member in lining.MEMBERS),
        *(lining.joint_subject(design, solution, name) for name in model.joints[0]),
        *segments.gasket_subjects(design, model),
        segments.layout_subject(design, model),
        *(segments.segment_subject(design, piece) for piece in segments.distinct_pieces(model)),
        *segments.jack_subjects(design, model, basis),
        drive.shield_subject(design),
        drive.face_subject(design),
        drive.grout_subject(design),
        drive.crossing_subject(design),
        drive.drainage_subject(design),
    ]


def _warnings(outcome: Outcome, basis: Basis) -> list[str]:
    design, solution = outcome.design, outcome.solution
    found = closure_warnings(design)
    if not design.project.joints.stiffness:
        found.append(
            f"{design.member('the ring')} is taken as monolithic, since joints.stiffness is not given. Joints that "
            "turn give larger deflections and gaps than those checked here."
        )
    if solution.lifts_off:
        found.append(
            f"{design.member('the ring')} lifts off its bed. That is an uplift failure, and no forces are given."
        )
    elif tipped := int((~solution.solved).sum()):
        found.append(f"{design.member('the ring')} tips on its bed in {tipped} of {len(solution.runs)} load cases.")
    for subject in lining.entered_subjects(design, solution):
        for rule, fault in (
            ("urup.entered-wall-pressure", "the wall pressure is above that at rest, and props the roof"),
            ("urup.entered-equilibrium", "the pressure under the floor does not balance the load"),
        ):
            workings = [calculate(basis, rule, subject.take(row) | {"situation": subject.situation}) for row in (0, 1)]
            worst = max(workings, key=lambda working: working.utilisation or 0.0)
            if worst.status == "fail" and worst.demand and worst.capacity:
                sides = [show(float(side.result.value or 0), "kPa") for side in (worst.demand, worst.capacity)]
                found.append(f"{subject.member}: {fault} ({sides[0]} where {sides[1]} is the limit).")
    return found


def _key_results(outcome: Outcome, basis: Basis) -> list[Reading]:
    design, solution, box = outcome.design, outcome.solution, outcome.design.box
    service = [stretch for stretch in outcome.stretches if stretch.stage == "in service"]
    closed, ramps = (utilisation(basis, EUROCODE, stretch).max() for stretch in service)
    thesis = max(utilisation(basis, THESIS, stretch).max() for stretch in service)
    amounts, cost = quantities(design, solution.model), design.project.cost
    M = np.abs(solution.M[solution.runs.within(ULTIMATE)])
    w = solution.deflections.w[solution.deflections.runs.within(["characteristic"]), 0]
    rows = (
        ("B", box.B, "m", "outer width"),
        ("H", box.H, "m", "outer height"),
        ("length", 2 * design.half_length, "m", "length between the ends at ground level"),
        ("enclosed_length", 2 * design.portal, "m", "length between the portals"),
        ("bored_length", design.bored_length, "m", "bored length"),
        ("uplift_closed", closed, "", "uplift utilisation of the closed part in service"),
        ("uplift_ramps", ramps, "", "uplift utilisation of the open ramps in service"),
        ("uplift_safety", basis.value("S_uplift_min") / thesis if thesis else None, "", "least safety S against uplift in service"),
        ("ballast_needed", ballast_needed(basis, EUROCODE, outcome.stretches), "m", "least ballast against uplift, once it is placed"),
        ("M_max", M.max() if M.size else None, "kNm", "largest design moment on the centre line, per metre"),
        ("w_roof", w.max() if w.size else None, "mm", "long-term deflection of the roof"),
        ("thrust", max(thrust.total for thrust in drive.thrusts(design).values()), "kN", "thrust needed"),
        ("concrete", amounts["concrete"], "m3", "concrete of lining and ramps"),
        ("spoil", amounts["spoil"], "m3", "spoil"),
        *([("cost", Estimate(cost, amounts).total, "", f"total cost in {cost.currency}")] if cost else []),
    )  # fmt: skip
    return [
        Reading(name, float(value) if value is not None and np.isfinite(value) else None, unit, means)
        for name, value, unit, means in rows
    ]
