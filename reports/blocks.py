"""The blocks that only the report's own chapters use, beside those that structures can."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from coreengine.api import Check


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
    """Checks that share one `earlier` refer to a step that one of them has worked out already."""

    check: Check
    earlier: dict[Hashable, str] | None = None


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
