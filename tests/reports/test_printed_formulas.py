"""What is printed is what was computed: each formula is read back, as a checker with a calculator would."""

import math
import random
import re
from functools import cache
from html.parser import HTMLParser

import numpy as np
import pint
import pytest
from coreengine.reports.mathematics import typeset

from coreengine.api import (
    Formula,
    Reading,
    check,
    in_numbers,
    in_symbols,
    in_unit,
    installed,
    show_utilisation,
    value_box,
)
from coreengine.rules.arithmetic import evaluate
from coreengine.rules.calculation import run_example
from coreengine.rules.expression import parse
from coreengine.rules.printing import as_text
from tests.helpers import EXAMPLES
from tests.validation.rules import basis

UNITS = pint.UnitRegistry()
UNITS.define("common_month = 365 / 12 * day")
_WRAPS = {
    "fraction": "()",
    "over": "()",
    "radicand": "()",
    "power": ("**(", ")"),
    "under": ("/(", ")"),
    "bars": ("abs(", ")"),
    "word": "''",
}
_SCOPE = {
    name: getattr(math, name)
    for name in ("sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil")
}
_SCOPE |= {"ln": math.log, "π": math.pi, "min": min, "max": max, "abs": abs}


@cache
def si_factor(unit):
    """By pint, not by our own table."""
    for ours, theirs in (
        ("‰", "permille"),
        ("°C", "K"),
        ("°", "deg"),
        ("%", "percent"),
        ("Nm", "N*m"),
        ("month", "common_month"),
    ):
        unit = unit.replace(ours, theirs)
    return UNITS.Quantity(1, re.sub(r"years?|yr", "common_year", unit)).to_base_units().magnitude


class Reader(HTMLParser):
    """The page's mathematics as Python. It knows the layout only: fraction bars, roots, exponents and brackets."""

    def __init__(self, page):
        super().__init__()
        self.stack = [("", [])]
        self.feed(str(page))
        self.text = "".join(self.stack[0][1])

    def handle_starttag(self, tag, attributes):
        self.stack.append((dict(attributes).get("class", tag), []))

    def handle_data(self, data):
        self.stack[-1][1].append(data)

    def handle_endtag(self, tag):
        kind, parts = self.stack.pop()
        text = "".join(parts)
        if kind == "number":
            number, unit = re.fullmatch(r"(−?[\d.]+(?:×10−?\d+)?)\u00a0?(.*)", text).groups()
            # No brackets round a bare sign: the page itself must have them where they matter.
            size = float(number.lstrip("−").replace("×10", "e").replace("−", "-")) * si_factor(unit)
            text = "-" * number.startswith("−") + repr(size)
        before, after = _WRAPS.get(kind, ("", ""))
        self.stack[-1][1].append(before + (text.replace("|", "") if kind == "bars" else text) + after)


def python_of(text):
    for sign, python in (
        ("\u00a0", " "),
        ("·", "*"),
        ("−", "-"),
        (";", ","),
        ("√", "sqrt"),
        (" = ", " == "),
        ("≤", "<="),
        ("≥", ">="),
        ("≠", "!="),
    ):
        text = text.replace(sign, python)
    return text.replace("'yes'", "True").replace("'no'", "False")


def read_back(box, **names):
    return eval(python_of(Reader(typeset(box)).text), {"__builtins__": {}}, _SCOPE | names)


def assert_recomputes(formula):
    """To within half a unit of the printed result's last figure."""
    result, page = formula.result, in_numbers(formula)
    again = read_back(page)
    if isinstance(result.value, bool):
        assert again == result.value, as_text(page)
        return
    printed = float(value_box(result).text)
    last_figure = (
        min(10.0 ** (math.floor(math.log10(abs(printed))) - 3), 1 if abs(printed) < 1e7 else math.inf)
        if printed
        else 1e-9
    )
    assert abs(in_unit(again, result.unit) - printed) <= 0.501 * last_figure, as_text(page)
    assert printed == pytest.approx(in_unit(result.value, result.unit), rel=5.01e-4)


def formula_of(text, **values):
    value = float(evaluate(parse(text), lambda name: np.float64(values[name])))
    return Formula(parse(text), {name: Reading(name, v) for name, v in values.items()}, Reading("", value))


