"""The checks: each rule over all members, and the working of the one that governs."""

from collections.abc import Sequence
from typing import Any

from coreengine.api import Check, Paragraph, Results, Status, pretty_unit, show, worst_of

from ..blocks import Badge, Bar, Grid, Prose, Section, WorkedCheck
from .summary import by_rule, members_of

_MOST_MEMBERS = 24  # so that the report does not grow with the table behind it


def _role(checks: Sequence[Check]) -> str:
    rule = checks[0].linked
    if rule is None or all(check.governs for check in checks):
        return ""
    if any(check.governs for check in checks):
        return " It does not govern the members marked with an asterisk."
    if rule.text.purpose == "advice":
        return " It is advice, and does not affect the verdict."
    return (
        " It is excluded by the project."
        if checks[0].excluded
        else " It is shown for comparison, and does not affect the verdict."
    )


def _sides(check: Check) -> list[str]:
    working = check.working
    if not (working and working.demand and working.capacity):
        return ["–", "–"]
    values = [side.result.value for side in (working.demand, working.capacity)]
    return [show(value, working.rule.unit, bare=True) if isinstance(value, float) else "–" for value in values]


def _members(checks: Sequence[Check]) -> Grid:
    order = list(Status)
    shown = sorted(checks, key=lambda c: (-order.index(c.status), -(c.utilisation or 0)))[:_MOST_MEMBERS]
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
    heads = (
        "Member",
        "Where",
        "Combination",
        *(f"{side} [{unit}]" if unit else side for side in ("Demand", "Capacity")),
        "Utilisation",
        "Status",
    )
    caption = checks[0].title + (
        f": the {len(shown)} worst of {len(checks)} members"
        if len(shown) < len(checks)
        else ", worst row of each member"
    )
    return Grid(caption, heads, rows, (16, 19, 25, 9, 9, 13, 9))


def check_sections(results: Results, detail: str) -> list[Section]:
    sections, idle = [], []
    for name, group in by_rule(results.checks).items():
        checks = [check for check in group if check.status is not Status.NOT_APPLICABLE]
        if not checks:
            idle.append((group[0].title, name, Prose(group[0].reason)))
            continue
        rule = checks[0].linked
        if rule is None:
            text = f"Not checked, because {checks[0].reason}. Members: {members_of(checks)}."
            sections.append(Section(checks[0].title, [Paragraph(text, "warning")], name))
            continue
        rows = sum(n for check in checks for status, n in check.counts.items() if status != Status.NOT_APPLICABLE)
        text = f"{rule.text.source}. Rule {name} of {rule.set_in}; backing: {rule.text.backing}; applied to {rows} row{'s' * (rows != 1)}."
        blocks: list[Any] = [Paragraph([text + _role(checks) + " ", Prose(rule.text.note)])]  # type: ignore[list-item]
        blocks += [_members(checks)] if len(checks) > 1 else []
        worst = worst_of([check for check in checks if check.governs] or checks)
        blocks += [
            WorkedCheck(check)
            for check in (checks[: _MOST_MEMBERS * 4] if detail == "full" else [])
            if check is not worst
        ]
        blocks.insert(1 + (len(checks) > 1), WorkedCheck(worst or checks[0]))
        sections.append(Section(rule.text.title, blocks, name))
    if idle:
        table = Grid("Rules that apply to no member", ("Check", "Rule", "Reason"), idle, (33, 24, 43))
        sections.append(Section("Rules that do not apply", [table], "not-applicable"))
    return sections
