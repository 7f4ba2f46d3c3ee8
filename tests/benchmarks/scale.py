"""A million rows through all the Eurocode section rules, against reading them with the csv module."""

import csv
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from tests.benchmarks.timing import Measurement, best_of
from tests.helpers import EXAMPLES

ROWS = 1_000_000
SITUATIONS = ("persistent", "persistent", "accidental", "characteristic", "frequent", "quasi-permanent")


def write_project(folder, rows):
    """No two rows are alike, a tenth are in tension, and one row far down is made to govern."""
    chance, planted = np.random.default_rng(1), rows * 3 // 4
    scale = np.array([1, 1, 0.9, 0.7, 0.65, 0.6])[np.arange(rows) % 6]
    N, V, M = (chance.uniform(*bounds, rows) * scale for bounds in ((-150, 1350), (-1400, 1400), (-2000, 900)))
    with (folder / "forces.csv").open("w") as file:
        file.write("section,location,combination,situation,N [kN],V [kN],M [kNm]\n")
        for i in range(rows):
            situation, moment = ("persistent", -9000) if i == planted else (SITUATIONS[i % 6], M[i])
            file.write(f"Roof,{i // 600 * 0.01:.2f},C{i % 600},{situation},{N[i]:.2f},{V[i]:.2f},{moment:.2f}\n")
    (folder / "project.yaml").write_bytes((EXAMPLES["section-forces"] / "project.yaml").read_bytes())
    return planted + 2


def read_with_csv(path):
    with path.open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        return sum(1 for row in rows if (float(row[1]), float(row[4]), float(row[5]), float(row[6])))


def measure(rows):
    """The whole command, in a process of its own: processor seconds, peak bytes, and the seconds of the csv module."""
    with tempfile.TemporaryDirectory() as name:
        planted = write_project(Path(name), rows)
        peer, count = best_of(lambda: read_with_csv(Path(name) / "forces.csv"))
        with subprocess.Popen(
            [sys.executable, "-m", "coreengine", "check", name, "--json"], stdout=subprocess.PIPE
        ) as process:
            checks = json.load(process.stdout)["checks"]
            usage = os.wait4(process.pid, 0)[2]
    bending = next(check for check in checks if check["rule"] == "ec2.bending")
    assert count == rows <= sum(bending["rows"].values())
    assert (bending["status"], bending["source"]) == ("fail", f"forces.csv, row {planted}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), peer


def run():
    start_up, tenth = (min(measure(rows)[0] for _ in range(3)) for rows in (600, ROWS // 10))
    seconds, peak, peer = measure(ROWS)
    return [
        Measurement("table", seconds, peer, 1 / 20, "reading the million rows with the csv module"),
        Measurement(
            "table-growth",
            seconds - start_up,
            10 * (tenth - start_up),
            0.8,
            "ten times 100,000 rows, both without start-up",
        ),
        Measurement("table-memory", peak / 1e6, 2000, 1, "the budget", "MB"),
    ]
