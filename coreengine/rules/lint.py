"""Finding the faults of rule sets: as many as one reading can, each with its file and line."""

import contextlib
import copy
import inspect
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from ..errors import Fault, FieldError, InputError
from ..model.project import Codes
from ..registry import installed
from .basis import Basis
from .combinations import _PSI
from .definitions import Definition, define, parse_at
from .dimensions import PURE, TRUTH
from .examples import run_examples
from .expression import Expression, names_in, parse
from .library import Library
from .linking import Linker
from .meaning import FACTORS
from .rule_sets import Place, RuleSet
from .schema import Rule
from .selection import select
from .trace import Tracer

_STAND_INS = {
    "source": {"document": "?", "clause": "?"},
    "backing": "unconfirmed",
    "title": "?",
    "document": "?",
    "clause": "?",
}


class _Lenient(Basis):
    """Keeps its faults and goes on, with the rules that link."""

    def _raise(self) -> None:
        pass

    @property
    def faults(self) -> list[Fault]:
        return self._faults


def lint(library: Library) -> list[Fault]:
    """Wrong dimensions, unknown and unused names, cycles, missing sources, and cases that no example reaches."""
    faults = {name: list[Fault]() for name in library.available}
    available = {name: _mended(rule_set, faults[name]) for name, rule_set in library.available.items()}
    registry, bases = installed(), dict[str, _Lenient]()
    for name in available:
        try:
            sets = select([name], None, available, ask_annex=False)
            if not {rule_set.id for rule_set in sets} & set(library.chosen):
                continue
            bases[name] = _Lenient(
                sets, Codes(codes=(name,), consequence_class="CC2"), registry.kinds, registry.functions
            )
        except InputError as error:
            faults[name] += error.faults
        except FieldError as error:
            faults[name].append(available[name].heading[1].at("extends").fault(error.message))
    found = [fault for name in library.chosen for fault in faults[name]]
    for name in (name for name in library.chosen if name in bases):
        found += [*bases[name].faults, *_unlinked(name, bases[name]), *_schemes(name, bases[name])]
        found += _unused(name, bases, available)
    further = _unreached([name for name in library.chosen if name in bases], bases)
    found += [fault for fault in further if not library.files or fault.file in library.files]
    return sorted(dict.fromkeys(found), key=lambda fault: (fault.file, fault.line))


def _mended(rule_set: RuleSet, faults: list[Fault]) -> RuleSet:
    """With stand-ins for missing sources, so that those do not hide the other faults."""
    try:
        _ = rule_set.parts
    except InputError as error:
        faults += error.faults
        files = {file.name: replace(file, data=copy.deepcopy(file.data)) for file in rule_set.files}
        for fault in error.faults:
            *keys, last = fault.field.split(".")
            block: Any = files[fault.file].data
            with contextlib.suppress(LookupError, TypeError, ValueError):
                for key in keys:
                    block = block[int(key) if isinstance(block, list) else key]
                block.setdefault(last, "?" if "examples" in keys else _STAND_INS[last]) if isinstance(
                    block, dict
                ) else None
        return replace(rule_set, files=tuple(files.values()))
    return rule_set


def _written(rule_set: RuleSet) -> Iterator[tuple[Rule, Place]]:
    return ((rule, top.at("rules", str(i))) for part, top in rule_set.parts for i, rule in enumerate(part.rules))


def _own_steps(rule: Rule, place: Place, name: str, basis: Basis, faults: list[Fault]) -> dict[str, Definition]:
    own: dict[str, Definition] = {}
    for key, step in rule.steps.items():
        try:
            made = define(key, step, place.at("steps", key), basis.code_of(name), name, installed().functions)
            own |= {definition.name: definition for definition in made}
        except InputError as error:
            faults += error.faults
    return own


def _link_faults(linker: Linker, definition: Definition, own: Mapping[str, Definition] | None = None) -> list[Fault]:
    try:
        linker.term(definition, own)
    except InputError as error:
        return list(error.faults)
    return []


def _unlinked(name: str, basis: _Lenient) -> list[Fault]:
    """Loading stops at a rule's first fault, and never looks at a shared step that no rule reaches."""
    faults: list[Fault] = []
    written = list(_written(basis.sets[name]))
    for rule, place in written:
        if rule.id not in basis.rules and (kind := basis.kinds.get(rule.subject)):
            own = _own_steps(rule, place, name, basis, faults)
            if len(own) >= len(rule.steps):
                faults += [f for d in own.values() for f in _link_faults(basis.linker(kind.name, kind.facts), d, own)]
    reached = {term.definition for rule in basis.rules.values() for term in rule.terms()}
    subjects = {rule.subject for rule, _ in written}
    kinds = sorted(basis.kinds.values(), key=lambda kind: kind.name not in subjects)
    linkers = [*(basis.linker(kind.name, kind.facts) for kind in kinds), basis.linker("lint", _PSI)]
    for definition in basis.definitions[basis.code_of(name)].values():
        if definition.set_in == name and not definition.parameter and definition not in reached:
            attempts = [_link_faults(linker, definition) for linker in linkers]
            # The subject that knows all the step's names is the one that it was written for.
            faults += min(attempts, key=lambda found: (len(found), any("unknown name" in f.message for f in found)))
    cycles = {
        frozenset(f.message.partition(": ")[2].split(" → ")): f
        for f in reversed([*basis.faults, *faults])
        if "depends on itself" in f.message
    }
    return [fault for fault in faults if "depends on itself" not in fault.message or fault in cycles.values()]


