"""`tunnelcheck schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, unknown
from ..hookspecs import Command
from ..output import write_file
from ..registry import installed
from .common import JsonOption


def schema_text(what: str) -> str:
    from ..json_schema import project_schema, rules_schema

    structures = installed().structures
    if what not in ("project", "rules", *structures):
        raise InputError(unknown("schema", what, ("project", "rules", *structures)))
    chosen = [structure for name, structure in structures.items() if what in ("project", name)]
    return json.dumps(project_schema(chosen) if chosen else rules_schema(), indent=1) + "\n"


def schema(
    what: Annotated[str, typer.Argument(help="project, rules, or the name of one structure.")] = "project",
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The file to write.")] = None,
    as_json: JsonOption = True,
) -> None:
    """Print the JSON Schema with which an editor completes and validates a file."""
    if output:
        write_file(output, schema_text(what).encode())
    else:
        print(schema_text(what), end="")


COMMANDS = [Command("schema", schema)]
