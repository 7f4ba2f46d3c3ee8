"""What the rules judge along the tunnel: the joints, the units in bending, and a tube that floods."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from coreengine.api import FieldError, Floats, Labels, Subject, unknown

from ..cross_section.geometry import Geometry
from ..cross_section.model import BoxProject
from .envelopes import Sweep, largest
from .model import Gina, ImmersionJoints, Leak, SegmentJoints
from .tunnel import Loading, Tunnel

SEAL_INSET = 1.0  # the lever of a seal is the outer size of the box less this
_BEAM = "beam analysis"


def levers(tunnel: Tunnel) -> tuple[float, float]:
    """In elevation and in plan."""
    height, width = (max(size - SEAL_INSET, size / 2) for size in (tunnel.section.height, tunnel.section.width))
    return height, width


def rotation_opening(tunnel: Tunnel, theta_v: Floats, theta_h: Floats) -> Floats:
    z_v, z_h = levers(tunnel)
    return theta_v * z_v + theta_h * z_h


def _labels(
    loadings: Sequence[Loading], patterns: Sequence[str], load: ArrayLike, pattern: ArrayLike
) -> dict[str, Any]:
    used, index = np.unique(np.multiply(load, len(patterns)) + pattern, return_inverse=True)
    names = [f"{loadings[i // len(patterns)].name}, {patterns[i % len(patterns)]}" for i in used]
    situations = ["accidental" if loading.load else "persistent" for loading in loadings]
    return {"situation": Labels(situations, np.asarray(load)), "combination": Labels(names, index)}


def _first_highest(values: Floats, axis: int) -> Any:
    """Among those that tie within 1e-6, the first, so that every machine names the same one."""
    top = values.max(axis=axis, keepdims=True)
    return (values >= top - 1e-6 * np.abs(top)).argmax(axis=axis)


def _in_plan(loadings: Sequence[Loading], name: str) -> Floats:
    """(load, pattern, node or joint): the patterns in elevation run through each modulus in turn."""
    values = np.array([largest(one.plan, name) for one in loadings])
    return np.repeat(values, len(loadings[0].vertical[0].M) // values.shape[1], axis=1)


def joint_subjects(project: BoxProject, tunnel: Tunnel, loadings: Sequence[Loading], elevation: Sweep) -> list[Subject]:
    """For each joint and load, a row for the even bed and for each pattern that is the worst in some respect."""
    V_v, theta_v = (np.array([largest(one.vertical, name) for one in loadings]) for name in ("V", "kink"))
    V_h, theta_h = (_in_plan(loadings, name) for name in ("V", "kink"))
    measures = (0 * V_v, V_v, V_h, np.hypot(theta_v, theta_h), rotation_opening(tunnel, theta_v, theta_h))
    worst, subjects = np.zeros(V_v.shape, dtype=bool), []
    for measure in measures:
        np.put_along_axis(worst, _first_highest(measure, 1)[:, None], True, axis=1)
    places = [f"joint {i} at {tunnel.edges[i]:.1f} m" for i in tunnel.joints]
    for immersion, key in ((True, "immersion_joints"), (False, "segment_joints")):
        load, pattern, joint = np.nonzero(worst & (tunnel.immersion[tunnel.joints] == immersion))
        if not load.size:
            continue
        block = getattr(tunnel.block, key)
        facts: dict[str, Any] = {"V_v": V_v[load, pattern, joint], "theta_v": theta_v[load, pattern, joint]}
        facts |= {"V_h": V_h[load, pattern, joint], "theta_h": theta_h[load, pattern, joint]}
        origins = dict.fromkeys(facts, _BEAM) | {
            "z_v": "box",
            "z_h": "box",
            "p_water": "water",
            "immersion": "longitudinal.elements",
        }
        given = _joint_data(block)
        if immersion:
            movement = rotation_opening(tunnel, facts["theta_v"], facts["theta_h"])
            given |= _gina(block.gina, block.opening, movement)
            facts["p_water"] = float(
                project.water.pressure(project.box.roof_level - project.box.height, project.water.high)
            )
        facts |= dict(zip(("z_v", "z_h"), levers(tunnel), strict=True)) | {"immersion": immersion}
        facts |= {name: value for name, (value, _) in given.items() if value is not None}
        fields = {name: f"longitudinal.{key}.{field}" for name, (_, field) in given.items()}
        missing = {name: f"{field} is not given" for name, field in fields.items()}
        if immersion and block.gina.curve and block.gina.compression:
            missing |= dict.fromkeys(("F_open", "F_closed"), "the compression lies outside the curve of the Gina")
        subjects.append(Subject(
            "tunnel_joint", key.replace("_", " ").capitalize(), facts, location=Labels(places, joint),
            origins=origins | fields, missing=missing, **_labels(loadings, elevation.patterns, load, pattern),
        ))  # fmt: skip
    return subjects


def _joint_data(block: ImmersionJoints | SegmentJoints) -> dict[str, tuple[Any, str]]:
    """Each fact with its field."""
    data: dict[str, tuple[Any, str]] = {
        "V_Rd_v": (sum(block.keys.vertical) or None, "keys.vertical"),
        "V_Rd_h": (sum(block.keys.plan) or None, "keys.plan"),
        "u_0": (block.opening, "opening"),
        "seal": (block.seal, "seal"),
    }
    if block.own_seal:
        data |= {
            "u_seal": (block.own_seal.allowed, "own_seal.allowed"),
            "r_omega": (block.own_seal.radius, "own_seal.radius"),
        }
    return data


def _gina(gina: Gina, opening: float, movement: Floats) -> dict[str, tuple[Any, str]]:
    """A kink may open the gasket or close it by its whole movement. The curve is never extended."""
    F_open = F_closed = None
    if gina.curve and gina.compression:
        c, F = [point.compression for point in gina.curve], [point.force for point in gina.curve]
        least = gina.compression - opening - movement
        F_open = np.where(least > 0, np.interp(least, c, F, left=np.nan, right=np.nan), 0.0)
        F_closed = np.interp(gina.compression + movement, c, F, left=np.nan, right=np.nan)
    curve = "gina.compression" if gina.curve and not gina.compression else "gina.curve"
    return {
        "c_0": (gina.compression, "gina.compression"),
        "F_open": (F_open, curve),
        "F_closed": (F_closed, curve),
        "F_Rd_gina": (gina.capacity, "gina.capacity"),
        "b_contact": (gina.contact_width, "gina.contact_width"),
        "relaxation": (gina.relaxation, "gina.relaxation"),
    }


def beam_subject(
    project: BoxProject, tunnel: Tunnel, loadings: Sequence[Loading], elevation: Sweep, plan: Sweep
) -> Subject:
    """For each unit and load the most hogging and the most sagging, each with the unit's largest moment in plan."""

    def by_unit(values: Floats, x: Floats) -> Floats:
        return np.asarray(np.maximum.reduceat(values, np.searchsorted(x, tunnel.edges[:-1] - 1e-6), axis=-1))

    signed = np.array([[-one.vertical[0].M, one.vertical[1].M] for one in loadings])
    peaks = by_unit(signed, elevation.beam.x)  # (load, sign, pattern, unit)
    M_h = by_unit(_in_plan(loadings, "M"), plan.beam.x)
    section = tunnel.section
    stress = peaks / np.reshape([section.W_top, section.W_bottom], (2, 1, 1)) + M_h[:, None] / section.W_side
    governing = _first_highest(stress, 2)
    load, sagging, unit = np.indices(governing.shape).reshape(3, -1)
    pattern = governing.ravel()
    forces = {"M_v": (2 * sagging - 1) * peaks[load, sagging, pattern, unit], "M_h": M_h[load, pattern, unit]}
    moduli = {"W_bottom": section.W_bottom, "W_top": section.W_top, "W_side": section.W_side}
    concrete = project.materials.concrete.facts()
    origins = (
        dict.fromkeys(forces, _BEAM) | dict.fromkeys(moduli, "box") | dict.fromkeys(concrete, "materials.concrete")
    )
    places = [f"between {a:.1f} and {b:.1f} m" for a, b in pairwise(tunnel.edges)]
    return Subject(
        "tunnel_beam", "Tunnel", forces | moduli | concrete, location=Labels(places, unit), origins=origins,
        **_labels(loadings, elevation.patterns, load, pattern),
    )  # fmt: skip


