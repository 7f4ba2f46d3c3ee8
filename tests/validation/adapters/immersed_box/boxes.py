"""A plain box as a project, for cases that need only its outline."""

import yaml

from coreengine.api import load_bytes

FACE = {"bars": "Ø12-150", "cover": "20 mm"}


def box_project(
    height, walls, cells, roofs, floors, ballast=(), weight="25 kN/m3", ballast_weight=None, water="10 kN/m3", **blocks
):
    """Sizes in metres, from left to right."""
    members = {
        f"{role} {i}": t
        for role, sizes in (("wall", walls), ("roof", roofs), ("floor", floors))
        for i, t in enumerate(sizes)
    }
    layers = [{"thickness": f"{t} m", "unit_weight": ballast_weight} if t else None for t in ballast] or [None] * len(
        cells
    )
    data = {
        "format": 1,
        "structure": "immersed_box",
        "project": {"name": "Case", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"},
        "basis": {"codes": ["eurocode", "practice"]},
        "materials": {"concrete": {"class": "C30/37", "unit_weight": weight}, "reinforcement": "B500B"},
        "members": {name: {"thickness": f"{t} m", "inner": FACE, "outer": FACE} for name, t in members.items()},
        "box": {
            "roof_level": "-15 m",
            "height": f"{height} m",
            "walls": [f"wall {i}" for i in range(len(walls))],
            "cells": [
                {"name": str(i), "width": f"{b} m", "roof": f"roof {i}", "floor": f"floor {i}", "ballast": layers[i]}
                for i, b in enumerate(cells)
            ],
        },
        "water": {"high": "0 m", "low": "0 m", "unit_weight": water},
        "ground": {"layers": [{"name": "Soil", "top": "-14 m", "unit_weight": "20 kN/m3", "K0": "0.5"}]},
        "foundation": {"modulus": "8000 kN/m3"},
    }
    return load_bytes(yaml.safe_dump(data | blocks).encode()).project
