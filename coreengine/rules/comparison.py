"""How two design bases differ, in the engineer's terms."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ..model.numbers import show
from ..model.subjects import SITUATIONS
from .basis import Basis
from .definitions import Definition
from .expression import names_in
from .meaning import (
    Aspect,
    definition_meaning,
    definition_wording,
    entry_wording,
    own_steps,
    rule_meaning,
    scheme_meaning,
)
from .printing import comparison_digits
from .trace import Reading


@dataclass(frozen=True)
class Change:
    """A change of `meaning` can move a result. One that `follows` is the effect of another on a parameter's value."""

    name: str
    what: str
    aspect: str
    before: str
    after: str
    sort: Literal["meaning", "follows", "wording"] = "meaning"
    remark: str = ""
    place: str = ""
    rules: tuple[str, ...] = ()

    def __str__(self) -> str:
        name = printed_name(self.name) if self.what in ("parameter", "step") else f"{self.what} {self.name}"
        if self.aspect in ("added", "removed"):
            text = ": ".join(filter(None, [f"{name} is {self.aspect}", self.before or self.after]))
        elif self.aspect == "examples":
            text = f"{name}: the examples differ"
        else:
            aspect = "" if self.aspect == "value" else f", {self.aspect}:"
            text = f"{name}{aspect} {self.before or 'none'} → {self.after or 'none'}"
        return text + (f" ({self.remark})" if self.remark else "")


def printed_name(name: str) -> str:
    """`C_Rd_c` as `C_Rd,c`; a name made of words stays as it is."""
    head, *rest = name.split("_")
    is_symbol = rest and all(len(part) <= 4 for part in rest) and (len(head) == 1 or len(rest) > 1)
    return f"{head}_{','.join(rest)}" if is_symbol else name


def parameter_readings(basis: Basis, definition: Definition) -> dict[str, Reading]:
    """Its value in each situation."""
    return {s: list(basis.parameter(definition, s).lines.values())[-1].reading for s in SITUATIONS}


def _pair(old: Reading, new: Reading) -> tuple[str, str]:
    """With figures enough to differ, and the same decimals: 0.12 and 0.10."""
    if not (isinstance(old.value, float) and isinstance(new.value, float)):
        return str(old), str(new)
    unit = old.unit
    digits = comparison_digits(old.value, new.value, unit)
    numbers = [show(value, unit, digits, bare=True) for value in (old.value, new.value)]
    suffix = show(1.0, unit).removeprefix(show(1.0, unit, bare=True)) if old.unit == new.unit else None
    if suffix is None:
        return show(old.value, old.unit, digits), show(new.value, new.unit, digits)
    if all(re.fullmatch(r"−?[\d.]+", number) for number in numbers):
        decimals = max(len(number.partition(".")[2]) for number in numbers)
        numbers = [f"{float(n.replace('−', '-')):.{decimals}f}".replace("-", "−") for n in numbers]
    return numbers[0] + suffix, numbers[1] + suffix


def _value_change(a: Basis, old: Definition, b: Basis, new: Definition) -> Change | None:
    """None unless both are parameters that have a value, and those differ."""
    if not (old.parameter and new.parameter):
        return None
    before, after = parameter_readings(a, old), parameter_readings(b, new)
    if any(reading.value is None for reading in (*before.values(), *after.values())):
        return None
    pairs: dict[tuple[str, str], list[str]] = {}
    for situation in SITUATIONS:
        if before[situation].value != after[situation].value:
            pairs.setdefault(_pair(before[situation], after[situation]), []).append(situation)
    if not pairs:
        return None
    first, *others = pairs
    remarks = [", ".join(pairs[first])] if sum(map(len, pairs.values())) < len(SITUATIONS) else []
    remarks += [f"{', '.join(pairs[pair])}: {pair[0]} → {pair[1]}" for pair in others]
    return Change(new.name, "parameter", "value", *first, remark="; ".join(remarks), place=str(new.place))


def _aspects(blank: Change, old: Mapping[str, Aspect], new: Mapping[str, Aspect]) -> Iterator[Change]:
    absent = Aspect(None, "")
    for aspect in {**old, **new}:
        before, after = old.get(aspect, absent), new.get(aspect, absent)
        if before.key != after.key:
            lacking = "no" if True in (before.key, after.key) else ""
            yield replace(blank, aspect=aspect, before=before.text or lacking, after=after.text or lacking)


