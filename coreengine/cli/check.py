"""`tunnelcheck check`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from ..hookspecs import Command
from .common import JsonOption, ProjectArgument, print_table, run_project

if TYPE_CHECKING:
    from ..results import Check, Results


def check(
    project: ProjectArgument,
    every: Annotated[bool, typer.Option("--all", help="Show every member, not only the worst.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Check a project and print the governing checks."""
    results = run_project(project)
    if as_json:
        print(results.as_json())
    else:
        _print(results, every)
    raise typer.Exit(0 if results.verdict == "pass" else 1)


def _print(results: Results, every: bool) -> None:
    from ..model.numbers import show_utilisation
    from ..results import worst_of

    groups: dict[tuple[str, ...], list[Check]] = {}
    for entry in results.checks:
        role = "Governing checks" if entry.governs else "Excluded" if entry.excluded else "Shown beside, not governing"
        if entry.status != "not-applicable":
            groups.setdefault((role, entry.rule, entry.member if every else ""), []).append(entry)
    for role in ("Governing checks", "Excluded", "Shown beside, not governing"):
        worst = [found for key, group in groups.items() if key[0] == role and (found := worst_of(group))]
        if worst:
            print(f"{role}\n")
            rows = [
                (
                    c.rule,
                    c.status,
                    show_utilisation(c.utilisation),
                    c.member,
                    f"{c.location} ({c.source})" if c.source else c.location,
                    c.combination,
                )
                for c in worst
            ]
            print_table(("Rule", "Status", "Util.", "Member", "Where", "Combination"), rows)
            notes = [f"{c.rule}: {c.excluded or c.reason}" for c in worst if c.excluded or c.reason]
            print("\n".join(["", *notes, ""]) if notes else "")
    for departure in results.departures:
        print(f"Departure: {departure.subject}, {departure.change} ({departure.reason})")
    for warning in results.analysis.warnings:
        print(f"Warning: {warning}")
    print(f"Verdict: {results.verdict}")


COMMANDS = [Command("check", check)]
