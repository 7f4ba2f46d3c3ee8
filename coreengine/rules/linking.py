"""Resolving every name of a rule, and checking its dimensions on the way."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from .. import limits
from ..errors import InputError, unknown
from ..model.subjects import COMMON_FACTS, Fact, SubjectKind
from ..model.units import NONE, parse_unit
from .definitions import Definition, parse_at
from .dimensions import TRUTH, Type, common, type_of, type_of_fact
from .expression import Apply, Expression, Name, names_in
from .rule_sets import Place
from .schema import Rule


@dataclass(frozen=True, eq=False)
class Term:
    """A name with all that it stands on. Where it has both, a fact that is given goes before the definition."""

    name: str
    type: Type
    unit: str
    means: str
    fact: Fact | None = None
    definition: Definition | None = None
    links: Mapping[str, "Term"] = field(default_factory=dict)
    depth: int = 0
    taken: set[str] = field(default_factory=set)  # the branches that some row took, for the list of rulings


@dataclass(frozen=True, eq=False)
class LinkedRule:
    """A rule that is ready to run. `require` is held as `demand <= capacity`, or `<` if strict."""

    text: Rule
    code: str
    set_in: str
    place: Place
    kind: SubjectKind
    links: Mapping[str, Term]
    when: Expression | None
    valid: tuple[Expression, ...]
    require: Apply
    demand: Expression
    capacity: Expression
    unit: str
    linker: "Linker"

    @property
    def id(self) -> str:
        return self.text.id

    @property
    def strict(self) -> bool:
        return self.require.operator in ("<", ">")

    def term(self, name: str) -> Term:
        """Any name that the rule's formulas could use. Raises ValueError if there is none."""
        for term in self.terms() if name not in self.links else [self.links[name]]:
            if term.name == name:
                return term
        try:
            return self.linker.find(name, self.code, self.place)
        except InputError:
            raise ValueError(unknown("name", name, [term.name for term in self.terms()])) from None

    def terms(self) -> list[Term]:
        """Every term that the rule can reach, each after those that it uses."""
        return terms_under(self.links)


def terms_under(links: Mapping[str, Term]) -> list[Term]:
    seen: dict[Term, None] = {}

    def visit(term: Term) -> None:
        if term not in seen:
            for link in term.links.values():
                visit(link)
            seen[term] = None

    for term in links.values():
        visit(term)
    return list(seen)


