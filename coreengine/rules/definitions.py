"""Steps and parameters with their formulas parsed, and the record of who set them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..errors import InputError, unknown
from ..model.numbers import parse_quantity, split_quantity
from ..model.subjects import RuleFunction
from ..model.units import parse_unit
from .expression import RESERVED, Apply, Expression, Name, Number, Word, parse, walk
from .rule_sets import Place
from .schema import Backing, Parameter, Source, Step


@dataclass(frozen=True)
class Branch:
    formula: Expression
    place: Place
    name: str = ""
    when: Expression | None = None
    equation: str = ""
    backing: Backing | None = None


@dataclass(frozen=True, eq=False)
class Definition:
    """A named value: by branches, by a function call, as one result of a call, or, with none, asked of the project.

    `code` is the set in whose names it is written, and `set_in` the overlay that set it. `replaces` is what it overlaid.
    """

    name: str
    code: str
    set_in: str
    place: Place
    means: str = ""
    unit: str | None = None
    words: tuple[str, ...] = ()
    branches: tuple[Branch, ...] = ()
    function: RuleFunction | None = None
    arguments: Mapping[str, Expression] = field(default_factory=dict)
    result_of: tuple[str, str] | None = None
    source: Source | None = None
    backing: Backing | None = None
    note: str = ""
    parameter: bool = False
    fallback: bool = False
    open_to_project: bool = False
    valid: Expression | None = None
    replaces: "Definition | None" = None

    @property
    def history(self) -> list["Definition"]:
        """From the base code to the one in force."""
        return [*(self.replaces.history if self.replaces else []), self]


def parse_at(text: str, place: Place) -> Expression:
    try:
        return parse(text)
    except ValueError as error:
        raise InputError(place.fault(str(error))) from None


def literal(text: str, unit: str | None, words: tuple[str, ...]) -> Expression:
    """A typed value (`45 mm`, `true`, a word) as an expression."""
    if words:
        if text not in words:
            raise ValueError(unknown("value", text, words))
        return Word(text)
    if text.lower() in ("true", "false"):
        return Apply(text.lower(), ())
    if unit is not None:
        parse_quantity(text, unit)
    number, typed = split_quantity(text)
    parse_unit(typed)
    value = Number(abs(number), "" if typed == "-" else typed)
    return Apply("neg", (value,)) if number < 0 else value


def define(
    name: str,
    step: Step,
    place: Place,
    code: str,
    set_in: str,
    functions: Mapping[str, RuleFunction],
    old: Definition | None = None,
) -> list[Definition]:
    """The definitions that one entry of a file gives. An overlay inherits the description of what it replaces."""
    if reserved := RESERVED & {name, *step.gives}:
        raise InputError(place.fault(f"'{reserved.pop()}' is a word of the expression language; choose another name"))
    new = Definition(
        name, code, set_in, place, step.means, step.unit, step.one_of,
        source=step.source, backing=step.backing, note=step.note, replaces=old,
        fallback=step.fallback or bool(old and old.fallback),
    )  # fmt: skip
    if old:
        unit = old.unit if step.unit is None else step.unit
        new = replace(new, means=step.means or old.means, unit=unit, words=step.one_of or old.words)
    if isinstance(step, Parameter):
        if not new.means:
            raise InputError(place.fault("replaces no parameter; check the name, or give a new one its 'means'"))
        inherited = step.set_by is None and old is not None and old.open_to_project and bool(old.branches)
        valid = parse_at(step.valid, place.at("valid")) if step.valid else old.valid if old else None
        is_open = step.set_by == "project" or not step.forms or inherited
        new = replace(new, parameter=True, open_to_project=is_open, valid=valid)
    try:
        parse_unit(new.unit or "")
        if step.value is not None:
            value = literal(step.value, new.unit, new.words)
            typed = [node.unit for node in walk(value) if isinstance(node, Number)]
            unit = typed[0] if typed and new.unit is None else new.unit
            return [replace(new, unit=unit, branches=(Branch(value, place.at("value"), equation=step.equation),))]
    except ValueError as error:
        raise InputError(place.fault(str(error))) from None
    if step.call:
        return _call(new, step, functions)
    return [replace(new, branches=_branches(step, place))]


def _branches(step: Step, place: Place) -> tuple[Branch, ...]:
    if step.formula is not None:
        return (Branch(parse_at(step.formula, place.at("is")), place.at("is"), equation=step.equation),)
    branches = []
    for name, case in (step.cases or {}).items():
        here = place.at("cases", name)
        when = parse_at(case.when, here.at("when")) if case.when else None
        formula = parse_at(case.formula, here.at("is"))
        branches.append(Branch(formula, here, name, when, case.equation or step.equation, case.backing))
    if step.table:
        for key, text in step.table.rows.items():
            here = place.at("table", "rows", key)
            when = Apply("in", (Name(step.table.by), *(Word(word.strip()) for word in key.split(","))))
            branches.append(Branch(parse_at(text, here), here, key, when, step.equation))
    return tuple(branches)


def _call(call: Definition, step: Step, functions: Mapping[str, RuleFunction]) -> list[Definition]:
    place = call.place
    if step.call is None or step.call not in functions:
        raise InputError(place.at("call").fault(unknown("rule function", str(step.call), functions)))
    function = functions[step.call]
    faults = [
        place.at("with", a).fault(unknown("argument", a, function.takes))
        for a in step.arguments
        if a not in function.takes
    ]
    faults += [
        place.at("gives", n).fault(unknown("result", r, function.gives))
        for n, r in step.gives.items()
        if r not in function.gives
    ]
    if faults:
        raise InputError(*faults)
    wanted = [name for name, fact in function.takes.items() if name in step.arguments or not fact.optional]
    arguments = {name: parse_at(step.arguments.get(name, name), place.at("with", name)) for name in wanted}
    results = [
        replace(call, name=name, means=function.gives[r].means, unit=function.gives[r].unit, result_of=(call.name, r))
        for name, r in step.gives.items()
    ]
    return [replace(call, means=call.means or function.title, function=function, arguments=arguments), *results]
