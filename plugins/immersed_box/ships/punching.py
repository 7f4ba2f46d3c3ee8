"""The roof under a bulbous bow: Van Lagen (2016), A2.6."""

import math

import numpy as np

from coreengine.api import SERVICE, Labels, Subject

from ..cross_section.model import BoxProject
from ..cross_section.solution import Solution
from ..cross_section.subjects import LIFTS_OFF, station_forces
from .model import Punching

_SPREAD = math.radians(30)


def bulb_area(radius: float) -> float:
    return math.pi * radius**2


def loaded_perimeter(radius: float, cover: float) -> float:
    """On the roof, after the load has spread through the cover."""
    return 2 * math.pi * (radius + cover * math.tan(_SPREAD))


def punching_subject(project: BoxProject, bow: Punching, cover: float, solution: Solution) -> Subject:
    """A row for each cell that is wider than the loaded area, with its least steel and its least compression in service."""
    u_0, roofs = loaded_perimeter(bow.radius, cover), solution.mesh.geometry.of("roof")
    widths = [cell.width for cell in project.box.cells]
    roofs = [roof for roof, width in zip(roofs, widths, strict=True) if width >= min(u_0 / math.pi, max(widths))]
    in_service, rows = [case.combination.situation in SERVICE for case in solution.cases], []
    for roof in roofs:
        zones = [roof.reinforcement(float(s)) for s in (roof.breaks[:-1] + roof.breaks[1:]) / 2]
        # The bars along the tunnel lie behind the main ones, and are taken to be as thick.
        d = roof.type.thickness - max(zone.inner.axis + zone.inner.diameter / 2 for zone in zones)
        N = station_forces(roof, solution).N[in_service]
        links = [zone.links for zone in zones if zone.links]
        least = min(links, key=lambda entry: entry.area / entry.across) if len(links) == len(zones) else None
        rows.append({
            "d": d, "rho_ly": min(zone.inner.area for zone in zones) / d,
            "sigma_cy": N.min() / roof.type.thickness if N.size else np.nan,
            "phi_w": least.diameter if least else np.nan, "s_r": least.spacing if least else np.nan,
            "s_t": least.across if least else np.nan, "links_throughout": least is not None,
        })  # fmt: skip
    own = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    given = {
        "V_Ed": bow.pressure * bulb_area(bow.radius),
        "u_0": u_0,
        "rho_lz": bow.longitudinal_steel,
        "sigma_cz": bow.longitudinal_stress,
    }
    concrete, steel = project.materials.concrete.facts(), project.materials.reinforcement.facts()
    origins = dict.fromkeys(own, "members") | dict.fromkeys(given, "ships.punching") | {"sigma_cy": "frame analysis"}
    origins |= dict.fromkeys(concrete, "materials.concrete") | dict.fromkeys(steel, "materials.reinforcement")
    return Subject(
        "punching", "Roof under a bow", own | given | concrete | steel, "accidental", "bulbous bow",
        Labels([roof.name for roof in roofs], np.arange(len(roofs))), origins,
        {"rho_lz": "ships.punching.longitudinal_steel is not given", "sigma_cy": LIFTS_OFF},
    )  # fmt: skip
