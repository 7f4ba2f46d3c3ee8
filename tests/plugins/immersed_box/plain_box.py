"""A box with round numbers: 11 m by 7 m between the centre lines, all members 1 m thick, 10 m under water."""

import json

from coreengine.plugins.immersed_box.cross_section.solution import solve

from coreengine.api import Combination, load_bytes
from tests.validation.rules import basis

FACE = {"bars": "Ø32-100", "cover": "84 mm", "exposure": "XC3"}  # d = 900 mm
MEMBER = {"thickness": "1 m", "inner": FACE, "outer": FACE, "links": "Ø20-150x300"}
CELL = {"name": "tube", "width": "10 m", "roof": "roof", "floor": "floor"}
BALLASTED = CELL | {"ballast": {"thickness": "1 m", "unit_weight": "23 kN/m3"}}
PROJECT = {
    "format": 1,
    "structure": "immersed_box",
    "project": {"name": "Box", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"},
    "basis": {"codes": ["eurocode", "practice"], "annex": "recommended", "consequence_class": "CC2", "design_life": "100 year"},
    "materials": {"concrete": {"class": "C35/45", "E_cm": "31 GPa", "aggregate": "16 mm"}, "reinforcement": "B500B"},
    "members": dict.fromkeys(("roof", "floor", "wall"), MEMBER),
    "box": {"roof_level": "-10 m", "height": "8 m", "walls": ["wall", "wall"], "element_length": "0.5 m",
            "cells": [BALLASTED]},
    "water": {"high": "0 m", "low": "0 m"},
    "ground": {"layers": [{"name": "Sand", "top": "-9 m", "unit_weight": "20 kN/m3", "dry_unit_weight": "18 kN/m3", "K0": 0.5}]},
    "foundation": {"modulus": "10000 kN/m3"},
}  # fmt: skip
TWO_CELLS = {
    "box.cells": [BALLASTED, BALLASTED | {"name": "other"}],
    "box.walls": ["wall", "inner", "wall"],
    "members.inner": MEMBER,
}
# So soft that the bed takes no part in a load that balances itself.
FREE = {"foundation": {"modulus": "1 kN/m3", "springs": "two-way"}}


def box(changes=None):
    # JSON is YAML without aliases, through which one change would reach several members.
    plain = load_bytes(json.dumps(PROJECT, ensure_ascii=False, indent=1).encode())
    return plain.changed(json.loads(json.dumps(changes))) if changes else plain


def under(changes, accidents=(), **factors):
    """The project, and its frame under one combination; underscores in a name stand for spaces."""
    project = box(changes).project
    factors = {name.replace("_", " "): value for name, value in factors.items()} | {a.name: 1.0 for a in accidents}
    return project, solve(project, basis(), accidents, [Combination("case", "case", "accidental", factors)])


def governing(results, rule, member):
    return next(check for check in results.checks if check.rule == rule and check.member == member)
