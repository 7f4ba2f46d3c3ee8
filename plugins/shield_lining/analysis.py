"""The analysis of a segmental lining, as the engine wants it."""

import math
from collections.abc import Iterator, Sequence

from coreengine.api import Analysis, Deviation, FieldError, Job, Part, Reading, Results, show

from . import subjects
from .building import jack_subject, uplift_subjects
from .cross_checks import CrossChecks, cross_checks
from .model import ShieldLining
from .solution import Solution, capacity, solve

RULINGS = (
    "Overburden and water are unfavourable together or favourable together; the horizontal earth pressure varies on "
    "its own. A given uniform and ovalising pressure vary apart. Uplift is judged with the uplift factors only.",
    "The margin against snap-through is taken on characteristic pressures, with design strengths in the ring. "
    "A bifurcation or a plateau before the peak counts as the limit.",
    "The bending law of the segments takes the lighter reinforcement at both faces, with the design strengths of the "
    "persistent situation in every combination. The section checks take the bars as they are.",
    "Forces are found with joints that do not crush, and the joints are then checked for crushing.",
    "Against uplift only the ground straight above the crown counts, without friction. The same cover holds the ring "
    "down in fresh grout.",
)
NOT_COVERED = (
    "Self-weight, buoyancy and internal loads as loads on the ring",
    "A key stone, bolts, packers, and the coupling of staggered rings",
    "Spalling at the edges of joints, and bending of a segment under the jacks on an uneven ring face",
    "Lifting and stacking of segments, and a ring that rises within its fresh grout",
    "Longitudinal bending, cross passages, a second tube, later excavation, and the stability of the face",
)


def analyse_lining(job: Job[ShieldLining]) -> Analysis:
    project, basis = job.project, job.basis
    if not basis.offers("gamma_jack"):
        raise FieldError("basis.codes", "expected 'practice' among them: it has the criteria for a lining")
    solution = solve(project, basis)
    checks = cross_checks(solution.weakest)

    def describe(results: Results) -> Sequence[Part]:
        from .report import describe_lining

        return describe_lining(project, solution, checks, results)

    return Analysis(
        [
            subjects.stability_subject(project, solution.stability),
            subjects.reserve_subject(project, checks),
            subjects.ring_subject(project, solution),
            subjects.segment_subject(project, solution),
            subjects.joint_subject(project, solution),
            subjects.bearing_subject(project, solution),
            subjects.gasket_subject(project, solution),
            jack_subject(project, basis),
            *uplift_subjects(project),
        ],
        describe,
        key_results=_key_results(solution, checks),
        combinations=list({entry.case.combination.name: entry.case.combination for entry in solution.loaded}.values()),
        rulings=[*RULINGS, *_rulings(project)],
        warnings=list(_warnings(project, solution, checks)),
        departures=list(_departures(project)),
        not_covered=NOT_COVERED,
    )


def _key_results(solution: Solution, checks: CrossChecks) -> list[Reading]:
    weakest = checks.weakest
    complete = not any(math.isnan(entry.share) for entry in solution.stability)
    forces = [entry.forces for entry in solution.loaded if entry.forces]
    M_max = max(float(abs(f.M).max()) for f in forces) if len(forces) == len(solution.loaded) else None
    values = (
        ("sigma_2_st", weakest.sigma_2_st, "kPa", "snap-through load, governing case"),
        ("margin", 1 / weakest.share if weakest.share and complete else None, "", "margin against snap-through"),
        ("sigma_2_floating", capacity(weakest.floating), "kPa", "snap-through load of the floating ring"),
        ("sigma_2_springline", capacity(checks.springline), "kPa", "snap-through load on springline supports"),
        ("gamma", checks.gamma, "", "reserve factor γ of the sections"),
        ("lambda_linear", checks.reserve(checks.linear), "", "reserve factor λ of a linear analysis"),
        ("lambda_janssen", checks.reserve(checks.janssen), "", "reserve factor λ with Janssen joints"),
        ("slenderness", weakest.case.ring.D_i / weakest.case.ring.segment.d, "", "inner diameter over thickness"),
        ("M_max", M_max, "kNm/m", "largest moment in any combination"),
    )
    return [
        Reading(name, None if value is None or math.isnan(value) else float(value), unit, means)
        for name, value, unit, means in values
    ]


def _rulings(project: ShieldLining) -> Iterator[str]:
    if project.loads.acting_on == "centroid":
        more = show(project.lining.thickness / (2 * project.lining.r), "%", 2)
        yield f"The pressures act on the centroid circle. On the outer face they would be {more} more."


def _departures(project: ShieldLining) -> Iterator[Deviation]:
    method = project.analysis
    if method.restraint == "springline":
        change = "held vertically at both springlines, by supports that do not exist, in place of floating"
        yield Deviation("Restraint of the ring", change, method.reason or "")
    if not method.joint_crushing:
        yield Deviation("Joints", "do not crush on the way to snap-through", method.reason or "")


def _warnings(project: ShieldLining, solution: Solution, checks: CrossChecks) -> Iterator[str]:
    lining, soil = project.lining, project.soil
    loads = [entry.case.load for entry in solution.stability]
    for symbol, values, low, high in (
        ("uniform", [load.sigma_0 for load in loads], 150e3, 700e3),
        ("ovalising", [load.sigma_2 for load in loads], 30e3, 150e3),
    ):
        if odd := [value for value in (min(values), max(values)) if not low <= value <= high]:
            usual = f"{show(low, 'kPa', bare=True)} to {show(high, 'kPa')}"
            yield f"The {symbol} pressure of {show(odd[-1], 'kPa')} lies outside the usual {usual}."
    if project.ground and lining.axis_level is not None:
        cover = project.ground.surface - project.loads.scour - lining.axis_level - lining.D_e / 2
        if cover < lining.D_e:
            yield (
                f"The cover of {show(cover, 'm')} is less than one diameter, so the buoyancy and self-weight that the "
                "ring analysis leaves out do matter."
            )
    if soil.alpha_s > 0.65:
        yield f"The bedding factor is {show(soil.alpha_s)}. For ovalisation 0.65 applies, and gives a weaker ring."
    if soil.E_oed_upper is None:
        yield "The soil has one stiffness only, where a design takes a lower and an upper value."
    aids = {"tangential springs": checks.radial_only}
    if project.analysis.restraint == "springline":
        aids["fictitious supports"] = solution.weakest.floating
    for aid, without in aids.items():
        if without:
            limit = capacity(without)
            found = "shows no peak" if math.isnan(limit) else f"snaps through at {show(limit, 'kPa')}"
            yield f"The checks count on {aid}. Without them the floating ring {found}."
    if unsolved := sum(entry.forces is None for entry in solution.loaded):
        yield f"The ring has no equilibrium in {unsolved} of {len(solution.loaded)} cases."
