"""What the rules judge: each section of the project, under its rows of the table."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from coreengine.api import FieldError, Labels, Subject, concrete_section, show

from .design_forces import DesignForces
from .model import Section, SectionForces
from .table import ForceTable, Integers


class _Texts(Sequence[str]):
    """Written when asked for: of a million labels a report prints a few."""

    def __init__(self, count: int, text: Callable[[int], str]) -> None:
        self._count, self._text = count, text

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, i: Any) -> Any:
        chosen = range(self._count)[i]
        return [self._text(k) for k in chosen] if isinstance(chosen, range) else self._text(chosen)


@dataclass(frozen=True)
class CheckedSection:
    """`source` names the table's rows behind each row of the subject."""

    subject: Subject
    source: Labels
    table_rows: int


def checked_section(name: str, project: SectionForces, table: ForceTable, design: DesignForces) -> CheckedSection:
    section, signs, own = project.sections[name], project.forces.signs, f"sections.{name}"
    first = design.sources[:, 0]
    rows, zone = _zones(section, own, table, first[design.place])
    sign = {
        "N": 1 if signs.N == "compression positive" else -1,
        "V": 1,
        "M": 1 if (signs.M == "inner tension positive") != section.flipped else -1,
    }
    N, V, M = (
        design.forces[role][rows] * (sign[role] * (section.width if table.header.scales[role].per_width else 1.0)) + 0.0
        for role in sign
    )
    facts: dict[str, Any] = {
        "wet_face": True if section.water_head and section.wet_face is None else section.wet_face,
        "h_D": section.water_head,
        "cot_theta": section.cot_theta,
    }
    if any(z.links for z in section.zones):
        lengths = [z.end - z.start if z.links and z.links != section.links else np.nan for z in section.zones]
        facts["l_links"] = np.array([np.nan, *lengths])[zone]
    subject = concrete_section(
        name, section.materials or project.materials, section.reinforcement, zone=zone,
        b=section.width, h=section.thickness, N=N, V=V, M=M,
        situation=Labels(design.situation.names, design.situation.index[rows]),
        combination=Labels(design.combination.names, design.combination.index[rows]),
        location=Labels(_Texts(len(first), lambda i: _location(name, table, first[i])), design.place[rows]),
        facts={fact: value for fact, value in facts.items() if value is not None},
        missing={"wet_face": f"give {own}.wet_face, or its water_head", "h_D": f"give {own}.water_head"},
    )  # fmt: skip
    origins = dict.fromkeys(subject.facts, own) | {"b": f"{own}.width", "h": f"{own}.thickness"}
    origins |= {
        f: f"{own}.{origin}" if section.materials and origin.startswith("materials") else origin
        for f, origin in subject.origins.items()
    }
    origins |= {f"{role}_Ed": f"{table.name}, column {table.header.roles[role].name}" for role in sign}
    origins["other_face"] = table.name
    assert isinstance(subject.location, Labels)
    source = Labels(_Texts(len(first), lambda i: _source(table.lines[design.sources[i]])), subject.location.index)
    return CheckedSection(replace(subject, origins=origins), source, design.sources.size)


def _zones(section: Section, own: str, table: ForceTable, table_rows: Integers) -> tuple[Any, Any]:
    """The rows to check, and the zone of each. A row where two zones meet is checked in both."""
    if not section.zones:
        return slice(None), 0
    if table.positions is None:
        message = f"zones need a number for each location in {table.name}, with its unit in the head or under forces.units.location"
        raise FieldError(f"{own}.zones", message)
    x = table.positions[table_rows]
    inside = np.array([(zone.start <= x) & (x <= zone.end) for zone in section.zones])
    for i, zone in enumerate(section.zones):
        if x.size and not inside[i].any():
            extent = f"{show(x.min(), 'm')} to {show(x.max(), 'm')}"
            message = f"no row lies in this zone; the section's rows run from {extent}"
            raise FieldError(f"{own}.zones.{i}", message)
    return np.nonzero(np.vstack([~inside.any(axis=0), inside]).T)  # type: ignore[return-value]


def _location(section: str, table: ForceTable, row: int) -> str:
    member, place = (
        labels.names[labels.index[row]] if (labels := table.labels.get(role)) else ""
        for role in ("section", "location")
    )
    if table.positions is not None:
        place = f"{table.positions[row]:.10g} m".replace("-", "−")
    return ", ".join(filter(None, ["" if member.casefold() == section.casefold() else member, place]))


def _source(lines: Integers) -> str:
    return f"row{'s' if len(lines) > 1 else ''} {', '.join(map(str, lines))}"
