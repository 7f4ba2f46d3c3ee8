"""The design forces of a section: rows of the table as they are, or its load cases combined."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from coreengine.api import (
    SERVICE,
    SITUATIONS,
    Action,
    Combination,
    FieldError,
    Floats,
    Labels,
    factor_matrix,
    limits,
    unknown,
)

from .assignment import translate
from .grids import tidy
from .model import Forces
from .table import ForceTable, Integers, refuse


@dataclass(frozen=True)
class DesignForces:
    """Row i acts at `place[i]`, and `sources[place[i]]` are the table's rows there: one, or one for each load case."""

    forces: dict[str, Floats]
    place: Integers
    sources: Integers
    combination: Labels
    situation: Labels


def as_given(table: ForceTable, rows: Integers, combination: Labels, situation: Labels) -> DesignForces:
    return DesignForces(
        {role: values[rows] for role, values in table.forces.items()}, np.arange(len(rows)), rows[:, None],
        Labels(combination.names, combination.index[rows]), Labels(situation.names, situation.index[rows]),
    )  # fmt: skip


def with_overloads(design: DesignForces, member: Integers) -> DesignForces:
    """Repeats, as accidental, each service row with a force beyond those of its member's ultimate rows.

    No rule for service reads the shear, and some service situations are read by no rule at all.
    """
    service = np.isin(SITUATIONS, SERVICE)[design.situation.index]
    beyond, count = np.zeros(len(member), bool), int(member.max(initial=0)) + 1
    for role, values in design.forces.items():
        for signed in [np.abs(values)] if role == "V" else [values, -values]:
            most = np.zeros(count)
            np.maximum.at(most, member[~service], signed[~service])
            beyond |= signed > most[member]
    again = np.flatnonzero(beyond & (np.bincount(member[~service], minlength=count) > 0)[member])
    if not again.size:
        return design
    names, rows = design.combination.names, np.concatenate([np.arange(len(member)), again])
    used, which = np.unique(design.combination.index[again], return_inverse=True)
    marked = [f"{names[i]}, for strength".removeprefix(", ") for i in used]
    accidental = np.full(again.size, SITUATIONS.index("accidental"), design.situation.index.dtype)
    return DesignForces(
        {role: values[rows] for role, values in design.forces.items()}, design.place[rows], design.sources,
        Labels([*names, *marked], np.concatenate([design.combination.index, len(names) + which])),
        Labels(SITUATIONS, np.concatenate([design.situation.index, accidental])),
    )  # fmt: skip


def actions_of(forces: Forces) -> list[Action]:
    return [Action(name, case.kind, case.group, case.psi) for name, case in forces.load_cases.items()]


def cases_of(table: ForceTable, forces: Forces, names: Labels) -> Integers:
    """The place of each row's load case among those of the project."""
    if head := table.header.roles.get("situation"):
        raise FieldError("forces.load_cases", f"expected none: by its column '{head}' the table is combined already")
    known = {tidy(name).casefold(): i for i, name in enumerate(forces.load_cases)}
    if len(known) < len(forces.load_cases):
        raise FieldError("forces.load_cases", "expected names that differ in more than capitals and spaces")

    def number(name: str) -> int:
        if name.casefold() not in known:
            raise ValueError(f"{unknown('load case', name, forces.load_cases)} (see forces.load_cases)")
        return known[name.casefold()]

    return translate(table, "combination", names, number)


def places_of(table: ForceTable, rows: Integers) -> Integers:
    """A number from 0 for each row, shared by the rows of one member, location, and node or coordinates."""
    keys = [table.labels[role].index[rows] for role in ("section", "location") if role in table.labels]
    if table.positions is not None:
        keys[-1] = np.unique(table.positions[rows], return_inverse=True)[1]
    place = np.zeros(len(rows), np.int64)
    for key in (*keys, *(labels.index[rows] for labels in table.places)):
        place = np.unique(place * (int(key.max(initial=0)) + 1) + key, return_inverse=True)[1]
    return place


def rows_by_place(table: ForceTable, rows: Integers, cases: Integers, names: Sequence[str]) -> Integers:
    """(place, load case). A place that comes twice in a case, as at a point load, is paired in the table's order."""
    if not rows.size:
        return np.zeros((0, len(names)), np.int64)
    place = places_of(table, rows)
    case = cases[rows]
    order = np.lexsort((place, case))
    slots, counts = np.unique(place * len(names) + case, return_counts=True)
    most = np.zeros(place.max() + 1, np.int64)
    np.maximum.at(most, slots // len(names), counts)
    faults, short = [], np.flatnonzero(np.bincount(place) != most * len(names))
    for spot in short[: limits.FAULTS_SHOWN]:
        here = np.bincount(case[place == spot], minlength=len(names))
        message = (
            f"at this place '{names[int(here.argmax())]}' has {here.max()} row(s) and '{names[int(here.argmin())]}' has "
            f"{here.min()}; expected every load case at every place, with zeros where it gives no force"
        )
        faults.append(table.fault(rows[np.argmax(place == spot)], "combination", message))
    refuse(faults, short.size)
    sources = rows[order].reshape(len(names), -1).T
    return sources[np.argsort(sources.min(axis=1))]


def combined(
    table: ForceTable, sources: Integers, actions: Sequence[Action], combinations: Sequence[Combination]
) -> DesignForces:
    """The rows run over the places of the first combination, then over those of the second, and so on."""
    factors, places = factor_matrix(combinations, actions), len(sources)
    which = np.repeat(np.arange(len(combinations), dtype=np.int32), places)
    return DesignForces(
        {role: (factors @ values[sources].T).ravel() for role, values in table.forces.items()},
        np.tile(np.arange(places), len(combinations)), sources, Labels([c.name for c in combinations], which),
        Labels(SITUATIONS, np.array([SITUATIONS.index(c.situation) for c in combinations], np.int8)[which]),
    )  # fmt: skip
