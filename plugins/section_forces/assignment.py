"""Giving each row of the table its section, its combination and its design situation."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import TypeVar

import numpy as np

from coreengine.api import SITUATIONS, FieldError, Labels, limits, unknown

from .grids import tidy
from .model import Forces, SectionForces
from .table import ForceTable, Integers, refuse

T = TypeVar("T")


def matches(pattern: str, name: str) -> bool:
    """In any case. Only `*` is special, since members have names such as `B[1]`."""
    first, *rest = _parts(pattern)
    name = name.casefold()
    if not rest or not name.startswith(first):
        return name == first
    start = len(first)
    for part in rest[:-1]:
        if (start := name.find(part, start)) < 0:
            return False
        start += len(part)
    return name[start:].endswith(rest[-1])


@lru_cache(maxsize=4096)
def _parts(pattern: str) -> list[str]:
    return tidy(pattern).casefold().split("*")


def _lookup(name: str, patterns: Iterable[tuple[str, T]]) -> list[T]:
    """What `name` stands for. A name in full goes before a pattern."""
    found = [(pattern, meaning) for pattern, meaning in patterns if matches(pattern, name)]
    return list(dict.fromkeys([m for pattern, m in found if "*" not in pattern] or [m for _, m in found]))


def translate(table: ForceTable, role: str, labels: Labels, number: Callable[[str], int]) -> Integers:
    """A number for each row, from its name. A name that `number` refuses is a fault at its first row."""
    numbers, faults = np.zeros(len(labels.names), np.int32), []
    used, first = np.unique(labels.index, return_index=True)
    for i, row in zip(used, first, strict=True):
        try:
            numbers[i] = number(labels.names[i])
        except ValueError as error:
            faults.append(table.fault(row, role, str(error)))
            if len(faults) == limits.FAULTS_SHOWN:
                break
    refuse(faults)
    return np.take(numbers, labels.index)


def column(table: ForceTable, forces: Forces, role: str, otherwise: str | None = None) -> Labels:
    """The table's column, or the one value that the project gives for all rows."""
    stated = getattr(forces, role)
    if role in table.labels:
        labels = table.labels[role]
        if stated and any(name.casefold() not in ("", tidy(stated).casefold()) for name in labels.names):
            raise FieldError(f"forces.{role}", f"contradicts the table's column '{table.header.roles[role]}'")
        return labels
    if not stated and otherwise is None:
        message = f"is missing, and {table.name} has no such column; give it here, or name the column under forces.columns.{role}"
        raise FieldError(f"forces.{role}", message)
    return Labels([stated or otherwise or ""], np.zeros(len(table.lines), np.int32))


def sections_of(table: ForceTable, project: SectionForces, members: Labels) -> Integers:
    """The place of each row's section in the project, counting on through the members that are left out."""
    names = [*project.sections, *project.forces.left_out]
    patterns = [(name, i) for i, name in enumerate(names)]
    patterns += [(pattern, i) for i, section in enumerate(project.sections.values()) for pattern in section.members]

    def number(member: str) -> int:
        found = _lookup(member, patterns)
        if len(found) > 1:
            raise ValueError(f"'{member}' fits both '{names[found[0]]}' and '{names[found[1]]}' of the project")
        if not found:
            message = unknown("section", member, project.sections).removesuffix("?")
            raise ValueError(f"{message} (add it to sections, to a section's members or to forces.left_out)")
        return found[0]

    return translate(table, "section", members, number)


def situations_of(table: ForceTable, forces: Forces, combinations: Labels) -> Labels:
    head = table.header.roles.get("combination")
    own = "situation" in table.labels
    if head and head.key == "loadcase" and not own and not forces.columns.combination:
        raise FieldError(
            "forces.load_cases",
            f"is missing, but the table has a column '{head}'; if its rows are factored and combined already, "
            "name that column under forces.columns.combination",
        )
    if not (own or forces.situations or forces.situation):
        message = f"is missing, and {table.name} has no such column; give one for all rows, or forces.situations by combination"
        raise FieldError("forces.situation", message)
    by_name = forces.situations and not own
    labels = combinations if by_name else column(table, forces, "situation")
    return Labels(
        SITUATIONS,
        translate(
            table,
            "combination" if by_name else "situation",
            labels,
            lambda name: _situation(name, forces.situations, bool(by_name)),
        ),
    )


def _situation(name: str, stated: Mapping[str, str], is_combination: bool) -> int:
    word = re.sub(r"quasi[ _–]?perm", "quasi-perm", name.casefold())
    found = [word] if word in SITUATIONS and not is_combination else _lookup(name, stated.items())
    if len(found) > 1:
        raise ValueError(f"by forces.situations '{name}' is both {found[0]} and {found[1]}")
    if not found and is_combination:
        raise ValueError(f"'{name}' has no situation; add it to forces.situations")
    if not found:
        raise ValueError(f"{unknown('situation', name, SITUATIONS)} (forces.situations can give it a meaning)")
    return [str(situation) for situation in SITUATIONS].index(found[0])
