"""What the rule book and the terminal say about parameters, steps and clauses."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..model.units import pretty_unit
from .basis import PROJECT, Basis
from .comparison import parameter_readings
from .definitions import Definition
from .examples import Outcome, run_examples
from .library import Shelf
from .linking import LinkedRule, Term
from .meaning import definition_meaning, formula_text, rule_digest


@dataclass(frozen=True)
class Clause:
    document: str
    clause: str
    covered: str
    subject: str


def value_text(basis: Basis, definition: Definition) -> str:
    """A parameter's value, by situation if that matters. Empty if the project must settle it."""
    readings = parameter_readings(basis, definition)
    found: dict[str, list[str]] = {}
    for situation, reading in readings.items():
        found.setdefault(str(reading), []).append(situation)
    usual, *others = found
    known = all(reading.value is not None for reading in readings.values())
    return "; ".join([usual, *(f"{value} {', '.join(found[value])}" for value in others)]) if known else ""


def written_text(definition: Definition) -> str:
    if definition.function:
        arguments = ((name, formula_text(tree)) for name, tree in definition.arguments.items())
        return f"{definition.function.name}({', '.join(n if n == a else f'{n} = {a}' for n, a in arguments)})"
    if definition.result_of:
        return f"{definition.result_of[1]} of {definition.result_of[0]}"
    return definition_meaning(definition)["formula"].text if definition.branches else "asked of the project"


def origin_text(definition: Definition) -> str:
    """Who set it, where, and on what authority."""
    if definition.set_in == PROJECT:
        return f"the project, {definition.place}" + (f", as a departure: {definition.note}" if definition.note else "")
    cited = "".join(f", {part}" for part in (definition.source, definition.backing) if part)
    return f"{definition.set_in}, {definition.place}{cited}"


def chain_text(definition: Definition) -> list[str]:
    """The overlays that set it, from the base code to the one in force."""
    return [f"{written_text(old)}    [{origin_text(old)}]" for old in definition.history]


def set_here(shelf: Shelf, name: str) -> list[Definition]:
    """The parameters and shared steps in force that the set `name` was the last to give."""
    basis = shelf.bases[name]
    found = basis.definitions[basis.code_of(name)].values()
    return [d for d in found if name == (d.replaces if d.set_in == PROJECT and d.replaces else d).set_in]


def examples_of(shelf: Shelf, rule: LinkedRule) -> list[Outcome]:
    """Under the rule's own set, for which they were written."""
    basis = shelf.library.basis(rule.set_in, for_examples=True)
    return list(run_examples(basis, basis.rules[rule.id]))


def clauses(shelf: Shelf) -> list[Clause]:
    """Each clause that is cited, and each that a set says it leaves out, in the order of the documents."""
    cited: dict[tuple[str, str], dict[str, None]] = {}
    gaps = []
    for name, basis in shelf.bases.items():
        items: list[tuple[Any, str]] = [(rule.text.source, rule.text.title) for rule in shelf.rules(name)]
        items += [(p.text.source, f"Combination {p.text.id}") for p in basis.schemes.values() if p.set_in == name]
        steps = [
            t.definition for r in shelf.rules(name) for t in r.terms() if t.definition and t.definition.set_in == name
        ]
        items += [(d.source, d.name) for d in (*set_here(shelf, name), *steps)]
        for source, subject in (item for item in items if item[0]):
            cited.setdefault((source.document, source.clause), {})[subject] = None
        gaps += [entry for part, _ in basis.sets[name].parts for entry in part.coverage]
    found = []
    for gap in gaps:
        done = "; ".join(cited.pop((gap.source.document, gap.source.clause), ()))
        text = ": ".join(filter(None, [gap.subject, gap.note])) + (f" (used for: {done})" if done else "")
        found.append(Clause(gap.source.document, gap.source.clause, gap.covered, text))
    found += [Clause(*key, "yes", "; ".join(subjects)) for key, subjects in cited.items()]
    return sorted(
        found, key=lambda c: [re.sub(r"\d+", lambda n: n[0].zfill(6), text) for text in (c.document, c.clause)]
    )


def unit_text(term: Term) -> str:
    if term.type.sort == "word":
        return " | ".join(sorted(term.type.words))
    return {"truth": "yes | no", "number": pretty_unit(term.unit) or "–"}.get(term.type.sort, "")


def rule_as_dict(shelf: Shelf, rule: LinkedRule) -> dict[str, Any]:
    text, basis = rule.text, shelf.bases[rule.set_in]

    def symbol(term: Term) -> dict[str, Any]:
        d = term.definition
        role = "input" if d is None else "parameter" if d.parameter else "step"
        entry: dict[str, Any] = {"name": term.name, "role": role, "unit": unit_text(term), "means": term.means}
        if d:
            entry |= {"is": written_text(d), "unless_given": bool(term.fact), "chain": chain_text(d)}
            entry |= {"value": value_text(basis, d)} if d.parameter else {}
        return entry

    return {
        "id": rule.id, "title": text.title, "source": str(text.source), "backing": text.backing, "set": rule.set_in,
        "place": str(rule.place), "subject": text.subject, "situations": list(text.situations), "purpose": text.purpose,
        "alternative_to": list(text.alternative_to), "note": text.note, "digest": rule_digest(rule),
        "when": formula_text(rule.when) if rule.when else "", "valid": [formula_text(tree) for tree in rule.valid],
        "require": formula_text(rule.require), "symbols": [symbol(term) for term in rule.terms()],
        "examples": [o.example.model_dump() | {"agrees": not o.faults} for o in examples_of(shelf, rule)],
    }  # fmt: skip


def rule_as_text(entry: dict[str, Any]) -> Iterator[str]:
    """From `rule_as_dict`."""
    yield f"{entry['id']}: {entry['title']}"
    yield f"{entry['source']} (backing: {entry['backing']}); set in {entry['set']}, {entry['place']}"
    yield f"A {entry['purpose']} of a {entry['subject']}; situations: {', '.join(entry['situations'])}".replace(
        "A advice", "Advice", 1
    )
    yield from [f"An alternative to {', '.join(entry['alternative_to'])}"] if entry["alternative_to"] else []
    yield from [entry["note"]] if entry["note"] else []
    for role in ("input", "parameter", "step"):
        symbols = [symbol for symbol in entry["symbols"] if symbol["role"] == role]
        yield from ["", f"{role.capitalize()}s"] if symbols else []
        for symbol in symbols:
            value = symbol.get("value") or symbol.get("is")
            unit = f" [{symbol['unit']}]" if symbol["unit"] else ""
            remark = "; ".join(filter(None, [symbol["means"], "unless given" if symbol.get("unless_given") else ""]))
            yield f"  {symbol['name']}{unit}{f' = {value}' if value else ''}    {remark}".rstrip()
            chain = symbol.get("chain", [])
            yield from (f"      {link}" for link in chain if role == "parameter" or len(chain) > 1)
    yield ""
    yield from [f"Applies if  {entry['when']}"] if entry["when"] else []
    yield from (f"Valid if    {valid}" for valid in entry["valid"])
    yield f"Required    {entry['require']}"
    for i, example in enumerate(entry["examples"], 1):
        yield f"\nExample {i}, {'reproduced' if example['agrees'] else 'NOT reproduced'} ({example['source']})"
        yield from (
            f"  {key:7}{', '.join(f'{n} = {v}' for n, v in example[key].items())}" for key in ("given", "expect")
        )
    yield f"\nDigest {entry['digest']}"
