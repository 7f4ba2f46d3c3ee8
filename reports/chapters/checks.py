"""The checks: each rule over all members, and the working of the one that governs."""

from collections.abc import Hashable, Sequence
from typing import Any

from coreengine.api import Check, Paragraph, Results, Status, Utilisation, pretty_unit, show, worst_of

from ..blocks import Badge, Bar, Grid, Link, Prose, Section, WorkedCheck, fitted
from .interaction import interaction_plot
from .summary import by_rule, members_of

# So that the report does not grow with the table behind it.
_MOST_ROWS, _MOST_WORKED, _MOST_COLUMNS = 24, 100, 12
_SHORT = {Status.NOT_APPLICABLE: "–", Status.NOT_CHECKED: "n.c.", Status.OUT_OF_RANGE: "o.r."}


def _role(checks: Sequence[Check]) -> str:
    rule = checks[0].linked
    if rule is None or all(check.governs for check in checks):
        return ""
    if any(check.governs for check in checks):
        return " It does not govern the members marked with an asterisk."
    if checks[0].excluded:
        return " It is excluded by the project."
    return f" It is {'advice' if rule.text.purpose == 'advice' else 'shown for comparison'}, and does not affect the verdict."


def _sides(check: Check) -> list[str]:
    working = check.working
    if not (working and working.demand and working.capacity):
        return ["–", "–"]
    values = [side.result.value for side in (working.demand, working.capacity)]
    return [show(value, working.rule.unit, bare=True) if isinstance(value, float) else "–" for value in values]


def _worst_first(checks: Sequence[Check]) -> list[Check]:
    return sorted(checks, key=lambda c: (not c.governs, -list(Status).index(c.status), -round(c.utilisation or 0, 6)))


def _members(checks: Sequence[Check], shown: Sequence[Check]) -> Grid:
    mixed = len({check.governs for check in checks}) > 1
    unit = pretty_unit(checks[0].linked.unit) if checks[0].linked else ""
    rows = [
        (
            c.member + (" *" if mixed and not c.governs else ""),
            c.location,
            c.combination,
            *_sides(c),
            Bar(c),
            Badge(c.status),
        )
        for c in checks
        if c in shown
    ]
    sides = [f"{side} [{unit}]" if unit else side for side in ("Demand", "Capacity")]
    scope = f"the worst {len(shown)} of {len(checks)} members" if len(shown) < len(checks) else "each member"
    heads = ("Member", "Where", "Combination", *sides, "Utilisation", "Status")
    # The three columns of text share their room by how much each holds.
    lengths = [max(len(str(row[i])) for row in rows) for i in range(3)]
    kept = [i for i in range(len(heads)) if i > 2 or lengths[i]]
    widths = [*(54.5 * (n + 12) / sum(m + 12 for m in lengths if m) for n in lengths), 9.5, 10, 13.5, 12.5]
    table = [[cells[i] for i in kept] for cells in (heads, widths, *rows)]
    return Grid(f"{checks[0].title}: {scope}", table[0], table[2:], table[1])  # type: ignore[arg-type]


def _overviews(results: Results) -> dict[str, Grid]:
    """Rules against members, for each kind of subject that has several of both."""
    tables = {}
    for kind in dict.fromkeys(check.subject.kind for check in results.checks):
        checks = [check for check in results.checks if check.subject.kind == kind]
        members = list(dict.fromkeys(check.member for check in checks))
        groups = [g for g in by_rule(checks).values() if any(c.status is not Status.NOT_APPLICABLE for c in g)]
        if len(groups) < 4 or not 3 < len(members) <= _MOST_COLUMNS:
            continue
        rows: list[Any] = []
        for group in groups:
            cells = {c.member: _SHORT.get(c.status) or Utilisation(c.utilisation) for c in group}
            title = group[0].title + ("" if any(c.governs for c in group) else " (not governing)")
            rows.append([Link(title, group[0].rule), *(cells.get(member, "–") for member in members)])
        caption = "Utilisation of every member (–: does not apply; n.c.: not checked; o.r.: out of range)"
        tables[kind] = Grid(caption, ["Check", *members], rows, [34, *[66 / len(members)] * len(members)])
    return tables


def _rule_section(
    checks: Sequence[Check], detail: str, overview: bool, earlier: dict[Hashable, str], whole: bool
) -> Section:
    first, rule = checks[0], checks[0].linked
    if rule is None:
        text = f"Not checked, because {first.reason}. Members: {members_of(checks)}."
        return Section(first.title, [Paragraph(text, "warning")], first.rule)
    rows = sum(n for check in checks for status, n in check.counts.items() if status != Status.NOT_APPLICABLE)
    text = f"{rule.text.source}. Rule {rule.id} of {rule.set_in}; backing: {rule.text.backing}; rows: {rows}."
    opening: Any = [f"{text}{_role(checks)} ", Prose(rule.text.note)]
    blocks: list[Any] = [Paragraph(opening, "note")]
    ranked = _worst_first(checks)
    # Beside an overview, a member that passes needs no line of its own.
    shown = [c for c in ranked if detail == "full" or not overview or (c.governs and c.status is not Status.PASS)]
    if len(shown) > 1:
        blocks.append(_members(checks, shown[:_MOST_ROWS]))
    worst = worst_of([check for check in checks if check.governs] or checks) or first
    blocks.append(WorkedCheck(worst, None if detail == "full" else earlier, whole))
    if diagram := interaction_plot(checks):
        blocks.append(diagram)
    if detail == "full":
        blocks += [WorkedCheck(check) for check in ranked[:_MOST_WORKED] if check is not worst]
    return Section(rule.text.title, blocks, rule.id)


def check_sections(results: Results, detail: str) -> list[Section]:
    overviews, earlier = _overviews(results), dict[Hashable, str]()
    # The checks that matter most can be followed without turning pages.
    leading = list(by_rule(sorted((c for c in results.checks if c.governs), key=lambda c: -(c.utilisation or 0))))[:5]
    sections, idle = [Section("Overview", list(overviews.values()))] if overviews else [], []
    for name, group in by_rule(results.checks).items():
        if checks := [check for check in group if check.status is not Status.NOT_APPLICABLE]:
            sections.append(
                _rule_section(checks, detail, checks[0].subject.kind in overviews, earlier, name in leading)
            )
        else:
            idle.append((Prose(group[0].title), name, Prose(group[0].reason)))
    if idle:
        table = fitted("Rules that apply to no member", ("Check", "Rule", "Reason"), idle)
        sections.append(Section("Rules that do not apply", [table], "not-applicable"))
    return sections
