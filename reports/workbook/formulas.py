"""A rule's expression as a spreadsheet formula.

Cells hold values in the units in which they are printed, and formulas work in SI units. A missing value is a text,
and every use of it is written so that it gives an error: like NaN in the engine, it spreads, and no cap can hide it.
"""

from collections.abc import Mapping
from typing import NamedTuple

from coreengine.api import COMPARISONS, Apply, Expression, Name, Number, Term, Word, parse_unit

MISSING = "(missing)"
_SUM, _PRODUCT, _ATOM = 1, 2, 3
_FUNCTIONS = {name: name.upper() for name in ("abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan")}
_FUNCTIONS |= {"asin": "ASIN", "acos": "ACOS", "atan": "ATAN", "floor": "INT", "**": "POWER"}
_FUNCTIONS |= {"pi": "PI", "true": "TRUE", "false": "FALSE"}


class _Piece(NamedTuple):
    text: str
    binding: int = _ATOM

    def within(self, least: int) -> str:
        return self.text if self.binding >= least else f"({self.text})"


def number(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


def quoted(text: str) -> str:
    return '"' + "".join(c for c in text if c.isprintable()).replace('"', '""') + '"'


def _scaled(piece: _Piece, factor: float) -> _Piece:
    """Dividing by 1000 is exact where multiplying by 0.001 is not."""
    if factor == 1:
        return piece
    sign, size = ("*", factor) if factor > 1 else ("/", 1 / factor)
    return _Piece(f"{piece.within(_PRODUCT)}{sign}{number(float(f'{size:.15g}'))}", _PRODUCT)


class Formulas:
    """For one column of cells, whose names are given by term."""

    def __init__(self, names: Mapping[Term, str]) -> None:
        self._names = names

    def of(self, tree: Expression, links: Mapping[str, Term], unit: str = "") -> str:
        """The value in `unit`."""
        return _scaled(self._guarded(tree, links), 1 / parse_unit(unit).factor).text

    def cases(self, term: Term) -> str:
        """The first case whose condition holds."""
        assert term.definition
        text = "NA()"
        for branch in reversed(term.definition.branches):
            value = self.of(branch.formula, term.links, term.unit if term.type.sort == "number" else "")
            text = f"IF({self.of(branch.when, term.links)},{value},{text})" if branch.when else value
        return f"IFERROR({text},{quoted(MISSING)})"

    def _guarded(self, tree: Expression, links: Mapping[str, Term]) -> _Piece:
        """MIN, MAX and the comparisons would take a text without complaint."""
        piece = self._piece(tree, links)
        if not isinstance(tree, Name) or piece.binding != _ATOM:
            return piece
        if links[tree.name].type.sort == "word":
            return _Piece(f"IF({piece.text}={quoted(MISSING)},NA(),{piece.text})")
        if links[tree.name].type.sort == "truth":
            return _Piece(f"({piece.text}*1=1)")
        return _Piece(f"{piece.text}*1", _PRODUCT)

    def _is_word(self, tree: Expression, links: Mapping[str, Term]) -> bool:
        return isinstance(tree, Word) or (isinstance(tree, Name) and links[tree.name].type.sort == "word")

    def _piece(self, tree: Expression, links: Mapping[str, Term]) -> _Piece:
        match tree:
            case Number():
                return _Piece(number(tree.value))
            case Word(text):
                return _Piece(quoted(text))
            case Name(name):
                term = links[name]
                return _scaled(
                    _Piece(self._names[term]), parse_unit(term.unit).factor if term.type.sort == "number" else 1
                )
            case Apply("given", (Name(name),)):
                return _Piece(f"({self._names[links[name]]}<>{quoted(MISSING)})")
        operator = tree.operator
        if operator in ("+", "-", "*", "/"):
            left, right = (self._piece(operand, links) for operand in tree.operands)
            binding = _SUM if operator in "+-" else _PRODUCT
            return _Piece(f"{left.within(binding)}{operator}{right.within(binding + 1)}", binding)
        if operator in ("neg", "ceil"):
            negative = f"-{self._piece(tree.operands[0], links).within(_ATOM)}"
            return _Piece(f"({negative})" if operator == "neg" else f"(-INT({negative}))")
        if operator in _FUNCTIONS:
            return _Piece(f"{_FUNCTIONS[operator]}({','.join(self._piece(o, links).text for o in tree.operands)})")
        first, *others = (self._guarded(operand, links).text for operand in tree.operands)
        if operator in ("in", "==", "!="):
            form = "EXACT({},{})" if self._is_word(tree.operands[0], links) else "({}={})"
            tests = [form.format(first, other) for other in others]
            equal = tests[0] if len(tests) == 1 else f"OR({','.join(tests)})"
            return _Piece(f"NOT({equal})" if operator == "!=" else equal)
        if operator in COMPARISONS:
            return _Piece(f"({first}{operator}{others[0]})")
        forms = {
            "and": "IF({},{},FALSE())", "or": "IF({},TRUE(),{})", "not": "NOT({})",
            "min": "MIN({},{})", "max": "MAX({},{})",
        }  # fmt: skip
        return _Piece(forms[operator].format(first, ",".join(others)))
