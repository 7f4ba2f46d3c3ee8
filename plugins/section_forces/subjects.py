"""What the rules judge: each section of the project, under its rows of the table."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from coreengine.api import (
    SERVICE,
    FieldError,
    Floats,
    Labels,
    LimitState,
    Situation,
    Subject,
    SubjectKind,
    concrete_section,
    show,
)

from .design_forces import DesignForces, places_of
from .model import Section, SectionForces
from .table import ForceTable, Integers

_FACTORED: tuple[Situation, ...] = ("persistent", "transient")
_NO_PERSISTENT_ROWS = "the table has accidental rows for this member, but no persistent or transient ones"
ACCIDENTAL_ONLY = SubjectKind(
    "table_member", "A member whose only ultimate rows are accidental", {}, (LimitState("persistent strength"),)
)


class _Texts(Sequence[str]):
    """Written when asked for: of a million labels a report prints a few."""

    def __init__(self, count: int, text: Callable[[int], str]) -> None:
        self._count, self._text = count, text

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, i: Any) -> Any:
        chosen = range(self._count)[i]
        return [self._text(k) for k in chosen] if isinstance(chosen, range) else self._text(chosen)


def section_subjects(name: str, project: SectionForces, table: ForceTable, design: DesignForces) -> Iterator[Subject]:
    """One subject, unless some members or zones lack a kind of combination that others have.

    Those stand apart, so that the rows of the others cannot cover a limit state for them.
    """
    section, table_rows = project.sections[name], design.sources[design.place, 0]
    members = table.labels.get("section") or Labels([name], np.zeros(len(table.lines), np.int32))
    rows, zone = _zones(section, f"sections.{name}", table, table_rows)
    member, zones = members.index[table_rows[rows]], len(section.zones) + 1
    forces = _in_our_signs(section, project, table, design, rows)
    if any(z.inner or z.outer for z in section.zones):
        forces["M_max"] = _peaks(
            forces["M"], member.astype(np.int64) * len(design.combination.names) + design.combination.index[rows]
        )
    stretch = member * zones + zone
    # The lowest bit says that there are rows at all, and the next that some are persistent or transient.
    kinds = 1 | np.array(
        [4 << SERVICE.index(s) if s in SERVICE else 2 * (s in _FACTORED) for s in design.situation.names]
    )
    has = np.zeros(len(members.names) * zones, np.int64)
    np.bitwise_or.at(has, stretch, kinds[design.situation.index[rows]])
    for n, signature in enumerate(sorted(set(has[has > 0]), key=lambda bits: (-bits.bit_count(), bits)) or [0]):
        chosen, title = has[stretch] == signature, name
        if n:
            first, *others = map(int, np.flatnonzero(has == signature))
            where = f", zone {first % zones}" if first % zones else ", outside the zones" if zones > 1 else ""
            title += f" ({members.names[first // zones]}{where}{f' and {len(others)} more' if others else ''})"
        own = {role: values[chosen] for role, values in forces.items()}
        yield replace(_subject(name, project, table, design, rows[chosen], zone[chosen], own), member=title)


def only_accidental(sections: Sequence[Subject]) -> list[Subject]:
    """Accidental rows have no factors on the loads and lower ones on the materials, so they cannot stand for the rest."""
    return [
        Subject(ACCIDENTAL_ONLY.name, subject.member, {}, missing={"persistent strength": _NO_PERSISTENT_ROWS})
        for subject in sections
        if subject.rows_in("accidental").any() and not any(subject.rows_in(name).any() for name in _FACTORED)
    ]


def _in_our_signs(
    section: Section, project: SectionForces, table: ForceTable, design: DesignForces, rows: Integers
) -> dict[str, Floats]:
    signs = project.forces.signs
    agrees = {
        "N": signs.N == "compression positive",
        "V": True,
        "M": (signs.M == "inner tension positive") != section.flipped,
    }
    widths = {role: section.width if table.header.scales[role].per_width else 1.0 for role in agrees}
    return {
        role: design.forces[role][rows] * (widths[role] if agrees[role] else -widths[role]) + 0.0 for role in agrees
    }


def _peaks(M: Floats, diagram: Integers) -> Floats:
    """The largest moment of the same sign in the same diagram, which no nearer peak can exceed."""
    _, group = np.unique(2 * diagram + (M < 0), return_inverse=True)
    peaks = np.zeros(len(M))
    np.maximum.at(peaks, group, np.abs(M))
    return np.take(peaks, group)


def _subject(
    name: str, project: SectionForces, table: ForceTable, design: DesignForces, rows: Integers, zone: Integers,
    forces: dict[str, Floats],
) -> Subject:  # fmt: skip
    section, own, sources = project.sections[name], f"sections.{name}", design.sources
    has_prestress = any(case.kind == "prestress" for case in project.forces.load_cases.values())
    located = "location" in table.labels or table.places
    facts: dict[str, Any] = {
        "member_type": section.type,
        "immersed_roof": section.immersed_roof,
        "wet_face": True if section.water_head and section.wet_face is None else section.wet_face,
        "h_D": section.water_head,
        "cot_theta": section.cot_theta,
        "prestressed": (has_prestress or None) if section.prestressed is None else section.prestressed,
        "M_Ed_max": forces.get("M_max"),
    }
    if any(z.links for z in section.zones):
        lengths = [z.end - z.start if z.links and z.links != section.links else np.nan for z in section.zones]
        facts["l_links"] = np.array([np.nan, *lengths])[zone]
    origins = dict.fromkeys(("A_sl", *facts), own) | {"b": f"{own}.width", "h": f"{own}.thickness"}
    origins |= {f"{role}_Ed": f"{table.name}, column {table.header.roles[role].name}" for role in "NVM"}
    origins |= dict.fromkeys(("other_face", "M_Ed_max"), table.name)
    if section.materials:
        origins |= {fact: f"{own}.{origin}" for fact, origin in section.materials.origins().items()}
    subject = concrete_section(
        name, section.materials or project.materials, section.reinforcement, zone=zone if section.zones else 0,
        b=section.width, h=section.thickness, N=forces["N"], V=forces["V"], M=forces["M"],
        situation=Labels(design.situation.names, design.situation.index[rows]),
        combination=Labels(design.combination.names, design.combination.index[rows]),
        location=Labels(_Texts(len(sources), lambda i: _location(name, table, sources[i, 0])), design.place[rows]),
        place=places_of(table, sources[design.place[rows], 0]) if located else None,
        facts={fact: value for fact, value in facts.items() if value is not None}, origins=origins,
        missing={"wet_face": f"give {own}.wet_face, or its water_head", "h_D": f"give {own}.water_head"},
    )  # fmt: skip
    assert isinstance(subject.location, Labels)  # it now holds the rows that are repeated for the other face too
    return replace(
        subject, source=Labels(_Texts(len(sources), lambda i: _source(table, sources[i])), subject.location.index)
    )


def _zones(section: Section, own: str, table: ForceTable, table_rows: Integers) -> tuple[Integers, Integers]:
    """The rows to check, and the zone of each, from 1. A row where two zones meet is checked in both."""
    if not section.zones:
        return np.arange(len(table_rows)), np.zeros(len(table_rows), np.int8)
    if table.positions is None:
        raise FieldError(f"{own}.zones", f"need a distance for each row of {table.name}, but {table.why_no_positions}")
    x = table.positions[table_rows]
    inside = np.array([(zone.start <= x) & (x <= zone.end) for zone in section.zones])
    for i in range(len(section.zones)):
        if x.size and not inside[i].any():
            extent = f"{show(x.min(), 'm')} to {show(x.max(), 'm')}"
            raise FieldError(f"{own}.zones.{i}", f"no row lies in this zone; the section's rows run from {extent}")
    rows, zone = np.nonzero(np.vstack([~inside.any(axis=0), inside]).T)
    return rows, zone


def _location(section: str, table: ForceTable, row: int) -> str:
    member, place = (
        labels.names[labels.index[row]] if (labels := table.labels.get(role)) else ""
        for role in ("section", "location")
    )
    if table.positions is not None:
        place = f"{table.positions[row]:.10g} m".replace("-", "−")
    return ", ".join(filter(None, ["" if member.casefold() == section.casefold() else member, place]))


def _source(table: ForceTable, rows: Integers) -> str:
    return f"{table.name}, row{'s' if len(rows) > 1 else ''} {', '.join(map(str, table.lines[rows]))}"
