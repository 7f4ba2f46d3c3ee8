"""A structure's part of the report, as data. All text is plain text; the report format lays it out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from .project import Chapter


@dataclass(frozen=True)
class Symbol:
    """A name to be set as mathematics: `sigma_cp` becomes σ with the subscript cp."""

    name: str


@dataclass(frozen=True)
class Utilisation:
    """A table cell with a utilisation, marked where it is above 1."""

    value: float | None


Span: TypeAlias = str | Symbol | Utilisation
Cell: TypeAlias = Span | Sequence[Span]
Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Paragraph:
    text: Cell
    style: Literal["plain", "note", "warning", "formula"] = "plain"


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Cell]


@dataclass(frozen=True)
class Table:
    """Columns that hold only numbers are aligned to the right."""

    caption: str
    heads: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]


Pen: TypeAlias = Literal[
    "concrete", "void", "fill", "soil", "water", "outline", "thin", "axis", "steel", "links", "load", "diagram", "other", "alert"
]  # fmt: skip


@dataclass(frozen=True)
class Shape:
    """A line through `points`, or, if closed, an area filled as its pen says."""

    points: ArrayLike
    pen: Pen = "outline"
    closed: bool = False


@dataclass(frozen=True)
class Arrow:
    start: Point
    end: Point
    pen: Pen = "load"


@dataclass(frozen=True)
class Label:
    """Text on one side of a point. It is moved, with a leader line, if it would overlap another."""

    at: Point
    text: str
    side: Literal["centre", "above", "below", "left", "right"] = "centre"
    pen: Pen = "outline"


@dataclass(frozen=True)
class DimensionLine:
    """Drawn `offset` to the left of the direction from `start` to `end`."""

    start: Point
    end: Point
    offset: float
    text: str


Mark: TypeAlias = Shape | Arrow | Label | DimensionLine


@dataclass(frozen=True)
class Drawing:
    """Marks in metres, y up, drawn to scale and no higher than `height` millimetres on the page."""

    caption: str
    marks: Sequence[Mark]
    height: float = 90


@dataclass(frozen=True)
class Curve:
    label: str
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "dashed", "points", "marked", "limit"] = "line"


@dataclass(frozen=True)
class Axes:
    """Curves in the units that the axis titles name."""

    x_title: str
    y_title: str
    curves: Sequence[Curve]
    title: str = ""
    log_x: bool = False
    log_y: bool = False


@dataclass(frozen=True)
class Plot:
    """One or more panels; `height` is that of one row of them, in millimetres."""

    caption: str
    panels: Sequence[Axes]
    columns: int = 1
    height: float = 60


Block: TypeAlias = Paragraph | Bullets | Table | Drawing | Plot


@dataclass(frozen=True)
class Part:
    """A titled section of a chapter. Results belong in `analysis` or `checks`: a blind package omits those."""

    chapter: Chapter
    title: str
    blocks: Sequence[Block]
