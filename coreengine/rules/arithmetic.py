"""Evaluating an expression on arrays.

An unknown is NaN, or the empty word, and it spreads: a truth is 1, 0 or NaN, so that no comparison with a missing
value is simply false. Whatever is not finite becomes NaN at once, so that no cap can hide it.
"""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from .expression import Apply, Expression, Name, Number, Word

_NUMERIC: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "neg": np.negative, "abs": np.abs,
    "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "log10": np.log10, "sin": np.sin, "cos": np.cos, "tan": np.tan,
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "floor": np.floor, "ceil": np.ceil,
    "min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values),
    "pi": lambda: np.float64(np.pi), "true": lambda: np.float64(1), "false": lambda: np.float64(0),
    "not": lambda truth: 1 - truth,
}  # fmt: skip
_COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<=": np.less_equal, ">=": np.greater_equal, "<": np.less, ">": np.greater, "==": np.equal, "!=": np.not_equal,
}  # fmt: skip


def is_unknown(value: Any) -> Any:
    if isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U"):
        return np.equal(value, "")
    if isinstance(value, float | np.ndarray):
        return np.isnan(value)
    return np.bool_(value is None)


def finite(value: Any) -> Any:
    infinite = np.isinf(value)
    return np.where(infinite, np.nan, value) if infinite.any() else value


def evaluate(tree: Expression, value_of: Callable[[str], Any]) -> Any:
    with np.errstate(over="raise", divide="raise", invalid="ignore", under="ignore"):
        return _evaluate(tree, value_of)


def _apply(function: Callable[..., Any], values: list[Any]) -> Any:
    """Operands are finite or NaN, so an infinity shows in the processor's flags and need not be searched for."""
    try:
        return function(*values)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            return finite(function(*values))


def _power(base: Any, exponent: Any) -> Any:
    if np.ndim(exponent) or exponent == 0 or np.isnan(exponent):  # where numpy would turn a NaN into 1
        return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))
    return base * np.sqrt(base) if exponent == 1.5 else np.power(base, exponent)


def _evaluate(tree: Expression, value_of: Callable[[str], Any]) -> Any:
    match tree:
        case Number():
            return np.float64(tree.value)
        case Word(text):
            return np.str_(text)
        case Name(name):
            return value_of(name)
        case Apply("and" | "or" as connective, (first, second)):
            # Left to right: the second operand is needed only where the first leaves the answer open.
            left = _evaluate(first, value_of)
            undecided = left == (connective == "and")
            return np.where(undecided, _evaluate(second, value_of), left) if np.any(undecided) else left
    operator, values = tree.operator, [_evaluate(operand, value_of) for operand in tree.operands]
    if operator in _NUMERIC:
        return _apply(_NUMERIC[operator], values)
    if operator == "given":
        return 1.0 - is_unknown(values[0])
    if operator == "**":
        return _apply(_power, values)
    if operator == "in":
        result = reduce(np.logical_or, [np.equal(values[0], choice) for choice in values[1:]])
    else:
        result = _COMPARE[operator](*values)
    unknown = reduce(np.logical_or, map(is_unknown, values))
    return np.where(unknown, np.nan, result) if unknown.any() else result.astype(float)
