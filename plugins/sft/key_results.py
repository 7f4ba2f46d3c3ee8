"""The figures that sum up an analysis, for the results and for studies."""

import numpy as np

from coreengine.api import ULTIMATE, Floats, Reading, show

from .envelopes import Rows
from .hydraulics import balances
from .joints import DIRECTIONS
from .mesh import vertical_springs
from .solution import Solution, resultants
from .subjects import IN_SERVICE, joint_rows

JOINT_FORCES = ("N", "Vy", "Vz", "Mx", "My", "Mz")


def _largest(values: Floats) -> float | None:
    return float(np.abs(values).max()) if values.size and np.isfinite(values).all() else None


def joint_results(solution: Solution, which: int) -> list[Reading]:
    """Each is the largest of its own, so they are not concurrent."""
    response, bounds, side = solution.response, solution.envelopes.bounds, ("start", "end")[which]
    forces, moved = bounds(response.joint_forces(which), ULTIMATE), bounds(response.joint_movements(which), IN_SERVICE)
    at = f"at the {response.project.ends.names[which]} joint"
    return [
        Reading(
            f"{name}_{side}",
            _largest(forces[..., i]),
            "MN" if i < 3 else "MNm",
            f"largest ultimate {name} of one tube {at}",
        )
        for i, name in enumerate(JOINT_FORCES)
    ] + [
        Reading(
            f"{name}_{side}", _largest(moved[..., i]), "mm" if i < 3 else "mrad", f"largest characteristic {name} {at}"
        )
        for i, name in enumerate(DIRECTIONS)
    ]


def tube_results(solution: Solution) -> list[Reading]:
    response, envelopes = solution.response, solution.envelopes
    rows = Rows.join(solution.tube_rows, 7)
    rows = rows.take(np.array([envelopes.combinations[c].situation in ULTIMATE for c in rows.combination], dtype=bool))
    N, V, T, M = resultants(rows.values)
    moved = response.frame.displacements
    return [
        Reading("M_max", _largest(M), "MNm", "largest ultimate moment in a tube"),
        Reading("V_max", _largest(V), "MN", "largest ultimate shear force in a tube"),
        Reading("T_max", _largest(T), "MNm", "largest ultimate torsion in a tube"),
        Reading("N_max", _largest(N - rows.values[:, 6]), "MN", "largest ultimate axial force, without prestress"),
        Reading(
            "w_max",
            _largest(envelopes.bounds(moved[..., 2], IN_SERVICE)),
            "mm",
            "largest characteristic vertical movement",
        ),
        Reading(
            "v_max",
            _largest(envelopes.bounds(moved[..., 1], IN_SERVICE)),
            "mm",
            "largest characteristic movement square to the chord",
        ),
    ]


def beyond_small_movements(solution: Solution) -> str:
    moved = _largest(solution.envelopes.bounds(solution.response.frame.displacements[..., :3], IN_SERVICE))
    if moved is None or moved <= solution.response.project.tube.diameter:
        return ""
    return f"the tunnel moves {show(moved, 'm', 3)}, more than its diameter, which is far beyond a linear analysis"


def key_results(solution: Solution) -> list[Reading]:
    response, project = solution.response, solution.response.project
    tube = balances(project)[0]
    found = [
        Reading("q_net", tube.q_net, "kN/m", "nominal net buoyancy of a tube"),
        Reading("q_min", tube.q_min, "kN/m", "least net buoyancy of a tube"),
        Reading("q_max", tube.q_max, "kN/m", "greatest net buoyancy of a tube"),
        Reading(
            "w_net",
            _largest(response.nominal(response.w)),
            "mm",
            "largest vertical movement under nominal net buoyancy",
        ),
        Reading(
            "M_net",
            _largest(response.nominal(response.frame.forces)[response.mesh.sort == 0, :, 4]),
            "MNm",
            "largest moment under nominal net buoyancy",
        ),
        *tube_results(solution),
    ]
    if len(response.mesh.stations):
        found += [
            Reading("k_mean", float(vertical_springs(project).mean()), "MN/m", "mean vertical spring under one tube"),
            Reading(
                "R_max",
                _largest(solution.envelopes.bounds(response.pull, ULTIMATE)),
                "MN",
                "largest ultimate support reaction of one tube",
            ),
        ]
    if joints := project.segment_joints:
        alpha = _largest(resultants(joint_rows(solution, IN_SERVICE).values)[3] / joints.k_phi)
        found.append(Reading("joint_rotation", alpha, "mrad", "largest characteristic rotation in a segment joint"))
    # Both ends give the same names whatever their type, so that a study can vary it.
    wanted = {f"{name}_{side}" for name in ("N", "Vz", "My", "Ux", "Ry") for side in ("start", "end")}
    return found + [reading for which in (0, 1) for reading in joint_results(solution, which) if reading.name in wanted]
