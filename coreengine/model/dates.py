"""Dates as people write them."""

import contextlib
import datetime
import re
from typing import Annotated

from pydantic import BeforeValidator

# English, Dutch, German and Norwegian. Three letters or more of a name will do.
_MONTHS = (
    "january januari", "february februari", "march maart mrt märz mars", "april", "may mei mai", "june juni",
    "july juli", "augustus", "september", "october oktober", "november", "december dezember desember",
)  # fmt: skip
_DAY, _YEAR = r"(?P<d>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<y>[12][0-9]{3})"
_MONTH, _NAME, _GAP = r"(?P<m>[0-9]{1,2})", r"(?P<m>[a-zä]{3,9})", r"[-/., ]{1,2}"
_FORMS = (
    rf"{_YEAR}[-/.]{_MONTH}[-/.]{_DAY}(?:[ t][0-9]{{2}}:[0-9]{{2}}(?::[0-9]{{2}})?)?",
    rf"{_DAY}(?:[-/]|\. ?){_MONTH}(?:[-/]|\. ?){_YEAR}",
    rf"{_MONTH}[-/]{_DAY}[-/]{_YEAR}",  # nobody puts the month first with points
    rf"{_DAY}{_GAP}(?:of )?{_NAME}{_GAP}{_YEAR}",
    rf"{_NAME}{_GAP}{_DAY}{_GAP}{_YEAR}",
)


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    return next((n for n, names in enumerate(_MONTHS, 1) if any(name.startswith(text) for name in names.split())), 0)


def parse_date(given: object) -> datetime.date:
    if isinstance(given, datetime.date):
        return given
    text = " ".join(str(given or "").split())
    readings = set()
    for form in _FORMS:
        if match := re.fullmatch(form, text.lower()):
            with contextlib.suppress(ValueError):
                readings.add(datetime.date(int(match["y"]), _month(match["m"]), int(match["d"])))
    if len(readings) > 1:
        choices = " or ".join(map(str, sorted(readings)))
        raise ValueError(f"'{text}' is ambiguous: day and month may be either way round; write {choices}")
    if not readings:
        raise ValueError(f"expected a date such as 2026-03-31, with the year in full, got '{text}'")
    return readings.pop()


Date = Annotated[datetime.date, BeforeValidator(parse_date)]
