"""The rule sets that a checker names: installed ones, or folders laid over them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..engine import basis_for, check
from ..errors import Fault, InputError, unknown
from ..model.project import Codes
from ..registry import installed
from .basis import Basis
from .linking import LinkedRule
from .rule_sets import RuleSet, read_rule_folders
from .selection import lineage


@dataclass
class Library:
    """`chosen` are the sets that were named. `files` are those read from disk, if any."""

    available: Mapping[str, RuleSet]
    chosen: list[str]
    files: set[str] = field(default_factory=set)
    _bases: dict[tuple[str, bool], Basis] = field(default_factory=dict)

    def basis(self, name: str, *, for_examples: bool = False) -> Basis:
        """One set with what it stands on. A worked example that names no consequence class is in CC2."""
        if (name, for_examples) not in self._bases:
            codes = Codes(codes=(name,), consequence_class="CC2" if for_examples else None)
            self._bases[name, for_examples] = basis_for(codes, rule_sets=self.available)
        return self._bases[name, for_examples]


def find_names(names: Sequence[str]) -> None:
    """Refuse a name that is neither an installed set nor on disk."""
    sets = installed().rule_sets
    if strays := [name for name in names if name not in sets and not Path(name).exists()]:
        raise InputError(*(Fault(f"is no file or folder; {unknown('rule set', n, sets)}", n) for n in strays))


def open_library(names: Sequence[str] = ()) -> Library:
    """No name means all installed sets. A set on disk takes the place of the installed one with its id.

    Files without the heading of their set, such as one chapter of a code, are completed from the installed set.
    """
    find_names(names)
    sets = installed().rule_sets
    given = read_rule_folders(Path(name) for name in names if name not in sets)
    files = {file.name for rule_set in given.values() for file in rule_set.files}
    for name, rule_set in given.items():
        if name in sets and not any(file.data.get("title") for file in rule_set.files):
            taken = {Path(file.name).name for file in rule_set.files}
            given[name] = RuleSet(
                name, (*(f for f in sets[name].files if Path(f.name).name not in taken), *rule_set.files)
            )
    chosen = [*(name for name in names if name in sets), *given] or list(sets)
    files |= {file.name for name in chosen if files and name not in given for file in sets[name].files}
    return Library({**sets, **given}, list(dict.fromkeys(chosen)), files)


@dataclass(frozen=True)
class Shelf:
    """Some rule sets, each with the basis in which its rules are read."""

    library: Library
    bases: Mapping[str, Basis]

    def rules(self, name: str | None = None) -> list[LinkedRule]:
        """Those that are in force and were written in the set `name`, or in any."""
        return [
            r for n, basis in self.bases.items() if name in (None, n) for r in basis.rules.values() if r.set_in == n
        ]


def open_shelf(names: Sequence[str] = (), project: Path | None = None) -> Shelf:
    """Named sets are laid over each other, as in a project. All installed ones, or a folder of several, stand apart."""
    if project is not None:
        if names:
            raise InputError("expected rule sets or a project, not both: a project chooses its own")
        basis = check(project).basis
        return Shelf(Library(basis.sets, list(basis.sets)), dict.fromkeys(basis.sets, basis))
    library = open_library(names)
    chains = {name: lineage(name, library.available) for name in library.chosen}
    if len(chains) > len(names):
        return Shelf(library, {name: library.basis(name) for name in sorted(chains, key=chains.__getitem__)})
    basis = basis_for(library.chosen, rule_sets=library.available)
    return Shelf(library, {name: basis for name in basis.sets if any(name in chain for chain in chains.values())})
