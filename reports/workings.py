"""One check worked out on the page: its inputs, each formula in symbols and in numbers, and the comparison."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from markupsafe import Markup

from coreengine.api import Box, Formula, Line, Reading, Working, comparison_digits, in_numbers, in_symbols, value_box

from .mathematics import symbol, typeset, width, with_symbols


@dataclass(frozen=True)
class Row:
    """A step; or, with `results`, a rule function, whose `mathematics` says what it was given."""

    name: Markup
    mathematics: Markup
    remark: Markup
    results: tuple["Row", ...] = ()
    wide: bool = False  # needs the whole line, so its remark stands above it


def value(reading: Reading, digits: int = 4) -> Markup:
    return typeset(value_box(reading, digits))


def _forms(formula: Formula, *, result: bool = True) -> list[Markup]:
    """Symbols, numbers and result, without a form that says nothing new."""
    if result and in_symbols(formula.tree) == Box("number", text="0"):
        return [value(formula.result)]
    forms = [typeset(in_symbols(formula.tree)), typeset(in_numbers(formula))]
    return list(dict.fromkeys([*forms, value(formula.result)] if result else forms))


def _chain(forms: list[Markup]) -> Markup:
    return Markup(" ").join(Markup('<span class="form">=\u00a0{}</span>').format(form) for form in forms)


def condition(formula: Formula) -> Markup:
    symbols, *numbers = _forms(formula, result=False)
    if numbers and any(isinstance(reading.value, float | str) for reading in formula.operands.values()):
        return Markup('<span class="form">{}:</span>\u2002<span class="form">{}</span>').format(symbols, numbers[0])
    return symbols


def _is_worked(line: Line) -> bool:
    """A step that needs arithmetic, or a choice between cases."""
    if line.role != "step" or line.formula is None:
        return line.role == "call"
    return line.condition is not None or len(_forms(line.formula)) > 1


def _arguments(line: Line) -> dict[str, Formula]:
    """Those worth printing: which way up a shape lies means nothing to a rectangle."""
    given = {name: argument for name, argument in line.arguments.items() if argument.result.value is not None}
    return {name: argument for name, argument in given.items() if name != "upside_down" or "shape" in given}


def _operands(line: Line, *, printed: bool = False) -> dict[str, Reading]:
    formulas = [line.formula, line.condition, *(_arguments(line) if printed else line.arguments).values()]
    return {name: reading for formula in formulas if formula for name, reading in formula.operands.items()}


def _identity(line: Line) -> Hashable:
    return line.definition, line.branch and line.branch.name, tuple(_operands(line).values())


def lines_of(working: Working, earlier: Mapping[Hashable, str]) -> list[tuple[Line, str]]:
    """The lines to print, each with the place where the same step on the same numbers is already worked out."""
    ends = [working.when, *working.valid, working.require]
    wanted = {name for formula in ends if formula for name in formula.operands}
    used = wanted | {name for line in working.lines for name in _operands(line)}
    calls = {line.reading.name: line for line in working.lines if line.role == "call"}
    kept = []
    for line in reversed(working.lines):
        name = line.reading.name
        if name not in wanted and (name in used or line.role == "call") and not working.reason:
            continue
        call = line.definition.result_of[0] if line.definition and line.definition.result_of else ""
        place = earlier.get(_identity(calls.get(call, line)), "")
        if not place:
            wanted |= {call, *_operands(line, printed=True)}
        if not (place and line.role == "call"):
            kept.append((line, place))
    return kept[::-1]


def note_worked(working: Working, place: str, earlier: dict[Hashable, str]) -> None:
    """Remember the steps that this working prints, so that later ones can refer to them."""
    earlier |= {_identity(line): place for line, known in lines_of(working, earlier) if _is_worked(line) and not known}


def given_rows(working: Working, earlier: Mapping[Hashable, str] | None = None) -> list[Row]:
    rows = []
    for line, place in lines_of(working, earlier or {}):
        if place or not (_is_worked(line) or line.role == "result" or _is_technical(line, working)):
            remark = with_symbols(line.reading.means)
            if place:
                remark += Markup(', from <a href="#s{0}">§{0}</a>').format(place)
            rows.append(Row(symbol(line.reading.name), value(line.reading), remark))
    return rows


def _is_technical(line: Line, working: Working) -> bool:
    """An optional fact that is absent says nothing about a check that was made without it."""
    return line.reading.value is None and not working.reason


def _call_row(line: Line, working: Working) -> Row:
    arguments = []
    for name, argument in _arguments(line).items():
        forms = dict.fromkeys([symbol(name), typeset(in_symbols(argument.tree)), value(argument.result)])
        arguments.append(Markup("\u00a0=\u00a0").join(forms))
    heading = Markup('<span class="call">Solved: {}, from</span> ').format(with_symbols(line.reading.means))
    names = {
        other.definition.result_of[1]: other.reading.name
        for other in working.lines
        if other.definition and other.definition.result_of and other.definition.result_of[0] == line.reading.name
    }
    results = tuple(Row(symbol(names.get(r.name, r.name)), value(r), with_symbols(r.means)) for r in line.results)
    return Row(Markup(), heading + Markup(", ").join(arguments), Markup(), results)


def step_rows(working: Working, earlier: Mapping[Hashable, str] | None = None) -> list[Row]:
    rows = []
    for line, place in lines_of(working, earlier or {}):
        if line.role == "call":
            rows.append(_call_row(line, working))
        elif line.formula and line.branch and _is_worked(line) and not place:
            remark = with_symbols("; ".join(filter(None, [line.reading.means, line.branch.name])))
            remark += f" ({line.branch.equation})" if line.branch.equation else ""
            if line.definition and line.definition.replaces:
                remark += f"; from {line.definition.set_in}"
            if isinstance(line.reading.value, bool) and line.formula.operands:
                mathematics = _chain([value(line.reading)]) + Markup(", by ") + condition(line.formula)
            else:
                mathematics = _chain(_forms(line.formula))
            if line.condition:
                since = typeset(in_symbols(line.condition.tree))
                mathematics += Markup(' <span class="form since">since {}</span>').format(since)
            rows.append(Row(symbol(line.reading.name), mathematics, remark, wide=width(in_numbers(line.formula)) > 68))
    return rows


def comparison(working: Working) -> Markup:
    """The requirement in symbols, then its two sides with enough figures to tell them apart."""
    if not (working.require and working.demand and working.capacity):
        return Markup()
    symbols = typeset(in_symbols(working.require.tree))
    demand, capacity = working.demand.result, working.capacity.result
    if not (isinstance(demand.value, float) and isinstance(capacity.value, float)):
        return symbols
    digits = comparison_digits(demand.value, capacity.value, demand.unit)
    sides = []
    for side in (working.demand, working.capacity):
        worked = len(side.operands) > 1 or (side.operands and in_symbols(side.tree).form not in ("symbol", "bars"))
        sides.append((typeset(in_numbers(side)) + " = " if worked else Markup()) + value(side.result, digits))
    signs = "<>="[0 if demand.value < capacity.value else 1 if demand.value > capacity.value else 2]
    if ">" in getattr(working.require.tree, "operator", ""):  # keep the sides in the order of the symbols
        sides, signs = sides[::-1], signs.translate(str.maketrans("<>", "><"))
    numbers = Markup("{} {} {}").format(sides[0], signs, sides[1])
    return Markup('<span class="form">{}:</span>\u2003<span class="form">{}</span>').format(symbols, numbers)
