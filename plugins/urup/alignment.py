"""The clearance and the alignment, as subjects."""

import math

import numpy as np

from coreengine.api import Subject, show

from .design import Design


def _lost_to_rounding(radius: float, from_face: float) -> float:
    """What a rounded corner takes off one face, at a distance from the other."""
    return radius - math.sqrt(radius**2 - max(radius - from_face, 0.0) ** 2)


def alignment_subjects(design: Design) -> list[Subject]:
    project, box = design.project, design.box
    section, clearance = project.section, project.clearance
    facts = {
        "two_way": clearance.two_way,
        "b_footpath": clearance.footpath,
        "b_clear": box.inner_width - 2 * _lost_to_rounding(section.corner_radius, box.ballast + section.surfacing),
        "grade": design.path.grade,
        "cover": float(design.cover_at(design.route_edge)),
        "route_closed": project.crossing.closed_during_boring,
        "L_enclosed": design.shield.length_below(design.cover),
        "L_needed": 2 * design.half_length,
        "L_available": project.alignment.length,
    }
    origins = dict.fromkeys(facts, design.field("alignment")) | dict.fromkeys(("two_way", "b_footpath"), "clearance")
    origins |= {"b_clear": "section", "route_closed": design.field("crossing")}
    s = np.union1d(design.stations(0, design.ramp_end, [0.0]), _where_parallel(design))
    path_above_plan = np.minimum(design.path.rise(s), design.path_depth) - design.shield.rise(s)
    headroom = box.free_height - section.surfacing - _lost_to_rounding(section.corner_radius, section.side_allowance)
    along = {
        "open_air": s > design.portal,
        "h_clear": np.round(headroom - path_above_plan, 9),
        "cut": np.maximum(-path_above_plan, 0.0),
    }
    return [
        Subject("urup_alignment", design.member("alignment"), facts, origins=origins),
        Subject(
            "urup_path", design.member("path"), along, location=design.chainages(s),
            origins=dict.fromkeys(along, design.field("alignment")),
        ),
    ]  # fmt: skip


def _where_parallel(design: Design) -> list[float]:
    """The two profiles are furthest apart where they have the same slope, or where the path surfaces."""
    shield, path = design.shield, design.path
    places = (path.grade * shield.radius, shield.grade * path.radius, path.run(design.path_depth))
    return [s for s in places if s < design.ramp_end]


def closure_warnings(design: Design) -> list[str]:
    available, needed = design.project.alignment.length, 2 * design.half_length
    if available is None or needed <= available:
        return []
    flatter = design.path if design.path.run(design.path_depth) >= design.ramp_end else design.shield
    depth = design.path_depth - float(flatter.rise(available / 2))
    return [
        f"{design.member('the alignment')} cannot close. It needs {show(needed, 'm')}, which is "
        f"{show(needed - available, 'm', 3)} more than the {show(available, 'm')} available; at each end the path is "
        f"still {show(depth, 'm', 3)} below ground. Each 0.1 m less cover saves {show(flatter.length_saved(0.1), 'm', 2)}."
    ]
