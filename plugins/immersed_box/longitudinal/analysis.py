"""The analysis along the tunnel, as the engine wants it."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import SERVICE, Analysis, Basis, FieldError, Part, Reading, Results

from ..cross_section.model import BoxProject
from ..cross_section.solution import Solution
from .envelopes import MovingLoad, largest
from .subjects import beam_subject, joint_subjects, leak_subject, rotation_opening
from .tunnel import Loading, Tunnel

PERMANENT, PRESCRIBED = "no ship", "prescribed ship"
_LEAST_GAP = 1e-3  # below it the formula for the inflow does not hold, and overstates it
RULINGS = (
    "Along the tunnel the springs are linear, and the joints are hinges without axial force or stiffness of the Gina. "
    "The net weight and the water pressure of the checked section hold over the whole length. An accidental load acts "
    "with the full characteristic traffic.",
    "A seal's lever is the outer size of the box less 1 m, and the movements in elevation and in plan add up.",
)
NOT_COVERED = (
    "The design of the shear keys and of the slab behind them: their capacity is an input",
    "Temperature, prestress and settlement of the subsoil along the tunnel, and a peaked load under a bow",
)


def moving_loads(tunnel: Tunnel, ships: Sequence[MovingLoad], basis: Basis) -> list[MovingLoad]:
    """Those of the ships, those of the project, and the pressure that a code prescribes."""
    block, loads = tunnel.block, list(ships)
    for i, own in enumerate(block.loads):
        if own.name in (PERMANENT, PRESCRIBED, *(load.name for load in loads)):
            raise FieldError(f"longitudinal.loads.{i}.name", f"another load is named '{own.name}'")
        loads.append(MovingLoad(own.name, own.line_load, own.length, own.direction))
    if basis.offers("p_sunken_ship") and (p := basis.value("p_sunken_ship", "accidental")):
        governing = max((load for load in ships if load.direction == "vertical"), key=lambda load: load.q, default=None)
        if not (length := block.prescribed_length or (governing and governing.length)):
            message = (
                "is missing; without 'ships', expected the beam of the ship that the prescribed pressure stands for"
            )
            raise FieldError("longitudinal.prescribed_length", message)
        loads.append(MovingLoad(PRESCRIBED, p * tunnel.section.width, length))
    return loads


def net_weights(solution: Solution, situations: Sequence[str]) -> tuple[float, float]:
    """The least and the most that the frame puts on its bed. A case that floats counts as weightless."""
    chosen = [case.combination.situation in situations for case in solution.cases]
    down = np.nan_to_num(solution.frame.bedding[chosen, 1])
    if not down.size:
        raise FieldError("basis.codes", f"the beam along the tunnel needs a {situations[0]} combination")
    return float(down.min()), float(down.max())


def analyse_longitudinal(
    project: BoxProject, tunnel: Tunnel, ships: Sequence[MovingLoad], basis: Basis, solution: Solution
) -> Analysis:
    block, loads = tunnel.block, moving_loads(tunnel, ships, basis)
    elevation = tunnel.in_elevation([load.length for load in loads if load.direction == "vertical"])
    plan = tunnel.in_plan([load.length for load in loads if load.direction == "plan"])
    factored, in_service = net_weights(solution, ("persistent", "transient")), net_weights(solution, SERVICE)
    loadings = [Loading(PERMANENT, None, elevation.bounds(None, factored), plan.bounds(None))]
    for load in loads:
        down, sideways = (load, None) if load.direction == "vertical" else (None, load)
        loadings.append(Loading(load.name, load, elevation.bounds(down, in_service), plan.bounds(sideways)))
    joints = joint_subjects(project, tunnel, loadings, elevation)
    subjects = [*joints, beam_subject(project, tunnel, loadings, elevation, plan)]
    openings = [rotation_opening(tunnel, j.facts["theta_v"], j.facts["theta_h"]).max() + j.facts["u_0"] for j in joints]
    widest = float(max(openings, default=0.0))
    if block.leak:
        subjects.append(leak_subject(project, solution.mesh.geometry, block.leak, max(widest, _LEAST_GAP)))

    def describe(results: Results) -> Sequence[Part]:
        from .describe import describe_longitudinal

        return describe_longitudinal(tunnel, loadings, elevation, plan, (factored, in_service), results)

    def most(name: str) -> float:
        return max(float(largest(one.vertical, name).max(initial=0.0)) for one in loadings)

    key_results = [
        Reading("joint_shear", most("V"), "kN", "largest vertical shear in a joint"),
        Reading("joint_rotation", most("kink"), "mrad", "largest kink in elevation"),
        Reading("joint_opening", widest, "mm", "widest opening of a joint"),
        Reading("M_along", most("M"), "kNm", "largest moment along the tunnel, in elevation"),
    ]
    rulings, warnings = list(RULINGS), []
    if tunnel.alpha != 1:
        rulings.append("Along the tunnel the bed is soft under alternate segments, or on either side of any one joint.")
    if not block.prescribed_length and any(load.name == PRESCRIBED for load in loads):
        rulings.append("Along the tunnel the prescribed ship pressure acts over the beam of the governing ship.")
    if any(not np.any(joint.facts["u_0"]) for joint in joints):
        rulings.append("A joint without an 'opening' is taken not to open from cooling, shrinkage or settlement.")
    if project.loads.accidental and not block.loads:
        warnings.append("The accidental loads under 'loads' act on the cross-section only, and not on the joints.")
    return Analysis(subjects, describe, key_results, rulings=rulings, warnings=warnings, not_covered=NOT_COVERED)
