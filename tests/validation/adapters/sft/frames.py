"""The straight tube and the twin arch."""

import numpy as np
from coreengine.plugins.sft.foundation import ElasticFoundation
from coreengine.plugins.sft.mesh import TUBE, build_mesh
from coreengine.plugins.sft.response import Response, solve_frame
from coreengine.plugins.sft.solution import resultants

from coreengine.api import Action, Codes, Psi, basis_for, combine, factor_matrix

from .projects import count, numbers, project


def tunnel(inputs, changes):
    inner = [{"count": count(inputs, "n_inner"), "length": inputs["span"]}] if count(inputs, "n_inner") else []
    tethers = {"number": "1", "area": "1 m2", "f_y": "235 MPa", "lengths": "1 m", "stiffness": inputs.get("k")}
    if "tether_lengths" in inputs:
        lengths = [f"{length} m" for length in numbers(inputs["tether_lengths"])]
        tethers |= {"E": f"{inputs.si('EA_support')} Pa", "lengths": lengths, "stiffness": None}
    common = {
        "alignment.spans": [inputs["end_span"], *inner, inputs["end_span"]],
        "alignment.radius": inputs.get("R"),
        "tube.diameter": inputs["D"],
        "tube.wall": inputs["t"],
        "tube.poisson": inputs.si("nu", 0.2),
        "tethers": tethers,
        "segment_joints": {"rotational_stiffness": inputs["k_joint"]} if "k_joint" in inputs else None,
        "ends.start.joint": inputs.get("start", "fixed"),
        "ends.end.joint": inputs.get("far", "fixed"),
    }
    return project(common | changes)


def respond(inputs, model, mesh, line, strain=0.0):
    E, sideways = inputs.si("E"), inputs.si("k_lateral", 0.0)
    frame = solve_frame(model, mesh, E, sideways, line[None], np.full((1, len(line)), strain))
    return Response(model, mesh, E, sideways, frame)


def spring_beam(inputs):
    model = tunnel(inputs, {"twin": None})
    mesh = build_mesh(model, 48)
    response = respond(inputs, model, mesh, mesh.upward([inputs.si("q")]))
    forces, w = response.tube(0)[0] * np.sign(inputs.si("q")), np.abs(response.w[0, 0])
    first_span = forces[mesh.span_of_element[mesh.cuts[0]] == 0, 4]
    at_joints = np.abs(response.sections(mesh.stations, 0)[0, :, 4])
    return {
        "M_end": abs(forces[0, 4]),
        "V_end": abs(forces[0, 2]),
        "M_first_span": -first_span.min(),
        "w_max": w.max(),
        "w_mid_support": w[mesh.grid[len(mesh.grid) // 2]],
        "R_max": np.abs(response.pull).max(),
        "rotation_end": abs(response.joint_movements(0)[0, 0, 4]),
        "joint_rotation": at_joints.max() / model.segment_joints.k_phi if model.segment_joints else 0.0,
    }


def twin_arch(inputs):
    twin = {"spacing": inputs["spacing"]}
    for block, name in (("diagonals", "brace"), ("cross_tubes", "cross")):
        twin[block] = {"diameter": inputs[f"D_{name}"], "wall": inputs[f"t_{name}"], "net_share": "0"}
    model = tunnel(inputs, {"twin": twin})
    mesh = build_mesh(model, 1)  # the cases take their maxima at the corners of the panels
    line = mesh.upward([inputs.si(name, 0.0) for name in ("q_up", "q_up_brace", "q_up_cross")])
    line += mesh.across(inputs.si("q_current", 0.0), antisymmetric=inputs.get("pattern") == "antisymmetric")
    response = respond(inputs, model, mesh, line, inputs.si("strain", 0.0))
    moved = response.frame.displacements[0]
    values = {
        "N_abs_max": np.abs(response.frame.forces[0, mesh.sort == TUBE, :, 0]).max(),
        "u_plan_max": np.hypot(moved[:, 0], moved[:, 1]).max(),
        "w_max": np.abs(moved[:, 2]).max(),
        "R_max": np.abs(response.pull).max(),
    }
    for which, end in enumerate(("start", "far")):
        sizes = np.abs(response.joint_movements(which)[0]).max(axis=0)
        values |= {f"{name}_{end}": u for name, u in zip(("ux", "uy", "uz", "rx", "ry", "rz"), sizes, strict=True)}
        for tube, side in enumerate(("outer", "inner")):
            N, *others = response.tube(tube)[0, -which]
            values[f"N_{end}_{side}"] = -N
            values |= {f"{n}_{end}_{side}": abs(f) for n, f in zip(("Vh", "Vv", "T", "Mv", "Mh"), others, strict=True)}
    return values


def elastic_foundation(inputs):
    beam = ElasticFoundation(inputs.si("E") * inputs.si("I"), inputs.si("k"), inputs.si("span"), inputs.si("q"))
    return {name: getattr(beam, name) for name in ("K", "beta", "w_far", "w_max", "M_end", "V_end")}


def combination(inputs):
    factors = {
        "K_FI": str(inputs.si("K_FI", 1.0)),
        "gamma_G_sup": str(inputs.si("gamma_G") * inputs.si("K_FI", 1.0)),
        "gamma_Q": str(inputs.si("gamma_Q") * inputs.si("K_FI", 1.0)),
    }
    departures = [{"parameter": name, "value": value, "reason": "the case"} for name, value in factors.items()]
    basis = basis_for(Codes(codes=("eurocode",), consequence_class="CC2", departures=departures))
    actions = [Action("G", "permanent"), Action("Q", "variable", psi=Psi(psi_0=1, psi_1=1, psi_2=1))]
    both_unfavourable = factor_matrix(combine(basis, actions, ["persistent"]), actions)[1]
    forces = both_unfavourable @ np.array([numbers(inputs["G_forces"]), numbers(inputs["Q_forces"])]) * 1e3
    N, V, T, M = resultants(forces)
    return dict(zip(("N", "Vy", "Vz", "Mx", "My", "Mz"), forces, strict=True)) | {
        "N": N,
        "V_res": V,
        "T": T,
        "M_res": M,
    }


CALCS = {
    "spring_beam": spring_beam,
    "twin_arch": twin_arch,
    "elastic_foundation": elastic_foundation,
    "combine": combination,
}
