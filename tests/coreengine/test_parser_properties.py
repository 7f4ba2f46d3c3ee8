"""Whatever a parser is given, it returns a value or raises our own error."""

import math
from collections import Counter

from coreengine.api import Face, InputError, Links, load_bytes, parse_quantity
from coreengine.model.dates import parse_date
from coreengine.model.validation import validate
from coreengine.model.yaml_files import YamlFile
from coreengine.rules.expression import parse, walk
from tests.fuzzing import texts
from tests.helpers import EXAMPLES

# What Python itself says when a conversion fails, which must never reach a user.
FOREIGN = ("could not convert", "invalid literal", "Exceeds the limit", "math domain", "out of range", "unpack")


def holds(read, inputs, own_error):
    outcomes = Counter()
    for text in inputs:
        try:
            assert read(text), text
            outcomes["read"] += 1
        except own_error as error:
            assert type(error) is own_error and not any(words in str(error) for words in FOREIGN), text
            outcomes["refused"] += 1
    assert min(outcomes["read"], outcomes["refused"]) > outcomes.total() / 50


def test_quantities():
    inputs = texts(
        1, 6000, ["35 N/mm²", "-1 250,5 kN/m2", "2e3 kPa", "1.250,5 MN m^-2"], ["kN", "mm", "Pa", "m9", "km9 " * 9]
    )
    holds(lambda text: math.isfinite(parse_quantity(text, "MPa")), inputs, ValueError)


def test_bar_notation():
    file = YamlFile("f", b"")
    inputs = texts(2, 2000, ["Ø32-100", "ø12,5-150 + Ø25-100"], ["Ø", "100"])
    holds(lambda text: 0 < validate(Face, {"bars": text, "cover": "5 cm"}, file).area < 1, inputs, InputError)
    holds(lambda text: 0 < validate(Links, text, file).area < 1, texts(3, 2000, ["Ø16-450x500"]), InputError)


def test_dates():
    holds(
        lambda text: parse_date(text).year > 999,
        texts(4, 2000, ["2026-03-21", "21 March 2026", "3/21/2026"]),
        ValueError,
    )


def test_expressions():
    samples = ["min(1 + sqrt(200[mm] / d), 2.0)", "not a and 1 <= b < 2e3", 'c in ("x", "y") or -a**-2 != 1']
    inputs = texts(5, 5000, samples, ["min(", "not ", " in ", "**", "<=", "[kN]", "pi", "a"])
    holds(lambda text: list(walk(parse(text))), inputs, ValueError)


def test_project_files():
    lines = (EXAMPLES["section-forces"] / "project.yaml").read_text(encoding="utf-8").splitlines()
    sample = "\n".join(line.partition("#")[0].rstrip() for line in lines)
    inputs = texts(6, 800, [sample], ["&a ", "*a", "<<: ", "- ", "? ", "---\n", "{value: ", "null", "!!"])
    holds(lambda text: load_bytes(text.encode()).project, inputs, InputError)