def _schemes(name: str, basis: Basis) -> Iterator[Fault]:
    for placed in (placed for placed in basis.schemes.values() if placed.set_in == name):
        for key in (key for key in FACTORS if getattr(placed.text, key)):
            place = placed.place.at(key)
            try:
                tree = parse_at(getattr(placed.text, key), place)
                basis.linker("lint", _PSI).check(tree, placed.code, place, {}, wanted=TRUTH if key == "when" else PURE)
            except InputError as error:
                yield from error.faults


def _names_under(definition: Definition) -> set[str]:
    trees: list[Expression | None] = [*definition.arguments.values(), definition.valid]
    trees += [tree for branch in definition.branches for tree in (branch.formula, branch.when)]
    return ({n for tree in trees if tree for n in names_in(tree)} | set((definition.result_of or ())[:1])) - {
        definition.name
    }


def _names_in_texts(texts: Iterable[str | None]) -> set[str]:
    names: set[str] = set()
    for text in filter(None, texts):
        try:
            names.update(names_in(parse(text)))
        except ValueError:
            names.update(re.findall(r"\w+", text))
    return names


def _asked(rule: Rule) -> set[str]:
    """A step that only informs the reader counts as used once an example holds it to a value."""
    return _names_in_texts([rule.when, *rule.valid, rule.require]) | {n for e in rule.examples for n in e.expect}


@cache
def _read_by_analyses() -> frozenset[str]:
    """An analysis asks for a parameter or a step by its name, so the name stands in quotes in its source."""
    modules = (inspect.getmodule(structure.model) for structure in installed().structures.values())
    packages = {sys.modules.get(module.__name__.partition(".")[0]) for module in modules if module}
    packages |= {sys.modules.get(name) for name in ("coreengine", "coreengine.plugins")}
    paths = [
        p for package in packages for folder in getattr(package, "__path__", ()) for p in Path(folder).rglob("*.py")
    ]
    paths += [Path(file) for package in packages if (file := getattr(package, "__file__", None))]
    return frozenset(n for p in set(paths) for n in re.findall(r"[\"'.](\w+)[\"']", p.read_text("utf-8", "replace")))


def _unused(name: str, bases: Mapping[str, Basis], available: Mapping[str, RuleSet]) -> Iterator[Fault]:
    code = bases[name].code_of(name)
    shipped = installed().rule_sets[name].files if name in installed().rule_sets else ()
    names = {key for file in shipped for keys in file.lines for key in keys}
    in_python = names & _read_by_analyses() if names else set()
    used = set(in_python)
    for other, basis in bases.items():
        if name in basis.sets:
            used.update(n for names in basis.definitions.values() for d in names.values() for n in _names_under(d))
            used |= _names_in_texts(getattr(placed.text, key) for placed in basis.schemes.values() for key in FACTORS)
            for rule, place in _written(available[other]):
                own = _own_steps(rule, place, other, basis, [])
                wanted = _asked(rule).union(*map(_names_under, own.values()))
                used |= wanted - own.keys()
                if other == name and len(own) >= len(rule.steps):
                    yield from (_never_used(d) for d in own.values() if d.name not in wanted | in_python)
    for definition in bases[name].definitions[code].values():
        if definition.set_in == name and not definition.replaces and definition.name not in used:
            yield _never_used(definition)


def _never_used(definition: Definition) -> Fault:
    return definition.place.fault(f"'{definition.name}' is never used; use it, expect it in an example, or remove it")


def _unreached(chosen: list[str], bases: Mapping[str, Basis]) -> Iterator[Fault]:
    """Each case under a rule must be taken by an example of some rule. The rows of a table are data, not cases."""
    due: dict[tuple[str, tuple[str, ...]], Fault] = {}
    taken = set()
    for name, basis in bases.items():
        for rule in (rule for rule in basis.rules.values() if rule.set_in == name):
            for outcome in run_examples(basis, rule):
                if outcome.working is None:
                    yield from outcome.faults if name in chosen else ()
                    continue
                tracer = Tracer(outcome.working.scope)
                for expected in outcome.example.expect.keys() - {"status", "utilisation"}:
                    tracer.line(rule.term(expected))
                lines = (*outcome.working.lines, *tracer.lines.values())
                taken |= {(line.branch.place.file.name, line.branch.place.keys) for line in lines if line.branch}
            if name in chosen and not rule.text.examples:
                yield rule.place.at("id").fault(f"'{rule.id}' has no worked example")
            for d in (term.definition for term in rule.terms() if term.definition and name in chosen):
                for branch in (b for b in d.branches if d.set_in in chosen and b.place.keys[-2] == "cases"):
                    text = f"no example reaches the case '{branch.name}' of {d.name}"
                    due[branch.place.file.name, branch.place.keys] = branch.place.fault(text)
    yield from (fault for key, fault in due.items() if key not in taken)