def _wording(blank: Change, old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[Change]:
    return (replace(blank, aspect=n, before=old[n], after=new[n], sort="wording") for n in old if old[n] != new[n])


def _definition(a: Basis, old: Definition | None, b: Basis, new: Definition | None) -> Iterator[Change]:
    either = new or old
    assert either
    blank = Change(either.name, "parameter" if either.parameter else "step", "", "", "", place=str(either.place))
    if old is None or new is None:
        text = definition_meaning(either).get("formula", Aspect(None, either.means)).text
        yield replace(blank, aspect="added", after=text) if new else replace(blank, aspect="removed", before=text)
        return
    value = _value_change(a, old, b, new)
    changes = list(_aspects(blank, definition_meaning(old), definition_meaning(new)))
    for change in changes:
        remarks = [f"now from {new.source}" if new.source and new.source != old.source else ""]
        if change.aspect == "formula" and value:
            worked = any(names_in(b.formula) or b.when for b in (*old.branches, *new.branches))
            remarks[:0] = [value.remark, f"formula {change.before} → {change.after}" if worked else ""]
            change, value = value, None
        yield replace(change, remark="; ".join(filter(None, remarks)))
    if value:
        yield replace(value, sort="follows")
    if not changes:
        yield from _wording(blank, definition_wording(old), definition_wording(new))


def _rules(a: Basis, b: Basis) -> Iterator[Change]:
    for name, either in {**a.rules, **b.rules}.items():
        blank = Change(name, "rule", "", "", "", place=str(either.place))
        if name not in a.rules or name not in b.rules:
            title = either.text.title
            yield (
                replace(blank, aspect="added", after=title)
                if name in b.rules
                else replace(blank, aspect="removed", before=title)
            )
            continue
        old, new = a.rules[name], b.rules[name]
        homes = ({"code": Aspect(rule.code, rule.code)} | rule_meaning(rule) for rule in (old, new))
        yield from _aspects(blank, *homes)
        yield from _wording(blank, entry_wording(old.text), entry_wording(new.text))
        before, after = own_steps(old), own_steps(new)
        for step in {**before, **after}:
            yield from (replace(c, rules=(name,)) for c in _definition(a, before.get(step), b, after.get(step)))


def _schemes(a: Basis, b: Basis) -> Iterator[Change]:
    for name, either in {**a.schemes, **b.schemes}.items():
        blank = Change(name, "combination", "", "", "", place=str(either.place))
        if name not in a.schemes or name not in b.schemes:
            yield replace(blank, aspect="added" if name in b.schemes else "removed")
            continue
        old, new = a.schemes[name], b.schemes[name]
        yield from _aspects(blank, *({"code": Aspect(p.code, p.code)} | scheme_meaning(p.text) for p in (old, new)))
        yield from _wording(blank, entry_wording(old.text), entry_wording(new.text))


def _headings(a: Basis, b: Basis) -> Iterator[Change]:
    for name in (name for name in a.sets if name in b.sets):
        blank = Change(name, "rule set", "", "", "", place=str(b.sets[name].heading[1]))
        heads = a.sets[name].head, b.sets[name].head
        links = ({"extends": h.extends or "", "annex": h.annex or "", "uses": ", ".join(h.uses)} for h in heads)
        yield from _aspects(blank, *({key: Aspect(text, text) for key, text in link.items()} for link in links))
        yield from _wording(blank, *({"title": h.title, "version": h.version, "scope": h.statement} for h in heads))


def compare_bases(a: Basis, b: Basis) -> list[Change]:
    """Every difference between the rules in force. Layout, comments and the spelling of a value are none."""
    users: dict[Definition, list[str]] = {}
    for rule in (*a.rules.values(), *b.rules.values()):
        for term in rule.terms():
            if term.definition:
                users.setdefault(term.definition, []).append(rule.id)
    changes = list(_headings(a, b))
    for code in {**a.definitions, **b.definitions}:
        before, after = a.definitions.get(code, {}), b.definitions.get(code, {})
        for name in {**before, **after}:
            old, new = before.get(name), after.get(name)
            rules = tuple(dict.fromkeys(rule for d in (old, new) if d for rule in users.get(d, ())))
            changes += [replace(change, rules=rules) for change in _definition(a, old, b, new)]
    return [*changes, *_rules(a, b), *_schemes(a, b)]
