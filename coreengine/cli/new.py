"""`tunnelcheck new`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import Fault, InputError, unknown
from ..hookspecs import Command
from ..output import write_file
from ..registry import installed


def new(
    name: Annotated[str, typer.Argument(help="An example; `tunnelcheck plugins` lists them.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
) -> None:
    """Write DIR/project.yaml from an example."""
    examples = {key: path for structure in installed().structures.values() for key, path in structure.examples.items()}
    if name not in examples:
        raise InputError(unknown("example", name, examples))
    sources = sorted(path for path in examples[name].rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    targets = {folder / source.relative_to(examples[name]): source for source in sources}
    if taken := [Fault("exists already, and is left as it is", str(target)) for target in targets if target.exists()]:
        raise InputError(*taken)
    for target, source in targets.items():
        write_file(target, source.read_bytes())
        print(f"Wrote {target}")


COMMANDS = [Command("new", new)]
