"""Dates as people write them."""

import datetime
import re
from typing import Annotated

from pydantic import BeforeValidator

_FORMS = ("%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%d %B %Y", "%d %b %Y", "%B %d, %Y", "%b %d, %Y", "%d-%b-%Y")


def parse_date(given: object) -> datetime.date:
    if isinstance(given, datetime.date):
        return given
    text = str(given).strip()
    readings = set()
    numeric = ("%d/%m/%Y", "%m/%d/%Y", "%d-%m-%Y", "%m-%d-%Y", "%d.%m.%Y") if re.search(r"\d{4}$", text) else ()
    for form in _FORMS + numeric:
        try:
            readings.add(datetime.datetime.strptime(text, form).date())
        except ValueError:
            continue
    if len(readings) > 1:
        choices = " or ".join(map(str, sorted(readings)))
        raise ValueError(f"'{text}' is ambiguous: day and month may be either way round; write {choices}")
    if not readings:
        raise ValueError(f"expected a date such as 2026-03-31, got '{text}'")
    return readings.pop()


Date = Annotated[datetime.date, BeforeValidator(parse_date)]
