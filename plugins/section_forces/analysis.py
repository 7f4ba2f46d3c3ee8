"""From the project and its table to the subjects."""

from functools import partial

import numpy as np

from coreengine.api import ROWS, Analysis, Combination, FieldError, InputError, Job, combine

from .assignment import column, sections_of, situations_of
from .describe import describe
from .design_forces import actions_of, as_given, cases_of, combined, rows_by_place
from .model import SectionForces
from .other_forces import other_forces
from .subjects import checked_section
from .table import ForceTable, read_table

NOT_COVERED = (
    "The analysis that gave the forces, and places or combinations that the table does not hold.",
    "Second-order effects and imperfections, unless the forces include them.",
    "Torsion, bending about the other axis, punching, and the inclined chords of a member of varying depth.",
    "Flotation and the ground.",
)


def analyse(job: Job[SectionForces]) -> Analysis:
    project, forces = job.project, job.project.forces
    table = _table(job)
    only = next(iter(project.sections)) if len(project.sections) == 1 else None
    section = sections_of(table, project, column(table, forces, "section", only))
    order = np.argsort(section, kind="stable")
    groups = np.split(order, np.searchsorted(section[order], range(1, len(project.sections) + len(forces.left_out))))
    own, left_out = groups[: len(project.sections)], groups[len(project.sections) :]
    names = column(
        table,
        forces,
        "combination",
        None if forces.load_cases or (forces.situations and "situation" not in table.labels) else "",
    )
    combinations: list[Combination] = []
    rulings = [
        "Shear is checked in every row, also within d of a support, since the table does not say where supports are."
    ]
    if forces.load_cases:
        cases, actions = cases_of(table, forces, names), actions_of(forces)
        places = [rows_by_place(table, rows, cases, list(forces.load_cases)) for rows in own]
        try:
            combinations = combine(job.basis, actions)
        except FieldError as error:
            raise FieldError(error.field or "forces.load_cases", error.message) from None
        if (count := sum(map(len, places)) * len(combinations)) > ROWS:
            raise FieldError(
                "forces.load_cases",
                f"{len(combinations)} combinations give {count} rows, more than the limit of {ROWS}",
            )
        designs = (combined(table, sources, actions, combinations) for sources in places)
        rulings.append(
            "The load cases are factored and added, which holds only if the analysis that gave them is linear."
        )
    else:
        situations = situations_of(table, forces, names)
        designs = (as_given(table, rows, names, situations) for rows in own)
    sections = [checked_section(name, project, table, d) for name, d in zip(project.sections, designs, strict=True)]
    others, warnings = other_forces(table, section < len(project.sections))
    warnings += [
        f"{table.name} has no rows for the section '{s.subject.member}'." for s in sections if not s.table_rows
    ]
    warnings += [
        f"{len(rows)} rows of {table.name}, those of '{name}', are left out: {reason}"
        for (name, reason), rows in zip(forces.left_out.items(), left_out, strict=True)
    ]
    return Analysis(
        [*(s.subject for s in sections), *others], partial(describe, project, table, sections),
        combinations=combinations, rulings=rulings, warnings=[*table.warnings, *warnings], not_covered=NOT_COVERED,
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
        raise FieldError(
            "forces.columns.location", "is missing; the table has several coordinates, so say along which the zones lie"
        )
    return table
