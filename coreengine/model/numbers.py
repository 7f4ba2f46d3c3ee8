"""Numbers and quantities as people write and read them."""

import math
import re
from decimal import Decimal

from .units import ANGLES, NONE, parse_unit, pretty_unit

_NUMBER = re.compile(
    r"(?:[+-] ?)?(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]*)*(?:[eE][+-]?[0-9]+)?"
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?P<gap>[.,])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?:(?!(?P=gap))[.,][0-9]+)?")


def parse_number(text: str) -> float:
    """Read `1.5`, `1,5`, `−2e3`, `12 500` or `1.250,5`. What could mean two things, like `1,250`, is refused."""
    plain = text.translate(_TYPOGRAPHY).strip()
    if not _NUMBER.fullmatch(plain):
        raise ValueError(f"expected a number, got '{text}'")
    if re.fullmatch(r"(?:[+-] ?)?[1-9][0-9]{0,2},[0-9]{3}", plain):
        raise ValueError(
            f"'{text}' is ambiguous: the comma may mark decimals or thousands; "
            f"write {plain.replace(',', '.')} or {plain.replace(',', '')}"
        )
    if plain.count(",") + plain.count(".") > 1:
        if not (grouped := _GROUPED.fullmatch(plain)):
            raise ValueError(f"'{text}' has more than one separator; leave out the thousands separators")
        plain = plain.replace(grouped["gap"], "")
    value = float(plain.replace(" ", "").replace(",", "."))
    if not math.isfinite(value):
        raise ValueError(f"'{text}' is too large")
    return value


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit of `1.1 m`, as typed."""
    plain = text.translate(_TYPOGRAPHY).strip()
    match = _NUMBER.match(plain)
    if not match:
        raise ValueError(f"expected a number, got '{text}'")
    # The ordinal sign is the key next to the degree sign on many keyboards.
    return parse_number(match[0]), plain[match.end() :].strip().replace("º", "°")


def parse_quantity(text: str, unit: str) -> float:
    """The SI value of `text`, which must have the dimension of `unit`."""
    wanted = parse_unit(unit)
    angle = unit in ANGLES
    name = "an angle" if angle else str(wanted.dimension)
    expected = f"expected {name}" + (f", in a unit such as {unit}" if unit not in ("", "-") else "")
    if not _NUMBER.match(text.translate(_TYPOGRAPHY).strip()):
        raise ValueError(f"{expected}, got '{text}'")
    number, typed = split_quantity(text)
    if typed in ("", "-") and (wanted.dimension != NONE or wanted.factor != 1 or angle):
        raise ValueError(f"'{text}' has no unit; {expected}")
    given = parse_unit(typed)
    if given.dimension != wanted.dimension or angle != (typed in ANGLES):
        raise ValueError(f"'{text}' is {'an angle' if typed in ANGLES else given.dimension}; {expected}")
    if "Hz" in typed + unit and any(word in typed + unit for word in ANGLES):
        raise ValueError(f"'{text}': cycles and radians differ by 2π; {expected}")
    return to_si(number, typed)


def to_si(number: float, unit: str) -> float:
    """Scaled in decimal, so that `1100 mm` and `1.1 m` are the same float."""
    value = float(Decimal(repr(float(number))) * Decimal(f"{parse_unit(unit).factor:.15g}"))
    if not math.isfinite(value):
        raise ValueError(f"{number:g} {unit} is too large")
    return value


def in_unit(value: float, unit: str) -> float:
    """An SI value as a number of `unit`."""
    return value / parse_unit(unit).factor


def significant(number: float, digits: int = 4) -> str:
    """`number` to significant figures; whole digits up to a million are all kept."""
    if not math.isfinite(number):
        return "–"
    if number == 0:
        return "0"
    if 1e-4 <= abs(number) < 1e7:
        text = f"{number:.{max(digits - 1 - math.floor(math.log10(abs(number))), 0)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.') if '.' in mantissa else mantissa}e{int(exponent)}"


def show(value: float, unit: str = "", digits: int = 4, *, bare: bool = False) -> str:
    """An SI value as text in `unit`, such as `−812.4 kN`. `bare` leaves the unit out, for a table's cell."""
    text = significant(in_unit(value, unit), digits).replace("-", "−")
    label = "" if bare or not math.isfinite(value) else pretty_unit(unit)
    return f"{text}{'' if label == '°' else ' '}{label}".strip()


def show_utilisation(utilisation: float | None) -> str:
    """Two decimals, or as many as it takes to show that a value is above 1."""
    if utilisation is None or math.isnan(utilisation):
        return "–"
    if math.isinf(utilisation):
        return "∞"
    if utilisation >= 1000:
        return significant(utilisation, 3)
    decimals = next((n for n in range(2, 17) if utilisation <= 1 or round(utilisation, n) > 1), 17)
    return f"{utilisation:.{decimals}f}"
