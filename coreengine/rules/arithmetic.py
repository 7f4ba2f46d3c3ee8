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
    with np.errstate(all="ignore"):
        return _evaluate(tree, value_of)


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
        return finite(_NUMERIC[operator](*values))
    if operator == "given":
        return 1.0 - is_unknown(values[0])
    if operator == "**":
        result = finite(np.power(*values))
    elif operator == "in":
        result = reduce(np.logical_or, [np.equal(values[0], choice) for choice in values[1:]])
    else:
        result = _COMPARE[operator](*values)
    return np.where(reduce(np.logical_or, map(is_unknown, values)), np.nan, result)
