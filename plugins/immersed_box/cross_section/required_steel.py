"""The tension steel at which the rules for bending are just met."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Check, Floats, Results, Table, show
from coreengine.judging import run_rules

from .drawings import stretches
from .geometry import Member
from .solution import Solution

_MOST = 0.04  # of the section, at one face


def required_area(check: Check, rows: NDArray[np.intp]) -> Floats:
    """For each row, with the other face and the depth of the bars as they are. Infinite if no area will do."""
    assert check.linked is not None
    facts, rule = check.subject.take(rows), check.linked
    situation = check.subject.situation
    if not isinstance(situation, str):
        situation = replace(situation, index=situation.index[rows])
    most = np.broadcast_to(_MOST * facts["b"] * facts["h"], len(rows))
    low, high = np.zeros(len(rows)), 2 * most
    for _ in range(13):
        middle = (low + high) / 2
        trial = replace(check.subject, facts=facts | {"A_sl": middle}, situation=situation, combination="", location="")
        enough = run_rules(trial, [rule], check.basis)[rule.id].utilisation <= 1
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return np.where(high > most, np.inf, np.where(low > 0, high, 0.0))


def _zone_rows(member: Member, solution: Solution, check: Check) -> list[list[str]]:
    inside = solution.mesh.stations(member).inside
    count = len(inside) * int((~solution.yielding(member)).sum())
    rows = np.flatnonzero(~np.isnan(check.rows.utilisation[:count]))
    area, s, outer = required_area(check, rows), inside[rows % len(inside)], check.subject.facts["M_Ed"][rows] < 0
    table = []
    for a, b, _ in stretches(member, lambda x: replace(member.reinforcement(x), links=None)):
        steel, cells = member.reinforcement((a + b) / 2), []
        for face, stretched in ((steel.inner, ~outer), (steel.outer, outer)):
            need = float(area[(s > a) & (s < b) & stretched].max(initial=0.0))
            cells += [f"{need * 1e6:.0f}" if np.isfinite(need) else "over 4 %", f"{face.area * 1e6:.0f}"]
        place = "–".join(show(x - member.faces[0], "m", 3, bare=True) for x in (a, b))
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
