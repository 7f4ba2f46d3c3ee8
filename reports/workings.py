"""One check worked out on the page: its inputs, each formula in symbols and in numbers, and the comparison."""

from dataclasses import dataclass

from markupsafe import Markup

from coreengine.api import Formula, Line, Reading, Working, comparison_digits, in_numbers, in_symbols, value_box

from .mathematics import symbol, typeset, with_symbols


@dataclass(frozen=True)
class Row:
    name: Markup
    mathematics: Markup
    remark: Markup


def value(reading: Reading, digits: int = 4) -> Markup:
    return typeset(value_box(reading, digits))


def _forms(formula: Formula, *, result: bool = True) -> list[Markup]:
    """Symbols, numbers and result, without a form that says nothing new."""
    forms = [typeset(in_symbols(formula.tree)), typeset(in_numbers(formula))]
    return list(dict.fromkeys([*forms, value(formula.result)] if result else forms))


def _chain(forms: list[Markup]) -> Markup:
    return Markup(" ").join(Markup('<span class="form">=\u00a0{}</span>').format(form) for form in forms)


def condition(formula: Formula) -> Markup:
    symbols, *numbers = _forms(formula, result=False)
    if numbers and any(isinstance(reading.value, float | str) for reading in formula.operands.values()):
        return Markup('<span class="form">{}:</span>\u2002<span class="form">{}</span>').format(symbols, numbers[0])
    return symbols


def is_given(line: Line) -> bool:
    """An input, or a value that needs no arithmetic."""
    if line.role == "input" or (line.formula is None and line.role != "call"):
        return True
    return line.formula is not None and len(_forms(line.formula)) == 1 and line.condition is None


def given_rows(working: Working) -> list[Row]:
    rows = []
    for line in working.lines:
        if line.role != "result" and (is_given(line) or line.role == "parameter"):
            origin = f" ({line.definition.set_in})" if line.role == "parameter" and line.definition else ""
            rows.append(Row(symbol(line.reading.name), value(line.reading), with_symbols(line.reading.means + origin)))
    return rows


def _call_rows(line: Line, working: Working) -> list[Row]:
    arguments = []
    has_shape = "shape" in line.arguments and line.arguments["shape"].result.value is not None
    for name, argument in line.arguments.items():
        if argument.result.value is not None and (name != "upside_down" or has_shape):
            forms = [symbol(name), *_forms(argument)[:1], value(argument.result)]
            forms = forms[::2] if list(argument.operands) == [name] and len(_forms(argument)) <= 2 else forms
            arguments.append(Markup('<span class="form">{}</span>').format(Markup(" = ").join(dict.fromkeys(forms))))
    heading = Markup('<span class="call">Solved: {}, from</span> ').format(with_symbols(line.reading.means))
    rows = [Row(Markup(), heading + Markup(", ").join(arguments), Markup())]
    names = {
        other.definition.result_of[1]: other.reading.name
        for other in working.lines
        if other.definition and other.definition.result_of and other.definition.result_of[0] == line.reading.name
    }
    return rows + [
        Row(symbol(names.get(r.name, r.name)), _chain([value(r)]), with_symbols(r.means)) for r in line.results
    ]


def step_rows(working: Working) -> list[Row]:
    rows = []
    for line in working.lines:
        if line.role == "call":
            rows += _call_rows(line, working)
        elif line.role == "step" and line.formula and line.branch and not is_given(line):
            remark = with_symbols("; ".join(filter(None, [line.reading.means, line.branch.name])))
            remark += f" ({line.branch.equation})" if line.branch.equation else ""
            if line.definition and line.definition.replaces:
                remark += f"; from {line.definition.set_in}"
            if isinstance(line.reading.value, bool):
                mathematics = _chain([value(line.reading)]) + Markup(", by ") + condition(line.formula)
            else:
                mathematics = _chain(_forms(line.formula))
            if line.condition:
                mathematics += Markup(', <span class="since">since {}</span>').format(
                    typeset(in_symbols(line.condition.tree))
                )
            rows.append(Row(symbol(line.reading.name), mathematics, remark))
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
    sign = "<" if demand.value < capacity.value else ">" if demand.value > capacity.value else "="
    return Markup('<span class="form">{}:</span>\u2003<span class="form">{} {} {}</span>').format(
        symbols, sides[0], sign, sides[1]
    )
