"""Numbers for tables."""

from coreengine.api import cell, in_unit


def clean_cell(value: float | None, unit: str = "", digits: int = 4) -> str:
    """Without the solver's rounding noise."""
    return "0" if value is not None and abs(in_unit(value, unit)) < 1e-4 else cell(value, unit, digits)
