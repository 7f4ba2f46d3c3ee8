"""The whole plugin contract.

A plugin is a module registered under the entry-point group `tunnelcheck`. Its hooks, marked with `hookimpl`, return
definitions and change nothing. The core sorts them and refuses duplicates, so load order never changes a result.
A plugin may set `TUNNELCHECK_API` to the version of this contract that it was written for.
Import heavy libraries inside a hook, so that `--help` stays quick.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import pluggy

if TYPE_CHECKING:
    from .model.structure import Structure
    from .model.subjects import RuleFunction, SubjectKind
    from .results import Results

API_VERSION = 1

hookspec = pluggy.HookspecMarker("tunnelcheck")
hookimpl = pluggy.HookimplMarker("tunnelcheck")


@dataclass(frozen=True)
class ReportFormat:
    """Renders results to a file's bytes. `name` is the file's suffix, such as `.pdf`.

    The options are `detail` (`summary` or `full`) and `basis_only`; later versions may pass more.
    """

    name: str
    render: Callable[[Results, Mapping[str, Any]], bytes]


@dataclass(frozen=True)
class Command:
    """A typer command function. A `name` of two words, such as `rules book`, puts it in a group."""

    name: str
    function: Callable[..., None]


class Hooks(Protocol):
    """Each is called at most once in a process, when its definitions are first needed."""

    @hookspec
    def tunnelcheck_structures(self) -> Iterable[Structure[Any]]:
        """The structures that a project can name under `structure`."""

    @hookspec
    def tunnelcheck_subject_kinds(self) -> Iterable[SubjectKind]:
        """Kinds of subject that the core does not have. Rules name them under `subject`."""

    @hookspec
    def tunnelcheck_rule_sets(self) -> Iterable[Path]:
        """Rule files, or folders of them. A project chooses among their sets under `basis.codes`."""

    @hookspec
    def tunnelcheck_rule_functions(self) -> Iterable[RuleFunction]:
        """Functions that a step can `call`."""

    @hookspec
    def tunnelcheck_report_formats(self) -> Iterable[ReportFormat]:
        """Formats for `tunnelcheck report`, chosen by the suffix of the output file."""

    @hookspec
    def tunnelcheck_commands(self) -> Iterable[Command]:
        """Commands to add to the command line."""
