"""The design basis: the chosen rule sets laid over each other, with the project's values and departures on top."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..errors import Fault, FieldError, InputError, unknown
from ..model.project import Codes
from ..model.subjects import COMMON_FACTS, SITUATIONS, Fact, RuleFunction, SubjectKind
from ..model.yaml_files import YamlFile
from .definitions import Branch, Definition, define, literal
from .dimensions import TRUTH
from .evaluate import Scope
from .linking import LinkedRule, Linker, Term
from .printing import as_text, in_symbols
from .rule_sets import Place, RuleSet
from .schema import Rule, Scheme
from .selection import lineage, rank
from .trace import Line, Tracer

PROJECT = "project"


@dataclass(frozen=True)
class Deviation:
    """A departure from a code, as the report lists it."""

    subject: str
    change: str
    reason: str


@dataclass(frozen=True)
class Placed:
    """A rule or a combination scheme, and where it was last set."""

    text: Any
    code: str
    set_in: str
    place: Place


class Basis:
    """The rules and parameters in force. A structure reads prescribed values with `offers` and `value`."""

    def __init__(
        self,
        sets: Sequence[RuleSet],
        codes: Codes,
        kinds: Mapping[str, SubjectKind],
        functions: Mapping[str, RuleFunction],
        file: YamlFile | None = None,
        *,
        may_lack_kinds: Collection[str] = (),
    ) -> None:
        self.sets = {rule_set.id: rule_set for rule_set in sets}
        self.codes, self.kinds, self._functions = codes, kinds, functions
        self._top = Place(file or YamlFile("", b""), ("basis",))
        self.common = {"consequence_class": codes.consequence_class, "design_life": codes.design_life}
        self.definitions: dict[str, dict[str, Definition]] = {}
        self.schemes: dict[str, Placed] = {}
        self.rules: dict[str, LinkedRule] = {}
        self.departures: list[Deviation] = []
        self.read: dict[Term, Line] = {}
        self._written: dict[str, Placed] = {}
        self._faults: list[Fault] = []
        for rule_set in sets:
            self._overlay(rule_set)
        self._raise()
        self._set_by_project()
        self._raise()
        self._linkers: dict[str, Linker] = {}
        self._link(may_lack_kinds)
        self._raise()
        self.replacements = self._replacements()
        self._raise()
        if any(rule_set.own for rule_set in sets):
            self.departures += dict.fromkeys(self._names_supplied_by_own_sets())

    def _raise(self) -> None:
        if self._faults:
            raise InputError(*self._faults)

    def code_of(self, set_id: str) -> str:
        return lineage(set_id, self.sets)[0]

    def _overlay(self, rule_set: RuleSet) -> None:
        code = self.code_of(rule_set.id)
        names = self.definitions.setdefault(code, {})
        for part, top in rule_set.parts:
            for block, steps in (("parameters", part.parameters), ("steps", part.steps)):
                for name, step in steps.items():
                    place = top.at(block, name)
                    try:
                        for new in define(name, step, place, code, rule_set.id, self._functions, names.get(name)):
                            old = names.get(new.name)
                            # A value that is the project's to choose is so only within the code's range.
                            free = bool(old and old.open_to_project and new.parameter and new.valid == old.valid)
                            self._claim(new.name, old, rule_set, place, free=free)
                            names[new.name] = new
                    except InputError as error:
                        self._faults += error.faults
            self._enter(part.rules, self._written, rule_set, top.at("rules"))
            self._enter(part.combinations, self.schemes, rule_set, top.at("combinations"))

    def _enter(
        self, entries: Sequence[Rule | Scheme], table: dict[str, Placed], rule_set: RuleSet, block: Place
    ) -> None:
        for i, entry in enumerate(entries):
            self._claim(entry.id, table.get(entry.id), rule_set, block.at(str(i), "id"))
            table[entry.id] = Placed(entry, self.code_of(rule_set.id), rule_set.id, block.at(str(i)))

    def _claim(
        self, name: str, old: Definition | Placed | None, rule_set: RuleSet, place: Place, *, free: bool = False
    ) -> None:
        """Only an overlay may replace something, and two equal overlays may not both do so."""
        if old is None:
            return
        earlier, first = self.sets[old.set_in], old.history[0] if isinstance(old, Definition) else old
        above = old.set_in in lineage(rule_set.id, self.sets)[:-1] or rank(earlier) < rank(rule_set)
        if old.code != self.code_of(rule_set.id) or not above:
            self._faults.append(place.fault(f"'{name}' is also set at {old.place}, which this set does not overlay"))
        elif rule_set.own and not free and not self._is_own(first.set_in):
            if isinstance(old, Placed) and isinstance(old.text, Rule) and old.text.irreplaceable:
                self._faults.append(place.fault(f"'{name}' cannot be replaced by another rule"))
            self.departures.append(self._required_by(rule_set.id, name, f"replaced at {place}"))

    def _is_own(self, set_id: str) -> bool:
        return set_id in self.sets and self.sets[set_id].own

    def _required_by(self, set_id: str, subject: str, change: str) -> Deviation:
        return Deviation(subject, change, f"required by the project's rule set “{self.sets[set_id].head.title}”")

    def _names_supplied_by_own_sets(self) -> Iterator[Deviation]:
        """Without replacing anything, a set can fill in a missing fact, or hide a name that a code borrows."""
        for rule in self.rules.values():
            if not self._is_own(rule.set_in):
                users = [t for t in rule.terms() if t.definition and not self._is_own(t.definition.set_in)]
                for links in (rule.links, *(term.links for term in users)):
                    for first in (term.definition.history[0] for term in links.values() if term.definition):
                        if self._is_own(first.set_in):
                            change = f"supplied to the codes' rules at {first.place}"
                            yield self._required_by(first.set_in, first.name, change)

    def _parameters(self, name: str) -> list[Definition]:
        """By plain name, or as `code.name` where two codes have the same one."""
        code, _, plain = name.rpartition(".")
        found = [names[plain] for c, names in self.definitions.items() if plain in names and code in ("", c)]
        return [definition for definition in found if definition.parameter]

    def _set_by_project(self) -> None:
        settings = [(n, text, "", self._top.at("parameters", n)) for n, text in self.codes.parameters.items()]
        for i, departure in enumerate(self.codes.departures):
            if departure.parameter and departure.value:
                place = self._top.at("departures", str(i), "value")
                settings.append((departure.parameter, departure.value, departure.reason, place))
        for name, text, reason, place in settings:
            try:
                self._set(name, text, reason, place)
            except ValueError as error:
                self._faults.append(place.fault(str(error)))

    def _set(self, name: str, text: str, reason: str, place: Place) -> None:
        found = self._parameters(name)
        if not found:
            known = [n for names in self.definitions.values() for n, d in names.items() if d.parameter]
            raise ValueError(unknown("parameter", name, known))
        if len(found) > 1:
            raise ValueError(f"several codes have '{name}'; write {' or '.join(f'{d.code}.{name}' for d in found)}")
        old = found[0]
        if old.set_in == PROJECT:
            raise ValueError(f"'{name}' is already set on line {old.place.file.line(old.place.keys)}")
        if not reason and not old.open_to_project:
            raise ValueError(
                f"'{name}' is fixed by {old.set_in}; to change it, list it under 'departures' with a reason"
            )
        branch = Branch(literal(text, old.unit, old.words), place)
        self.definitions[old.code][old.name] = replace(
            old, set_in=PROJECT, place=place, branches=(branch,), source=None, backing=None, note=reason, replaces=old
        )
        if reason:
            was = "; ".join(f"{as_text(in_symbols(b.formula))}{f' ({b.name})' if b.name else ''}" for b in old.branches)
            self.departures.append(Deviation(old.name, f"{was or 'no value'} → {text}", reason))

    def linker(self, key: str, facts: Mapping[str, Fact]) -> Linker:
        if key not in self._linkers:
            sees: dict[str, list[str]] = {code: [code] for code in self.definitions}
            for rule_set in self.sets.values():
                sees[self.code_of(rule_set.id)] += map(self.code_of, rule_set.head.uses)
            self._linkers[key] = Linker({c: [self.definitions[s] for s in seen] for c, seen in sees.items()}, facts)
        return self._linkers[key]

    def _link(self, may_lack_kinds: Collection[str]) -> None:
        for names in self.definitions.values():
            for definition in names.values():
                try:
                    if definition.parameter:
                        self._check_parameter(definition)
                except InputError as error:
                    self._faults += error.faults
        for name, placed in self._written.items():
            try:
                # A plugin that failed to load takes its kinds along; no project can then have such subjects.
                if placed.text.subject in self.kinds or placed.set_in not in may_lack_kinds:
                    self.rules[name] = self._link_rule(placed)
            except InputError as error:
                self._faults += error.faults

    def _check_parameter(self, definition: Definition) -> None:
        linker = self.linker("", {})
        term = linker.term(definition)
        if definition.replaces and definition.replaces.branches and not term.links:
            before = linker.term(replace(definition.replaces, name=f"{definition.name} as it was")).type
            if (before.sort, before.dimension) != (term.type.sort, term.type.dimension):
                raise InputError(definition.place.fault(f"expected {before}, got {term.type}"))
        if definition.valid:
            links: dict[str, Term] = {}
            linker.check(definition.valid, definition.code, definition.place.at("valid"), links, wanted=TRUTH)
            if any(Scope(self.common | {"situation": s}).of(definition.valid, links) == 0 for s in SITUATIONS):
                raise InputError(definition.place.fault(f"expected {as_text(in_symbols(definition.valid))}"))

    def _link_rule(self, placed: Placed) -> LinkedRule:
        text, place = placed.text, placed.place
        if text.subject not in self.kinds:
            raise InputError(place.at("subject").fault(unknown("kind of subject", text.subject, self.kinds)))
        kind = self.kinds[text.subject]
        for name in text.covers:
            if name not in (required := [state.name for state in kind.requires]):
                raise InputError(place.at("covers").fault(unknown("limit state", name, required)))
        own: dict[str, Definition] = {}
        for name, step in text.steps.items():
            for new in define(name, step, place.at("steps", name), placed.code, placed.set_in, self._functions):
                if own.setdefault(new.name, new) is not new:
                    raise InputError(new.place.fault(f"'{new.name}' is defined twice in this rule"))
        return self.linker(kind.name, kind.facts).rule(text, placed.code, placed.set_in, place, kind, own)

    def _replacements(self) -> dict[str, tuple[str, ...]]:
        """For each alternative that governs, the rules whose place it takes."""
        alternatives = {name: rule for name, rule in self.rules.items() if self.alternative_to(rule)}
        offering = {rule.set_in for rule in alternatives.values()} | {rule.code for rule in alternatives.values()}
        for i, code in enumerate(self.codes.governing):
            if code not in self.sets:
                self._faults.append(
                    self._top.at("governing", str(i)).fault(unknown("code", code, offering or self.sets))
                )
        found: dict[str, tuple[str, ...]] = {}
        for name, rule in alternatives.items():
            for old in self.alternative_to(rule):
                self._check_replacement(old, name, rule.place.at("alternative_to"))
            if rule.text.purpose == "check" and {rule.code, rule.set_in} & set(self.codes.governing):
                found[name] = self.alternative_to(rule)
                declared = [d.rule for d in self.codes.departures if d.replaced_by == name]
                self.departures += [
                    self._required_by(rule.set_in, old, f"replaced by {name}")
                    for old in found[name]
                    if self._is_own(rule.set_in) and not self._is_own(self.rules[old].set_in) and old not in declared
                ]
        for i, departure in enumerate(self.codes.departures):
            if departure.rule and departure.replaced_by:
                self._check_replacement(departure.rule, departure.replaced_by, self._top.at("departures", str(i)))
                found[departure.replaced_by] = (*found.get(departure.replaced_by, ()), departure.rule)
                self.departures.append(
                    Deviation(departure.rule, f"replaced by {departure.replaced_by}", departure.reason)
                )
        for name in found.keys() & {old for olds in found.values() for old in olds}:
            self._faults.append(self._top.fault(f"the rule '{name}' both replaces a rule and is replaced"))
        return found

    def alternative_to(self, rule: LinkedRule) -> tuple[str, ...]:
        """Without the code that it is an alternative to, a rule is an ordinary one."""
        return tuple(old for old in rule.text.alternative_to if old in self.rules)

    def _check_replacement(self, old: str, new: str, place: Place) -> None:
        if stray := [name for name in (old, new) if name not in self.rules]:
            self._faults.append(place.fault(unknown("rule", stray[0], self.rules)))
        elif self.rules[old].text.irreplaceable:
            self._faults.append(place.fault(f"'{old}' cannot be replaced by another rule"))
        elif self.rules[old].kind is not self.rules[new].kind:
            self._faults.append(place.fault(f"'{new}' and '{old}' apply to different kinds of subject"))

    def may_govern(self, rule: LinkedRule) -> bool:
        return rule.id in self.replacements or self.stands_alone(rule)

    def stands_alone(self, rule: LinkedRule) -> bool:
        """Whether the rule governs without replacing another."""
        return rule.text.purpose == "check" and not self.alternative_to(rule)

    def offers(self, name: str) -> bool:
        """Whether one of the chosen codes has this parameter."""
        return bool(self._parameters(name))

    def parameter(self, definition: Definition, situation: str = "persistent") -> Tracer:
        """The working of a parameter; its own line is the last."""
        tracer = Tracer(Scope(self.common | {"situation": situation}))
        tracer.line(self.linker("", {}).term(definition))
        return tracer

    def value(self, name: str, situation: str = "persistent") -> Any:
        """A parameter's value in SI units. One that the project should have set and did not is an input error."""
        found = self._parameters(name)
        if len(found) != 1:
            raise FieldError("basis.codes", f"the analysis needs '{name}' from one of the codes; {len(found)} give it")
        tracer = self.parameter(found[0], situation)
        self.note_read(tracer)
        value = list(tracer.lines.values())[-1].reading.value
        if value is None:
            raise self.missing(tracer)
        return value

    def note_read(self, tracer: Tracer) -> None:
        """Remember what the analysis took from the codes, for the report."""
        self.read |= {term: line for term, line in tracer.lines.items() if line.role == "parameter"}

    def missing(self, tracer: Tracer) -> FieldError:
        first = next((line.reading for line in tracer.lines.values() if line.reading.value is None), None)
        if first is None:
            return FieldError("basis", "a factor of the chosen codes is not a finite number")
        field = f"basis.{first.name}" if first.name in COMMON_FACTS else f"basis.parameters.{first.name}"
        message = f"is missing, and the chosen codes need it ({first.means})"
        for names in self.definitions.values():
            others = [name for name, d in names.items() if d.parameter and not d.branches and name != first.name]
            if others and first.name in names:
                message += f". Where they apply, they also ask for: {', '.join(others)}"
        return FieldError(field, message)
