"""The basis of design: codes, parameters with their origins, departures, rulings and combinations."""

from collections import Counter
from itertools import groupby
from typing import Any

from coreengine.api import (
    Bullets,
    Definition,
    Entry,
    Paragraph,
    Results,
    Status,
    Symbol,
    Term,
    show,
    value_text,
)

from ..blocks import Grid, Prose, Section, fitted

_CONVENTIONS = (
    "Compression is positive. A positive moment stretches the inner (dry) face. Levels point up.",
    "N, V and M of one combination stay together; no check takes separate maxima.",
    "Demand and capacity are compared unrounded, and the utilisation is their ratio. Printed numbers have as many "
    "figures as it takes to recompute each line.",
)


def _terms(results: Results) -> list[Term]:
    rules = {
        check.linked: None for check in results.checks if check.linked and check.status is not Status.NOT_APPLICABLE
    }
    return [*results.basis.read, *(term for rule in rules for term in rule.terms())]


def definitions_used(results: Results) -> list[Definition]:
    """Those that the analysis read, and those that a rule can reach if it applied anywhere."""
    return list(dict.fromkeys(term.definition for term in _terms(results) if term.definition))


def _values(results: Results, definition: Definition) -> str:
    return value_text(results.basis, definition) or "not set"


def _origin(results: Results, definition: Definition) -> str:
    if definition.set_in == "project":
        text = (
            f"{'departure' if definition.note else 'project'}, line {definition.place.file.line(definition.place.keys)}"
        )
    else:
        text = f"{definition.set_in}: {definition.source}"
    earlier = [old for old in definition.history[:-1] if old.branches]
    return text + "".join(f"; replaces {_values(results, old)} of {old.set_in}" for old in reversed(earlier))


def basis_sections(results: Results) -> list[Section]:
    basis, codes = results.basis, results.basis.codes
    facts = [
        ("Structure", results.structure.title),
        ("Design life", show(codes.design_life, "year") + "s" if codes.design_life else "not stated"),
        ("Consequence class", codes.consequence_class or "not stated"),
        ("Check category", codes.check_category or "not stated"),
        (
            "National annex",
            codes.annex
            or ", ".join(s.head.annex for s in basis.sets.values() if s.head.annex and s.head.extends)
            or "none",
        ),
    ]
    sets = [(name, s.head.title, _role(results, name), Prose(s.head.statement)) for name, s in basis.sets.items()]
    used = definitions_used(results)
    parameters = [
        (Symbol(d.name), Prose(d.means), _values(results, d), _origin(results, d), d.backing or "–")
        for d in used
        if d.parameter
    ]
    blocks: list[Any] = [
        fitted(
            "Parameters in force, and who set them",
            ("", "Meaning", "Value", "Origin", "Backing"),
            parameters,
        )
    ]
    if replaced := [
        (Symbol(d.name), Prose(d.means), f"{d.set_in}: {d.source or d.place}")
        for d in used
        if d.replaces and not d.parameter
    ]:
        blocks.append(Grid("Formulas that an overlay replaces", ("", "Meaning", "Origin"), replaced, (13, 41, 46)))
    departures = [(d.subject, d.change, d.reason) for d in results.departures]
    return [
        Section(
            "Codes",
            [
                Grid("", (), facts, (25, 75)),
                fitted(
                    "Rule sets, in the order in which they overlay",
                    ("Id", "Title", "Role", "Scope"),
                    sets,
                ),
            ],
        ),
        Section("Conventions", [Bullets(_CONVENTIONS)]),
        Section("Parameters", blocks),
        Section(
            "Departures",
            [
                fitted("Departures from the codes", ("Item", "Change", "Reason"), departures)
                if departures
                else Paragraph("There are none.")
            ],
        ),
        Section("Rulings and unconfirmed items", _rulings(results)),
        *coverage_sections(results),
    ]


def coverage_sections(results: Results) -> list[Section]:
    entries = [entry for s in results.basis.sets.values() for part, _ in s.parts for entry in part.coverage]
    rows = [
        (str(e.source), Prose(e.subject), Prose(f"Partly. {e.note}" if e.covered == "partly" else f"No. {e.note}"))
        for e in entries
    ]
    table = fitted(
        "Provisions that the rule sets do not cover, or only in part",
        ("Clause", "Subject", "Covered"),
        rows,
    )
    return [Section("Provisions not covered", [table], "coverage")] if rows else []


def _role(results: Results, name: str) -> str:
    basis = results.basis
    if base := basis.sets[name].head.extends:
        return f"overlays {base}"
    alternatives = [rule for rule in basis.rules.values() if rule.code == name and basis.alternative_to(rule)]
    if not alternatives:
        return "governs"
    return "governs where it applies" if any(map(basis.may_govern, alternatives)) else "shown beside"


