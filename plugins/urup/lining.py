"""The ring in the ground, as subjects: its sections, joints, spans and contact with the bed."""

import numpy as np

from coreengine.api import Labels, Subject, concrete_section

from .design import Design
from .frame import FLOOR, LEFT, RIGHT, ROOF
from .layout import OUTWARD
from .loads import own_weight
from .model.lining import Bolt
from .reinforcement import least_d, segment_of
from .solution import Solution

MEMBERS = {"roof": (ROOF,), "floor": (FLOOR,), "walls": (LEFT, RIGHT)}
FORCES = ("N_Ed", "V_Ed", "M_Ed")
_FROM_FRAME = dict.fromkeys(FORCES, "frame analysis")


def _place_name(design: Design, solution: Solution, side: int, node: int) -> str:
    x, y = solution.model.mesh.nodes[node]
    if side in (ROOF, FLOOR):
        return f"{x:.2f} m from left axis"
    return f"{'left' if side == LEFT else 'right'}, {design.box.wall - y:.2f} m below roof axis"


def section_subject(design: Design, solution: Solution, member: str) -> Subject:
    """From face to face. A node at which the reinforcement changes in either ring is checked on both its sides."""
    model, runs, project = solution.model, solution.runs, design.project
    mesh, from_face = model.mesh, model.cages[0].from_face
    zones, l_links = np.array([cage.zone for cage in model.cages]), np.array([cage.l_links for cage in model.cages])
    own = np.isin(mesh.side, MEMBERS[member]) & (from_face > 0)
    near = from_face < least_d(design)
    state = np.vstack([zones, l_links, near, own])
    last = own & (state != np.roll(state, -1, axis=1)).any(axis=0)
    element = np.concatenate([np.flatnonzero(own), np.flatnonzero(last)])
    end = np.repeat([0, 1], [own.sum(), last.sum()])
    N, V, M = (force[:, element, end] for force in (solution.N, solution.V, solution.M))
    side, corners = mesh.side[element], model.line.corners
    presses = np.where(mesh.middles[element] < (corners[side] + corners[side + 1]) / 2, V, -V) > 0
    long_enough = np.diff(corners)[side] - design.box.t > 2 * least_d(design) + 0.02
    run, station = np.repeat(np.arange(len(runs)), len(element)), np.tile(np.arange(len(element)), len(runs))
    depth = design.cover + design.box.t / 2 + mesh.below_roof[element, end] + design.box.t / 2 * (side != ROOF)
    high = design.soil(project.water.high)
    facts = {
        "wet_face": True,
        "h_D": (np.where(side == FLOOR, high.u_under_floor(depth), high.u(depth)) / high.gamma_w)[station],
        "near_support": (near[element] & presses & long_enough).ravel().astype(float),
        "l_links": l_links[:, element][runs.ring].ravel(),
    }
    origins = dict.fromkeys(("d", "A_sl", "d_2", "A_s2", "phi", "spacing", "c", "exposure", "A_sw", "s", "s_t"), "ring")
    origins |= dict.fromkeys(("phi_w", "has_links", "l_links"), "ring") | _FROM_FRAME
    origins |= dict.fromkeys(("near_support", "other_face"), "frame analysis")
    origins |= {"b": "strip of 1 m", "h": "section.thickness", "h_D": design.field("water"), "wet_face": "lining"}
    places = [
        _place_name(design, solution, int(i), int(n)) for i, n in zip(side, mesh.elements[element, end], strict=True)
    ]
    return concrete_section(
        design.member(member), project.materials, model.cages[0].zones, zone=zones[:, element][runs.ring].ravel(),
        b=1.0, h=design.box.t, N=N.ravel(), V=V.ravel(), M=M.ravel(), situation=runs.situations(run),
        combination=runs.names(run), location=Labels(places, station), facts=facts, origins=origins,
        missing=dict.fromkeys(FORCES, solution.why_missing),
    )  # fmt: skip


def bolt_facts(bolt: Bolt) -> dict[str, float | str]:
    return {"bolt_class": bolt.grade, "A_bolt": bolt.stress_area, "d_bolt": bolt.diameter}


def joint_forces(design: Design, solution: Solution, name: str) -> dict[str, np.ndarray]:
    """On the whole length of one ring, for each run."""
    model, runs = solution.model, solution.runs
    element = np.array([model.mesh.node(joints[name]) for joints in model.joints])[runs.ring]
    forces = (force[np.arange(len(runs)), element, 0] for force in (solution.N, solution.V, solution.M))
    return {key: design.project.ring.length * force for key, force in zip(FORCES, forces, strict=True)}


