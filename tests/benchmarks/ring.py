"""The Botlek ring to its peak, within 1 %, against OpenSeesPy.

The peer gets half the ring, one spring for joint and segment together, ready-made laws, a loose tolerance, and the
quickest of several steps and solvers that still lands within 1 %. Ours builds its laws and solves the whole ring, with
its precision set to that 1 %; a project runs at 0.05 %.
"""

import math
import os
from functools import partial
from itertools import product

import numpy as np
from coreengine.plugins.shield_lining.mechanics import band, hinges
from coreengine.plugins.shield_lining.mechanics.joint import Joint
from coreengine.plugins.shield_lining.mechanics.path import follow
from coreengine.plugins.shield_lining.mechanics.ring import Ring
from coreengine.plugins.shield_lining.mechanics.segment import Segment

from .timing import Measurement, best_of

PEAK = 332.8  # kPa, the reference case
R, D, L_T, E_C, K_R, SIGMA_0, ELEMENTS = 4.525, 0.4, 0.17, 33.5e6, 38e3 / 4.525, 500.0, 42  # kN and m
KAPPA, MOMENT = [0, 0.000828, 0.001023, 0.01012, 0.03133, 5], [0, 153.47, 184.39, 399.44, 444.40, 445.3]
LENGTH = 2 * R * math.sin(math.pi / ELEMENTS / 2)


def ours():
    hinges._laws.cache_clear()
    band.band.cache_clear()
    segment = Segment(D, 0.04, 648e-6, E_C * 1e3, 27e6, 2e11, 435e6)
    ring = Ring(R, segment, Joint(L_T, 1.0, E_C * 1e3), 7, K_R * 1e3, SIGMA_0 * 1e3, restraint="springline")
    return follow(ring, precision=0.01).peak.sigma_2 / 1e3


def peer_laws():
    """Of a plain node, a joint node, and their halves on the axis of symmetry."""
    N, theta = SIGMA_0 * R, np.array(KAPPA) * LENGTH
    opening = np.geomspace(1, 1000, 40)
    M = np.append(0, N * L_T / 2 * (1 - 2 / 3 / np.sqrt(opening)))
    jointed = np.append(0, opening * 2 * N / (E_C * L_T)) + np.interp(M, MOMENT, theta)
    laws = [(theta, np.array(MOMENT)), (jointed, M), (theta / 2, np.array(MOMENT)), (jointed / 2, M)]
    return [[np.append(-x[:0:-1], x).tolist() for x in law] for law in laws]


def peer(ops, laws, step, system):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Corotational", 1)
    for tag, (theta, M) in enumerate(laws, 1):
        ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *theta, "-stress", *M)
    ops.uniaxialMaterial("Elastic", 5, K_R * LENGTH)
    normals = [(math.sin(math.pi * i / ELEMENTS), math.cos(math.pi * i / ELEMENTS)) for i in range(ELEMENTS + 1)]
    for i, (x, y) in enumerate(normals):
        ops.node(100 + i, R * x, R * y)
        ops.node(200 + i, R * x, R * y)
        on_axis = i in (0, ELEMENTS)
        if on_axis:
            ops.fix(100 + i, 1, 0, 0)
            ops.fix(200 + i, 1, 1, 1)
        else:
            ops.equalDOF(100 + i, 200 + i, 1, 2)
        ops.element("zeroLength", 200 + i, 100 + i, 200 + i, "-mat", 1 + (i % 12 == 0) + 2 * on_axis, "-dir", 3)
        if i:
            start = 100 if i == 1 else 199 + i
            ops.element("elasticBeamColumn", 100 + i, start, 100 + i, D, E_C, 1000 * D**3 / 12, 1)
        if abs(i - ELEMENTS // 2) <= 10:
            ops.node(300 + i, R * x, R * y)
            ops.fix(300 + i, 1, 1, 1)
            ops.element("zeroLength", 300 + i, 300 + i, 100 + i, "-mat", 5, "-dir", 1, "-orient", x, y, 0, -y, x, 0)
    ops.fix(100 + ELEMENTS // 2, 0, 1, 0)

    def press(tag, pressure):
        ops.timeSeries("Linear", tag)
        ops.pattern("Plain", tag, tag)
        for i, (x, y) in enumerate(normals):
            force = pressure(x, y) * LENGTH * (0.5 if i in (0, ELEMENTS) else 1)
            ops.load(100 + i, -force * x, -force * y, 0.0)

    press(1, lambda x, y: SIGMA_0)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", 1e-3, 12)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.loadConst("-time", 0.0)
    press(2, lambda x, y: y * y - x * x)
    ops.integrator("DisplacementControl", 100, 2, -0.01)  # a longer first step diverges as the joints open
    ops.analyze(1)
    ops.integrator("DisplacementControl", 100, 2, -step)
    highest = 0.0
    while ops.analyze(1) == 0 and ops.getTime() > highest:
        highest = ops.getTime()
    return highest


def run():
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    steps, systems = (0.05, 0.04, 0.03, 0.025, 0.02, 0.015, 0.01, 0.005), ("BandGeneral", "ProfileSPD")
    tried = [partial(peer, ops, peer_laws(), step, system) for step, system in product(steps, systems)]
    accurate = [work for work in tried if abs(work() / PEAK - 1) < 0.01]
    assert accurate, "OpenSeesPy did not come within 1 % of the peak"
    assert abs(ours() / PEAK - 1) < 0.01
    # In turns, so that a busy moment of the machine slows both sides.
    times = np.min([[best_of(work, 2)[0] for work in (ours, *accurate)] for _ in range(15)], axis=0)
    return [Measurement("ring", float(times[0]), float(times[1:].min()), 1.0, "OpenSeesPy")]
