"""A faulty rule is refused when it is loaded, with its file and line."""

import random

import pytest

from coreengine.api import InputError
from coreengine.rules.arithmetic import evaluate
from coreengine.rules.expression import parse
from tests.toy import parameter, rule, rule_set, toy_basis


@pytest.mark.parametrize(
    ("text", "value"),
    [("2 - (3 - 4)", 3), ("2 - 3 - 4", -5), ("-2**2", -4), ("(-2)**2", 4), ("2**3**2", 512), ("2**-1 * 4", 2), ("8 / 4 / 2", 1),
     ("1100[mm] == 1.1[m]", 1), ("1 < 2 < 2", 0), ("not 1 > 2 and 1 > 2", 0), ("1 < 2 or 1 > 2 and 1 > 2", 1), ("3.7e-4[kN]", 0.37)],
)  # fmt: skip
def test_precedence(text, value):
    assert evaluate(parse(text), None) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    ["__import__('os')", "F.real", "F[0]", "open('x')", "lambda: 1", "F ^ 2", "1 +", "(1", "1 2", "", "min(1)", "1e999", "1[furlong]",
     "(" * 500 + "1" + ")" * 500, "1" + "+1" * 900, "-" * 900 + "1", "1" * 3000],
)  # fmt: skip
def test_only_allowed_operations_parse(text):
    with pytest.raises(ValueError, match=r"."):
        parse(text)


def test_any_text_parses_or_gives_our_error():
    pieces = [
        "a",
        "1",
        "2.5[mm]",
        "(",
        ")",
        ",",
        "+",
        "-",
        "**",
        "/",
        "<=",
        "min",
        "not",
        "and",
        "in",
        '"w"',
        " ",
        "[",
        "given",
        "pi",
    ]
    generator, parsed = random.Random(3), 0
    for _ in range(5000):
        try:
            parsed += bool(parse(" ".join(generator.choices(pieces, k=generator.randint(1, 7)))))
        except ValueError:
            continue
    assert 100 < parsed < 5000


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"require": "F <= L"}, "mixes a force with a length"),
        ({"require": "F <= R + 1"}, "mixes a force with a pure number"),
        ({"require": "F <= R * ln(L)"}, "takes pure numbers"),
        ({"require": "F <= R * 2**1000"}, "exponent"),
        ({"require": "F <= RR"}, "unknown name 'RR'"),
        ({"require": "F + R"}, "expected a condition"),
        ({"require": "F <= R and braced"}, "expected one comparison"),
        ({"require": "1 <= 2"}, "checks nothing"),
        ({"when": "F"}, "expected a condition"),
        ({"when": 'situation == "acidental"'}, "did you mean 'accidental'"),
        ({"steps": {"a": {"is": "b"}, "b": {"is": "a"}}}, "depends on itself"),
        ({"steps": {"a": {"is": "F", "unit": "m"}}}, "expected a length, but the formula gives a force"),
        ({"steps": {"F": {"is": "R"}}}, "has the name of a fact"),
        ({"steps": {"a": {"table": {"by": "grade", "rows": {"mlid": "1"}}}}}, "did you mean 'mild'"),
        ({"steps": {"a": {"cases": {"x": {"when": "braced", "is": "F"}, "y": {"is": "L"}}}}}, "its cases mixes"),
        ({"steps": {"a": {"call": "nothing", "gives": {"b": "c"}}}}, "unknown rule function"),
        (
            {"steps": {f"a{i}": {"is": f"a{i + 1}"} for i in range(300)} | {"a300": {"is": "F"}}},
            "longer than the limit",
        ),
        ({"subject": "barr"}, "did you mean 'bar'"),
        ({"covers": "strenght"}, "did you mean 'strength'"),
        ({"wen": "braced"}, "did you mean 'when'"),
    ],
)
def test_faults_name_file_and_line(fields, message):
    with pytest.raises(InputError, match=message) as error:
        toy_basis(rule_set(rules=[rule(**fields)]))
    fault = error.value.faults[0]
    assert (fault.file, fault.field[:7]) == ("toy.yaml", "rules.0")
    assert fault.line > 4


def test_an_overlay_cannot_misspell_a_parameter_or_change_its_dimension():
    base = rule_set(parameters={"gamma": parameter(value="1.5")})
    for name, fields, message in (
        ("gama", {"value": "2", "means": ""}, "replaces no parameter"),
        ("gamma", {"is": "2[m]"}, "a length"),
    ):
        with pytest.raises(InputError, match=message):
            toy_basis(base, rule_set("over", extends="toy", parameters={name: parameter(**fields)}))


def test_two_rules_cannot_share_an_id():
    with pytest.raises(InputError, match="also set at"):
        toy_basis(rule_set(rules=[rule(), rule()]))
