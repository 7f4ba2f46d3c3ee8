"""`tunnelcheck new`."""

import re
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from ..errors import Fault, InputError, unknown
from ..hookspecs import Command
from ..output import write_file
from ..registry import installed
from .schema import schema_text

_SCAFFOLD = Path(__file__).parent.parent / "scaffold"


def _project(structure: str, example: Path) -> dict[str, bytes]:
    paths = sorted(path for path in example.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    files = {path.relative_to(example).as_posix(): path.read_bytes() for path in paths}
    files["project.yaml"] = b"# yaml-language-server: $schema=project.schema.json\n" + files["project.yaml"]
    return files | {"project.schema.json": schema_text(structure).encode()}


def _code_plugin(folder: Path) -> dict[str, bytes]:
    """The code is named after its folder."""
    words = [word for word in re.findall(r"[a-z0-9]+", folder.resolve().name.lower()) if word != "tunnelcheck"]
    if (
        not words
        or "-".join(words) in installed().rule_sets
        or "_".join(words) in [p.name for p in installed().plugins]
    ):
        words = ["my", *(words or ["code"])]
    names = {"code": "-".join(words), "plugin": "_".join(words), "package": "_".join(["tunnelcheck", *words])}
    targets = {
        "README.md": "README.md",
        "pyproject.toml": "pyproject.toml",
        "plugin.py": f"{names['package']}/__init__.py",
        "rules.yaml": f"{names['package']}/rules.yaml",
        "test.py": "tests/test_rules.py",
    }
    templates = {target: Template((_SCAFFOLD / f"{name}.in").read_text("utf-8")) for name, target in targets.items()}
    files = {target: template.safe_substitute(names).encode() for target, template in templates.items()}
    return files | {"rules.schema.json": schema_text("rules").encode()}


def new(
    name: Annotated[str, typer.Argument(help="An example (`tunnelcheck plugins` lists them), or code-plugin.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
) -> None:
    """Write DIR/project.yaml from an example, or the package of a new design code."""
    examples = {key: (s.name, path) for s in installed().structures.values() for key, path in s.examples.items()}
    if name not in (*examples, "code-plugin"):
        raise InputError(unknown("example", name, (*examples, "code-plugin")))
    files = _project(*examples[name]) if name in examples else _code_plugin(folder)
    if taken := [
        Fault("exists already, and is left as it is", str(folder / f)) for f in files if (folder / f).exists()
    ]:
        raise InputError(*taken)
    for file, content in files.items():
        write_file(folder / file, content)
        print(f"Wrote {folder / file}")


COMMANDS = [Command("new", new)]
