"""From the project and its table to the subjects."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from coreengine.api import Analysis, Combination, FieldError, InputError, Job, Labels, Subject, combine, limits

from .assignment import column, matches, sections_of, situations_of
from .describe import describe
from .design_forces import DesignForces, actions_of, as_given, cases_of, combined, rows_by_place, with_overloads
from .model import SectionForces
from .other_forces import other_forces
from .subjects import only_accidental, section_subjects
from .table import ForceTable, Integers, read_table

NOT_COVERED = (
    "The analysis that gave the forces, and places or combinations that the table does not hold",
    "Second-order effects and imperfections, unless the forces include them",
    "Torsion, bending about the other axis, punching, tendons, and the inclined chords of a member of varying depth",
    "Flotation",
)
EVERY_ROW = (
    "Shear is checked in every row, also within d of a support, since the table does not say where supports are."
)
OVERLOADS = (
    "A service row with a force beyond those of its member's ultimate rows is also checked for strength, "
    "as an accidental row."
)
LINEAR = "The load cases are factored and added, which holds only if the analysis that gave them is linear."


def analyse(job: Job[SectionForces]) -> Analysis:
    project, forces, count = job.project, job.project.forces, len(job.project.sections)
    table = _table(job)
    members = column(table, forces, "section", next(iter(project.sections)) if count == 1 else None)
    section = sections_of(table, project, members)
    order = np.argsort(section, kind="stable")
    groups = np.split(order, np.searchsorted(section[order], range(1, count + len(forces.left_out))))
    designs, combinations = (_combine if forces.load_cases else _as_given)(job, table, groups[:count])
    sections = [
        subject
        for name, design in zip(project.sections, designs, strict=True)
        for subject in section_subjects(name, project, table, design)
    ]
    others, warnings = other_forces(table, section < count)
    warnings += [*table.warnings, *_absent(project, members, sections)]
    warnings += [
        f"{len(rows)} rows of {table.name}, those of '{name}', are left out: {reason}"
        for (name, reason), rows in zip(forces.left_out.items(), groups[count:], strict=True)
    ]
    return Analysis(
        [*sections, *others, *only_accidental(sections)], partial(describe, project, table, sections), combinations=combinations,
        rulings=[EVERY_ROW, LINEAR if combinations else OVERLOADS], warnings=warnings, not_covered=NOT_COVERED,
    )  # fmt: skip


def _table(job: Job[SectionForces]) -> ForceTable:
    forces = job.project.forces
    try:
        content = job.file.folder.read(forces.file)
    except InputError as error:
        raise FieldError("forces.file", str(error)) from None
    table = read_table(content, forces)
    zoned = any(section.zones for section in job.project.sections.values())
    location = table.header.roles.get("location")
    coordinates = location and location.key == "x" and any(head.key in ("y", "z") for head in table.header.places)
    if zoned and coordinates and not forces.columns.location:
        message = "is missing; the table has several coordinates, so say along which the zones lie"
        raise FieldError("forces.columns.location", message)
    return table


def _as_given(
    job: Job[SectionForces], table: ForceTable, groups: Sequence[Integers]
) -> tuple[Iterable[DesignForces], list[Combination]]:
    forces = job.project.forces
    needs_names = forces.situations and "situation" not in table.labels
    names = column(table, forces, "combination", None if needs_names else "")
    situations = situations_of(table, forces, names)
    member = table.labels["section"].index if "section" in table.labels else np.zeros(len(table.lines), np.int32)
    return (with_overloads(as_given(table, rows, names, situations), member[rows]) for rows in groups), []


def _combine(
    job: Job[SectionForces], table: ForceTable, groups: Sequence[Integers]
) -> tuple[Iterable[DesignForces], list[Combination]]:
    forces = job.project.forces
    cases, actions = cases_of(table, forces, column(table, forces, "combination")), actions_of(forces)
    places = [rows_by_place(table, rows, cases, list(forces.load_cases)) for rows in groups]
    try:
        combinations = combine(job.basis, actions)
    except FieldError as error:
        raise FieldError(error.field or "forces.load_cases", error.message) from None
    if (count := sum(map(len, places)) * len(combinations)) > limits.ROWS:
        message = f"{len(combinations)} combinations give {count} rows, more than the limit of {limits.ROWS}"
        raise FieldError("forces.load_cases", message)
    return (combined(table, sources, actions, combinations) for sources in places), combinations


def _absent(project: SectionForces, members: Labels, sections: Sequence[Subject]) -> Iterator[str]:
    """Warnings of what the table lacks. A member that the project lists and the table does not is a fault."""
    file = project.forces.file
    for name, section in project.sections.items():
        for i, pattern in enumerate(section.members):
            if not any(matches(pattern, member) for member in members.names):
                raise FieldError(f"sections.{name}.members.{i}", f"{file} has no rows for '{pattern}'")
    for subject in sections:
        if not subject.rows:
            yield f"{file} has no rows for the section '{subject.member}'."
        elif not subject.rows_in("persistent").any():
            yield f"{file} has no rows in the persistent situation for '{subject.member}'."
        if subject.rows and np.all(subject.facts["N_Ed"] < 0):
            yield f"'{subject.member}' is in tension in every row of {file}. Is forces.signs.N right?"
