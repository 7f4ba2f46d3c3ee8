import math
import random

import pytest

from coreengine.api import parse_quantity, show, show_utilisation
from coreengine.model.numbers import parse_number
from coreengine.model.units import _UNITS, parse_unit


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1.1 m", "m", 1.1), ("1100mm", "m", 1.1), ("1,1 m", "m", 1.1), ("1 100 mm", "m", 1.1), ("1\u202f100\u00a0mm", "m", 1.1),
        ("−12,5 m", "m", -12.5), ("– 12.5 m", "m", -12.5), ("+.5 m", "m", 0.5), ("0,250 m", "m", 0.25), ("1250,125 m", "m", 1250.125),
        ("1.250 m", "m", 1.25), ("1,250.5 kN", "kN", 1250500), ("1.250,5 kN", "kN", 1250500), ("1,250,000 N", "kN", 1.25e6),
        ("35 N/mm²", "MPa", 35e6), ("35 N/mm2", "MPa", 35e6), ("35 N/mm^2", "MPa", 35e6), ("35 MPa", "kPa", 35e6),
        ("3,5E1 MN/m2", "MPa", 35e6),
        ("2 kNm", "kNm", 2e3), ("2 kN m", "kNm", 2e3), ("2 kN·m", "kNm", 2e3), ("2 kN.m", "kNm", 2e3), ("2 kN-m", "kNm", 2e3),
        ("2e6 Nmm", "kNm", 2e3),
        ("20 kN m⁻³", "kN/m3", 2e4), ("2 kNm/m", "kNm/m", 2e3), ("5 %", "", 0.05), ("3.5‰", "", 0.0035),
        ("180°", "deg", math.pi), ("180º", "deg", math.pi), ("180 degrees", "deg", math.pi), ("2 1/s", "Hz", 2),
    ],
)  # fmt: skip
def test_quantities_as_people_write_them(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("1,250 kN", "kN", "ambiguous.*1.250 or 1250"), ("- 1,250 kN", "kN", "ambiguous"), ("1.2.3 m", "m", "more than one separator"),
        ("1,25,000 m", "m", "more than one separator"), ("1.1", "m", "no unit; expected a length"), ("30", "deg", "no unit"),
        ("1.1 kN", "m", "is a force; expected a length"), ("35 Mpa", "MPa", "did you mean 'MPa'"), ("5 mN", "kN", "unknown unit"),
        ("2 t", "kN", "is a mass"), ("30 %", "deg", "expected an angle"), ("30 deg", "", "is an angle"),
        ("6 rad/s", "Hz", "2π"), ("1 Hz", "rad/s", "2π"), ("nan m", "m", "expected a length"), ("1e999 m", "m", "too large"),
        ("1e308 km", "m", "too large"), ("10³ kN", "kN", "cannot read"), ("1 25 m", "m", "cannot read"), ("1-2 m", "m", "cannot read"),
    ],
)  # fmt: skip
def test_what_is_unclear_is_refused_with_its_cause(text, unit, message):
    with pytest.raises(ValueError, match=message):
        parse_quantity(text, unit)


def test_every_unit_agrees_with_pint():
    import pint

    registry = pint.UnitRegistry()
    # Ours is the year of 365 days, and a temperature is a difference.
    spelling = dict.fromkeys(("year", "years", "yr"), "common_year") | dict.fromkeys(
        ("month", "months"), "common_year/12"
    )
    spelling |= {"degC": "delta_degC", "°C": "delta_degC", "°": "degree", "%": "percent", "‰": "permille"}
    spelling |= {"kNm/m": "kN*m/m", "N/mm²": "N/mm**2", "kN/m3": "kN/m**3", "kNm2": "kN*m**2", "kN s/m": "kN*s/m"}
    spelling |= {
        "MNm/rad": "MN*m/rad",
        "kPa ms": "kPa*ms",
        "m3/m/day": "m**3/m/day",
        "kg/(m s)": "kg/(m*s)",
        "1/mm": "1/mm",
    }
    for name in {*_UNITS, *spelling}:
        ours = parse_unit(name)
        m, N, s, K = ours.dimension.powers
        theirs = registry.Quantity(1.0) * registry(spelling.get(name, name))
        si = registry.m**m * registry.N**N * registry.s**s * registry.K**K
        assert ours.factor == pytest.approx(theirs.to(si).magnitude, rel=1e-12), name


def test_a_printed_number_reads_back_within_its_digits():
    chance = random.Random(1)
    for _ in range(2000):
        value = chance.uniform(-1, 1) * 10 ** chance.randint(-12, 12)
        assert parse_number(show(value)) == pytest.approx(value, rel=5.1e-4, abs=0)


@pytest.mark.parametrize(
    ("value", "text"), [(0.5, "0.50"), (1.0, "1.00"), (1.0004, "1.0004"), (math.inf, "∞"), (None, "–")]
)
def test_a_failing_utilisation_never_prints_as_one(value, text):
    assert show_utilisation(value) == text
