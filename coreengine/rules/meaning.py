"""What a rule means, apart from how it is written, and the digest of that."""

import json
from collections.abc import Mapping
from hashlib import sha256
from typing import Any, NamedTuple

from ..model.subjects import SITUATIONS
from ..model.units import parse_unit
from .basis import PROJECT
from .definitions import Branch, Definition
from .expression import Expression, Name, Number, Word, parse
from .function_source import source_digest
from .linking import LinkedRule, Term
from .printing import as_text, in_symbols
from .schema import Rule, Scheme

_RULE_WORDING = {"title", "source", "backing", "note", "unit", "examples"}
FACTORS = ("when", "unfavourable", "favourable", "water", "prestress", "leading", "accompanying", "accidental")


class Aspect(NamedTuple):
    """`key` is the same however the aspect is spelt; `text` is for the reader."""

    key: Any
    text: str


def formula_text(tree: Expression) -> str:
    return as_text(in_symbols(tree))


def _powers(unit: str) -> list[float]:
    return [power + 0.0 for power in parse_unit(unit).dimension.powers]


def _key(tree: Expression) -> Any:
    match tree:
        case Number():
            return ["number", tree.value, _powers(tree.unit)]
        case Word(text):
            return ["word", text]
        case Name(name):
            return ["name", name]
    return [tree.operator, *map(_key, tree.operands)]


def _formulas(*trees: Expression | None) -> Aspect:
    given = [tree for tree in trees if tree is not None]
    return Aspect([_key(tree) for tree in given], " and ".join(map(formula_text, given)))


def _plain(value: Any) -> Aspect:
    if isinstance(value, tuple):
        return Aspect(sorted(value), ", ".join(value))
    return Aspect(value, "yes" if value is True else str(value))


def _present(aspects: Mapping[str, Aspect]) -> dict[str, Aspect]:
    return {name: aspect for name, aspect in aspects.items() if aspect.key}


def _branch_text(branch: Branch) -> str:
    condition = f" if {formula_text(branch.when)}" if branch.when else " otherwise" if branch.name else ""
    return formula_text(branch.formula) + condition


def definition_meaning(definition: Definition) -> dict[str, Aspect]:
    d = definition
    formula = Aspect([_formulas(b.formula, b.when).key for b in d.branches], "; ".join(map(_branch_text, d.branches)))
    return _present(
        {
            "formula": formula,
            "function": _plain(d.function.name if d.function else ""),
            "result of": _plain(".".join(d.result_of or ())),
            "range": _formulas(d.valid),
            "choices": _plain(d.words),
            "is a parameter": _plain(d.parameter),
            "yields to a fact": _plain(d.fallback),
            "open to the project": _plain(d.open_to_project),
        }
        | {f"argument {name}": _formulas(tree) for name, tree in d.arguments.items()}
    )


def definition_wording(d: Definition) -> dict[str, str]:
    cases = "; ".join(" ".join(filter(None, [b.name, b.equation, b.backing])) for b in d.branches)
    texts = {"description": d.means, "source": d.source, "backing": d.backing, "unit": d.unit, "note": d.note}
    return {name: str(text or "") for name, text in (texts | {"labels": cases.strip("; ")}).items()}


def _others(text: Rule | Scheme, described: set[str]) -> dict[str, Aspect]:
    """Every field counts as meaning unless it is known not to."""
    rest = text.model_dump(exclude=described | _RULE_WORDING, exclude_defaults=True)
    return {name.replace("_", " "): _plain(value) for name, value in rest.items()}


def rule_meaning(rule: LinkedRule) -> dict[str, Aspect]:
    """Without its steps, which are definitions."""
    return _present(
        {
            "applies if": _formulas(rule.when),
            "valid if": _formulas(*rule.valid),
            "requires": _formulas(rule.require),
            "situations": _plain(tuple(s for s in SITUATIONS if s in rule.text.situations)),
        }
        | _others(rule.text, {"when", "valid", "require", "steps", "situations"})
    )


def scheme_meaning(scheme: Scheme) -> dict[str, Aspect]:
    def factor(text: str) -> Aspect:
        try:
            return _formulas(parse(text))
        except ValueError:  # a scheme is parsed only when it is used
            return _plain(text)

    factors = {name: factor(text) for name in FACTORS if (text := getattr(scheme, name))}
    return factors | _others(scheme, set(FACTORS))


def entry_wording(text: Rule | Scheme) -> dict[str, str]:
    found = {name: str(getattr(text, name, "") or "") for name in ("title", "source", "backing", "note", "unit")}
    if isinstance(text, Rule):
        found["examples"] = _digest([example.model_dump() for example in text.examples])[:8]
    return found


def own_steps(rule: LinkedRule) -> dict[str, Definition]:
    """The steps that are written inside the rule."""
    keys = rule.place.keys
    found = (term.definition for term in rule.links.values() if term.definition)
    return {d.name: d for d in found if d.place.file is rule.place.file and d.place.keys[: len(keys)] == keys}


def _digest(data: Any) -> str:
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def _keys(aspects: Mapping[str, Aspect]) -> dict[str, Any]:
    return {name: aspect.key for name, aspect in aspects.items()}


def rule_digest(rule: LinkedRule) -> str:
    """Over the rule, the clause that it cites, every step and parameter under it and the source of its functions.

    A value that the code asks of the project is an input, like a fact, and does not count.
    """
    digests: dict[Term, str] = {}
    for term in rule.terms():
        entry: list[Any] = [term.name, term.type.sort, _powers(term.unit), bool(term.fact)]
        if definition := term.definition:
            if definition.set_in == PROJECT and definition.replaces and not definition.replaces.branches:
                definition = definition.replaces
            entry += [_keys(definition_meaning(definition)), {n: digests[t] for n, t in term.links.items()}]
            entry += [source_digest(definition.function.function)] if definition.function else []
        digests[term] = _digest(entry)
    return _digest([_keys(rule_meaning(rule)), str(rule.text.source), {n: digests[t] for n, t in rule.links.items()}])
