"""The tension steel at which the rules for bending are just met."""

from dataclasses import replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from coreengine.api import ULTIMATE, Check, Floats, Results, Table, run_rules

from .drawings import stretches
from .geometry import Member
from .solution import Solution

_TRIALS = 12  # areas tried at once for each row
_MOST = 0.04  # of the section, at one face


def required_area(check: Check, rows: NDArray[np.intp]) -> Floats:
    """For each row, with all layers scaled alike and the other face as it is. Infinite if no area will do."""
    assert check.linked is not None
    rows = np.repeat(rows, _TRIALS)
    facts, rule = check.subject.take(rows), check.linked
    situation = check.subject.situation
    if not isinstance(situation, str):
        situation = replace(situation, index=situation.index[rows])
    most = (_MOST * facts["b"] * facts["h"]).reshape(-1, _TRIALS)[:, 0]
    low, step = np.zeros(len(most)), most
    for _ in range(3):
        step = step / _TRIALS
        areas = low[:, None] + step[:, None] * np.arange(1, _TRIALS + 1)
        bars = {name: facts[name] * areas.ravel() / facts["A_sl"] for name in ("A_sl", "A_b") if name in facts}
        trial = replace(check.subject, facts=facts | bars, situation=situation, combination="", location="")
        enough = (run_rules(trial, [rule], check.basis)[rule.id].utilisation <= 1).reshape(areas.shape)
        low = low + step * np.where(enough.any(axis=1), enough.argmax(axis=1), _TRIALS)
    return np.where(low >= most * (1 - 1e-9), np.inf, np.where(low > 0, low + step, 0.0))


def _candidates(check: Check, rows: NDArray[np.intp], group: NDArray[np.intp]) -> NDArray[np.intp]:
    """In each group and situation, the rows that are most utilised and those that pull hardest on the bars."""
    facts, chosen = check.subject.take(rows), []
    pull = np.abs(facts["M_Ed"]) / (0.9 * facts["d"]) - facts["N_Ed"] / 2
    for situation, index in product(ULTIMATE, np.unique(group)):
        own = np.flatnonzero(check.subject.rows_in(situation)[rows] & (group == index))
        chosen += [own[np.argsort(-measure[own])[:3]] for measure in (check.rows.utilisation[rows], pull)]
    return rows[np.unique(np.concatenate(chosen))]


def _zone_rows(member: Member, solution: Solution, check: Check) -> list[list[str]]:
    inside = solution.mesh.stations(member).inside
    count = len(inside) * int((~solution.yielding(member)).sum())
    rows, M = np.flatnonzero(~np.isnan(check.rows.utilisation[:count])), check.subject.facts["M_Ed"]
    rows = _candidates(check, rows, 2 * np.searchsorted(member.breaks, inside[rows % len(inside)]) + (M[rows] < 0))
    area, s, outer = required_area(check, rows), inside[rows % len(inside)], M[rows] < 0
    table: list[list[str]] = []
    for a, b, _ in stretches(member, lambda x: replace(member.reinforcement(x), links=None)):
        steel, cells = member.reinforcement((a + b) / 2), []
        for face, stretched in ((steel.inner, ~outer), (steel.outer, outer)):
            need = float(area[(s > a) & (s < b) & stretched].max(initial=0.0))
            cells += [f"{need * 1e6:.0f}" if np.isfinite(need) else "over 4 %", f"{face.area * 1e6:.0f}"]
        place = f"{a - member.faces[0]:.2f}–{b - member.faces[0]:.2f}"
        table.append(["" if table else member.name, place, *cells])
    return table


def required_steel(solution: Solution, results: Results) -> list[Table]:
    rows = []
    for member in solution.mesh.geometry.members:
        for check in results.checks:
            bending = (
                check.linked and check.subject.kind == "concrete_section" and "bending" in check.linked.text.covers
            )
            if bending and check.member == member.name and check.governs and check.utilisation is not None:
                rows += _zone_rows(member, solution, check)
                break
    caption = (
        "Tension steel in mm²/m that bending with axial force needs, over all solved ultimate cases, with the bars at "
        "the other face as they are. Minimum steel, cracking and anchorage may need more."
    )
    heads = ("Member", "Zone [m]", "Inner, required", "Inner, present", "Outer, required", "Outer, present")
    return [Table(caption, heads, rows)] if rows else []
