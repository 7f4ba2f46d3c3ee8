"""An explosion inside a tube."""

from coreengine.api import Basis, SubjectKind

from ..contribution import Contribution
from ..cross_section.model import BoxProject

KINDS: list[SubjectKind] = []


class ExplosionProject(BoxProject):
    """The optional blocks of this part."""


def contributions(project: ExplosionProject, basis: Basis) -> list[Contribution]:
    return []
