"""What the rules judge at each end: the joint's movements, its bearings, and the caisson behind it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from coreengine.api import ULTIMATE, Floats, Subject

from .dominance import undominated
from .envelopes import Rows, place_traffic
from .joints import DIRECTIONS
from .solution import Solution, resultants
from .subjects import FORCE_SYMBOLS, IN_SERVICE, fields_of, from_rows

_FIELDS = ("ends.start", "ends.end")


def _movements(solution: Solution, which: int) -> Iterator[Subject]:
    project, field = solution.response.project, _FIELDS[which]
    end, road = project.ends.both[which], project.road
    frees = {f"frees_{name}": k < math.inf for name, k in zip(DIRECTIONS, end.springs(first_stage=True), strict=True)}
    if not any(frees.values()):
        return
    rows = solution.envelopes.rows(place_traffic(solution.response.joint_movements(which)), IN_SERVICE)
    rows = rows.take(undominated(np.abs(rows.values.T)))
    given: dict[str, dict[str, Any]] = {
        field: {**frees, "locked": min(end.springs()) == math.inf},
        f"{field}.seal": fields_of(end.seal, r_seal="radius", u_seal="stroke"),
        f"{field}.transition_plate": {"l_plate": end.transition_plate},
        "road.speed": {"v_road": road.speed},
        "road.gradient": {"i_road": road.gradient},
        "road.sight_distance": {"l_sight": road.sight_distance},
        "road.wall_clearance": {"a_wall": road.wall_clearance},
    }
    sizes = dict(zip(DIRECTIONS, np.abs(rows.values.T), strict=True))
    member, tubes = f"{project.ends.names[which]} joint", solution.response.mesh.tubes
    yield from from_rows(solution, "sft_joint_movement", member, rows, tubes, DIRECTIONS[2:5], sizes, given)


def _bearings(solution: Solution, which: int) -> Iterator[Subject]:
    project, field = solution.response.project, _FIELDS[which]
    end = project.ends.both[which]
    springs = dict(zip(DIRECTIONS, end.springs(), strict=True))
    if min(springs.values()) == math.inf:
        return
    # A tube in compression pushes the first abutment towards −x and the last towards +x.
    forces = solution.response.joint_forces(which) * [2 * which - 1, 1, 1, 1, 1, 1]
    rows = solution.governing_rows(forces, ULTIMATE, prestressed=False)
    given: dict[str, dict[str, Any]] = {
        field: {"bears": any(springs[name] for name in ("Ux", "Ry", "Rz"))},
        f"{field}.bearings": fields_of(end.bearings, n_b="number", r_b="radius", F_Rd_b="resistance"),
        f"{field}.shear_keys": fields_of(end.shear_keys, r_key="radius", V_Rd_key="resistance"),
    }
    analysed = dict(zip(("N_Ed", "V_Ed", "T_Ed", "M_Ed"), resultants(rows.values), strict=True))
    member, tubes = f"{project.ends.names[which]} joint", solution.response.mesh.tubes
    yield from from_rows(solution, "sft_joint_bearings", member, rows, tubes, FORCE_SYMBOLS, analysed, given)


def _about_the_base(solution: Solution, which: int, length: float, height: float) -> Rows:
    """The forces of all tubes together, moved to the centre of the caisson's base."""
    twin = solution.response.project.twin
    forces: Floats = solution.response.joint_forces(which)
    arms = np.array(
        [[(1 - 2 * which) * length / 2, y, 0.0] for y in ((twin.spacing / 2, -twin.spacing / 2) if twin else (0.0,))]
    )
    forces[..., 3:] += np.cross(arms, forces[..., :3])
    rows = solution.envelopes.rows(place_traffic(forces.sum(axis=1, keepdims=True)), ULTIMATE, None)
    # The height couples the two planes, so it comes in after they are combined.
    values = rows.values.copy()
    values[:, 3:] += np.cross([0.0, 0.0, height], values[:, :3])
    return replace(rows, values=values)


def _caisson(solution: Solution, which: int) -> Iterator[Subject]:
    project = solution.response.project
    end = project.ends.both[which]
    if not any(end.springs()):
        return
    caisson = end.caisson
    rows = _about_the_base(solution, which, *((caisson.length, caisson.axis_height) if caisson else (0.0, 0.0)))
    F_x, F_y, F_z, *moments = rows.values.T
    demands = np.array([np.hypot(F_x, F_y), F_z, *np.abs(moments)])
    kept = undominated(demands)
    analysed = dict(zip(("H_Ed", "U_Ed", "M_x", "M_y", "M_z"), demands[:, kept], strict=True))
    given = {
        f"{_FIELDS[which]}.caisson": fields_of(caisson, G_k="weight", mu_d="friction", l_base="length", b_base="width")
    }
    member = f"{project.ends.names[which]} caisson"
    yield from from_rows(
        solution, "sft_caisson", member, rows.take(kept), ["base"], ("Fz", "Mx", "My"), analysed, given
    )


def subjects_at_ends(solution: Solution) -> list[Subject]:
    return [
        subject for which in (0, 1) for part in (_movements, _bearings, _caisson) for subject in part(solution, which)
    ]
