"""Which rule sets a project's choice of codes and annex brings in, and in what order they overlay."""

from collections.abc import Mapping, Sequence

from ..errors import FieldError, InputError, unknown
from .rule_sets import RuleSet


def lineage(name: str, available: Mapping[str, RuleSet]) -> list[str]:
    """From the base code down to the set `name`."""
    chain = [name]
    while (base := available[chain[0]].head.extends) is not None:
        place = available[chain[0]].heading[1].at("extends")
        if base not in available:
            raise InputError(place.fault(unknown("rule set", base, available)))
        if base in chain:
            raise InputError(place.fault(f"the sets extend each other: {' → '.join([base, *chain])}"))
        chain.insert(0, base)
    return chain


def written_lineage(name: str, available: Mapping[str, RuleSet]) -> list[str]:
    """As `lineage`, as far as it goes and validating nothing: a faulty set must not stop those who do not use it."""
    chain = [name]
    while True:
        base = next((file.data["extends"] for file in available[chain[0]].files if file.data.get("extends")), None)
        if not isinstance(base, str) or base not in available or base in chain:
            return chain
        chain.insert(0, base)


def annex_keys(rule_set: RuleSet) -> list[str]:
    return [str(file.data["annex"]) for file in rule_set.files if file.data.get("annex")]


def select(
    codes: Sequence[str],
    annex: str | None,
    available: Mapping[str, RuleSet],
    absent: str = "",
    *,
    ask_annex: bool = True,
) -> list[RuleSet]:
    """Base codes first, then annexes, then other overlays, and the project's own sets last."""
    for i, code in enumerate(codes):
        if code not in available:
            raise FieldError(f"basis.codes.{i}", unknown("code", code, available) + absent)
    chosen: dict[str, None] = {}

    def bring(name: str) -> None:
        for member in lineage(name, available):
            if member not in chosen:
                chosen[member] = None
                for used in available[member].head.uses:
                    if used not in available:
                        place = available[member].heading[1].at("uses")
                        raise InputError(place.fault(unknown("rule set", used, available)))
                    bring(used)

    for code in codes:
        bring(code)
    known: set[str] = set()
    for base in [name for name in chosen if not available[name].head.extends]:
        annexes: dict[str, str] = {}
        for name in (name for name in available if written_lineage(name, available)[0] == base):
            for key in annex_keys(available[name]):
                if annexes.setdefault(key, name) != name and (key == annex or {name, annexes[key]} & chosen.keys()):
                    raise FieldError("basis.annex", f"both {annexes[key]} and {name} claim to be the annex {key}")
        known |= set(annexes)
        implied = [key for key, name in annexes.items() if name in chosen and name != base]
        if len(implied) > 1 or (implied and annex in annexes and annex != implied[0]):
            raise FieldError("basis.annex", f"the chosen codes stand on the annex {' and '.join(implied)}")
        if annex in annexes:
            bring(annexes[annex])
        elif annexes and annex is not None:
            raise FieldError("basis.annex", unknown("annex", annex, annexes) + absent)
        elif annexes and ask_annex and not implied:
            raise FieldError("basis.annex", f"is missing; expected one of: {', '.join(sorted(annexes))}")
    if annex is not None and annex not in known:
        raise FieldError("basis.annex", f"none of the chosen codes has an annex '{annex}'")
    return sorted((available[n] for n in chosen), key=lambda s: (rank(s), len(lineage(s.id, available)), s.id))


def rank(rule_set: RuleSet) -> int:
    """Of two overlays that do not extend each other, the higher rank has the last word."""
    if not rule_set.head.extends:
        return 0
    return 3 if rule_set.own else 1 if rule_set.head.annex else 2
