"""The report's parts on the sections and the table. None of them grows with the number of rows."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import (
    SITUATIONS,
    Block,
    Bullets,
    Cell,
    Paragraph,
    Part,
    Results,
    Subject,
    Symbol,
    Table,
    Utilisation,
    column_head,
    face_cell,
    materials_table,
    range_cell,
    show,
    worst_of,
)

from .heads import FORCES, Head
from .model import SectionForces
from .table import ForceTable

_UNITS = {"N_Ed": "kN", "V_Ed": "kN", "M_Ed": "kNm"}
_FORCE_HEADS: list[Cell] = [column_head(name, unit) for name, unit in _UNITS.items()]


def describe(project: SectionForces, table: ForceTable, sections: Sequence[Subject], results: Results) -> list[Part]:
    own = [(name, section.materials) for name, section in project.sections.items() if section.materials]
    parts = [
        Part("inputs", "Materials", [materials_table(project.materials)]),
        *(Part("inputs", f"Materials of {name}", [materials_table(materials)]) for name, materials in own),
        Part("inputs", "Sections", [_sections(project)]),
        Part("actions", "Table of forces", _reading(project, table, results.digests["files"][table.name])),
        Part("analysis", "Internal forces", [_ranges(sections)]),
        Part("checks", "Source rows", [_source_rows(table, sections, results)]),
    ]
    if cases := project.forces.load_cases:
        rows = [
            (name, c.kind, c.group, *(map(show, c.psi.model_dump().values()) if c.psi else "–––"))
            for name, c in cases.items()
        ]
        heads = ("Load case", "Kind", "Group", Symbol("psi_0"), Symbol("psi_1"), Symbol("psi_2"))
        parts.append(Part("actions", "Load cases", [Table("Load cases of the table", heads, rows)]))
    return parts


def _sections(project: SectionForces) -> Table:
    rows: list[Sequence[Cell]] = []
    for name, section in project.sections.items():
        places = [
            f"{name} ({section.type})",
            *(f"{show(z.start, 'm', bare=True)} to {show(z.end, 'm')}" for z in section.zones),
        ]
        for place, steel in zip(places, section.reinforcement, strict=True):
            faces = face_cell(steel.inner), face_cell(steel.outer)
            size = [show(length, "mm", bare=True) for length in (section.width, section.thickness)]
            rows.append((place, *size, *faces, str(steel.links or "none")))
    heads = ["Section or zone", column_head("b", "mm"), column_head("h", "mm"), "Inner face", "Outer face", "Links"]
    return Table("Sections and their reinforcement. Cover is to the main bars.", heads, rows)


def _reading(project: SectionForces, table: ForceTable, digest: str) -> list[Block]:
    forces, header = project.forces, table.header
    flipped = [name for name, section in project.sections.items() if section.flipped]
    facts = {
        "File": f"{table.name} ({table.form}; {table.mark})",
        "SHA-256": digest,
        "Origin": forces.origin,
        "Title in the file": " / ".join(header.titles)[:300],
        "Rows read": f"{len(table.lines)}, from row {table.lines[0]} to row {table.lines[-1]} of the file",
        "Empty rows": str(table.empty_rows or ""),
        "Repeated header rows": str(table.repeated_heads or ""),
        "The rows are": "load cases, which are combined here" if forces.load_cases else "factored and combined already",
        "Signs in the table": f"N: {forces.signs.N}; M: {forces.signs.M}"
        + (f", but the reverse for {', '.join(flipped)}" if flipped else ""),
    }
    uses: dict[str, list[str]] = {}
    for head in header.heads:
        if head.name:
            uses.setdefault(_use(table, head), []).append(str(head))
    blocks: list[Block] = [
        Paragraph(
            "The forces come from the table below, which is attached to this report. Their signs are converted to this report's."
        ),
        Table("The table as it was read", ("Item", "Value"), [pair for pair in facts.items() if pair[1]]),
        Table("Its columns", ("Head", "Use"), [(", ".join(heads)[:600], use) for use, heads in uses.items()]),
    ]
    return [*blocks, Bullets(table.notes)] if table.notes else blocks


def _use(table: ForceTable, head: Head) -> str:
    for role, column in table.header.roles.items():
        if column == head:
            per_width = role in FORCES and table.header.scales[role].per_width
            name = {"N": "axial force", "V": "shear force", "M": "bending moment"}.get(role, role)
            return name + (", multiplied by the width of the section" if per_width else "")
    if head in table.other_forces:
        return "other force, not checked" if table.other_forces[head].any() else "other force, zero in every row"
    return "envelope, not used" if table.header.is_envelope(head) else "not used"


def _ranges(sections: Sequence[Subject]) -> Table:
    rows = []
    for subject in sections:
        own = ~np.broadcast_to(subject.facts["other_face"], subject.rows).astype(bool)
        for situation in SITUATIONS:
            if (chosen := subject.rows_in(situation) & own).any():
                ranges = [range_cell(subject.facts[name][chosen], unit) for name, unit in _UNITS.items()]
                rows.append((subject.member, situation, str(chosen.sum()), *ranges))
    caption = "Range of the design forces. Each row is checked with its own N, V and M, never with these extremes."
    return Table(caption, ["Section", "Situation", "Rows", *_FORCE_HEADS], rows)


def _source_rows(table: ForceTable, sections: Sequence[Subject], results: Results) -> Table:
    checks = [c for c in results.checks if c.governs and c.row is not None and c.subject in sections]
    if len(sections) > 4 and results.file.project.report.detail == "summary":
        worst = {worst_of([c for c in checks if c.rule == rule]) for rule in {c.rule for c in checks}}
        worst |= {worst_of([c for c in checks if c.subject is subject]) for subject in sections}
        checks = [c for c in checks if c in worst or c.status == "fail"]
    rows: list[Sequence[Cell]] = []
    for c in checks:
        forces = c.subject.take(c.row)
        rows.append(
            (
                c.member, c.title, c.source.rpartition(", row")[2].lstrip("s "),
                *(show(forces[name], unit, 5, bare=True) for name, unit in _UNITS.items()),
                c.status.value if c.utilisation is None else Utilisation(c.utilisation),
            )
        )  # fmt: skip
    caption = (
        f"The row of {table.name} that governs each check, counted from the top of the file, with its design forces"
    )
    return Table(caption, ["Section", "Check", "Row", *_FORCE_HEADS, "Utilisation"], rows)
