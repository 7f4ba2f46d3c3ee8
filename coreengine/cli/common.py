"""What several commands share."""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from ..results import Results

ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project file, or its folder.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]

_COLOURS = {"pass": "green", "fail": "bold red", "out-of-range": "yellow", "not-checked": "yellow"}


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=1, allow_nan=False))


def print_table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Cells are printed as typed: nothing in them is markup."""
    from rich.box import SIMPLE_HEAD
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    table = Table(
        *(Column(Text(head), overflow="fold") for head in heads), box=SIMPLE_HEAD, pad_edge=False, show_edge=False
    )
    for row in rows:
        table.add_row(*(Text(cell, _COLOURS.get(cell, "")) for cell in row))
    Console(width=None if sys.stdout.isatty() else 200).print(table)


def run_project(path: Path) -> Results:
    """Check a project, with a progress bar on a terminal."""
    from ..engine import check

    if not sys.stderr.isatty():
        return check(path)
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Checking", total=None)
        return check(path, progress=lambda done, due: bar.update(task, completed=done, total=due))
