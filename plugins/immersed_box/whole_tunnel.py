"""Floating, sunken ships and the beam along the tunnel."""

from functools import partial

from coreengine.api import Analysis, Basis, FieldError, SubjectKind

from .contribution import Contribution
from .cross_section.geometry import Geometry
from .cross_section.model import BoxProject
from .floating import kinds as floating_kinds
from .floating.analysis import analyse_floating
from .floating.model import Floating
from .longitudinal import kinds as longitudinal_kinds
from .longitudinal.analysis import analyse_longitudinal
from .longitudinal.model import Longitudinal
from .longitudinal.tunnel import Tunnel
from .ships import kinds as ship_kinds
from .ships.analysis import analyse_ships
from .ships.design import ShipLoads
from .ships.model import Ships
from .ships.risk import Risk, analyse_risk

KINDS: list[SubjectKind] = [*floating_kinds.KINDS, *ship_kinds.KINDS, *longitudinal_kinds.KINDS]
_WITHOUT = {
    "ships": "The bow of a sunken ship, which can load the roof more than an even pressure and can punch it",
    "longitudinal": "The tunnel along its length: bending, joints, shear keys and seals",
}


class WholeTunnelProject(BoxProject):
    """The optional blocks of this part."""

    floating: Floating | None = None
    ships: Ships | None = None
    longitudinal: Longitudinal | None = None
    risk: Risk | None = None


def contributions(project: WholeTunnelProject, basis: Basis) -> list[Contribution]:
    blocks = [name for name in ("floating", "ships", "longitudinal", "risk") if getattr(project, name)]
    absent = [text for name, text in _WITHOUT.items() if name not in blocks]
    parts = [Contribution([], lambda solution: Analysis([], not_covered=absent))]
    if not blocks:
        return parts
    if "practice" not in basis.sets:
        raise FieldError("basis.codes", f"expected 'practice' among them: it has the rules for '{blocks[0]}'")
    geometry = Geometry(project)
    tunnel = Tunnel(project, project.longitudinal, geometry, basis) if project.longitudinal else None
    ships = ShipLoads(project, project.ships, geometry, basis, tunnel) if project.ships else None
    if project.floating:
        parts.append(Contribution([], partial(analyse_floating, project, project.floating, basis)))
    if ships:
        parts.append(Contribution(ships.accidents, partial(analyse_ships, project, ships, basis)))
    if tunnel:
        loads = ships.moving_loads if ships else []
        parts.append(Contribution([], partial(analyse_longitudinal, project, tunnel, loads, basis)))
    if project.risk:
        parts.append(Contribution([], partial(analyse_risk, project.risk, ships, basis)))
    return parts