def _weak_items(results: Results) -> list[tuple[Any, str, str]]:
    rules = {c.rule: c.linked.text for c in results.checks if c.linked and c.status is not Status.NOT_APPLICABLE}
    schemes = {
        c.scheme: results.basis.schemes[c.scheme].text
        for c in results.analysis.combinations
        if c.scheme in results.basis.schemes
    }
    items: list[tuple[Any, str, str]] = [(f"Rule: {r.title}", str(r.source), r.backing) for r in rules.values()]
    items += [(f"Combination: {s.title}", str(s.source), s.backing) for s in schemes.values()]
    taken: dict[Definition, set[str]] = {}
    for term in _terms(results):
        if term.definition and term.taken:
            taken.setdefault(term.definition, set()).update(term.taken)
    for d, names in taken.items():
        source = str(d.source or d.set_in)
        items.append(([Symbol(d.name), ": ", Prose(d.means)], source, d.backing or ""))
        items += [
            ([Symbol(d.name), ": ", Prose(f"{d.means} ({b.name})")], source, b.backing or "")
            for b in d.branches
            if b.name in names
        ]
    return sorted((item for item in items if item[2] in ("ruling", "unconfirmed")), key=lambda item: item[2])


def _rulings(results: Results) -> list[Any]:
    blocks: list[Any] = [
        Paragraph(
            "Each rule and parameter has a backing. A secondary one was confirmed against a thesis, an owner's page or "
            "another program. A ruling is a decision taken where the source is silent. An unconfirmed item must be "
            "compared with the standard before anyone relies on it."
        )
    ]
    if results.analysis.rulings:
        blocks += [Paragraph("The analysis rests on these rulings:"), Bullets(results.analysis.rulings)]
    if items := _weak_items(results):
        blocks.append(
            fitted(
                "Rulings and unconfirmed items in the rules that were used",
                ("Item", "Source", "Backing"),
                items,
            )
        )
    return blocks


def origin_sections(results: Results) -> list[Section]:
    rows = []
    # An alias repeats a line of the file; the first use stands for all.
    first: dict[tuple[Any, ...], Entry] = {}
    for e in results.file.entries():
        if e.assumed or e.source:
            first.setdefault((e.line, e.field.rpartition(".")[2], e.text, e.assumed, e.source), e)
    noted = list(first.values())
    for (parent, assumed, source), group in groupby(noted, lambda e: (e.field.rpartition(".")[0], e.assumed, e.source)):
        entries = list(group)
        named = [(entry.field.rpartition(".")[2], entry.text) for entry in entries]
        values = "; ".join(text if key.isdigit() else f"{key} {text}" for key, text in named)
        origin = "; ".join(filter(None, ["assumed" if assumed else "", source]))
        rows.append((parent, values, str(entries[0].line), origin))
    text = "Every input is a line of the project file, which the appendix lists. "
    if not rows:
        return [Section("Origin of the values", [Paragraph(text + "None is marked as assumed or names a source.")])]
    table = fitted("Inputs that are assumed or name a source", ("Block", "Values", "Line", "Origin"), rows)
    return [Section("Origin of the values", [Paragraph(text + "The following carry a note."), table])]


def combination_sections(results: Results) -> list[Section]:
    combinations, schemes = results.analysis.combinations, results.basis.schemes
    if not combinations:
        return []
    rows = []
    for name, count in Counter(combination.scheme for combination in combinations).items():
        scheme = schemes[name].text if name in schemes else None
        rows.append((name, scheme.title if scheme else "", str(scheme.source) if scheme else "", str(count)))
    # A structure may add the water level or the like to a combination's name, after a comma.
    quoted = {check.combination.split(",")[0] for check in results.checks if check.status is not Status.NOT_APPLICABLE}
    listed = [c for c in combinations if c.name in quoted or len(combinations) <= 24]
    blocks: list[Any] = [
        Paragraph(
            "Each source of permanent actions is taken as unfavourable and as favourable. Each variable action leads "
            "in turn, with the others present or absent. Accidental actions act one at a time. The attached file "
            "combinations.csv holds every combination."
        ),
        Grid("Combination formulas", ("Id", "Situation", "Source", "Number"), rows, (10, 45, 35, 10)),
        Grid(
            "The combinations that this report quotes",
            ("Name", "Factors"),
            [(c.name, str(c)) for c in listed],
            (11, 89),
        ),
    ]
    return [Section("Combinations", blocks)]
