"""The segmental lining of a shield-driven tunnel."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from coreengine.api import hookimpl

if TYPE_CHECKING:
    from coreengine.api import Structure, SubjectKind


@hookimpl
def tunnelcheck_structures() -> list[Structure[Any]]:
    from coreengine.api import Analysis, Job, Structure, examples_in

    from .model import ShieldLining

    def analyse(job: Job[ShieldLining]) -> Analysis:
        from .analysis import analyse_lining

        return analyse_lining(job)

    return [
        Structure(
            "shield_lining", "Shield-driven segmental lining", ShieldLining, analyse, examples_in(Path(__file__).parent)
        )
    ]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from .kinds import KINDS

    return list(KINDS)
