"""One situation of a project, with the sizes that follow from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import FieldError, Floats, Labels, show

from .geometry import Box, Profile
from .model.project import Underpass
from .soil import Soil


@dataclass(frozen=True)
class Design:
    """`project` has the situation's own blocks in place, and `own` names them. `s` runs from the low point."""

    name: str
    project: Underpass
    own: frozenset[str] = frozenset()

    def field(self, path: str) -> str:
        """Where the project file has this value."""
        return f"situations.{self.name}.{path}" if path.split(".")[0] in self.own else path

    def member(self, text: str) -> str:
        return f"{self.name}: {text}" if self.name else text[0].upper() + text[1:]

    @cached_property
    def box(self) -> Box:
        clearance, section = self.project.clearance, self.project.section
        return Box(
            clearance.width + 2 * section.side_allowance, clearance.height + section.allowance, section.thickness,
            self.project.ballast.thickness, section.overcut,
        )  # fmt: skip

    @property
    def cover(self) -> float:
        return self.project.alignment.cover

    @property
    def shield(self) -> Profile:
        return Profile(self.project.alignment.shield.grade, self.project.alignment.shield.radius)

    @property
    def path(self) -> Profile:
        path = self.project.alignment.path
        return Profile(path.grade, path.radius) if path else self.shield

    @property
    def path_depth(self) -> float:
        return self.cover + self.box.t + self.box.free_height - self.project.section.surfacing

    @property
    def portal(self) -> float:
        return self.shield.run(self.cover)

    @property
    def ramp_end(self) -> float:
        """Where the paved floor of the box reaches ground level."""
        return self.shield.run(self.path_depth)

    @property
    def half_length(self) -> float:
        return max(self.ramp_end, self.path.run(self.path_depth))

    @property
    def bored_length(self) -> float:
        return 2 * (self.ramp_end - self.project.alignment.in_situ)

    @property
    def route_edge(self) -> float:
        return self.project.crossing.width / 2

    @property
    def concrete_weight(self) -> float:
        """The low estimate, for uplift."""
        return self.project.uplift.concrete_weight or min(self.project.materials.concrete.unit_weight, 24e3)

    @property
    def dug_away(self) -> float:
        return self.cover if self.project.uplift.dug_away is None else self.project.uplift.dug_away

    def cover_at(self, s: ArrayLike) -> Floats:
        """Negative in the open ramps."""
        return self.cover - self.shield.rise(s)

    def under_fill(self, s: Floats) -> Floats:
        """1 where temporary fill can lie."""
        return ((s > self.route_edge) | self.project.crossing.closed_during_boring).astype(float)

    def soil(self, level: float, *, with_head: bool = True) -> Soil:
        water = self.project.water
        return Soil(self.project.ground, level, water.unit_weight, water.head if with_head else None)

    def stations(self, start: float, end: float, covers: Iterable[float] = ()) -> Floats:
        """About every metre, and at the edge of the route and wherever the cover has one of `covers`."""
        marks = [self.route_edge, *(self.shield.run(self.cover - cover) for cover in covers)]
        even = np.linspace(start, end, min(int(end - start), 200) + 2)
        return np.unique([*even, *(s for s in marks if start < s < end)])

    def chainages(self, s: Floats) -> Labels:
        """From the start of the path; the second half mirrors the first."""
        return Labels([f"chainage {self.half_length - x:.1f} m" for x in s], np.arange(len(s)))


def designs(project: Underpass) -> list[Design]:
    found = []
    for name, variant in project.situations.items():
        own = {key: block for key, block in variant if block is not None}
        found.append(Design(name, project.model_copy(update=own), frozenset(own)))
    found = found or [Design("", project)]
    for design in found:
        _refuse_impossible(design)
    return found


def _refuse_impossible(design: Design) -> None:
    project, box = design.project, design.box
    for key, level in (("high", project.water.high), ("construction", project.water.during_works)):
        if level > project.ground.surface:
            raise FieldError(
                design.field(f"water.{key}"),
                "expected a level no higher than the ground, or the open ramps would flood; "
                "give a higher pressure under the floor as 'head'",
            )
    if project.alignment.in_situ > (ramp := design.ramp_end - design.portal):
        raise FieldError(design.field("alignment.in_situ"), f"expected at most the open ramp's {show(ramp, 'm')}")
    if min(box.inner_width, box.free_height) < 2 * box.t:
        raise FieldError("section.thickness", "expected at most half the inner width and height, as a frame needs")
    for key, places in project.layout:
        length = box.span if key.startswith("roof") else box.wall
        edge = box.t / 2 + 0.05 if key.endswith("joints") else 0.0
        for i, place in enumerate(places):
            if not edge <= place <= length - edge:
                raise FieldError(
                    design.field(f"layout.{key}.{i}"),
                    f"expected {show(edge, 'm')} to {show(length - edge, 'm')}, since the axes are "
                    f"{show(length, 'm')} apart" + (f" in the situation '{design.name}'" if design.name else ""),
                )
