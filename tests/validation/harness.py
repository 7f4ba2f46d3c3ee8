"""Runs a file of reference cases through the adapters of its topic.

Each module of `adapters/<topic>/` has `CALCS`, which maps a `calc` to a function. That takes the case's `Inputs` and
returns values by name: numbers in SI units, words, `AsPrinted` or `LeftOut`. An adapter calculates nothing.
"""

import math
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

import yaml

from coreengine.model.numbers import in_unit, split_quantity, to_si

CASES = Path(__file__).parent / "cases"
PI_RAD = "pi rad"


@dataclass(frozen=True)
class LeftOut:
    """In place of a value, or of a whole case, that only retraces a superseded short cut of a thesis."""

    reason: str


@dataclass(frozen=True)
class AsPrinted:
    """A value that is in the case's own unit already, such as euros."""

    value: object


class Inputs(dict):
    """A case's inputs as typed; `si` reads one as a number. `expected` holds the names that the case asks for."""

    expected = ()

    def si(self, name, default=KeyError):
        if name not in self and default is not KeyError:
            return default
        number, unit = split_quantity(str(self[name]))
        return number * math.pi if unit == PI_RAD else to_si(number, unit)


def topic_of(path):
    stem = Path(path).stem.lower().replace("-", "_")
    topics = [found.name for found in iter_modules([str(Path(__file__).parent / "adapters")])]
    matching = [topic for topic in topics if topic in stem]
    if not matching:
        raise SystemExit(f"{path}: expected a name that holds one of the topics {', '.join(topics).replace('_', '-')}")
    return max(matching, key=len)


@cache
def adapters(topic):
    package = import_module(f"tests.validation.adapters.{topic}")
    modules = [import_module(f"{package.__name__}.{found.name}") for found in iter_modules(package.__path__)]
    return {calc: function for module in modules for calc, function in getattr(module, "CALCS", {}).items()}


def read_cases(path):
    return yaml.load(Path(path).read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))["cases"]


def number_and_unit(expected):
    """Of an expected entry; a word has neither."""
    try:
        return split_quantity(str(expected))
    except ValueError:
        return None, None


def run_case(topic, case):
    """The value of each expected name, in that entry's unit."""
    inputs = Inputs(case["inputs"])
    inputs.expected = tuple(case["expected"])
    found = adapters(topic)[case["calc"]](inputs)
    values = {}
    for name, expected in case["expected"].items():
        value = found if isinstance(found, LeftOut) else found[name]
        if isinstance(value, AsPrinted):
            value = value.value
        elif value is not None and not isinstance(value, str | bool | LeftOut):
            unit = number_and_unit(expected)[1] or ""
            value = float(value) / math.pi if unit == PI_RAD else in_unit(float(value), unit)
            value = value if math.isfinite(value) else None
        values[name] = value
    return values


def deviation(value, expected):
    """Relative; an expected zero must come out as zero, and a word as that word."""
    number, _ = number_and_unit(expected)
    if isinstance(value, str | bool) or number is None:
        return 0.0 if str(value).lower() == str(expected).lower() else math.inf
    if value is None:
        return math.inf
    return abs(value / number - 1) if number else 0.0 if abs(value) < 1e-6 else math.inf
