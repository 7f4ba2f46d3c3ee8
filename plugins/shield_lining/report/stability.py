"""The spring laws, and the way to snap-through."""

import math
from collections.abc import Sequence
from itertools import takewhile
from typing import Literal

import numpy as np

from coreengine.api import Axes, Block, Cell, Curve, Paragraph, Part, Plot, Symbol, Table, cell, column_head, show

from ..cross_checks import CrossChecks
from ..mechanics.forces import ring_forces
from ..mechanics.joint import Unbearable
from ..mechanics.path import Path, State, past_peak
from ..mechanics.ring import Ring
from ..model import ShieldLining
from ..solution import Solution, Stability, capacity
from .drawings import deformed_drawing

_STATES = {1: "decompression", 2: "no stress in the far bars", 3: "concrete turns plastic", 4: "ultimate"}
_SHOWN = 8


def stability_parts(project: ShieldLining, solution: Solution, checks: CrossChecks) -> list[Part]:
    weakest = checks.weakest
    blocks: list[Block] = [_method(project), _cases(solution.stability)]
    if weakest.path.states:
        blocks.append(_curves(checks))
    if top := weakest.path.limit:
        blocks += _at_limit(checks, top)
    else:
        blocks.append(Paragraph(f"Under {weakest.case}, {weakest.path.reason}.", "warning"))
    return [
        Part("analysis", "Laws of segments and joints", _laws(weakest.path.ring)),
        Part("analysis", "Snap-through", blocks),
    ]


def _laws(ring: Ring) -> list[Block]:
    N, segment, joint = ring.N_law, ring.segment, ring.joint
    try:
        states, corners = segment.states(N), segment.diagram(N)
    except Unbearable as error:
        return [Paragraph(f"There are no laws, since {error}.", "warning")]
    kappa = np.array([0, *(state.kappa for state in corners), 1.25 * corners[-1].kappa]) * 1e3
    M = np.array([0, *(state.M for state in corners), corners[-1].M]) / 1e3
    theta = np.linspace(0, 5, 61) ** 2 * joint.theta_0(N)
    ends = theta[[0, -1]] * 1e3
    joints = [Curve("law", theta * 1e3, joint.moment(theta, N) / 1e3)]
    joints.append(Curve("half the contact height times N", ends, [joint.M_limit(N) / 1e3] * 2, "dashed"))
    if joint.f_j:
        joints.append(Curve("crushing", ends, [joint.M_crush(N) / 1e3] * 2, "limit"))
    panels = [
        Axes(
            "κ [1/km]",
            "M [kNm/m]",
            [Curve("law", kappa, M), Curve("states", kappa[1:-1], M[1:-1], "points")],
            "Segment",
        ),
        Axes("θ [mrad]", "M [kNm/m]", joints, "Joint, after Janssen"),
    ]
    rows = [
        (
            f"{s.number} {_STATES[s.number]}" + ("" if s in corners else " (left out)"), cell(s.eps, "‰", 3),
            cell(s.x, "mm"), cell(s.kappa, "1/km"), cell(s.M, "kNm/m"),
        )
        for s in states
    ]  # fmt: skip
    strengths = (
        f"The states. The first two take a modulus of {show(segment.E_c, 'MPa', 5)}, the others the bilinear law with "
        f"{show(segment.f_cd, 'MPa')}; the bars yield at {show(segment.f_yd, 'MPa')}."
    )
    heads = (
        "State",
        column_head("epsilon", "‰"),
        column_head("x", "mm"),
        column_head("kappa", "1/km"),
        column_head("M", "kNm/m"),
    )
    caption = f"The M-N-κ diagram and the joint's law at N = {show(N, 'kN/m', 5)}, for the case with the least margin"
    return [Plot(caption, panels, 2, 50), Table(strengths, heads, rows)]


def _method(project: ShieldLining) -> Paragraph:
    joints = "crush at their confined bearing strength" if project.analysis.joint_crushing else "never crush"
    return Paragraph(
        "For each characteristic case the uniform pressure is held and the ovalising pressure is raised, by arc length, "
        f"in the fully non-linear ring. The joints {joints}. A peak counts only when an equilibrium beyond it is found. "
        "A ring that can leave its path earlier, by sliding or swaying, is taken to fail at that bifurcation, and one "
        "whose path all but levels off before it rises again, on that plateau."
    )


def _ending(path: Path) -> str:
    return "plateau" if path.plateau else "bifurcation" if path.bifurcation else path.ending


