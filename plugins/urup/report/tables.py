"""Tables with a column for each situation."""

from collections.abc import Callable, Sequence

from coreengine.api import Cell, Table, cell, pretty_unit

from ..analysis import Outcome
from ..design import Design

Row = tuple[Cell, float | str | None, str]


def titled(design: Design, text: str) -> str:
    return f"{text} ({design.name})" if design.name else text


def by_situation(caption: str, outcomes: Sequence[Outcome], rows_of: Callable[[Outcome], Sequence[Row]]) -> Table:
    """Rows are (name, SI value, unit); every situation gives the same ones."""
    rows = [
        (
            same[0][0],
            *(value if isinstance(value, str) else cell(value, unit) for _, value, unit in same),
            pretty_unit(same[0][2]),
        )
        for same in zip(*map(rows_of, outcomes), strict=True)
    ]
    heads = ("", *(outcome.design.name or "Value" for outcome in outcomes))
    if any(row[-1] for row in rows):
        return Table(caption, (*heads, "Unit"), rows)
    return Table(caption, heads, [row[:-1] for row in rows])
