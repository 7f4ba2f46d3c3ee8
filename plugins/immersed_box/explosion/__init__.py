"""An explosion inside a tube, and the variants that might resist it."""

from coreengine.api import Basis

from ..contribution import Contribution
from .kinds import KINDS
from .model import ExplosionProject

__all__ = ["KINDS", "ExplosionProject", "contributions"]


def contributions(project: ExplosionProject, basis: Basis) -> list[Contribution]:
    from .analysis import explosion_contribution
    from .variants.analysis import variants_contribution

    return [explosion_contribution(project, basis), variants_contribution(project, basis)]