def _cases(entries: Sequence[Stability]) -> Table:
    ranked = sorted(entries, key=lambda entry: -math.inf if math.isnan(entry.share) else -round(entry.share, 6))
    rows = [
        (
            str(entry.case), cell(entry.case.load.sigma_0, "kPa"), cell(entry.case.load.sigma_2, "kPa"),
            cell(entry.sigma_2_st, "kPa"), _ending(entry.path), cell(1 / entry.share if entry.share else None, "", 3),
            cell(capacity(entry.floating), "kPa"), cell(entry.p_cr, "kPa"),
        )
        for entry in ranked[:_SHOWN]
    ]  # fmt: skip
    heads: list[Cell] = [
        "Case",
        column_head("sigma_0", "kPa"),
        column_head("sigma_2", "kPa"),
        column_head("sigma_2_st", "kPa"),
        "Ends in",
    ]
    heads += ["Margin", "Floating [kPa]", column_head("p_cr", "kPa")]
    which = (
        f"The {_SHOWN} of {len(entries)} cases with the least margin"
        if len(entries) > _SHOWN
        else "The limit of each case"
    )
    return Table(f"{which}, and the uniform pressure that buckles the ring with closed joints", heads, rows)


def _curves(checks: CrossChecks) -> Plot:
    weakest = checks.weakest
    crown = weakest.case.ring.node_at(0.0)
    paths = {"on fictitious springline supports": checks.springline, "floating": weakest.floating}
    lines: list[tuple[str, list[State], Literal["line", "marked"]]] = []
    for name, path in paths.items():
        stable = list(takewhile(lambda state: state.at.stable, path.states))
        lines.append((name, stable if path.bifurcation else [*path.states, *past_peak(path)], "line"))
        if path.limit:
            lines.append((f"its {_ending(path)}, {show(path.limit.sigma_2, 'kPa')}", [path.limit], "marked"))
    curves = [
        Curve(name, [-1e3 * state.u[crown].imag for state in states], [state.sigma_2 / 1e3 for state in states], style)
        for name, states, style in lines
        if states
    ]
    reach = np.concatenate([np.asarray(curve.x) for curve in curves])
    curves.append(Curve("acting", [reach.min(), reach.max()], [weakest.case.load.sigma_2 / 1e3] * 2, "limit"))
    caption = f"Load against displacement, for {weakest.case}"
    return Plot(caption, [Axes("Settlement of the crown [mm]", "Ovalising pressure [kPa]", curves)], height=62)


def _at_limit(checks: CrossChecks, top: State) -> list[Block]:
    path, case = checks.weakest.path, checks.weakest.case
    assert path.chain
    forces, acting = ring_forces(path.chain, top), path.at_load(case.load.sigma_2)
    shapes = [(f"acting, {show(acting.sigma_2, 'kPa')}", path.ring, acting.u)] if acting else []
    shapes.append((f"{_ending(path)}, {show(top.sigma_2, 'kPa')}", path.ring, top.u))
    mode = (
        "a segment has turned plastic"
        if checks.mode == "segment"
        else "the joints act as hinges; no segment is plastic"
    )
    rows: list[Sequence[Cell]] = [
        ("Failure", "", f"{checks.mode} failure: {mode}"),
        ("Largest hoop force", Symbol("N"), show(forces.N.max(), "kN/m")),
        ("Largest moment", Symbol("M"), show(np.abs(forces.M).max(), "kNm/m")),
        ("Largest rotation of a joint", Symbol("theta"), show(np.abs(forces.theta_joints).max(), "mrad", 3)),
    ]
    if path.ring.restraint == "springline":
        rows.append(("Force in a fictitious support", "", show(forces.support_reaction, "kN/m", 3)))
    silent = ": no warning before collapse" if checks.gamma and checks.gamma < 1 else ""
    rows.append(("Reserve of the sections", Symbol("gamma"), cell(checks.gamma, "", 3) + silent))
    for name, load in (
        ("a linear analysis", checks.linear),
        ("a first-order analysis with Janssen joints", checks.janssen),
    ):
        found = (
            f"{cell(checks.reserve(load), '', 3)}: it reaches the ultimate moment at {show(load, 'kPa')}"
            if load
            else ""
        )
        rows.append((f"Reserve of {name}", Symbol("lambda"), found or "it never reaches the ultimate moment"))
    caption = "The ring at its limit. γ and λ tell which failure comes first, and are no margins: below 1 the ring snaps first."
    return [
        deformed_drawing(f"The deformed ring, with its joints, for {case}", shapes),
        Table(caption, ("Quantity", "", "Value"), rows),
    ]
