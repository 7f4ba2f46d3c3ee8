"""The utilisations of the cross-section at a glance: by load, and along the members."""

import numpy as np

from coreengine.api import SERVICE, Axes, Block, Cell, Check, Curve, Floats, Part, Plot, Results, Table, Utilisation

from .geometry import Member
from .solution import Solution


def _by_case(check: Check, solution: Solution, member: Member) -> Floats:
    """(case, station); rows that the subject repeats for the other face are left out."""
    chosen, stations = ~solution.yielding(member), len(solution.mesh.stations(member).s)
    table = np.full((len(chosen), stations), np.nan)
    table[chosen] = check.rows.utilisation[: chosen.sum() * stations].reshape(-1, stations)
    return table


def utilisation_parts(solution: Solution, results: Results) -> list[Part]:
    members = {member.name: member for member in solution.mesh.geometry.members}
    tables: dict[str, dict[Member, Floats]] = {}
    service = set()
    for check in results.checks:
        rule = check.linked
        member = members.get(check.member) if check.subject.kind == "concrete_section" else None
        if not rule or not member or check.utilisation is None:
            continue
        if set(rule.text.covers) & {"bending", "shear", "cracking"} or rule.text.purpose == "comparison":
            title = check.title if rule.text.purpose != "comparison" else f"{check.title} (not governing)"
            tables.setdefault(title, {})[member] = _by_case(check, solution, member)
            service |= {title} if set(rule.text.situations) <= set(SERVICE) else set()
    if not tables:
        return []
    ultimate = {title: table for title, table in tables.items() if title not in service}
    blocks: list[Block] = [_by_load(solution, ultimate), _along_members(solution, tables)]
    return [Part("checks", "Utilisation of the cross-section", blocks)]


def _by_load(solution: Solution, tables: dict[str, dict[Member, Floats]]) -> Table:
    accidents = [accident.name for accident in solution.accidents]
    loads: dict[str, list[int]] = {}
    for i, case in enumerate(solution.cases):
        name = next((name for name in accidents if case.combination.factors.get(name)), "no accidental load")
        loads.setdefault(name.removesuffix(", mirrored"), []).append(i)
    rows = []
    for name, cases in loads.items():
        row: list[Cell] = [name]
        for table in tables.values():
            peaks = {
                member: np.nan_to_num(u[cases], nan=-1.0, posinf=np.inf).max(axis=0) for member, u in table.items()
            }
            highest = max(peak.max() for peak in peaks.values())
            member = next(m for m, peak in peaks.items() if peak.max() >= highest * (1 - 1e-6) or highest < 0)
            s = solution.mesh.stations(member).s[peaks[member].argmax()] - member.faces[0]
            row.append([Utilisation(float(highest)), f" {member.name}, {s:.1f}\u00a0m"] if highest >= 0 else "–")
        rows.append(row)
    return Table(
        "Highest utilisation by load and by rule, with its place from the left or lower face", ["Load", *tables], rows
    )


def _along_members(solution: Solution, tables: dict[str, dict[Member, Floats]]) -> Plot:
    geometry, panels = solution.mesh.geometry, []
    walls = geometry.of("outer wall")
    groups = {
        "Roof": geometry.of("roof"),
        "Floor": geometry.of("floor"),
        "Outer walls": walls,
        "Inner walls": geometry.of("inner wall"),
    }
    for title, members in groups.items():
        axis, curves = int("wall" in title), []
        for name, table in tables.items():
            x, y = [], []
            for member in members:
                if member in table:
                    x += [member.point(solution.mesh.stations(member).s)[:, axis], np.full(1, np.nan)]
                    y += [np.fmax.reduce(table[member], axis=0), np.full(1, np.nan)]
            if x:
                curves.append(Curve(name, np.concatenate(x), np.minimum(np.concatenate(y), 10)))
        if curves:
            ends = [members[0].start[axis], members[-1].end[axis]]
            limit = Curve("limit", ends, [1, 1], "limit")
            panels.append(
                Axes(
                    "level [m]" if axis else "distance from the left outer face [m]",
                    "utilisation",
                    [*curves, limit],
                    title,
                )
            )
    return Plot(
        "Utilisation along the members, over all cases. Values above 10 are drawn at 10.", panels, columns=2, height=55
    )
