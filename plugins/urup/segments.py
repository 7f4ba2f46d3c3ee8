"""The precast ring before it is in the ground, as subjects: layout, handling, jacks and gasket."""

import numpy as np

from coreengine.api import Basis, Labels, Subject

from .design import Design
from .drive import thrusts
from .layout import Piece, jack_places, pieces
from .lining import bolt_facts
from .reinforcement import segment_of
from .solution import RingModel


def distinct_pieces(model: RingModel) -> list[Piece]:
    """Half the ring; the other half is the same turned by half a circle."""
    every = pieces(model.line, model.joints[0])
    return every[: len(every) // 2]


def layout_subject(design: Design, model: RingModel) -> Subject:
    project, line = design.project, model.line
    jacks, (first, second) = jack_places(line, project.layout), ([*joints.values()] for joints in model.joints)
    lengths = [piece.length for piece in distinct_pieces(model)]
    facts = {
        "a_jack": float(line.least_distance(jacks, first + second).min()),
        "e_jacks": float(line.least_distance(line.mirrored(jacks), jacks).max()),
        "stagger": float(line.least_distance(first, second).min()),
        "l_longest": max(lengths),
        "l_shortest": min(lengths),
    }
    origins = dict.fromkeys(facts, design.field("layout")) | {"gamma_heaviest": "materials.concrete, ballast"}
    facts["gamma_heaviest"] = max(design.concrete_weight, project.ballast.unit_weight * bool(design.box.ballast))
    return Subject("urup_layout", design.member("ring"), facts, origins=origins)


def segment_subject(design: Design, piece: Piece) -> Subject:
    """A corner is lifted as if it were straight, which is on the safe side; either face may be on top."""
    project, box = design.project, design.box
    segment, handling, b = segment_of(project.ring, piece.kind), project.ring.handling, project.ring.length
    faces = (segment.inner, segment.outer)
    sizes = sorted(leg + box.t / 2 for leg in piece.legs) if piece.kind == "corner" else [box.t, piece.length]
    d = np.array([box.t - face.axis for face in faces])
    ring = {"b": b, "d": d, "rho_s": np.array([face.area for face in faces]) / d}
    ring |= {"lift": handling.lift, "f_dynamic": handling.dynamic_factor, "f_ck": handling.f_ck}
    section = {"h": box.t, "g": project.materials.concrete.unit_weight * box.t * b, "b_inner": box.inner_width}
    section["h_inner"] = box.H - 2 * box.t
    layout = {"l": piece.length, "l_short": sizes[0], "l_long": sizes[1]}
    steel = project.materials.reinforcement.facts()
    origins = dict.fromkeys(ring, "ring") | dict.fromkeys(section, "section")
    origins |= dict.fromkeys(layout, design.field("layout")) | dict.fromkeys(steel, "materials.reinforcement")
    return Subject(
        "urup_segment", design.member(f"{piece.kind} {piece.name}"), {**ring, **section, **layout, **steel},
        "transient", location=Labels(["inner face", "outer face"], np.arange(2)), origins=origins,
    )  # fmt: skip


def jack_subjects(design: Design, model: RingModel, basis: Basis) -> list[Subject]:
    """The closest jacks with an eccentric shoe leave the least room to bear on; the widest give the most splitting."""
    project, t = design.project, design.box.t
    jacks, places = project.jacks, jack_places(model.line, project.layout)
    gaps = np.diff(places, append=places[0] + model.line.length)
    needed = max(thrust.total for thrust in thrusts(design).values())
    W = {
        "equal shares": needed,
        "steering": jacks.steering * needed,
        "installed thrust": project.shield.installed_thrust,
    }
    concrete = project.materials.concrete.facts() | project.materials.reinforcement.facts()
    shoe = {"W": np.array([*W.values()]), "n_jacks": len(places), "a_shoe": jacks.shoe, "e_shoe": jacks.eccentricity}
    shoe |= {"h": t, "A_split": jacks.splitting_steel, "pitch": float(gaps.min())}
    origins = dict.fromkeys(concrete, "materials") | dict.fromkeys([*shoe, "b_1", "d_1", "A_s_b", "A_s_d"], "jacks")
    origins |= {"W": "shield", "F_Ed": "shield, with the load factor", "H": "ring.length"}
    origins |= dict.fromkeys(("h", "d_2"), "section.thickness") | dict.fromkeys(
        ("b_2", "pitch", "n_jacks"), design.field("layout")
    )
    room = t - 2 * jacks.eccentricity
    where, case = np.tile([0, 1], len(W)), np.repeat(np.arange(len(W)), 2)
    b_2, d_2 = np.array([gaps.min(), gaps.max()])[where], np.array([room, t])[where]
    area = {
        "F_Ed": basis.value("gamma_thrust") * np.array([*W.values()])[case] / len(places),
        "b_1": np.minimum(jacks.shoe, b_2), "d_1": np.minimum(jacks.shoe, d_2), "b_2": b_2, "d_2": d_2,
        "H": project.ring.length, "strip": False, "A_s_b": jacks.splitting_steel, "A_s_d": jacks.splitting_steel_across,
    }  # fmt: skip
    member, sides = design.member("jack shoe"), Labels(["closest, off centre", "widest, centred"], where)
    return [
        Subject("urup_jack", member, concrete | shoe, "transient", Labels([*W], np.arange(len(W))), origins=origins),
        Subject("partial_area", member, concrete | area, "transient", Labels([*W], case), sides, origins),
    ]


def gasket_subjects(design: Design, model: RingModel) -> list[Subject]:
    project, gasket, joints = design.project, design.project.gasket, design.project.joints
    levels = (project.water.high, project.water.during_works, project.water.head, gasket.flood_level)
    common = {
        "level_water": max(level for level in levels if level is not None),
        "level_underside": project.ground.surface - design.cover - design.box.H,
        "stress_left": gasket.stress_left,
        "h_rated": gasket.rated_head,
        "f_closing": gasket.closing_force,
    }
    origins = dict.fromkeys(common, "gasket") | dict.fromkeys([*bolt_facts(joints.bolt), "n_bolts"], "joints")
    origins |= {"level_water": design.field("water"), "level_underside": design.field("alignment"), "l_gasket": "ring"}
    seals = (
        ("segment joints", joints.bolt, 2 * joints.boxes, project.ring.length),
        ("ring joints", joints.ring_bolt, joints.ring_bolts, 2 * (design.box.B + design.box.H)),
    )
    return [
        Subject(
            "urup_gasket", design.member(name), common | bolt_facts(bolt) | {"n_bolts": count, "l_gasket": length},
            location="low point", origins=origins,
        )
        for name, bolt, count, length in seals
    ]  # fmt: skip
