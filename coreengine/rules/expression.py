"""The expression language: parsed once into a tree of allowed operations, and never given to Python."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

from .. import limits
from ..errors import unknown
from ..model.numbers import to_si


@dataclass(frozen=True)
class Number:
    number: float
    unit: str = ""

    @cached_property
    def value(self) -> float:
        return to_si(self.number, self.unit) if self.unit else self.number


@dataclass(frozen=True)
class Word:
    text: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Apply:
    """An operator or a function with its operands. `in` has the word first, then the choices."""

    operator: str
    operands: tuple["Expression", ...]


Expression: TypeAlias = Number | Word | Name | Apply

COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
CONSTANTS = ("pi", "true", "false")
# The least and the most operands.
FUNCTIONS = {"min": (2, 20), "max": (2, 20)} | dict.fromkeys(
    ("abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil", "given"), (1, 1)
)
BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}
BINDING |= dict.fromkeys(COMPARISONS, 4)
RESERVED = {*FUNCTIONS, *CONSTANTS, "and", "or", "not", "in"}

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
    |(?P<name>[A-Za-z][A-Za-z0-9_]*)|(?P<word>"[^"]+"|'[^']+')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/<>(),]))""",
    re.VERBOSE,
)


@lru_cache(maxsize=8192)
def parse(text: str) -> Expression:
    """The tree of `text`. Raises ValueError, and nothing else, on any fault."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ValueError(f"the expression is longer than the limit of {limits.EXPRESSION_CHARACTERS} characters")
    parser = _Parser(text)
    tree = parser.expression(0, 0)
    if parser.tokens:
        raise ValueError(f"unexpected '{parser.tokens[-1][0].strip()}' in '{text}'")
    return tree


def walk(tree: Expression) -> Iterator[Expression]:
    yield tree
    if isinstance(tree, Apply):
        for operand in tree.operands:
            yield from walk(operand)


def names_in(tree: Expression) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name)))


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, []
        position, end = 0, len(text.rstrip())
        while position < end:
            match = _TOKEN.match(text, position)
            if not match:
                bad = text[position:].strip()[0]
                raise ValueError(f"unexpected '{bad}' in '{text}'" + ("; write a power as **" if bad == "^" else ""))
            self.tokens.append(match)
            position = match.end()
        self.tokens.reverse()

    def _peek(self) -> str:
        return self.tokens[-1][0].strip() if self.tokens else ""

    def _expect(self, sign: str) -> None:
        if self._peek() != sign:
            raise ValueError(f"expected '{sign}' in '{self.text}'")
        self.tokens.pop()

    def expression(self, least: int, depth: int) -> Expression:
        left = self._operand(least, depth)
        compared: Expression | None = None
        while (operator := self._peek()) not in ("not", "neg") and BINDING.get(operator, 0) > least:
            self.tokens.pop()
            depth += 1
            if operator == "in":
                left, compared = Apply("in", (left, *self._list(depth))), None
                continue
            # A power binds to the right, and its exponent may carry a sign.
            right = self.expression(BINDING["*"] if operator == "**" else BINDING[operator], depth)
            if operator in COMPARISONS and compared is not None:
                # The middle operand is used twice, so nested chains would double the tree at each level.
                if any(isinstance(node, Apply) and node.operator in COMPARISONS for node in walk(compared)):
                    raise ValueError(f"a comparison stands in the middle of another in '{self.text}'")
                left = Apply("and", (left, Apply(operator, (compared, right))))
            else:
                left = Apply(operator, (left, right))
            compared = right if operator in COMPARISONS else None
        return left

    def _list(self, depth: int) -> tuple[Expression, ...]:
        self._expect("(")
        items = [self.expression(0, depth + 1)]
        while self._peek() == ",":
            self.tokens.pop()
            items.append(self.expression(0, depth + 1))
        self._expect(")")
        return tuple(items)

    def _operand(self, least: int, depth: int) -> Expression:
        if depth > limits.EXPRESSION_DEPTH:
            raise ValueError(f"the expression is nested deeper than the limit of {limits.EXPRESSION_DEPTH}")
        if not self.tokens:
            raise ValueError(f"'{self.text}' ends where a value is expected")
        token = self.tokens.pop()
        text = token[0].strip()
        if token["number"]:
            number = Number(float(token["number"]), (token["unit"] or "").strip())
            if not math.isfinite(number.number) or not math.isfinite(number.value):
                raise ValueError(f"'{text}' is too large")
            return number
        if token["word"]:
            return Word(text[1:-1])
        if text == "(":
            inner = self.expression(0, depth + 1)
            self._expect(")")
            return inner
        if text == "-":
            return Apply("neg", (self.expression(BINDING["neg"], depth + 1),))
        if text == "not" and least <= BINDING["not"]:
            return Apply("not", (self.expression(BINDING["not"], depth + 1),))
        if text in CONSTANTS:
            return Apply(text, ())
        if token["name"] and self._peek() == "(" and text not in BINDING:
            if text not in FUNCTIONS:
                raise ValueError(unknown("function", text, FUNCTIONS))
            operands = self._list(depth)
            fewest, most = FUNCTIONS[text]
            if not fewest <= len(operands) <= most:
                raise ValueError(f"{text} takes {'one value' if most == 1 else 'two to twenty values'}")
            return Apply(text, operands)
        if token["name"] and text not in RESERVED:
            return Name(text)
        raise ValueError(f"unexpected '{text}' in '{self.text}'")
