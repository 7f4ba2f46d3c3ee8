"""The vertical forces on the box at every chainage and stage."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Basis, Floats, Situation, Subject

from .design import Design
from .geometry import Box
from .soil import Soil


@dataclass(frozen=True)
class Body:
    """The box in one stage. `gamma_b` is zero until the ballast is placed, and `fill` is a pressure.

    `dug_away` is a pit over the roof that is pumped dry. `gamma_phi` switches the wall friction on.
    """

    box: Box
    soil: Soil
    gamma_c: float
    gamma_b: float = 0.0
    fill: float | Floats = 0.0
    dug_away: float = 0.0
    gamma_grout: float | None = None
    hold_down: float = 0.0
    gamma_phi: float | None = None

    @property
    def kinks(self) -> list[float]:
        """Between these covers the forces are linear, so no extreme lies between two of them."""
        return [z - below for z in self.soil.breaks for below in (0.0, self.box.H)]

    def facts(self, cover: ArrayLike, *, closed: bool) -> dict[str, dict[str, Any]]:
        """For each of the two kinds of subject. In an open ramp the cover is negative."""
        box, soil, cover = self.box, self.soil, np.array(cover, dtype=float, ndmin=1)
        top, bottom = np.maximum(cover, 0.0), cover + box.H
        pit = np.minimum(self.dug_away, top)
        on_roof = box.B * (soil.total(top) - soil.total(pit) + self.fill) * closed
        water_on_roof = box.B * (soil.u(top) - soil.u(pit)) * closed
        lining = self.gamma_c * (np.full(cover.shape, box.concrete) if closed else box.trough_concrete(bottom))
        ballast = self.gamma_b * box.ballast * box.inner_width
        under_floor = box.B * soil.u_under_floor(bottom)
        gamma, buoyancy = soil.gamma_w, under_floor - water_on_roof
        if self.gamma_grout is not None:
            gamma, in_grout = self.gamma_grout, self.gamma_grout * box.B * (bottom - top)
            under_floor, buoyancy = np.maximum(under_floor, in_grout), np.maximum(buoyancy, in_grout)
        rubs = self.gamma_phi if self.gamma_grout is None else None
        net = {"V": buoyancy / gamma, "gamma_w": gamma, "G_structure": lining, "G_ballast": ballast}
        net |= {"G_cover": on_roof - water_on_roof, "R_d": self.hold_down, "width": box.B}
        net["gamma_cover"] = (soil.effective(pit + 0.5) - soil.effective(pit)) / 0.5
        total = {"F_1": on_roof, "F_2": lining + ballast, "F_6": under_floor, "F_held": self.hold_down}
        total["F_3"] = 2 * soil.wall_friction(top, bottom, rubs) if rubs else 0.0
        return {"uplift": net, "urup_uplift": total}


@dataclass(frozen=True)
class Stretch:
    """The closed part or the open ramps, in one stage."""

    stage: str
    closed: bool
    s: Floats
    cover: Floats
    body: Body
    situation: Situation

    @property
    def name(self) -> str:
        return f"{'closed part' if self.closed else 'open ramps'}, {self.stage}"


def stretches(design: Design, basis: Basis) -> list[Stretch]:
    project, box = design.project, design.box
    friction = basis.value("gamma_phi_wall") if project.uplift.wall_friction else None
    service = Body(box, design.soil(project.water.high), design.concrete_weight, project.ballast.unit_weight)
    service = replace(service, gamma_phi=friction)
    works = replace(service, soil=design.soil(project.water.during_works))
    dug_away = design.dug_away
    kinks = [dug_away, *service.kinks, *works.kinks]
    grout, found = project.grout, []
    for closed, start, end in ((True, 0.0, design.portal), (False, design.portal, design.ramp_end)):
        s = design.stations(start, end, kinks)
        built = replace(works, gamma_b=0.0, fill=project.fill.pressure * design.under_fill(s))
        stages = {
            "fresh grout": replace(
                built, gamma_grout=grout.unit_weight, hold_down=grout.hold_down / grout.unset_length
            ),
            "just built": built,
            "ballasted": works if box.ballast or works.soil.water > service.soil.water else None,
            "in service": service,
            "cover dug away": replace(service, dug_away=dug_away) if closed and dug_away else None,
        }
        for stage, body in stages.items():
            if body:
                situation: Situation = "persistent" if stage == "in service" else "transient"
                found.append(Stretch(stage, closed, s, design.cover_at(s), body, situation))
    return found


def uplift_subjects(design: Design, stretch: Stretch) -> list[Subject]:
    water = design.field("grout" if stretch.body.gamma_grout else "water")
    origins = dict.fromkeys(("V", "gamma_w", "F_6"), water) | dict.fromkeys(("G_structure", "F_2", "width"), "section")
    origins |= dict.fromkeys(("G_cover", "gamma_cover", "F_1", "F_3"), "ground") | {
        "G_ballast": design.field("ballast")
    }
    origins |= dict.fromkeys(("R_d", "F_held"), design.field("grout.hold_down") if stretch.body.hold_down else "none")
    return [
        Subject(kind, design.member(stretch.name), facts, stretch.situation, "", design.chainages(stretch.s), origins)
        for kind, facts in stretch.body.facts(stretch.cover, closed=stretch.closed).items()
    ]
