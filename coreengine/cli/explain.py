"""`tunnelcheck explain`."""

from typing import Annotated

import typer

from ..hookspecs import Command
from .common import JsonOption, ProjectArgument, print_json, run_project


def explain(
    project: ProjectArgument,
    rule: Annotated[str, typer.Argument(help="A rule id, as `check` prints it.")],
    member: Annotated[str | None, typer.Option(help="Another member than the one that governs.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Unfold a check down to the lines of the project and the origin of each parameter."""
    from ..explaining import explanation, explanation_as_text, find_check

    results = run_project(project)
    found = explanation(results, find_check(results, rule, member))
    if as_json:
        print_json(found)
    else:
        print("\n".join(explanation_as_text(found)))


COMMANDS = [Command("explain", explain)]
