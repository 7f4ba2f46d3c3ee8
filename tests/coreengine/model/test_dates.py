import datetime

import pytest

from coreengine.model.dates import parse_date


@pytest.mark.parametrize(
    "text",
    [
        "2026-03-21", "2026/3/21", "2026-03-21 00:00:00", "21/03/2026", "3/21/2026", "21-3-2026", "21.03.2026", "21. 3. 2026",
        "21 March 2026", "21st of March, 2026", "March 21, 2026", "Mar. 21st 2026", "21-MAR-2026", "21 maart 2026", "21. März 2026",
    ],
)  # fmt: skip
def test_dates_as_people_write_them(text):
    assert parse_date(text) == datetime.date(2026, 3, 21)


def test_day_and_month_are_never_guessed():
    for text in ("03/04/2026", "3-4-2026"):
        with pytest.raises(ValueError, match=r"ambiguous.*2026-03-04 or 2026-04-03"):
            parse_date(text)
    assert parse_date("04/04/2026") == datetime.date(2026, 4, 4)
    assert parse_date("03.04.2026") == datetime.date(2026, 4, 3)


@pytest.mark.parametrize("text", ["21/03/26", "2026-02-30", "March 2026", "1 Ju 2026", "1 Smarch 2026", "", None])
def test_what_is_no_date_is_refused(text):
    with pytest.raises(ValueError, match="expected a date"):
        parse_date(text)
