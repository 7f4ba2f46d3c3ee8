"""Numbers for tables."""

from coreengine.api import in_unit, show


def cell(value: float | None, unit: str = "", digits: int = 4) -> str:
    """Without its unit, and without the solver's rounding noise."""
    if value is None:
        return "–"
    return "0" if abs(in_unit(value, unit)) < 1e-4 else show(value, unit, digits, bare=True)
