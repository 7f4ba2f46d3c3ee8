"""The first chapter: the verdict, and all that qualifies it."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from coreengine.api import Bullets, Check, Paragraph, Results, Status, show_utilisation, worst_of

from ..blocks import Badge, Bar, Grid, Link, Prose, Section, Verdict, fitted

NOT_COVERED = (
    "Fire",
    "Fatigue",
    "Earthquake",
    "Bearing capacity and stability of the ground",
    "Any situation that the project does not describe",
)
ILLUSTRATION = "Part of the data is assumed. This report is an illustration, and not an assessment of the real tunnel."


def by_rule(checks: Iterable[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.rule, []).append(check)
    return groups


def worst_by_rule(checks: Iterable[Check]) -> list[Check]:
    return [worst for group in by_rule(checks).values() if (worst := worst_of(group))]


def verdict_of(results: Results) -> Verdict:
    counts, worst = Counter(check.status for check in results.checks if check.governs), results.governing
    names = {
        Status.PASS: "pass",
        Status.FAIL: "fail",
        Status.OUT_OF_RANGE: "out of range",
        Status.NOT_CHECKED: "not checked",
    }
    text = (
        f"Of {counts.total()} governing checks: "
        + ", ".join(f"{counts[s]} {name}" for s, name in names.items() if counts[s])
        + "."
    )
    if worst and worst.utilisation is not None:
        text += f" The highest utilisation is {show_utilisation(worst.utilisation)}: {worst.title} ({worst.member})."
        finite = worst_of([c for c in results.checks if c.governs and math.isfinite(c.utilisation or math.inf)])
        if math.isinf(worst.utilisation) and finite:
            text += f" There no capacity is left. The highest finite one is {show_utilisation(finite.utilisation)}: {finite.title}."
    if results.analysis.warnings:
        text += (
            f" The analysis gives {len(results.analysis.warnings)} warning{'s' * (len(results.analysis.warnings) > 1)}."
        )
    if excluded := [check for check in results.checks if check.excluded]:
        failing = sum(check.status is Status.FAIL for check in excluded)
        text += f" Excluded by the project: {len(excluded)}" + (f", of which {failing} failing." if failing else ".")
    return Verdict(results.verdict, text)


def _table(caption: str, checks: Sequence[Check]) -> Grid:
    rows = [(Link(c.title, c.rule), c.member, c.combination.split(",")[0], Bar(c), Badge(c.status)) for c in checks]
    return Grid(caption, ("Check", "Member", "Combination", "Utilisation", "Status"), rows, (39, 19, 17, 13, 12))


def members_of(checks: Sequence[Check], most: int = 12) -> str:
    names = list(dict.fromkeys(check.member for check in checks))
    return "; ".join(names[:most]) + (f"; and {len(names) - most} more" if len(names) > most else "")


def _reasons(caption: str, checks: Iterable[Check]) -> list[Any]:
    groups: dict[tuple[str, ...], list[Check]] = {}
    for check in checks:
        groups.setdefault(
            (check.rule, check.status, check.excluded, check.reason.partition(", but has")[0]), []
        ).append(check)
    rows = []
    for group in groups.values():
        first = worst_of(group) or group[0]
        why = first.excluded or Prose(first.reason or f"utilisation up to {show_utilisation(first.utilisation)}")
        rows.append((Link(first.title, first.rule), members_of(group), why, Badge(first.status)))
    return [fitted(caption, ("Check", "Members", "Reason", "Status"), rows)] if rows else []


def summary_sections(results: Results, given: Sequence[Section]) -> list[Section]:
    checks = results.checks
    blocks: list[Any] = [verdict_of(results)]
    warnings = [ILLUSTRATION] if results.file.project.project.illustration else []
    if results.departures:
        warnings.append(f"The basis departs from the codes in: {'; '.join(d.subject for d in results.departures)}.")
    blocks += [Paragraph(text, "warning") for text in warnings]
    blocks.append(_table("Governing checks, each at its worst member", worst_by_rule(c for c in checks if c.governs)))
    aside = [c for c in checks if not c.governs and not c.excluded and c.status is not Status.NOT_APPLICABLE]
    if aside:
        blocks.append(_table("Comparisons and advice, which do not affect the verdict", worst_by_rule(aside)))
    open_points: list[Any] = [Paragraph(text, "warning") for text in results.analysis.warnings]
    open_points += _reasons(
        "Governing checks that do not pass", (c for c in checks if c.governs and c.status is not Status.PASS)
    )
    open_points += _reasons("Checks that the project excludes", (c for c in checks if c.excluded))
    idle = [
        group[0].title for group in by_rule(checks).values() if all(c.status is Status.NOT_APPLICABLE for c in group)
    ]
    scope: list[Any] = [
        Paragraph("The verdict says nothing about the following, which this calculation does not cover."),
        Bullets([*results.analysis.not_covered, "; ".join([NOT_COVERED[0], *map(str.lower, NOT_COVERED[1:])])]),
    ]
    if idle:
        line: Any = [Link(f"A further {len(idle)} of the rules apply to no member; see", "not-applicable"), "."]
        scope.append(Paragraph(line))
    sections = [
        Section("Verdict", blocks),
        Section("Open points", open_points),
        *given,
        Section("What is not covered", scope),
    ]
    return [section for section in sections if section.blocks]
