"""Laying out an expression, in symbols or with its numbers. Screen and report print the same layout."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from ..model.numbers import in_unit, significant, to_si
from ..model.units import pretty_unit
from .arithmetic import evaluate
from .expression import BINDING, COMPARISONS, Apply, Expression, Name, Number, Word

if TYPE_CHECKING:
    from .trace import Formula, Reading


@dataclass(frozen=True)
class Box:
    """A piece of mathematics. A `number` has its digits in `text` and its unit in `unit`."""

    form: Literal[
        "row", "symbol", "number", "word", "operator", "function", "fraction", "root", "power", "brackets", "bars"
    ]
    parts: tuple["Box", ...] = ()
    text: str = ""
    unit: str = ""


_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_ATOM = 9


def in_symbols(tree: Expression) -> Box:
    return _lay_out(tree, lambda name: (Box("symbol", text=name), _ATOM))[0]


def in_numbers(formula: "Formula") -> Box:
    """With the fewest figures, four or more, from which the printed result follows."""
    digits = next((n for n in range(4, 17) if _recomputes(formula, n)), 17)
    return _lay_out(formula.tree, lambda name: _value(name, formula.operands, digits))[0]


def value_box(reading: "Reading", digits: int = 4) -> Box:
    if isinstance(reading.value, float):
        return _number(significant(in_unit(reading.value, reading.unit), digits), reading.unit)[0]
    return Box("word", text=str(reading))


def comparison_digits(demand: float, capacity: float, unit: str) -> int:
    """Enough figures to show which of the two is the larger."""
    sides = (in_unit(demand, unit), in_unit(capacity, unit))
    return next((n for n in range(4, 17) if demand == capacity or len({significant(s, n) for s in sides}) == 2), 17)


def _recomputes(formula: "Formula", digits: int) -> bool:
    def rounded(name: str) -> Any:
        reading = formula.operands.get(name)
        if reading is None or reading.value is None:
            return np.float64(np.nan)
        if isinstance(reading.value, float):
            return np.float64(to_si(float(significant(in_unit(reading.value, reading.unit), digits)), reading.unit))
        return reading.value if isinstance(reading.value, str) else np.float64(reading.value)

    result = formula.result
    if result.value is None or isinstance(result.value, str):
        return True
    again = float(evaluate(formula.tree, rounded))
    return significant(in_unit(again, result.unit)) == significant(in_unit(float(result.value), result.unit))


def _number(digits: str, unit: str) -> tuple[Box, int]:
    unit = "" if unit == "-" else unit
    binding = BINDING["+"] - 0.5 if digits.startswith("-") else BINDING["neg"] if unit or "e" in digits else _ATOM
    return Box("number", text=digits, unit=unit), int(binding)


def _value(name: str, operands: Mapping[str, "Reading"], digits: int) -> tuple[Box, int]:
    reading = operands.get(name)
    if reading is None or reading.value is None:
        return Box("symbol", text=name), _ATOM
    if isinstance(reading.value, float):
        return _number(significant(in_unit(reading.value, reading.unit), digits), reading.unit)
    return Box("word", text=str(reading)), _ATOM


def _listed(boxes: list[Box]) -> Box:
    parts = [part for box in boxes for part in (Box("operator", text=";"), box)][1:]
    return Box("brackets", (Box("row", tuple(parts)),))


def is_chain(first: Expression, second: Expression) -> bool:
    """`a <= x and x <= b` reads better as it was written, `a <= x <= b`."""
    if not (isinstance(first, Apply) and isinstance(second, Apply)):
        return False
    return {first.operator, second.operator} <= {"<", "<="} and first.operands[1] == second.operands[0]


def _lay_out(tree: Expression, leaf: Callable[[str], tuple[Box, int]]) -> tuple[Box, int]:
    """The box, and how tightly it binds."""
    match tree:
        case Number(number, unit):
            return _number(significant(number, 15), unit)
        case Word(text):
            return Box("word", text=text), _ATOM
        case Name(name):
            return leaf(name)
        case Apply("given", (Name(name),)):
            return Box("row", (Box("symbol", text=name), Box("operator", text="is given"))), BINDING["in"]
    operator, laid = tree.operator, [_lay_out(operand, leaf) for operand in tree.operands]
    boxes = [box for box, _ in laid]

    def operand(index: int, least: int) -> Box:
        box, binding = laid[index]
        return box if binding >= least else Box("brackets", (box,))

    if operator in ("pi", "true", "false"):
        return Box("symbol", text="pi") if operator == "pi" else Box(
            "word", text="yes" if operator == "true" else "no"
        ), _ATOM
    if operator == "/":
        return Box("fraction", tuple(boxes)), BINDING["neg"]
    if operator == "**":
        return Box("power", (operand(0, _ATOM), boxes[1])), BINDING["**"]
    if operator == "sqrt":
        return Box("root", tuple(boxes)), BINDING["**"]
    if operator == "abs":
        return Box("bars", tuple(boxes)), _ATOM
    if operator == "neg":
        return Box("row", (Box("function", text="−"), operand(0, BINDING["*"]))), BINDING["in"]
    if operator == "not":
        return Box("row", (Box("operator", text="not"), operand(0, _ATOM))), BINDING["not"]
    if operator == "in":
        if len(boxes) == 2:
            return Box("row", (boxes[0], Box("operator", text="="), boxes[1])), BINDING["in"]
        return Box("row", (boxes[0], Box("operator", text="in"), _listed(boxes[1:]))), BINDING["in"]
    if operator not in BINDING:
        return Box("row", (Box("function", text=operator), _listed(boxes))), BINDING["**"]
    if operator == "and" and is_chain(*tree.operands):
        return Box("row", (*boxes[0].parts, *boxes[1].parts[1:])), BINDING["in"]
    binding, sign = BINDING[operator], Box("operator", text=_SIGNS.get(operator, operator))
    if operator in COMPARISONS:
        truths = [isinstance(o, Apply) and BINDING.get(o.operator, _ATOM) <= binding for o in tree.operands]
        left, right = (operand(i, _ATOM if truths[i] else binding) for i in (0, 1))
        return Box("row", (left, sign, right)), binding
    # A leading minus needs no brackets in a sum; `and` inside `or` gets them for the reader's sake.
    first = BINDING["in"] if operator in "+-" else BINDING["not"] if operator == "or" else binding
    same = isinstance(tree.operands[0], Apply) and tree.operands[0].operator == operator
    second = BINDING["not"] if operator == "or" else binding + 1
    return Box("row", (operand(0, min(first, binding) if same else first), sign, operand(1, second))), binding


def as_text(box: Box) -> str:
    """One line of plain text."""
    parts = [as_text(part) for part in box.parts]

    def grouped(index: int) -> str:
        part = box.parts[index]
        simple = part.form in ("symbol", "brackets", "bars", "root") or (
            part.form == "number" and not part.unit and not part.text.startswith("-")
        )
        return parts[index] if simple else f"({parts[index]})"

    match box.form:
        case "number":
            return f"{box.text.replace('-', '−', box.text.startswith('-'))} {pretty_unit(box.unit)}".strip()
        case "operator":
            return {";": "; ", "not": "not ", "is given": " is given"}.get(box.text, f" {box.text} ")
        case "fraction":
            return f"{grouped(0)}/{grouped(1)}"
        case "power":
            return f"{parts[0]}^{grouped(1)}"
        case "root":
            return f"√({parts[0]})"
        case "brackets":
            return f"({parts[0]})"
        case "bars":
            return f"|{parts[0]}|"
    return box.text + "".join(parts)
