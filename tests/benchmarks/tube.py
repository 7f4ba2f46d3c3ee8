"""The Bjørnafjord frame with all its combinations: against OpenSeesPy, and against itself with ten times the nodes.

Both programs solve the same load cases with one factorisation. The same code then finds the least and greatest of every
force over all combinations, which is far kinder to OpenSeesPy than an analysis for each.
"""

import tracemalloc

import numpy as np
from coreengine.plugins.sft.actions import combinations_of, loads_of
from coreengine.plugins.sft.envelopes import Envelopes, basic_factors
from coreengine.plugins.sft.mesh import TUBE, build_frame, build_mesh
from coreengine.plugins.sft.response import basic_loads, respond

from coreengine.api import SITUATIONS, basis_for
from coreengine.mechanics.space_frame import upright_axes
from tests.helpers import example

from .timing import Measurement, best_of

E = 34.1e9


def opensees(project, mesh):
    """(case, member, end, 6). Its Timoshenko beam takes no imposed strain, so that goes in as nodal forces."""
    import openseespy.opensees as ops

    frame, (line, strains, _) = build_frame(project, mesh, E), basic_loads(project, mesh)
    members, count = mesh.members.tolist(), len(mesh.nodes)
    axes = upright_axes(np.diff(mesh.nodes[mesh.members], axis=1)[:, 0])
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for n, (at, springs) in enumerate(zip(mesh.nodes.tolist(), frame.supports, strict=True)):
        ops.node(n, *at)
        if np.isinf(springs).all():
            ops.fix(n, *[1] * 6)
        elif springs[2]:
            ops.node(count + n, *at)
            ops.fix(count + n, *[1] * 6)
            ops.uniaxialMaterial("Elastic", n, springs[2])
            ops.element("zeroLength", len(members) + n, count + n, n, "-mat", n, "-dir", 3)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    for m, ends in enumerate(members):
        EA, GJ, EI, GA = (float(k[m]) / E for k in (frame.EA, frame.GJ, frame.EI_y, frame.GA))
        ops.element("ElasticTimoshenkoBeam", m, *ends, E, E, EA, GJ, EI, EI, GA, GA, 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    q = np.einsum("mij,cmj->cmi", axes, line)
    along = (q[..., 0] * mesh.lengths / 2)[..., None] + (strains * frame.EA)[..., None] * [-1, 1]
    cases = np.flatnonzero(q.any(axis=(1, 2)) | along.any(axis=(1, 2))).tolist()
    # Each load case acts in one step; adding patterns between the steps would discard the factorisation.
    for step, case in enumerate(cases, 1):
        ops.timeSeries("Rectangular", step, step - 0.5, step + 0.5)
        ops.pattern("Plain", step, step)
        for m in np.flatnonzero(q[case].any(axis=1)).tolist():
            ops.eleLoad("-ele", m, "-type", "-beamUniform", *q[case, m, 1:], 0.0)
        for m, end in zip(*np.nonzero(along[case]), strict=True):
            ops.load(members[m][end], *(along[case, m, end] * axes[m, 0]), 0.0, 0.0, 0.0)
    forces = np.zeros((len(line), len(members), 2, 6))
    for case in cases:
        assert ops.analyze(1) == 0
        forces[case] = np.reshape([ops.eleResponse(m, "localForce") for m in range(len(members))], (-1, 2, 6))
    forces[..., 0] -= along
    forces[:, :, 0] *= -1
    return forces


def ours(project, mesh):
    return respond(project, mesh, E).frame.forces


def run():
    project = example("bjornafjord", {"twin.panels": "5"}).project
    loads = loads_of(project)
    combinations = combinations_of(project, basis_for(project.basis), loads, 0.0)

    def analyse(solver, divisions):
        mesh = build_mesh(project, divisions)
        envelopes = Envelopes(combinations, basic_factors(combinations, loads), np.ones(len(combinations), dtype=bool))
        return len(mesh.nodes), envelopes.bounds(solver(project, mesh)[:, mesh.sort == TUBE], SITUATIONS)

    def peak_memory(divisions):
        tracemalloc.start()
        analyse(ours, divisions)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak / 1e6

    own, (nodes, bounds) = best_of(lambda: analyse(ours, 1))
    peer, (_, expected) = best_of(lambda: analyse(opensees, 1))
    assert (np.abs(bounds - expected) <= 1e-5 * np.abs(expected).max(axis=(0, 1, 2))).all()
    large, (more_nodes, _) = best_of(lambda: analyse(ours, 50))
    assert round(more_nodes / nodes, 0) == 10
    return [
        Measurement("tube", own, peer, 1.0, f"OpenSeesPy, {nodes} nodes and {len(combinations)} combinations"),
        Measurement("tube-growth", large, own, 1 / 15, f"itself with {nodes} nodes for {more_nodes}"),
        Measurement(
            "tube-memory",
            peak_memory(50),
            peak_memory(1),
            1 / 15,
            f"itself with {nodes} nodes for {more_nodes}",
            "MB",
        ),
    ]