class Linker:
    """Links names for one table of facts. `names[code]` lists the definitions that a code sees, its own first."""

    def __init__(self, names: Mapping[str, Sequence[Mapping[str, Definition]]], facts: Mapping[str, Fact]) -> None:
        self._names, self._facts = names, {**facts, **COMMON_FACTS}
        self._terms: dict[Definition | str, Term] = {}
        self._open: list[Definition] = []

    def find(self, name: str, code: str, place: Place, own: Mapping[str, Definition] | None = None) -> Term:
        if own and name in own:
            return self.term(own[name], own)
        for shared in self._names[code]:
            # A fact hides a name that is only borrowed from another code.
            if name in shared and (shared[name].code == code or shared[name].fallback or name not in self._facts):
                return self.term(shared[name])
        if name not in self._facts:
            known = [*(own or ()), *(n for shared in self._names[code] for n in shared), *self._facts]
            raise InputError(place.fault(unknown("name", name, known)))
        fact = self._facts[name]
        return self._terms.setdefault(name, Term(name, type_of_fact(fact), fact.unit, fact.means, fact))

    def check(
        self,
        tree: Expression,
        code: str,
        place: Place,
        links: dict[str, Term],
        own: Mapping[str, Definition] | None = None,
        wanted: Type | None = None,
    ) -> Type:
        """The type of `tree`, whose names are added to `links`."""
        links |= {name: self.find(name, code, place, own) for name in names_in(tree)}
        try:
            found = type_of(tree, lambda name: links[name].type)
        except ValueError as error:
            raise InputError(place.fault(str(error))) from None
        if wanted:
            _expect(found, wanted, place)
        return found

    def term(self, definition: Definition, own: Mapping[str, Definition] | None = None) -> Term:
        if definition in self._terms:
            return self._terms[definition]
        if definition in self._open:
            cycle = [d.name for d in self._open[self._open.index(definition) :]] + [definition.name]
            raise InputError(definition.place.fault(f"depends on itself: {' → '.join(cycle)}"))
        too_deep = definition.place.fault(f"stands on a chain of steps longer than the limit of {limits.STEP_DEPTH}")
        if len(self._open) > limits.STEP_DEPTH:
            raise InputError(too_deep)
        self._open.append(definition)
        try:
            links: dict[str, Term] = {}
            found = self._type(definition, links, own)
        finally:
            self._open.pop()
        fact = self._facts.get(definition.name)
        if fact and (definition.parameter or not definition.fallback):
            advice = "choose another, or mark the step with 'fallback: true'"
            raise InputError(definition.place.fault(f"has the name of a fact of the subject; {advice}"))
        if fact:
            _expect(found, type_of_fact(fact), definition.place)
        depth = 1 + max((link.depth for link in links.values()), default=0)
        if depth > limits.STEP_DEPTH:
            raise InputError(too_deep)
        unit = definition.unit if definition.unit is not None else fact.unit if fact else (found.dimension or NONE).unit
        means = definition.means or (fact.means if fact else "")
        self._terms[definition] = Term(definition.name, found, unit, means, fact, definition, links, depth)
        return self._terms[definition]

    def _type(self, definition: Definition, links: dict[str, Term], own: Mapping[str, Definition] | None) -> Type:
        code, place = definition.code, definition.place
        if definition.function:
            for name, argument in definition.arguments.items():
                wanted = type_of_fact(definition.function.takes[name])
                self.check(argument, code, place.at("with", name), links, own, wanted)
            return Type("call")
        if definition.result_of:
            self.check(Name(definition.result_of[0]), code, place, links, own)
        types = []
        for branch in definition.branches:
            if branch.when:
                self.check(branch.when, code, branch.place, links, own, TRUTH)
            types.append(self.check(branch.formula, code, branch.place, links, own))
        declared = None
        if definition.words:
            declared = Type("word", words=frozenset(definition.words))
        elif definition.unit is not None or not types:
            declared = Type("number", parse_unit(definition.unit or "").dimension)
        try:
            found = common(types or [declared or TRUTH], "its cases")
        except ValueError as error:
            raise InputError(place.fault(str(error))) from None
        if declared:
            _expect(found, declared, place)
        # Only the literal 0 fits every dimension; a step that is 0 needs its unit.
        return declared or (Type("number", NONE) if found == Type("number") else found)

    def rule(
        self, text: Rule, code: str, set_in: str, place: Place, kind: SubjectKind, own: Mapping[str, Definition]
    ) -> LinkedRule:
        links: dict[str, Term] = {}

        def condition(source: str, *keys: str) -> Expression:
            tree = parse_at(source, place.at(*keys))
            self.check(tree, code, place.at(*keys), links, own, TRUTH)
            return tree

        when = condition(text.when, "when") if text.when else None
        valid = tuple(condition(source, "valid", str(i)) for i, source in enumerate(text.valid))
        require = condition(text.require, "require")
        if not isinstance(require, Apply) or require.operator not in ("<=", "<", ">=", ">"):
            raise InputError(place.at("require").fault("expected one comparison, such as 'V_Ed <= V_Rd'"))
        if not names_in(require):
            raise InputError(place.at("require").fault("compares two constants, so it checks nothing"))
        demand, capacity = require.operands if "<" in require.operator else require.operands[::-1]
        sides = common([type_of(side, lambda name: links[name].type) for side in require.operands], "require")
        units = list(_units(require, links, sides))
        if text.unit is not None:
            try:
                _expect(sides, Type("number", parse_unit(text.unit).dimension), place.at("unit"))
            except ValueError as error:
                raise InputError(place.at("unit").fault(str(error))) from None
        unit = text.unit if text.unit is not None else units[0] if units else (sides.dimension or NONE).unit
        links |= {name: self.term(definition, own) for name, definition in own.items()}
        return LinkedRule(text, code, set_in, place, kind, links, when, valid, require, demand, capacity, unit, self)


def _units(require: Apply, links: Mapping[str, Term], sides: Type) -> Iterator[str]:
    for name in names_in(require):
        if links[name].type == sides and (sides.dimension != NONE or Name(name) in require.operands):
            yield links[name].unit


def _expect(found: Type, wanted: Type, place: Place) -> None:
    if found.sort != wanted.sort or found.dimension not in (None, wanted.dimension):
        raise InputError(place.fault(f"expected {wanted}, but the formula gives {found}"))
    if stray := sorted(found.words - wanted.words):
        raise InputError(place.fault(unknown("word", stray[0], wanted.words)))
