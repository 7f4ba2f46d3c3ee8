"""Running the example's section under a table that a test writes."""

from pathlib import Path

from coreengine.api import check
from tests.helpers import example

SAMPLES = Path(__file__).parent / "samples"
CLEAN = (SAMPLES / "clean-forces.csv").read_text()
HEADER = CLEAN.splitlines()[0]
EXPORTED = {"forces.signs.N": "tension positive", "forces.situation": "persistent"}
SAMPLE_SETTINGS = {
    "clean-forces.csv": {},
    "member-forces.csv": EXPORTED,
    "plate-forces.txt": EXPORTED | {"forces.combination": "UGT/1"},
}
FACE = {"bars": "Ø32-100", "cover": "80 mm", "exposure": "XC3"}
SECTION = {"type": "slab", "thickness": "1 m", "width": "1 m", "inner": FACE, "outer": FACE, "wet_face": "false"}


def run(table, changes=None):
    file = example("section-forces", changes)
    file.folder.held["forces.csv"] = table.encode() if isinstance(table, str) else table
    return check(file)


def checks(results):
    """All but the row of the file, which title rows shift."""
    return [{key: value for key, value in c.as_dict().items() if key != "source"} for c in results.checks]


def of(results, rule, member="Roof"):
    return next(c for c in results.checks if (c.rule, c.member) == (rule, member))
