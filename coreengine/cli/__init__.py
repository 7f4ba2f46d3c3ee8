"""The command line. A command imports what it needs when it runs, so that `--help` stays quick."""

import gc
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

import typer

from ..errors import InputError
from ..hookspecs import Command
from ..registry import PROGRAM, installed, program_version

_GROUPS = {"rules": "Read, test, compare and approve rule sets."}
_FIRST = ("new", "check", "report", "keygen", "sign", "verify", "calc", "explain", "diff")


def own_commands() -> list[Command]:
    """Each module of this package lists its commands in `COMMANDS`."""
    modules = [import_module(f"{__name__}.{found.name}") for found in iter_modules(__path__)]
    return [command for module in modules for command in getattr(module, "COMMANDS", ())]


def _typer(text: str) -> typer.Typer:
    return typer.Typer(
        help=text, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )


def _version(wanted: bool) -> None:
    if wanted:
        print(PROGRAM, program_version())
        raise typer.Exit


def _options(version: bool = typer.Option(False, "--version", callback=_version, help="Print the version.")) -> None:
    """Design-code checks for tunnels, as signed calculation reports.

    Exit status 0: done, or pass. 1: the answer is no. 2: unusable input.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    gc.set_threshold(200_000, 20, 50)  # laying out pages makes millions of objects and little garbage
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    app, groups = _typer(_options.__doc__ or ""), dict[str, typer.Typer]()
    app.callback()(_options)
    commands = installed().commands
    for name in sorted(commands, key=lambda name: _FIRST.index(name) if name in _FIRST else len(_FIRST)):
        group, _, last = name.rpartition(" ")
        if group and group not in groups:
            groups[group] = _typer(_GROUPS.get(group, ""))
            app.add_typer(groups[group], name=group)
        groups.get(group, app).command(last)(commands[name].function)
    try:
        app(arguments, prog_name=PROGRAM)
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        # Even asking whether a path exists can fail: a folder without permission, a name that is too long.
        if error.filename is None:
            raise
        print(f"{error.filename}: cannot be used: {error.strerror}", file=sys.stderr)
        sys.exit(2)
