"""Floating, sunken ships and the beam along the tunnel."""

from coreengine.api import Basis, SubjectKind

from .contribution import Contribution
from .cross_section.model import BoxProject

KINDS: list[SubjectKind] = []


class WholeTunnelProject(BoxProject):
    """The optional blocks of this part."""


def contributions(project: WholeTunnelProject, basis: Basis) -> list[Contribution]:
    return []
