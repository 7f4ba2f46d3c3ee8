"""A working as plain text and as JSON."""

import math
from collections.abc import Iterator
from typing import Any

from ..model.numbers import in_unit, show, show_utilisation
from .printing import as_text, comparison_digits, in_numbers, in_symbols
from .trace import Formula, Line, Reading, Working


def formula_as_text(formula: Formula) -> str:
    """In symbols, in numbers, and the result, leaving out a form that says nothing new."""
    forms = [as_text(in_symbols(formula.tree)), as_text(in_numbers(formula)), str(formula.result)]
    return " = ".join(dict.fromkeys(forms))


def _condition(formula: Formula) -> str:
    return ": ".join(dict.fromkeys([as_text(in_symbols(formula.tree)), as_text(in_numbers(formula))]))


def line_as_text(line: Line) -> Iterator[str]:
    reading = line.reading
    if line.role == "call":
        yield f"{reading.means}:"
        given = [f"{name} = {a.result}" for name, a in line.arguments.items() if a.result.value is not None]
        yield f"    from {', '.join(given)}"
        yield from (f"    {result.name} = {result}    {result.means}" for result in line.results)
        return
    remarks = [reading.means]
    if line.branch:
        remarks += [line.branch.name, f"({line.branch.equation})" if line.branch.equation else ""]
    if line.role == "parameter" and line.definition:
        remarks.append(f"from {line.definition.set_in}")
    value = formula_as_text(line.formula) if line.formula else str(reading)
    yield f"{reading.name} = {value}    {'; '.join(filter(None, remarks))}".rstrip()


def working_as_text(working: Working) -> str:
    rule = working.rule.text
    text = [f"{rule.id}: {rule.title}", f"{rule.source} (backing: {rule.backing})"]
    for title, roles in (("Inputs", ("input",)), ("Parameters", ("parameter",)), ("Steps", ("step", "call", "result"))):
        if lines := [line for line in working.lines if line.role in roles]:
            text += ["", title, *(f"  {part}" for line in lines for part in line_as_text(line))]
    text.append("")
    text += [f"Applies if  {_condition(working.when)}"] if working.when else []
    text += [f"Valid if    {_condition(valid)}" for valid in working.valid]
    if working.require and working.demand and working.capacity:
        text.append(f"Required    {as_text(in_symbols(working.require.tree))}")
        demand, capacity = working.demand.result.value, working.capacity.result.value
        if isinstance(demand, float) and isinstance(capacity, float):
            unit = working.rule.unit
            digits = comparison_digits(demand, capacity, unit)
            text.append(f"            {show(demand, unit, digits)} against {show(capacity, unit, digits)}")
    outcome = working.reason or f"utilisation {show_utilisation(working.utilisation)}"
    return "\n".join([*text, f"{working.status}: {outcome}"])


def _entry(reading: Reading) -> dict[str, Any]:
    value = in_unit(reading.value, reading.unit) if isinstance(reading.value, float) else reading.value
    return {"value": value, "unit": reading.unit, "means": reading.means}


def working_as_dict(working: Working) -> dict[str, Any]:
    finite = working.utilisation is not None and math.isfinite(working.utilisation)
    return {
        "format": 1,
        "rule": working.rule.id,
        "status": working.status.value,
        "utilisation": working.utilisation if finite else None,
        "reason": working.reason,
        "values": {line.reading.name: _entry(line.reading) for line in working.lines if line.role != "call"},
    }
