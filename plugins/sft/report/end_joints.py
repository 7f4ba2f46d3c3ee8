"""Which end joint to choose: the whole calculation again for each type, side by side."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import (
    ULTIMATE,
    Block,
    Bullets,
    Cell,
    Check,
    FieldError,
    Paragraph,
    Part,
    Reading,
    Results,
    Status,
    Table,
    Utilisation,
    check_subject,
    pretty_unit,
    worst_of,
)  # fmt: skip

from ..analysis import solve, subjects_of
from ..joints import JOINT_TYPES, Restraints
from ..key_results import beyond_small_movements, joint_results, tube_results
from ..solution import Solution, resultants
from .cells import clean_cell

_CONCEPTS = (
    "Fixed: the tubes end in a cellular box inside a ballasted caisson, which holds them by weight and friction. Nothing "
    "moves, so there is no seal to maintain, but joint and tube take the whole clamping moment. The caisson is checked "
    "for sliding and overturning.",
    "Partly free: a ring of bearings or rams lets the end turn (hinged), or turn and slide (sliding), behind a flexible "
    "seal and a road joint. The moment goes, and the movements must stay within the limits of the joint, the seal and "
    "the road. Bearings and shear keys are checked against the capacities that the project gives.",
    "Two-stage: the end is free while weight and buoyancy come on, and is then grouted into an oversized caisson or "
    "locked in a sleeve. The frame is solved in both stages. The locked joint takes the later actions, and what creep "
    "brings back.",
)
_MOST_NAMED = 3


@dataclass(frozen=True)
class Variant:
    """Without results if it could not be analysed; `remarks` then say why."""

    name: str
    readings: tuple[Reading, ...] = ()
    results: Results | None = None
    remarks: tuple[str, ...] = ()


def _moments_near(solution: Solution, which: int) -> list[Reading]:
    """The far end often governs the whole tube, and would hide what the joint does to its own span."""
    response, mesh = solution.response, solution.response.mesh
    near = mesh.span_of_element[mesh.cuts[0]] == which * (len(mesh.spans) - 1)
    forces = np.concatenate([response.tube(tube)[:, near] for tube in range(len(mesh.tubes))], axis=1)
    M = resultants(solution.governing_rows(forces, ULTIMATE, prestressed=False).values)[3]
    net = float(np.abs(response.nominal(forces)[:, 4]).max())
    return [
        Reading("M_near", float(M.max()) if M.size else None, "MNm", "ultimate moment in the span next to the joint"),
        Reading("M_net_near", net, "MNm", "moment in that span under nominal net buoyancy"),
    ]


def _variant(name: str, solution: Solution, results: Results, which: int) -> Variant:
    far = [reading for reading in joint_results(solution, 1 - which) if reading.name.startswith(("N_", "My_"))]
    tube = [reading for reading in tube_results(solution) if reading.name in ("M_max", "w_max", "v_max")]
    slack = f"a tether is slack in {solution.slack} combinations, which are left out" if solution.slack else ""
    readings = (*joint_results(solution, which), *_moments_near(solution, which), *far, *tube)
    return Variant(name, readings, results, tuple(filter(None, (slack, beyond_small_movements(solution)))))


def variants(solution: Solution, results: Results) -> list[Variant]:
    project = solution.response.project
    side = project.ends.compare
    which = int(side == "end")
    own = project.ends.both[which]
    plain = own.restraints == Restraints()
    found = [] if plain else [_variant("as designed", solution, results, which)]
    for joint in JOINT_TYPES:
        if plain and joint == own.joint:
            found.append(_variant(f"{joint} (as designed)", solution, results, which))
            continue
        ends = project.ends.model_copy(
            update={side: own.model_copy(update={"joint": joint, "restraints": Restraints()})}
        )
        try:
            other = solve(project.model_copy(update={"ends": ends}), results.basis)
        except FieldError as error:
            found.append(Variant(joint, remarks=(f"not analysed, because of {error.field}: {error.message}",)))
            continue
        checks = [check for subject in subjects_of(other) for check in check_subject(subject, results.basis)]
        checks += [check for check in results.checks if check.subject.kind == "design_basis"]
        found.append(_variant(joint, other, replace(results, checks=checks), which))
    return found


def _worst(variant: Variant, rule: str) -> Check | None:
    return worst_of([c for c in variant.results.checks if c.rule == rule and c.governs]) if variant.results else None


def _outcome(check: Check | None) -> Cell:
    if check is None:
        return "–"
    return check.status.value.replace("-", " ") if check.utilisation is None else Utilisation(check.utilisation)


def _table(found: list[Variant], end: str) -> Table:
    rows: list[list[Cell]] = []
    for i, reading in enumerate(next(variant.readings for variant in found if variant.readings)):
        values = [variant.readings[i].value if variant.readings else None for variant in found]
        cells = [clean_cell(value if isinstance(value, float) else None, reading.unit, 3) for value in values]
        if set(cells) - {"0", "–"}:
            means = reading.means.removeprefix("largest ")
            rows.append([f"{means[0].upper()}{means[1:]} [{pretty_unit(reading.unit)}]", *cells])
    governing = [c for variant in found if variant.results for c in variant.results.checks if c.governs]
    at_the_joint_first = sorted(governing, key=lambda c: not c.subject.kind.startswith(("sft_joint", "sft_caisson")))
    for rule, title in {c.rule: c.title for c in at_the_joint_first}.items():
        checks = [_worst(variant, rule) for variant in found]
        outcomes = {
            c and (c.status, round(c.utilisation or 0.0, 2)) for c, v in zip(checks, found, strict=True) if v.results
        }
        if len(outcomes) > 1:
            rows.append([title, *map(_outcome, checks)])
    rows.append(["Verdict", *(variant.results.verdict if variant.results else "not analysed" for variant in found)])
    caption = (
        f"Types of joint at the {end} end: the largest forces and movements, each on its own, and the highest utilisation of "
        "each rule in the whole tunnel. Rules with the same outcome for all types are left out."
    )
    return Table(caption, ["", *(variant.name.capitalize() for variant in found)], rows)


def _findings(found: list[Variant]) -> Iterator[Cell]:
    def open_checks(variant: Variant) -> dict[str, Check]:
        checks = (
            [c for c in variant.results.checks if c.governs and c.status is not Status.PASS] if variant.results else []
        )
        return {c.title: c for c in sorted(checks, key=lambda c: c.status is Status.FAIL)}

    failing = [{t for t, c in open_checks(v).items() if c.status is Status.FAIL} for v in found if v.results]
    if shared := set.intersection(*failing):
        yield f"{len(shared)} of the rules fail with every type, so no choice of joint makes this design pass."
    common = [remark for remark in found[0].remarks if all(remark in v.remarks for v in found if v.results)]
    yield from (f"With every type, {remark}." for remark in common if found[0].results)
    for variant in found:
        checks, said = open_checks(variant), []
        fails = sorted(
            (c for t, c in checks.items() if c.status is Status.FAIL and t not in shared), key=lambda c: c.title
        )
        for words, some in (
            ("also fails" if shared else "fails", fails),
            ("leaves open", [c for c in checks.values() if c.status is not Status.FAIL]),
        ):
            if some:
                more = f" and {len(some) - _MOST_NAMED} more" * (len(some) > _MOST_NAMED)
                said.append(f"{words} " + ", ".join(f"'{c.title}'" for c in some[:_MOST_NAMED]) + more)
        if variant.results and variant.results.verdict == "pass":
            said.append("passes every check")
        said += [remark for remark in variant.remarks if remark not in common or not variant.results]
        yield f"{variant.name.capitalize()}: {'; '.join(said) or 'no further finding'}."


def comparison_parts(solution: Solution, results: Results) -> list[Part]:
    ends = solution.response.project.ends
    if ends.compare == "none":
        return []
    found, which = variants(solution, results), int(ends.compare == "end")
    blocks: list[Block] = [
        Paragraph(
            f"The calculation is repeated with each type of joint at the {ends.names[which]} end, and all else as designed. "
            f"The two-stage joint is {ends.both[which].first_stage} until it is locked. Only the joint as designed counts "
            "for the verdict of this report. There are three concepts:"
        ),
        Bullets(_CONCEPTS),
        _table(found, ends.names[which]),
        Bullets(list(_findings(found))),
    ]
    return [Part("studies", "Choice of the end joint", blocks)]
