"""The type of an expression: its dimension, or the words that it can be."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from .. import limits
from ..errors import unknown
from ..model.subjects import Fact
from ..model.units import NONE, Dimension, parse_unit
from .arithmetic import evaluate
from .expression import COMPARISONS, Apply, Expression, Name, Number, Word, names_in


@dataclass(frozen=True)
class Type:
    """A number without a dimension is the literal 0, which fits any."""

    sort: Literal["number", "truth", "word", "shape", "call"]
    dimension: Dimension | None = None
    words: frozenset[str] = frozenset()

    def __str__(self) -> str:
        others = {"truth": "a condition", "word": "a word", "shape": "a shape", "call": "a function call"}
        return others.get(self.sort) or str(self.dimension or NONE)


TRUTH, PURE = Type("truth"), Type("number", NONE)


def type_of_fact(fact: Fact) -> Type:
    if fact.words:
        return Type("word", words=frozenset(fact.words))
    return Type("number", parse_unit(fact.unit).dimension) if fact.sort == "number" else Type(fact.sort)


def common(types: list[Type], what: str) -> Type:
    """The one type of values that are added, compared or chosen between."""
    result = types[0]
    for other in types[1:]:
        dimensions = {result.dimension, other.dimension} - {None}
        if other.sort != result.sort or len(dimensions) > 1:
            raise ValueError(f"{what} mixes {result} with {other}")
        result = Type(result.sort, result.dimension or other.dimension, result.words | other.words)
    return result


def type_of(tree: Expression, type_of_name: Callable[[str], Type]) -> Type:
    """Raises ValueError where the operands do not fit."""
    match tree:
        case Number(number, unit):
            return Type("number", parse_unit(unit).dimension if unit or number else None)
        case Word(text):
            return Type("word", words=frozenset([text]))
        case Name(name):
            return type_of_name(name)
    operator, types = tree.operator, [type_of(operand, type_of_name) for operand in tree.operands]
    if operator == "given":
        if not isinstance(tree.operands[0], Name):
            raise ValueError("given takes a name")
        return TRUTH
    if operator in ("and", "or", "not", "true", "false"):
        return common([TRUTH, *types], f"'{operator}'")
    if operator == "in" or (operator in ("==", "!=") and types[0].sort != "number"):
        if common(types, f"'{operator}'").sort == "word":
            _check_words(tree, types)
        return TRUTH
    for operand in types:
        if operand.sort != "number":
            raise ValueError(f"'{operator}' takes numbers, not {operand}")
    return _numeric(tree, types)


def _check_words(tree: Apply, types: list[Type]) -> None:
    """A misspelt word would make a condition false for ever."""
    possible = {w for o, t in zip(tree.operands, types, strict=True) if not isinstance(o, Word) for w in t.words}
    for operand in tree.operands:
        if isinstance(operand, Word) and operand.text not in possible:
            raise ValueError(unknown("word", operand.text, possible))


def _numeric(tree: Apply, types: list[Type]) -> Type:
    operator, dimensions = tree.operator, [operand.dimension or NONE for operand in types]
    if operator in COMPARISONS:
        common(types, f"'{operator}'")
        return TRUTH
    if operator in ("+", "-", "min", "max", "neg", "abs"):
        return common(types, f"'{operator}'")
    if operator == "*":
        return Type("number", dimensions[0] * dimensions[1])
    if operator == "/":
        return Type("number", dimensions[0] / dimensions[1])
    if operator == "sqrt":
        return Type("number", dimensions[0] ** 0.5)
    if operator == "**" and dimensions[1] == NONE and not names_in(tree.operands[1]):
        exponent = float(evaluate(tree.operands[1], float))
        if not abs(exponent) <= limits.EXPONENT:
            raise ValueError(f"the exponent is not a number within the limit of ±{limits.EXPONENT}")
        dimension = dimensions[0] ** exponent
        if max(map(abs, dimension.powers)) > limits.EXPONENT:
            raise ValueError(f"the unit's exponent passes the limit of ±{limits.EXPONENT}")
        return Type("number", dimension)
    for dimension in dimensions:
        if dimension != NONE:
            what = "a power with a variable exponent" if operator == "**" else operator
            raise ValueError(f"{what} takes pure numbers, not {dimension}; divide by a unit, as in f_ck / 1[MPa]")
    return PURE
