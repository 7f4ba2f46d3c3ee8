"""V_Rd,c over a million rows through the rule engine, with statuses."""

import numpy as np
from structuralcodes.codes.ec2_2004 import VRdc

from coreengine.api import Subject, basis_for
from coreengine.judging import run_rules

from .timing import Measurement, best_of

ROWS = 1_000_000


def run():
    random = np.random.default_rng(1)
    h, f_ck = random.uniform(250, 1600, ROWS), random.choice([30.0, 35.0, 45.0, 55.0], ROWS)
    d, A_sl, N, V = (
        h - 70,
        random.uniform(1000, 12000, ROWS),
        random.uniform(0, 4e6, ROWS),
        random.uniform(1e4, 1e6, ROWS),
    )
    facts = {
        "b": 1.0,
        "h": h / 1e3,
        "d": d / 1e3,
        "A_sl": A_sl / 1e6,
        "f_ck": f_ck * 1e6,
        "N_Ed": N,
        "V_Ed": V,
        "has_links": False,
    }
    basis, subject = basis_for(["eurocode"]), Subject("concrete_section", "Slab", facts)
    rule = basis.rules["ec2.shear-no-links"]
    rows = list(zip(*(column.tolist() for column in (f_ck, d, A_sl, N, h, V)), strict=True))

    def peer():
        return [VRdc(f, d, A, 1000.0, N, 1000.0 * h, f / 1.5) >= V for f, d, A, N, h, V in rows]

    ours, found = best_of(lambda: run_rules(subject, [rule], basis)[rule.id], 5)
    theirs, passes = best_of(peer, 2)
    assert np.array_equal(found.status == 1, passes)
    resistances = [VRdc(f, d, A, 1000.0, N, 1000.0 * h, f / 1.5) for f, d, A, N, h, _ in rows[::100]]
    np.testing.assert_allclose((V / found.utilisation)[::100], resistances, rtol=1e-9)
    return [Measurement("rule", ours, theirs, 20, "structuralcodes, per row")]
