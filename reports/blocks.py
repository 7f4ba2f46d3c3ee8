"""The blocks that only the report's own chapters use, beside those that structures can."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from coreengine.api import Check, Symbol


@dataclass(frozen=True)
class Bar:
    """A table cell: a utilisation with a bar."""

    check: Check


@dataclass(frozen=True)
class Badge:
    """A table cell: a status."""

    status: str


@dataclass(frozen=True)
class Prose:
    """A rule set's text, in which names such as `f_cd` are symbols."""

    text: str


@dataclass(frozen=True)
class Link:
    """Text that leads to the section with this key, and is followed by its number."""

    text: str
    key: str


@dataclass(frozen=True)
class Grid:
    """A table whose cells may be any of the above; `widths` are percentages."""

    caption: str
    heads: Sequence[Any]
    rows: Sequence[Sequence[Any]]
    widths: Sequence[float] = ()


@dataclass(frozen=True)
class Verdict:
    verdict: str
    text: str


@dataclass(frozen=True)
class WorkedCheck:
    """Checks that share one `earlier` refer to a step that one of them has worked out already, unless `whole`."""

    check: Check
    earlier: dict[Hashable, str] | None = None
    whole: bool = False


@dataclass(frozen=True)
class Listing:
    text: str


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Any]
    key: str = ""


@dataclass(frozen=True)
class Chapter:
    title: str
    sections: Sequence[Section]
    appendix: bool = False


def _text(cell: Any) -> str:
    if isinstance(cell, list | tuple):
        return "".join(map(_text, cell))
    if isinstance(cell, Symbol):
        return cell.name.replace("_", " ")
    return cell.status + "." if isinstance(cell, Badge) else str(getattr(cell, "text", cell))


def fitted(caption: str, heads: Sequence[Any], rows: Sequence[Sequence[Any]]) -> Grid:
    """A table of prose. Each column gets room for its longest word, and the rest by how much it holds."""
    columns = [[_text(cell) for cell in column] for column in zip(heads, *rows, strict=True)]
    least = [
        2.5 + 0.85 * min(max(len(word) for text in column for word in [*text.split(), ""]), 30) for column in columns
    ]
    more = [
        max(0.8 * math.sqrt(fmean(len(t) ** 2 for t in column)) - room / 2, 0.1)
        for column, room in zip(columns, least, strict=True)
    ]
    spare = max(100 - sum(least), 0)
    widths = [room + spare * share / sum(more) for room, share in zip(least, more, strict=True)]
    return Grid(caption, heads, rows, [round(100 * width / sum(widths), 1) for width in widths])
