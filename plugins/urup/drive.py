"""The drive and the finished works, as subjects: thrust, face, grout, settlement and rainwater."""

from dataclasses import astuple, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import Labels, Subject

from .design import Design
from .loads import crossing_facts
from .model.works import Resistance
from .soil import Soil

GRAVITY = 9.81


@dataclass(frozen=True)
class Thrust:
    W_1: float
    W_2: float
    W_3: float
    W_4: float
    W_5: float

    @classmethod
    def of(cls, width: float, height: float, length: float, given: Resistance) -> "Thrust":
        skin, face = given.skin_friction * 2 * (width + height) * length, given.face_pressure * width * height
        return cls(skin, given.on_lining, given.cutting_wheels, given.cutting, face)

    @property
    def total(self) -> float:
        return float(sum(astuple(self)))


def thrusts(design: Design) -> dict[str, Thrust]:
    shield, box = design.project.shield, design.box
    stages = {"launch": shield.launch, "deepest point": shield.deepest}
    return {
        name: Thrust.of(box.shield_width, box.shield_height, shield.length, given) for name, given in stages.items()
    }


def ground_pressure(design: Design) -> float:
    shield = design.project.shield
    return shield.mass * GRAVITY / (shield.length * design.box.shield_width)


def shield_subject(design: Design) -> Subject:
    shield, found = design.project.shield, thrusts(design)
    facts: dict[str, Any] = {
        f"W_{i}": np.array(part) for i, part in enumerate(zip(*map(astuple, found.values()), strict=True), 1)
    }
    facts |= {"W_installed": shield.installed_thrust, "at_launch": np.array([True, False])}
    facts |= {"R_cradle": shield.cradle_resistance, "p_shield": ground_pressure(design)}
    facts["p_allowed"] = shield.allowable_ground_pressure
    return Subject(
        "urup_shield", design.member("shield"), facts, "transient", location=Labels([*found], np.arange(2)),
        origins=dict.fromkeys(facts, "shield"),
    )  # fmt: skip


def face_facts(soil: Soil, cover: ArrayLike, overcut: float, height: float, fill: ArrayLike = 0.0) -> dict[str, Any]:
    """(place, depth), at the crown, the invert, the water table and both sides of each boundary between layers."""
    crown = np.maximum(np.array(cover, dtype=float, ndmin=1) - overcut, 0.0).round(9)[:, None]
    depths = [0.0, np.inf, *(z + side for z in soil.breaks for side in (-1e-6, 1e-6))]
    z, surcharge = np.clip(depths, crown, crown + height), np.array(fill, dtype=float, ndmin=1)[:, None]
    return {
        "dz": z - crown,
        "sigma_v_eff": soil.effective(z) + surcharge,
        "u": soil.u(z),
        "phi_soil": soil.phi(z),
        "sigma_v_crown": np.broadcast_to(soil.total(crown) + surcharge, z.shape),
    }


def face_stations(design: Design) -> np.ndarray:
    """Where the whole face is in the ground."""
    overcut, levels = design.box.overcut, _levels_during_works(design).values()
    breaks = [z + overcut for level in levels for z in design.soil(level).breaks]
    return design.stations(0.0, design.shield.run(design.cover - overcut), breaks)


def _levels_during_works(design: Design) -> dict[str, float]:
    water = design.project.water
    return {"water during the works": water.during_works} | (
        {"low water": water.low} if water.low < water.during_works else {}
    )


def face_subject(design: Design) -> Subject:
    project, box, s, levels = design.project, design.box, face_stations(design), _levels_during_works(design)
    fill = project.fill.pressure * design.under_fill(s)
    parts = [
        face_facts(design.soil(level, with_head=False), design.cover_at(s), box.overcut, box.shield_height, fill)
        for level in levels.values()
    ]
    facts: dict[str, Any] = {name: np.concatenate([part[name].ravel() for part in parts]) for name in parts[0]}
    origins = dict.fromkeys(facts, "ground") | dict.fromkeys(("p_margin", "gamma_muck", "p_mean"), "face")
    station = np.concatenate([np.repeat(np.arange(len(s)), part["dz"].shape[1]) for part in parts])
    level = np.repeat(np.arange(len(parts)), [part["dz"].size for part in parts])
    planned = np.nan if project.face.pressure is None else project.face.pressure
    facts |= {"p_margin": project.face.margin, "gamma_muck": project.face.muck_weight, "H_m": box.shield_height}
    facts["p_mean"] = np.where(station == 0, planned, np.nan)
    return Subject(
        "urup_face", design.member("face"), facts, "transient", Labels([*levels], level),
        Labels(design.chainages(s).names, station), origins | {"H_m": "section", "dz": "depth on the face"},
    )  # fmt: skip


def grout_subject(design: Design) -> Subject:
    levels = _levels_during_works(design)
    soils = [design.soil(level) for level in levels.values()]
    fill = design.project.fill.pressure * design.project.crossing.closed_during_boring
    facts = {
        "p_grout": design.project.grout.pressure,
        "u": np.array([soil.u(design.cover) for soil in soils]),
        "sigma_v": np.array([soil.total(design.cover) + fill for soil in soils]),
    }
    origins = {"p_grout": design.field("grout.pressure"), "u": design.field("water"), "sigma_v": "ground"}
    waters = Labels([*levels], np.arange(len(levels)))
    return Subject("urup_grout", design.member("tail void"), facts, "transient", waters, "low point", origins)


def crossing_subject(design: Design) -> Subject:
    project, box, route = design.project, design.box, crossing_facts(design)
    facts = {"B_m": box.shield_width, "H_m": box.shield_height, "z_axis": float(route["cover"]) + box.H / 2}
    ground = {"V_loss": project.settlement.volume_loss, "K_trough": project.settlement.trough_factor}
    origins = dict.fromkeys([*route, "s_owner"], design.field("crossing")) | dict.fromkeys(ground, "settlement")
    origins |= dict.fromkeys([*facts, "L", "H_c"], "section") | dict.fromkeys(
        ("cover", "z_axis"), design.field("alignment")
    )
    return Subject(
        "urup_crossing", design.member(f"crossed {project.crossing.kind}"),
        {**route, **facts, **ground, "s_owner": project.crossing.settlement_limit}, origins=origins,
        missing={"s_owner": "a railway needs its owner's limit, as crossing.settlement_limit"},
    )  # fmt: skip


def drainage_subject(design: Design) -> Subject:
    drainage = design.project.drainage
    ramp = (design.half_length - design.portal) * design.box.B
    facts = {
        "A_ramp": drainage.area or ramp,
        "q_pump": drainage.pump,
        "V_storage": drainage.storage,
        "V_sump": drainage.sump,
    }
    origins = dict.fromkeys(facts, "drainage") | ({} if drainage.area else {"A_ramp": design.field("alignment")})
    return Subject("urup_drainage", design.member("drainage"), facts, origins=origins)