def leak_subject(project: BoxProject, geometry: Geometry, leak: Leak, gap: float) -> Subject:
    names = [cell.name for cell in project.box.cells]
    if leak.cell not in names:
        raise FieldError("longitudinal.leak.cell", unknown("cell", leak.cell, names))
    cell = project.box.cells[names.index(leak.cell)]
    filled = sum(project.members[slab].thickness for slab in (cell.roof, cell.floor))
    clear = project.box.height - filled - (cell.ballast.thickness if cell.ballast else 0.0)
    facts = {
        "Delta_p": float(project.water.pressure(geometry.bottom, project.water.high)),
        "w_gap": leak.gap or gap,
        "l_gap": leak.length,
        "A_floor": cell.width * leak.flooded_length,
        "V_tube": cell.width * leak.flooded_length * clear,
        "l_escape": leak.escape_distance,
    }
    fields = {"l_gap": "length", "A_floor": "flooded_length", "V_tube": "flooded_length", "l_escape": "escape_distance"}
    origins = {name: f"longitudinal.leak.{field}" for name, field in fields.items()}
    origins |= {"Delta_p": "water", "w_gap": "longitudinal.leak.gap" if leak.gap else _BEAM}
    return Subject(
        "flooded_tube", f"Flooding, {cell.name}", facts, "accidental", location="failed joint", origins=origins
    )
