"""A two-cell box of 200 elements on one-way springs under 50 combinations: build, solve and recover the forces."""

from itertools import pairwise

import numpy as np
import openseespy.opensees as ops

from coreengine.api import Bedding, PlaneFrame

from .timing import Measurement, best_of

E, T, K, SPAN, HEIGHT, CASES = 31e9, 1.1, 3e7, 14.0, 7.0, 50


def box():
    """Nodes, and the elements of floor, roof and walls."""
    x, y = np.linspace(0, 2 * SPAN, 71), np.linspace(0, HEIGHT, 21)[1:-1]
    nodes = [(a, 0.0) for a in x] + [(a, HEIGHT) for a in x]
    elements = [*pairwise(range(71)), *pairwise(range(71, 142))]
    for foot in (0, 35, 70):
        elements += pairwise([foot, *range(len(nodes), len(nodes) + len(y)), 71 + foot])
        nodes += [(x[foot], b) for b in y]
    return np.array(nodes), np.array(elements)


def loads():
    """(case, element, [x, y]); a small net weight, so that part of the floor lifts."""
    random, q = np.random.default_rng(3), np.zeros((CASES, 200, 2))
    water, ship = random.uniform(2e5, 3e5, (CASES, 1)), random.uniform(0, 1e5, (CASES, 1))
    q[:, :70, 1], q[:, 70:140, 1] = water, -water - 1e4
    q[:, 70:105, 1] -= ship
    q[:, 140:160, 0], q[:, 180:, 0] = water, -water
    return q


def ours(nodes, elements, q):
    frame = PlaneFrame(
        nodes,
        elements,
        np.full(200, E * T),
        np.full(200, E * T**3 / 12),
        holds=[(35, 0)],
        beddings=[Bedding(range(70), K)],
    )
    return frame.solve(np.repeat(q[:, :, None], 2, axis=2))


def peer(nodes, elements, q):
    """One model for all cases, with a banded solver; each case starts from the contact of the one before."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for tag, point in enumerate(nodes.tolist()):
        ops.node(tag, *point)
    ops.fix(35, 1, 0, 0)
    ops.geomTransf("Linear", 1)
    for tag, ends in enumerate(elements.tolist()):
        ops.element("elasticBeamColumn", tag, *ends, T, E, T**3 / 12, 1)
    ops.uniaxialMaterial("ENT", 1, K * 0.4)
    ops.uniaxialMaterial("ENT", 2, K * 0.2)
    for node in range(71):
        ops.node(1000 + node, *nodes[node].tolist())
        ops.fix(1000 + node, 1, 1, 1)
        ops.element("zeroLength", 1000 + node, 1000 + node, node, "-mat", 2 if node in (0, 70) else 1, "-dir", 2)
    ops.timeSeries("Constant", 1)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1.0, 50)
    ops.algorithm("Newton", "-initialThenCurrent")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    forces = []
    for case in q.tolist():
        ops.pattern("Plain", 1, 1)
        for first, last, across in ((0, 70, 1), (70, 105, 1), (105, 140, 1), (140, 160, 0), (180, 200, 0)):
            ops.eleLoad(
                "-range", first, last - 1, "-type", "-beamUniform", case[first][1] if across else -case[first][0]
            )
        assert ops.analyze(1) == 0
        forces.append([ops.eleResponse(tag, "localForce") for tag in range(200)])
        ops.remove("loadPattern", 1)
    return np.array(forces)


def run():
    model = (*box(), loads())
    time, found = best_of(lambda: ours(*model), 7)
    theirs, forces = best_of(lambda: peer(*model), 5)
    assert (found.pressure[0] == 0).any()
    np.testing.assert_allclose(found.M[:, :, 1], forces[:, :, 5], atol=1e-5 * np.abs(found.M).max())
    return [Measurement("frame", time, theirs, 2, "OpenSeesPy")]
