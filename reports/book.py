"""The rule book: every rule, parameter and clause of some rule sets, typeset for a reviewer."""

import datetime
import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from markupsafe import Markup

from coreengine.api import (
    FACTORS,
    Basis,
    Definition,
    Expression,
    LinkedRule,
    Name,
    Paragraph,
    Shelf,
    Symbol,
    Term,
    clauses,
    examples_of,
    in_symbols,
    origin_text,
    parse,
    pretty_unit,
    program_version,
    rule_digest,
    set_here,
    unit_text,
    value_text,
)

from .blocks import Chapter, Grid, Link, Listing, Prose, Section
from .chapters.approvals import approval_texts
from .mathematics import symbol, typeset, with_symbols
from .page import Layout, environment

_READING = (
    "Each formula is printed from the text that the program evaluates. A rule that does not apply gives not-applicable; "
    "outside its range it gives out-of-range; a missing value gives not-checked. Compression is positive.",
    "The backing says how a text was confirmed: standard (against the code itself), secondary (against a thesis, an "
    "owner's page or another program), ruling (a decision where the source is silent) or unconfirmed.",
)
_BREAK = Markup("<br>")


def _set(tree: Expression) -> Markup:
    return typeset(in_symbols(tree))


def _aside(text: Any) -> Markup:
    return Markup(' <span class="since">{}</span>').format(text) if text else Markup()


def _formula(d: Definition) -> Markup:
    """A line for each case."""
    if d.function:
        arguments = (symbol(n) + (" = " + _set(tree) if tree != Name(n) else "") for n, tree in d.arguments.items())
        return Markup("solved by {} from {}").format(d.function.name, Markup(", ").join(arguments))
    if d.result_of:
        return Markup("{} of {}").format(symbol(d.result_of[1]), symbol(d.result_of[0]))
    lines = []
    for branch in d.branches:
        case = branch.name if branch.place.keys[-2:-1] == ("cases",) else ""
        labels = "; ".join(filter(None, [case, branch.equation, branch.backing]))
        condition = "if " + _set(branch.when) if branch.when else "otherwise" * (len(d.branches) > 1)
        line = _set(branch.formula) + _aside(condition) + _aside(with_symbols(labels and f"({labels})"))
        lines.append(Markup('<span class="form">{}</span>').format(line))
    return _BREAK.join(lines) or Markup("<i>asked of the project</i>")


