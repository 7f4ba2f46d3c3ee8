"""The immersed concrete box tunnel."""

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
    from .model import ImmersedBox

    return [Structure("immersed_box", "Immersed box tunnel", ImmersedBox, analyse, examples_in(Path(__file__).parent))]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from . import explosion, whole_tunnel

    return [*whole_tunnel.KINDS, *explosion.KINDS]
