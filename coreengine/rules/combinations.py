"""Generating combinations from the schemes of the chosen codes."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from .. import limits
from ..errors import FieldError
from ..model.actions import Action, Combination
from ..model.subjects import SITUATIONS, Fact, Situation
from .basis import Basis, Placed
from .definitions import parse_at
from .dimensions import PURE, TRUTH
from .evaluate import Scope
from .linking import Term
from .trace import Tracer

_PSI = {
    "psi_0": Fact("combination value factor"),
    "psi_1": Fact("frequent value factor"),
    "psi_2": Fact("quasi-permanent value factor"),
}


def combine(basis: Basis, actions: Sequence[Action], situations: Sequence[Situation] = SITUATIONS) -> list[Combination]:
    """Each permanent source at both bounds, each variable action leading in turn, and the others present or absent."""
    if len({action.name for action in actions}) < len(actions):
        raise FieldError("", "two actions have the same name")
    combinations: list[Combination] = []
    if not basis.schemes:
        raise FieldError("basis.codes", "none of the chosen codes says how actions combine")
    for placed in basis.schemes.values():
        scheme = placed.text
        if scheme.situation not in situations or (scheme.when and not _read(basis, placed, "when")):
            continue
        seen: set[tuple[float, ...]] = set()
        for tried, factors in enumerate(_factors(basis, placed, actions)):
            if len(combinations) >= limits.COMBINATIONS or tried > 20 * limits.COMBINATIONS:
                raise FieldError("", f"the actions give more than the limit of {limits.COMBINATIONS} combinations")
            ordered = {action.name: factors.get(action.name, 0.0) for action in actions}
            if (key := tuple(ordered.values())) not in seen:
                seen.add(key)
                combinations.append(Combination(f"{scheme.id}/{len(seen)}", scheme.id, scheme.situation, ordered))
    due = "accidental" in situations and any(action.kind == "accidental" for action in actions)
    if due and not any(combination.situation == "accidental" for combination in combinations):
        raise FieldError("basis.codes", "none of the chosen codes says how an accidental action combines")
    return combinations


def _read(basis: Basis, placed: Placed, key: str, action: Action | None = None) -> Any:
    place, links = placed.place.at(key), dict[str, Term]()
    tree = parse_at(getattr(placed.text, key), place)
    basis.linker("combinations", _PSI).check(tree, placed.code, place, links, wanted=TRUTH if key == "when" else PURE)
    psi = action.psi.model_dump() if action and action.psi else {}
    tracer = Tracer(Scope(basis.common | psi | {"situation": placed.text.situation}))
    value = tracer.formula(tree, links, "number").result.value
    basis.note_read(tracer)
    if value is None:
        raise basis.missing(tracer)
    return value


def _factors(basis: Basis, placed: Placed, actions: Sequence[Action]) -> Iterator[dict[str, float]]:
    scheme = placed.text

    def factor(key: str, action: Action) -> float:
        return float(_read(basis, placed, key, action))

    def sources(*kinds: str) -> list[list[Action]]:
        groups: dict[str, list[Action]] = {}
        for action in actions:
            if action.kind in kinds:
                groups.setdefault(action.source or action.name, []).append(action)
        return list(groups.values())

    choices: list[list[dict[str, float]]] = []
    if scheme.accidental:
        choices.append([{a.name: factor("accidental", a)} for a in actions if a.kind == "accidental"])
    for group in sources("permanent", "water"):
        high = {a.name: factor("water" if a.kind == "water" and scheme.water else "unfavourable", a) for a in group}
        low = {a.name: factor("favourable", a) for a in group}
        choices.append([high] if high == low else [high, low])
    choices += [[{a.name: factor("prestress", a)}] for a in actions if a.kind == "prestress"]
    variable = sources("variable")
    leading = {a.name: factor("leading", a) for group in variable for a in group}
    beside = {a.name: factor("accompanying", a) for group in variable for a in group}

    def variables() -> Iterator[dict[str, float]]:
        yield {}
        for group in variable:
            others: list[list[dict[str, float]]] = [
                [{}] + [{a.name: beside[a.name]} for a in g if beside[a.name]] for g in variable if g is not group
            ]
            for leader in group:
                for rest in product(*others):
                    yield {leader.name: leading[leader.name]} | {k: v for part in rest for k, v in part.items()}

    for fixed in product(*choices):
        for part in variables():
            yield {name: value for choice in fixed for name, value in choice.items()} | part