class _Book:
    """On paper a step is printed once, and referred to after that. On screen each rule stands whole, for the search."""

    def __init__(self, shelf: Shelf, approvals: bytes | None, *, screen: bool) -> None:
        self._shelf, self._screen = shelf, screen
        self._printed: dict[Any, str] = {}
        self._values: dict[Definition, str] = {}
        self._approved = {name: approval_texts(shelf.rules(name), approvals)[0] for name in shelf.bases}

    def _name(self, name: str) -> Any:
        """On screen with the name as it is typed, by which it is found."""
        return [Symbol(name), Markup("<span hidden> {} </span>").format(name)] if self._screen else Symbol(name)

    def _value(self, basis: Basis, d: Definition) -> str:
        if d not in self._values:
            self._values[d] = value_text(basis, d)
        return self._values[d]

    def _step(self, d: Definition, term: Term | None = None) -> list[Any]:
        remarks = [term.means if term else d.means, d.note, "unless the subject gives it" * d.fallback]
        remarks += [str(d.source or ""), d.backing or "", *(f"replaces that of {old.set_in}" for old in d.history[:-1])]
        unit = unit_text(term) if term and term.type.sort == "number" else pretty_unit(d.unit or "")
        return [self._name(d.name), _formula(d), unit, Prose("; ".join(filter(None, remarks)))]

    def _symbols(self, rule: LinkedRule, key: str) -> list[Any]:
        basis, steps, known = self._shelf.bases[rule.set_in], list[Any](), dict[Term, Any]()

        def visit(term: Term) -> None:
            if term in known:
                return
            d = term.definition
            if d is None:
                known[term] = "input"
            elif d.parameter:
                known[term] = [self._value(basis, d) or _formula(d), f" ({d.set_in})"]
            elif not self._screen and (place := self._printed.get((d.place.file.name, d.place.keys, d.name))):
                known[term] = Link("as in", place)
            else:
                known[term] = None
                for link in term.links.values():
                    visit(link)
                self._printed[d.place.file.name, d.place.keys, d.name] = key
                steps.append(self._step(d, term))

        for term in rule.links.values():
            visit(term)
        rows = [(self._name(t.name), Prose(t.means), unit_text(t), origin) for t, origin in known.items() if origin]
        return [*_steps_table(steps), Grid("", ("Symbol", "Meaning", "Unit", "Value"), rows, (14, 42, 18, 26))]

    def _rule(self, rule: LinkedRule) -> Section:
        text, key = rule.text, f"{rule.set_in}:{rule.id}"
        role = [text.purpose if text.purpose != "check" else "", "cannot be replaced" * text.irreplaceable]
        role += [f"alternative to {', '.join(text.alternative_to)}" if text.alternative_to else ""]
        facts: list[tuple[str, Any]] = [
            ("Source", f"{text.source}; backing: {text.backing}"),
            ("Rule", "; ".join(filter(None, [rule.id, str(rule.place), *role]))),
            ("Subject", f"{rule.kind.title}; situations: {', '.join(text.situations)}"),
            ("Applies if", _set(rule.when) if rule.when else ""),
            ("Valid if", _BREAK.join(map(_set, rule.valid))),
            ("Required", _set(rule.require)),
            ("Note", text.note and Prose(text.note)),
            ("Approval", self._approved[rule.set_in].get(rule.id, "")),
            ("Digest", Listing(rule_digest(rule))),
        ]
        examples = [
            (
                _pairs(o.example.given.items()),
                _pairs(o.example.expect.items()),
                o.example.source,
                "NO" if o.faults else "yes",
            )
            for o in examples_of(self._shelf, rule)
        ]
        blocks: list[Any] = [Grid("", (), [fact for fact in facts if fact[1]], (14, 86)), *self._symbols(rule, key)]
        heads = ("Worked example: given", "Expected", "From", "Agrees")
        blocks.append(
            Grid("", heads, examples, (47, 25, 20, 8))
            if examples
            else Paragraph("It has no worked example.", "warning")
        )
        return Section(text.title, blocks, key)

    def _parameter(self, basis: Basis, d: Definition) -> list[Any]:
        chain = [_formula(old) + _BREAK + _aside(origin_text(old)) for old in d.history]
        later = dict.fromkeys(
            name
            for name in self._shelf.bases
            for new in set_here(self._shelf, name)
            if any(old.place == d.place for old in new.history[:-1])
        )
        chain += [_aside(f"Set again by {', '.join(later)}")] if later else []
        meaning: list[Any] = [
            Prose("; ".join(filter(None, [d.means, d.note, "the project may set it" * d.open_to_project])))
        ]
        meaning += ["; ", _set(d.valid)] if d.valid else []
        meaning += [f"; one of: {', '.join(d.words)}"] if d.words else []
        return [self._name(d.name), meaning, self._value(basis, d) or pretty_unit(d.unit or ""), _BREAK.join(chain)]

    def chapter(self, name: str) -> Chapter:
        basis, here = self._shelf.bases[name], set_here(self._shelf, name)
        sections = [self._rule(rule) for rule in self._shelf.rules(name)]
        parameters = [self._parameter(basis, d) for d in here if d.parameter]
        heads = ("Symbol", "Meaning", "Value", "As set by each overlay, from the base code on")
        schemes = [
            (
                f"{s.id}: {s.title}",
                _pairs((key, _set(parse(getattr(s, key)))) for key in FACTORS if getattr(s, key)),
                f"{s.source}; {s.backing}",
            )
            for s in (placed.text for placed in basis.schemes.values() if placed.set_in == name)
        ]
        rest = [
            self._step(d)
            for d in here
            if not d.parameter and (d.place.file.name, d.place.keys, d.name) not in self._printed
        ]
        lists = {
            "Parameters": [Grid("", heads, parameters, (14, 28, 13, 45))] if parameters else [],
            "Combinations": [Grid("", ("Formula", "Factors", "Source"), schemes, (25, 50, 25))] if schemes else [],
            "Further steps": _steps_table(rest),
        }
        sections += [Section(title, blocks) for title, blocks in lists.items() if blocks]
        return Chapter(basis.sets[name].head.title, sections)


