"""Laying chapters out as HTML. Every text is escaped; only our own markup is trusted."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from coreengine.api import Check, Results, Symbol, Utilisation, program_version, show_utilisation

from . import workings
from .blocks import Badge, Bar, Chapter, Link, Listing, Prose
from .chapters import chapters
from .chapters.summary import ILLUSTRATION, verdict_of
from .drawings import draw
from .edition import Edition
from .mathematics import symbol, with_symbols
from .plots import plot

TEMPLATES = Path(__file__).parent / "templates"
_NUMBER = re.compile(r"[−+-]?[\d.]+(e[−-]?\d+)?|–|")


class Layout:
    """Numbers the chapters, sections, tables and figures of one document, and sets its cells."""

    def __init__(self, contents: Sequence[Chapter]) -> None:
        self.tables, self.figures = count(1), count(1)
        numbers, letters = map(str, count(1)), iter("ABCDEFGH")
        self.chapters = [(next(letters if chapter.appendix else numbers), chapter) for chapter in contents]
        self.places = {
            s.key: f"{n}.{i}" for n, chapter in self.chapters for i, s in enumerate(chapter.sections, 1) if s.key
        }

    @staticmethod
    def bar(check: Check) -> Markup:
        bar = Markup('<span class="bar"><span class="{}" style="width: {:.0f}%"></span></span>')
        filled = bar.format(check.status, 100 * min(check.utilisation, 1)) if check.utilisation is not None else ""
        return Markup("{}{}").format(filled, show_utilisation(check.utilisation))

    def cell(self, content: Any) -> Markup:
        match content:
            case str():
                return escape(content)
            case Symbol(name):
                return symbol(name)
            case Prose(text):
                return with_symbols(text)
            case Listing(text):
                return Markup("<code>{}</code>").format(text)
            case Badge(status):
                return Markup('<span class="status {0}">{0}</span>').format(status)
            case Utilisation(value):
                return Markup('<b class="fail">{}</b>' if (value or 0) > 1 else "{}").format(show_utilisation(value))
            case Bar(check):
                return self.bar(check)
            case Link(text, key) if key in self.places:
                return Markup('{1} <a class="see" href="#s{0}">§{0}</a>').format(self.places[key], text)
            case Link(text):
                return escape(text)
        return Markup().join(map(self.cell, content))


def _numeric_columns(rows: Sequence[Sequence[Any]]) -> list[bool]:
    def numeric(cell: Any) -> bool:
        return isinstance(cell, Utilisation | Bar) or (isinstance(cell, str) and bool(_NUMBER.fullmatch(cell)))

    return [all(map(numeric, column)) and any(column) for column in zip(*rows, strict=True)]


@cache
def environment() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {
        "kind": lambda block: type(block).__name__,
        "prose": with_symbols,
        "utilisation": show_utilisation,
    }
    templates.globals |= {"draw": draw, "plot": plot, "workings": workings, "numeric_columns": _numeric_columns}
    return templates


def report_context(edition: Edition) -> dict[str, Any]:
    title = edition.results.file.project.project
    return {
        "layout": Layout(chapters(edition)),
        "title": title,
        "structure": edition.results.structure.title,
        "verdict": None if edition.blind else verdict_of(edition.results),
        "illustration": ILLUSTRATION if title.illustration else "",
        "version": program_version(),
    }


def edition_html(edition: Edition) -> str:
    """The page that becomes the PDF, without its style sheet."""
    return environment().get_template("report.html").render(report_context(edition), web=None)


def report_html(results: Results, detail: str | None = None) -> str:
    return edition_html(Edition.of(results, {"detail": detail}))
