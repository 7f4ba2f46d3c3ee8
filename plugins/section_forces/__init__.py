"""Concrete sections under forces that another program calculated."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from coreengine.api import hookimpl

if TYPE_CHECKING:
    from coreengine.api import Structure, SubjectKind


@hookimpl
def tunnelcheck_structures() -> list[Structure[Any]]:
    from coreengine.api import Structure, examples_in

    from .analysis import analyse
    from .model import SectionForces

    return [
        Structure(
            "section_forces",
            "Sections with imported forces",
            SectionForces,
            analyse,
            examples_in(Path(__file__).parent),
        )
    ]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from .other_forces import OTHER_FORCES
    from .subjects import ACCIDENTAL_ONLY

    return [OTHER_FORCES, ACCIDENTAL_ONLY]