def random_expression(generator, depth):
    if depth == 0 or generator.random() < 0.15:
        return generator.choice(["a", "b", "c", "a", "b", "c", "2", "0.035", "3.7e-4", "1.5e8"])
    x, y = (random_expression(generator, depth - 1) for _ in range(2))
    forms = ["({x}) + ({y})", "({x}) - ({y})", "({x}) * ({y})", "({x}) / ({y})", "-({x})", "({x})**2", "({x})**-3", "abs({x})",
             "sqrt(abs({x}))", "min({x}, {y})", "max({x}, {y})", "abs({x})**(1 / 3)",
             "1.5**(atan({x}) / (2 * 3))", "(({x})**2)**3"]  # fmt: skip
    return generator.choice(forms).format(x=x, y=y)


def test_random_expressions():
    generator, tried = random.Random(20), 0
    while tried < 500:
        values = {name: generator.choice([-1, 1]) * 10 ** generator.uniform(-6, 8) for name in "abc"}
        formula = formula_of(random_expression(generator, 4), **values)
        if not 1e-200 < abs(formula.result.value) < 1e200:
            continue
        tried += 1
        assert read_back(in_symbols(formula.tree), **values) == pytest.approx(formula.result.value, rel=1e-9)
        on_screen = python_of(as_text(in_symbols(formula.tree))).replace("^", "**")
        if "|" not in on_screen:
            assert eval(on_screen, _SCOPE | values) == pytest.approx(formula.result.value, rel=1e-9)
        assert_recomputes(formula)


@pytest.mark.parametrize(
    ("text", "values", "printed"),
    [
        ("a - (b - c)", {"a": 5.0, "b": 3.0, "c": 1.0}, "5 − (3 − 1)"),
        ("(-a)**2", {"a": 3.0}, "(−3)^2"),
        ("a**2", {"a": -3.0}, "(−3)^2"),
        ("-a**2", {"a": 3.0}, "−3^2"),
        ("a * b", {"a": 3.7e-4, "b": 290.0}, "0.00037 · 290"),
        ("(100 * a * b)**(1 / 3)", {"a": 0.00249, "b": 35.0}, "(100 · 0.00249 · 35)^(1/3)"),
        ("a - b", {"a": 1.00001234, "b": 1.0}, "1.00001234 − 1"),
    ],
)
def test_known_traps(text, values, printed):
    formula = formula_of(text, **values)
    assert as_text(in_numbers(formula)) == printed
    assert_recomputes(formula)


def has_symbols(box):
    return (box.form == "symbol" and box.text != "pi") or any(map(has_symbols, box.parts))


def formulas_of(working):
    found = [working.when, *working.valid, working.require, working.demand, working.capacity]
    found += [formula for line in working.lines for formula in (line.formula, line.condition)]
    # An operand that was not needed, or is only tested for presence, stays a symbol.
    return [f for f in found if f and isinstance(f.result.value, float | bool) and not has_symbols(in_numbers(f))]


@pytest.mark.parametrize("name", sorted(installed().rule_sets))
def test_every_shipped_rule(name):
    """On its worked examples, and again with their numbers disturbed."""
    generator = random.Random(name)

    def disturbed(text):
        return re.sub(r"^-?[\d.]+(?= [a-zA-Z])", lambda m: repr(float(m[0]) * generator.uniform(0.97, 1.03)), text)

    rules = [rule for part, _ in installed().rule_sets[name].parts for rule in part.rules]
    for rule in rules:
        examples = [
            *rule.examples,
            *(e.model_copy(update={"given": {k: disturbed(v) for k, v in e.given.items()}}) for e in rule.examples),
        ]
        formulas = [f for example in examples for f in formulas_of(run_example(basis(name), rule.id, example)[0])]
        assert formulas, rule.id
        for formula in formulas:
            assert_recomputes(formula)


def test_the_governing_rows_of_a_project():
    formulas = [
        f for entry in check(EXAMPLES["immersed-box"]).checks if entry.working for f in formulas_of(entry.working)
    ]
    assert len(formulas) > 500
    for formula in formulas:
        assert_recomputes(formula)


@pytest.mark.parametrize(
    ("value", "printed"), [(1.0, "1.00"), (0.996, "1.00"), (1.004, "1.004"), (1.0000004, "1.0000004"), (1.006, "1.01")]
)
def test_a_failure_never_prints_as_one(value, printed):
    assert show_utilisation(value) == printed
