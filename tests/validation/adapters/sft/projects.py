"""The Bjørnafjord project with a case's inputs put in."""

from functools import cache

from coreengine.model.numbers import parse_number, to_si
from tests.helpers import example

PSI = {"psi_0": "1", "psi_1": "1", "psi_2": "1"}
_EMPTY = {
    "materials.concrete.unit_weight": "0.001 kN/m3",
    "tube.stiffness_wall": None,
    "tube.outer": {"bars": "Ø6-100", "cover": "10 mm"},
    "tube.inner": {"bars": "Ø6-100", "cover": "10 mm"},
    "alignment.axis_level": "-200 m",
    "sea.depth": "2000 m",
    "loads": {"weight_variation": "0", "buoyancy_variation": "0"},
}


@cache
def _plain():
    return example("bjornafjord", _EMPTY)


def project(changes):
    """A change to None removes a block."""
    return _plain().changed(changes).project


def numbers(text):
    """`1 2 3 m` as SI values."""
    *values, unit = str(text).split()
    return [to_si(parse_number(value), unit) for value in values]


def count(inputs, name, default=KeyError):
    value = inputs.si(name, default)
    return value if value is None else round(value)
