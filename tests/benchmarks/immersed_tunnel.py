"""The Wijkertunnel's beam under a moving ship, and the whole project from the command line."""

import resource
import subprocess
import sys
from unittest import mock

import numpy as np
from coreengine.plugins.immersed_box.longitudinal import envelopes

from coreengine.mechanics import beam
from tests.helpers import EXAMPLES

from .timing import Measurement

EDGES, EI, K = 23.92 * np.arange(25), 31e9 * 890, 30e6 * 31.75
SHIP = envelopes.MovingLoad("bulk carrier", 4464e3, 32.3)


def moving_ship():
    model = envelopes.hinged_beam(EDGES, envelopes.node_counts(EDGES, EI, K, SHIP.length), EI)
    beddings = {name: K * factor for name, factor in envelopes.soft_parts(envelopes.unit_of(model, EDGES), 0.5).items()}
    starts = envelopes.starts_over(187, 387, 0.25, SHIP.length, EDGES)
    with mock.patch.object(beam, "cholesky_banded", wraps=beam.cholesky_banded) as factorise:
        bounds = envelopes.sweep(model, beddings, {SHIP.length: starts}).bounds(SHIP)
    assert abs(envelopes.largest(bounds, "V")[0].max() / 15000e3 - 1) < 0.02  # Van Lagen (2016), 7.4.2.2
    return Measurement(
        "beam-factorisations", factorise.call_count, len(beddings), 1,
        f"one for each bedding pattern, with the ship in {len(starts)} places", "×",
    )  # fmt: skip


def child_time(*arguments):
    """The least processor time of three runs of Python, and the output."""
    times = []
    for _ in range(3):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        output = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False).stdout
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times), output


def run():
    bare, _ = child_time("-c", "import numpy, scipy.sparse.linalg, pydantic")
    ours, output = child_time("-m", "coreengine", "check", str(EXAMPLES["wijkertunnel"]))
    assert all(words in output for words in ("immersed.ship-state", "immersed.keys-vertical", "Verdict"))
    return [
        moving_ship(),
        Measurement("wijkertunnel", ours, bare, 0.1, "importing numpy, scipy and pydantic"),
    ]
