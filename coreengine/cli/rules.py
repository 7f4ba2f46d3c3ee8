"""`tunnelcheck rules list`, `show`, `lint`, `test` and `diff`."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import Fault, InputError, unknown
from ..hookspecs import Command
from ..registry import installed
from .common import JsonOption, print_json, print_table

SetsArgument = Annotated[
    list[str] | None,
    typer.Argument(metavar="[SET]...", help="Installed rule sets, or folders or files; by default all installed."),
]
SetsOption = Annotated[
    list[str] | None, typer.Option("--set", help="An installed rule set, or a folder; may be repeated.")
]
ProjectOption = Annotated[Path | None, typer.Option("--project", help="Take the rules in force in this project.")]


def list_rules(
    sets: SetsArgument = None,
    project: ProjectOption = None,
    parameters: Annotated[bool, typer.Option("--parameters", help="List the parameters, and who set them.")] = False,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the clauses that are and are not covered.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """List the rules, the parameters or the clauses."""
    from ..rules.catalogue import clauses, set_here, value_text, written_text
    from ..rules.library import open_shelf

    shelf = open_shelf(sets or (), project)
    tables: dict[str, list[dict[str, str]]] = {}
    if parameters:
        tables["parameters"] = [
            {
                "name": d.name, "value": value_text(basis, d) or written_text(d), "meaning": d.means,
                "overlays": " → ".join(old.set_in for old in d.history), "source": str(d.source or d.note), "backing": d.backing or "",
            }
            for name, basis in shelf.bases.items()
            for d in set_here(shelf, name)
            if d.parameter
        ]  # fmt: skip
    if coverage:
        tables["coverage"] = [asdict(clause) for clause in clauses(shelf)]
    tables = tables or {
        "rules": [
            {
                "id": r.id,
                "title": r.text.title,
                "source": str(r.text.source),
                "backing": r.text.backing,
                "set": r.set_in,
            }
            for r in shelf.rules()
        ]
    }
    if as_json:
        print_json({"format": 1, **tables})
        return
    for title, rows in tables.items():
        if rows:
            print_table([head.capitalize() for head in rows[0]], [list(row.values()) for row in rows])
        else:
            print(f"There are no {title}.")


def show(
    name: Annotated[str, typer.Argument(help="A rule id, or the name of a parameter or of a shared step.")],
    sets: SetsOption = None,
    project: ProjectOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show a rule with all that it stands on, or a parameter with the overlays that set it."""
    from ..rules.catalogue import chain_text, rule_as_dict, rule_as_text, set_here
    from ..rules.library import open_shelf

    shelf = open_shelf(sets or (), project)
    definitions = [d for rule_set in shelf.bases for d in set_here(shelf, rule_set)]
    found: dict[str, Any]
    if rules := [rule for rule in shelf.rules() if rule.id == name]:
        found = rule_as_dict(shelf, rules[0])
        lines = list(rule_as_text(found))
        lines += [f"The set {rule.set_in} replaces this rule; see --set {rule.set_in}" for rule in rules[1:]]
    elif named := [d for d in definitions if d.name == name]:
        last = [d for d in named if not any(d.place == old.place for other in named for old in other.history[:-1])]
        found = {"name": name, "definitions": [{"means": d.means, "chain": chain_text(d)} for d in last]}
        lines = [f"{name}: {d.means}\n  " + "\n  ".join(chain_text(d)) for d in last]
    else:
        raise InputError(
            unknown("rule or parameter", name, [*(r.id for r in shelf.rules()), *(d.name for d in definitions)])
        )
    if as_json:
        print_json({"format": 1} | found)
    else:
        print("\n".join(lines))


def _conclude(faults: Sequence[Fault], summary: str, as_json: bool, **counts: int) -> None:
    faults = [*faults, *(Fault(f"the plugin '{p.name}' {p.fault}") for p in installed().faulty)]
    if as_json:
        print_json({"format": 1, **counts, "faults": list(map(asdict, faults))})
    else:
        print("\n".join([*map(str, faults), f"{summary}: {len(faults) or 'no'} fault{'s' * (len(faults) != 1)}."]))
    raise typer.Exit(1 if faults else 0)


def _with_lines(error: InputError) -> Sequence[Fault]:
    """A fault in a rule file is an answer. Having no rule files to read is unusable input."""
    if not all(fault.line for fault in error.faults):
        raise error
    return error.faults


def lint(sets: SetsArgument = None, as_json: JsonOption = False) -> None:
    """Find wrong dimensions, unknown or unused names, cycles, missing sources and cases without an example."""
    from ..rules.library import open_library
    from ..rules.lint import lint as faults_of

    try:
        library = open_library(sets or ())
        _conclude(faults_of(library), f"Read {', '.join(library.chosen)}", as_json)
    except InputError as error:
        _conclude(_with_lines(error), "The files cannot be read", as_json)


def run_tests(sets: SetsArgument = None, as_json: JsonOption = False) -> None:
    """Run the worked examples of the rules."""
    from ..rules.examples import run_examples
    from ..rules.library import open_library

    faults, count = list[Fault](), 0
    try:
        library = open_library(sets or ())
        for name in library.chosen:
            basis = library.basis(name, for_examples=True)
            for rule in basis.rules.values():
                if rule.set_in == name and (not library.files or rule.place.file.name in library.files):
                    count += len(rule.text.examples)
                    faults += [fault for outcome in run_examples(basis, rule) for fault in outcome.faults]
                    faults += [] if rule.text.examples else [rule.place.fault(f"'{rule.id}' has no worked example")]
    except InputError as error:
        faults += _with_lines(error)
    _conclude(faults, f"Ran {count} example{'s' * (count != 1)}", as_json, examples=count)


def diff(
    a: Annotated[str, typer.Argument(help="An installed rule set, or a folder or file.")],
    b: Annotated[str | None, typer.Argument(help="Another; without it, A is compared with what is installed.")] = None,
    project: Annotated[Path | None, typer.Option(help="Also show what the changes do to this project.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Compare two versions of a rule set, or a code and an overlay."""
    from ..engine import load
    from ..revisions import changes_as_dicts, check_changes, compare_libraries, comparison_as_text, results_under
    from ..rules.library import open_library
    from ..rules.selection import lineage

    new = open_library([b or a])
    if b is None:
        sets = installed().rule_sets
        under = [
            n for name in new.chosen for n in lineage(name, new.available) if n in sets and (new.files or n != name)
        ]
        same = [name for name in new.chosen if name in sets and new.files]
        if not under:
            raise InputError(f"'{a}' neither replaces nor overlays an installed set; name two sides to compare")
        old = open_library(same or under[-1:])
    else:
        old = open_library([a])
    found = {"format": 1, "changes": changes_as_dicts(compare_libraries(old, new))}
    if project:
        file = load(project)
        found |= check_changes(results_under(file, old, new), results_under(file, new, old))
    if as_json:
        print_json(found)
    else:
        print("\n".join(comparison_as_text(found)))


COMMANDS = [
    Command("rules list", list_rules),
    Command("rules show", show),
    Command("rules lint", lint),
    Command("rules test", run_tests),
    Command("rules diff", diff),
]
