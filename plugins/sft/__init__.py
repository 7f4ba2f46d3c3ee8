"""The submerged floating tunnel."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from coreengine.api import hookimpl

if TYPE_CHECKING:
    from coreengine.api import Structure, SubjectKind


@hookimpl
def tunnelcheck_structures() -> list[Structure[Any]]:
    from coreengine.api import Analysis, Job, Structure, examples_in

    from .model import FloatingTunnel

    def analyse(job: Job[FloatingTunnel]) -> Analysis:
        from . import analysis  # brings in scipy, which other structures' commands need not wait for

        return analysis.analyse(job)

    return [Structure("sft", "Submerged floating tunnel", FloatingTunnel, analyse, examples_in(Path(__file__).parent))]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from .kinds import KINDS

    return list(KINDS)
