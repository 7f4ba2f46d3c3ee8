"""The immersed concrete box tunnel."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from coreengine.api import hookimpl

if TYPE_CHECKING:
    from coreengine.api import Structure, SubjectKind


@hookimpl
def tunnelcheck_structures() -> list[Structure[Any]]:
    from coreengine.api import Structure

    from .analysis import analyse
    from .model import ImmersedBox

    examples = {path.parent.name: path.parent for path in Path(__file__).parent.glob("examples/*/project.yaml")}
    return [Structure("immersed_box", "Immersed box tunnel", ImmersedBox, analyse, examples)]


@hookimpl
def tunnelcheck_subject_kinds() -> list[SubjectKind]:
    from . import explosion, whole_tunnel

    return [*whole_tunnel.KINDS, *explosion.KINDS]