def joint_subject(design: Design, solution: Solution, name: str) -> Subject:
    project, model = design.project, solution.model
    joints, plate, gasket = project.joints, project.joints.plate, project.gasket
    boxes = bolt_facts(joints.bolt) | {"n_box": joints.boxes, "d_inner": max(joints.rows), "d_outer": min(joints.rows)}
    boxes |= {"t_p": plate.thickness, "f_u": plate.f_u, "d_m": plate.d_m, "k_1_alpha_b": plate.k_1_alpha_b}
    concrete = project.materials.concrete.facts()
    facts = boxes | concrete | joint_forces(design, solution, name) | {"b": project.ring.length, "h": design.box.t}
    facts |= {"gap_built": gasket.gap, "gap_allowed": gasket.allowable_gap}
    facts |= {"k_joint": joints.stiffness * project.ring.length} if joints.stiffness else {}
    origins = dict.fromkeys([*boxes, "k_joint"], "joints") | dict.fromkeys(concrete, "materials.concrete") | _FROM_FRAME
    origins |= {"b": "ring.length", "h": "section.thickness", "gap_built": "gasket", "gap_allowed": "gasket"}
    where = ("roof", "wall", "floor", "wall")[int(model.line.side(model.joints[0][name]))]
    return Subject(
        "urup_joint", design.member(f"joint {name}"), facts, solution.runs.situations(), solution.runs.names(), where,
        origins, dict.fromkeys(FORCES, solution.why_missing),
    )  # fmt: skip


def span_subject(design: Design, solution: Solution, member: str) -> Subject:
    """With the bars that work in the middle of the span, and the softest element between the faces."""
    project, model, deflections = design.project, solution.model, solution.deflections
    mesh, runs, sides = model.mesh, deflections.runs, MEMBERS[member]
    own = np.isin(mesh.side, sides)
    segment = segment_of(project.ring, "wall" if member == "walls" else "slab")
    middle = model.cages[0].zones[model.cages[0].zone[mesh.node(model.line.corners[sides[0] :][:2].mean())]]
    face = min((segment.inner, segment.outer), key=lambda f: f.area) if member == "walls" else middle.inner
    length = design.box.wall if member == "walls" else design.box.span
    inward = np.array([-(case.load[own] * _outward(own, solution)).sum(axis=-1).mean(axis=-1) for case in runs.cases])
    widths = np.diff(mesh.ends[own], axis=1)[:, 0]
    material = project.materials.concrete.facts() | project.materials.reinforcement.facts()
    facts = material | {
        "part": member.removesuffix("s"),
        "w": deflections.w[:, sides].max(axis=1),
        "span": length,
        "l_clear": length - design.box.t,
        "q": np.tile(inward.reshape(len(runs.cases), len(widths)) @ widths / widths.sum(), 2),
        "EI": model.cracked_EI(face),
        "b": 1.0,
        "h": design.box.t,
        "d": design.box.t - face.axis,
        "A_sl": face.area,
    }
    origins = dict.fromkeys(material, "materials") | dict.fromkeys(("w", "q"), "frame analysis, cracked")
    origins |= dict.fromkeys(("span", "l_clear", "h", "part"), "section") | dict.fromkeys(("EI", "d", "A_sl"), "ring")
    return Subject(
        "urup_span", design.member(member), facts, runs.situations(), runs.names(),
        origins=origins | {"b": "strip of 1 m"}, missing={"w": solution.why_missing},
    )  # fmt: skip


def _outward(elements: np.ndarray, solution: Solution) -> np.ndarray:
    return np.asarray(OUTWARD[solution.model.mesh.side[elements]][:, None, :])


def contact_subject(design: Design, solution: Solution) -> Subject:
    cases, index = solution.bedded, np.arange(len(solution.bedded))
    upward = np.array([case.upward for case in cases])
    net = solution.model.mesh.downward(np.array([case.load for case in cases]))
    return Subject(
        "urup_contact", design.member("ring"), {"F_up": upward, "F_down": net + upward},
        Labels([case.situation for case in cases], index), Labels([case.name for case in cases], index), "",
        dict.fromkeys(("F_up", "F_down"), "loads on the frame"),
    )  # fmt: skip


def entered_subjects(design: Design, solution: Solution) -> list[Subject]:
    project, box = design.project, design.box
    z = design.cover + np.array([box.t / 2, box.H - box.t / 2])
    surcharge = solution.traffic.surcharge + project.crossing.surfacing
    soils = [design.soil(level) for level in project.water.levels.values()]
    at_rest = np.max(
        [project.loads.earth_pressure.high * s.earth_pressure(z, surcharge) + s.u(z) for s in soils], axis=0
    )
    lining, ballast = own_weight(design)
    found = []
    for name, entered in project.loads.entered.items():
        weight = entered.weight_factor * (lining * (box.span + 2 * box.wall) / box.span + ballast)
        facts = {"p_entered": np.array([entered.wall_top, entered.wall_toe]), "p_at_rest": at_rest}
        own = {"q_under": entered.under_floor, "q_down": entered.roof + weight}
        origins = dict.fromkeys([*facts, *own], design.field(f"loads.entered.{name}")) | {"p_at_rest": "ground"}
        where = Labels(["top of the wall", "toe of the wall"], np.arange(2))
        member = design.member(f"entered: {name}")
        found.append(Subject("urup_pressures", member, facts | own, entered.situation, "", where, origins))
    return found
