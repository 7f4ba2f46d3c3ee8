"""What varies along and across the drive: uplift and its measures, the face window and the settlement trough."""

from collections.abc import Sequence

import numpy as np
from scipy.special import erf

from coreengine.api import (
    Axes,
    Basis,
    Block,
    Cell,
    Curve,
    Floats,
    Labels,
    Paragraph,
    Part,
    Plot,
    Results,
    Table,
    Utilisation,
    calculate,
    show,
)

from ..analysis import Outcome
from ..design import Design
from ..drive import crossing_subject, face_stations
from ..measures import EUROCODE, THESIS, least, size_measures, utilisation
from .long_section import long_section
from .tables import titled

_MEASURES = (
    "Each measure is sized alone, with all else as given, so that the rule is just met. Ballast is sized over the closed "
    "part and the ramps in every stage in which it is in place; it makes the box higher by its own thickness, and the "
    "added uplift is counted. The weight of the lining is sized in every stage once the grout has set. Sand fill is sized "
    "on the closed part as just built, as if it covered the route too; it does nothing for the ramps."
)


def along_parts(outcomes: Sequence[Outcome], results: Results) -> list[Part]:
    basis = results.basis
    parts = [Part("checks", titled(o.design, "Uplift along the underpass"), _uplift(o, basis)) for o in outcomes]
    window = Plot(
        "Utilisation of the window of face pressures, from the first place where the whole face is in the ground to the "
        "low point. Above 1 the window is empty; values above 3 are drawn at 3.",
        [_face(outcome.design, results) for outcome in outcomes], min(len(outcomes), 2), 45,
    )  # fmt: skip
    troughs = Plot(
        "Settlement trough across the drive", [_trough(o.design, basis) for o in outcomes], min(len(outcomes), 2), 45
    )
    return [
        *parts,
        Part("checks", "Face support and settlement", [window, troughs]),
        Part("studies", "Measures against uplift", [Paragraph(_MEASURES), _measures(outcomes, basis)]),
    ]


def _uplift(outcome: Outcome, basis: Basis) -> list[Block]:
    design, stages = outcome.design, dict[str, list[tuple[Floats, Floats]]]()
    rows: list[tuple[Cell, ...]] = []
    for stretch in outcome.stretches:
        found = utilisation(basis, EUROCODE, stretch)
        stages.setdefault(stretch.stage, []).append((stretch.s, found))
        literal, thesis = (float(utilisation(basis, rule, stretch).max()) for rule in ("urup.uplift-literal", THESIS))
        worst = int(np.argmax(found >= found.max() * (1 - 1e-6)))
        rows.append((
            stretch.name.capitalize(), f"{design.half_length - stretch.s[worst]:.1f}", Utilisation(float(found[worst])),
            Utilisation(literal), f"{basis.value('S_uplift_min') / thesis:.2f}" if thesis else "–",
        ))  # fmt: skip
    along = {stage: tuple(map(np.concatenate, zip(*parts, strict=True))) for stage, parts in stages.items()}
    curves = [Curve(stage, design.half_length - s, np.minimum(u, 3)) for stage, (s, u) in along.items()]
    limit = Curve("limit", [0, design.half_length], [1, 1], "limit")
    heads = ("Part and stage", "Governing chainage [m]", "EN 1997-1", "Thesis, inequality", "Thesis, least S")
    grout = design.project.grout
    needed = least(basis, EUROCODE, "hold-down", [s for s in outcome.stretches if s.body.gamma_grout]) or 0.0
    return [
        long_section(design, *along["in service"]),
        Plot(
            titled(design, "Uplift to EN 1997-1 in each stage, up to the low point; values above 3 are drawn at 3"),
            [Axes("chainage [m]", "utilisation", [*curves, limit])], height=42,
        ),
        Table(titled(design, "Uplift at the governing section of each part and stage"), heads, rows),
        Paragraph(
            f"The {show(grout.unset_length, 'm')} of lining in fresh grout must be held down with "
            f"{show(needed * grout.unset_length, 'kN', 3)}; the project gives {show(grout.hold_down, 'kN')}."
        ),
    ]  # fmt: skip


def _measures(outcomes: Sequence[Outcome], basis: Basis) -> Table:
    heaviest, rows = basis.value("gamma_heavy"), []
    for outcome in outcomes:
        design = outcome.design
        for rule, name in ((EUROCODE, "EN 1997-1"), (THESIS, f"thesis, S = {show(basis.value('S_uplift_min'))}")):
            sized = size_measures(design, basis, rule, outcome.stretches)
            amounts = ((sized.ballast, "m"), (sized.concrete_weight, "kN/m3"), (sized.fill_height, "m"))
            cells = ["none will do" if x is None else show(x, unit, 3) if x else "not needed" for x, unit in amounts]
            if sized.ballast:
                cells[0] += f" at {show(design.project.ballast.unit_weight, 'kN/m3')}"
            if (sized.concrete_weight or 0.0) > heaviest:
                cells[1] += f", impractical (over {show(heaviest, 'kN/m3', bare=True)})"
            rows.append((design.member(name), *cells))
    return Table(
        "Least measure that meets each rule", ("Rule", "Ballast", "Unit weight of the lining", "Sand fill"), rows
    )


def _face(design: Design, results: Results) -> Axes:
    check = next(c for c in results.checks if c.rule == "urup.face-window" and c.member == design.member("face"))
    chainage, where = design.half_length - face_stations(design), check.subject.location
    assert isinstance(where, Labels)
    worst = np.zeros(len(chainage))
    np.fmax.at(worst, where.index, np.minimum(check.rows.utilisation, 3))
    curves = [Curve("least over highest pressure", chainage, worst), Curve("limit", chainage[[0, -1]], [1, 1], "limit")]
    return Axes("chainage [m]", "utilisation", curves, design.name)


def _trough(design: Design, basis: Basis) -> Axes:
    facts = {name: value for name, value in crossing_subject(design).facts.items() if value is not None}
    peck = calculate(basis, "urup.settlement", facts)
    i, width = peck["i"], design.box.shield_width
    y = np.linspace(-1, 1, 161) * (width / 2 + 3 * i)
    spread = (erf((y + width / 2) / (np.sqrt(2) * i)) - erf((y - width / 2) / (np.sqrt(2) * i))) / 2
    curves = [
        Curve("Peck", y, -1e3 * peck["s_peck"] * np.exp(-(y**2) / (2 * i**2))),
        Curve("loss spread over the shield", y, -1e3 * peck["V_s"] / width * spread, "dashed"),
    ]
    if peck["s_limit"] is not None:
        curves.append(Curve("limit", y[[0, -1]], [-1e3 * peck["s_limit"]] * 2, "limit"))
    return Axes("distance from the axis [m]", "level of the route [mm]", curves, design.name)
