"""The rectangular underpass that a shield bores from ground level: Ultra Rapid UnderPass."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from coreengine.api import hookimpl

if TYPE_CHECKING:
    from coreengine.api import RuleFunction, Structure, SubjectKind


@hookimpl
def tunnelcheck_structures() -> list[Structure[Any]]:
    from coreengine.api import Structure, examples_in

    from .analysis import analyse
    from .model.project import Underpass

    return [
        Structure("urup", "Bored rectangular underpass (URUP)", Underpass, analyse, examples_in(Path(__file__).parent))
    ]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from .kinds import KINDS

    return list(KINDS)


@hookimpl
def tunnelcheck_rule_functions() -> list[RuleFunction]:
    from .kinds import ERROR_FUNCTION

    return [ERROR_FUNCTION]