def _steps_table(rows: list[Any]) -> list[Grid]:
    return [Grid("", ("Step", "Formula", "Unit", "Meaning"), rows, (14, 52, 8, 26))] if rows else []


def _pairs(pairs: Iterable[tuple[str, Any]]) -> Markup:
    return Markup("; ").join(Markup("{}\u00a0=\u00a0{}").format(symbol(name), _typed(value)) for name, value in pairs)


def _typed(value: Any) -> Any:
    """`8042 mm2` as 8042 mm², on one line."""
    number = None if isinstance(value, Markup) else re.fullmatch(r"([-\d.]\S*) (.+)", value)
    return f"{number[1].replace('-', '−', number[1][0] == '-')}\u00a0{pretty_unit(number[2])}" if number else value


def _coverage(shelf: Shelf) -> Chapter:
    sets = [basis.sets[name] for name, basis in shelf.bases.items()]
    titles = {name: title for rule_set in sets for part, _ in rule_set.parts for name, title in part.documents.items()}
    sections = []
    for document, group in groupby(clauses(shelf), lambda clause: clause.document):
        rows = [(Prose(clause.clause), clause.covered, Prose(clause.subject)) for clause in group]
        note = f"{titles.get(document, '')} A clause is covered as far as the items beside it go; one that is not listed is not.".strip()
        sections.append(
            Section(document, [Paragraph(note, "note"), Grid("", ("Clause", "Covered", "Subject"), rows, (24, 10, 66))])
        )
    return Chapter("What is and is not covered", sections)


def _context(shelf: Shelf, approvals: bytes | None, *, screen: bool) -> dict[str, Any]:
    book, sets = _Book(shelf, approvals, screen=screen), []
    for name, basis in shelf.bases.items():
        head = basis.sets[name].head
        title = "; ".join(
            filter(
                None,
                [head.title, head.version and f"version {head.version}", head.extends and f"overlays {head.extends}"],
            )
        )
        sets.append((name, title, Prose(head.statement), Listing(basis.sets[name].digest[:12])))
    table = Grid("", ("Rule set", "Title", "Scope", "Digest"), sets, (15, 28, 43, 14))
    opening = [Section("How to read it", list(map(Paragraph, _READING))), Section("The rule sets", [table])]
    chapters = [Chapter("About this book", opening), *map(book.chapter, shelf.bases), _coverage(shelf)]
    return {
        "layout": Layout([chapter for chapter in chapters if chapter.sections]),
        "sets": {name: basis.sets[name].head.title for name, basis in shelf.bases.items()},
        "version": program_version(),
    }


def book_as_html(shelf: Shelf, approvals: bytes | None = None) -> bytes:
    from .web import web_page

    return web_page("book.html", "book.js", **_context(shelf, approvals, screen=True))


def book_as_pdf(shelf: Shelf, approvals: bytes | None = None) -> bytes:
    from .pdf import lay_out, write_pdf

    html = environment().get_template("book.html").render(_context(shelf, approvals, screen=False), web=None)
    return write_pdf(lay_out(html), {}, datetime.date.today())
