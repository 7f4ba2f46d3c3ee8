"""Units and dimensions. The list of units is closed, so that `Mpa` or `mN` is an error and not a number."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from ..errors import unknown


@dataclass(frozen=True)
class Dimension:
    """Powers of metre, newton, second and kelvin."""

    powers: tuple[float, ...] = (0, 0, 0, 0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(round(a + b, 9) for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension(tuple(round(p * exponent * 720, 4) / 720 for p in self.powers)) * NONE

    @property
    def unit(self) -> str:
        """The unit in which engineers expect a value of this dimension."""
        if self in _USUAL:
            return _USUAL[self]
        pairs = list(zip(("m", "N", "s", "K"), self.powers, strict=True))
        above = " ".join(name + (f"{p:g}" if p != 1 else "") for name, p in pairs if p > 0) or "1"
        return above + "".join(f"/{name}" + (f"{-p:g}" if p != -1 else "") for name, p in pairs if p < 0)

    def __str__(self) -> str:
        return _NAMES.get(self, f"a quantity in {self.unit}")


NONE = Dimension()
_M, _N, _S, _K = (Dimension(tuple(float(i == j) for j in range(4))) for i in range(4))
_KG, _YEAR = _N * _S**2 / _M, 365 * 86400.0
_DEGREES = ("deg", "degree", "degrees", "°")

_FAMILIES: dict[Dimension, dict[str, float]] = {
    NONE: {"%": 0.01, "‰": 1e-3, "permille": 1e-3, "rad": 1, "mrad": 1e-3} | dict.fromkeys(_DEGREES, math.pi / 180),
    _M: {"m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3},
    _M**3: {"l": 1e-3, "L": 1e-3, "litre": 1e-3},
    _M**2: {"ha": 1e4},
    _N: {"N": 1, "kN": 1e3, "MN": 1e6, "GN": 1e9},
    _N / _M**2: {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5},
    _N * _M: {"J": 1, "kJ": 1e3, "MJ": 1e6},
    _KG: {"kg": 1, "t": 1e3},
    _S: {"s": 1, "ms": 1e-3, "min": 60, "h": 3600, "hour": 3600, "hours": 3600, "day": 86400, "days": 86400}
    | {"month": _YEAR / 12, "months": _YEAR / 12, "year": _YEAR, "years": _YEAR, "yr": _YEAR},
    _S**-1: {"Hz": 1},
    _K: {"K": 1, "degC": 1, "°C": 1},  # differences only
}
_UNITS = {name: (factor, dimension) for dimension, units in _FAMILIES.items() for name, factor in units.items()}
ANGLES = ("rad", "mrad", *_DEGREES)


@dataclass(frozen=True)
class Unit:
    factor: float
    dimension: Dimension


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN/m2`, `N/mm²`, `kN m` or `kNm/m`. An empty unit or `-` is a pure number."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").replace("**", "^").strip()
    factor, dimension = 1.0, NONE
    if plain in ("", "-"):
        return Unit(factor, dimension)
    if len(plain) > 60:
        raise ValueError(f"cannot read the unit '{text[:60]}…'")
    plain = re.sub(r"\b([kMG]?N)(mm|m|s)(?![A-Za-z])", r"\1 \2", plain)
    for position, group in enumerate(plain.split("/")):
        group = group.strip()
        if group.startswith("(") and group.endswith(")"):
            group = group[1:-1]
        if group == "1" and position == 0 and "/" in plain:
            continue
        for word in re.split(r"\s*[*·⋅]\s*|\s+|(?<=[A-Za-z])[.-](?=[A-Za-z])", group):
            match = re.fullmatch(r"([A-Za-z°%‰]+)(?:\^?(-?[0-9](?:\.[0-9]+)?))?", word)
            if not match:
                raise ValueError(f"cannot read the unit '{text}'")
            if match[1] not in _UNITS:
                raise ValueError(unknown("unit", match[1], [*_UNITS, "kNm", "MNm"]))
            power = float(match[2] or 1) * (-1 if position else 1)
            size, base = _UNITS[match[1]]
            factor, dimension = factor * size**power, dimension * base**power
    if not 0 < factor < math.inf:
        raise ValueError(f"cannot read the unit '{text}'")
    return Unit(factor, dimension)


def pretty_unit(text: str) -> str:
    """`mm2/m` as `mm²/m`."""
    if text == "-":
        return ""
    raised = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
    text = re.sub(r"(?<=[A-Za-z])\^?(-?\d)(?![\d.])", lambda m: m[1].translate(raised), text)
    return (
        text.replace("permille", "‰")
        .replace("degC", "°C")
        .replace("degrees", "°")
        .replace("degree", "°")
        .replace("deg", "°")
    )


_KNOWN = {
    "": "a pure number",
    "mm": "a length",
    "mm2": "an area",
    "m3": "a volume",
    "m4": "a second moment of area",
    "kN": "a force",
    "kNm": "a moment",
    "kNm2": "a bending stiffness",
    "kN/m": "a force per length",
    "MPa": "a stress or pressure",
    "kN/m3": "a force per volume",
    "s": "a time",
    "1/s": "a frequency",
    "t": "a mass",
    "kg/m3": "a density",
    "m/s": "a speed",
    "m/s2": "an acceleration",
    "1/m": "a curvature",
    "K": "a temperature difference",
}
_USUAL = {parse_unit(unit).dimension: unit for unit in _KNOWN}
_NAMES = {parse_unit(unit).dimension: name for unit, name in _KNOWN.items()}
