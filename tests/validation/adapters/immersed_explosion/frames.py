"""The multi-cell frame, built as a project and solved as a user's is."""

import numpy as np
import yaml
from coreengine.plugins.immersed_box.cross_section.loads import Accident, Inside
from coreengine.plugins.immersed_box.cross_section.solution import solve

from coreengine.api import Combination, load_bytes
from tests.validation.harness import Inputs
from tests.validation.rules import basis

from .dynamics import series

# For the cases that ask only for loads, which do not depend on these.
ANY_BOX = {"height": "12 m", "walls": "1, 1 m", "cells": "10 m", "roof": "1 m", "floor": "1 m", "modulus": "31 GPa"}
USUAL = {"cover": "0 m", "water": "10 kN/m3", "soil": "10 kN/m3", "k0": "0.5", "concrete": "25 kN/m3"}
BALLAST = 50e3


def project_of(inputs):
    inputs = Inputs(USUAL | inputs)
    face = {"bars": "Ø20-150", "cover": "20 mm"}  # the frame takes gross sections
    walls, top = series(inputs, "walls"), -inputs.si("water_depth")
    sizes = {"roof": inputs.si("roof"), "floor": inputs.si("floor")} | {f"wall {i}": t for i, t in enumerate(walls)}
    ballast = inputs.si("ballast_load", 0.0)
    cell = {"roof": "roof", "floor": "floor"}
    cell["ballast"] = {"thickness": f"{ballast / BALLAST} m", "unit_weight": f"{BALLAST} N/m3"} if ballast else None
    bed = (
        {"soil_modulus": inputs["soil_modulus"]}
        if "soil_modulus" in inputs
        else {"modulus": inputs.get("bedding", "8 MN/m3")}
    )
    data = {
        "format": 1,
        "structure": "immersed_box",
        "project": {"name": "Case", "revision": "A", "date": "2026-01-01", "author": "Author", "checker": "Checker"},
        "basis": {"codes": ["eurocode"]},
        "materials": {"concrete": {"class": "C30/37", "E_cm": inputs["modulus"], "unit_weight": inputs["concrete"]},
                      "reinforcement": "B500B"},
        "members": {name: {"thickness": f"{size} m", "inner": face, "outer": face} for name, size in sizes.items()},
        "box": {
            "roof_level": f"{top} m",
            "height": inputs["height"],
            "walls": [f"wall {i}" for i in range(len(walls))],
            "cells": [{"name": str(i), "width": f"{w} m", **cell} for i, w in enumerate(series(inputs, "cells"))],
        },
        "water": {"high": "0 m", "low": "0 m", "unit_weight": inputs["water"]},
        "ground": {"layers": [{"name": "Soil", "top": f"{top + inputs.si('cover')} m", "K0": inputs["k0"],
                               "unit_weight": f"{inputs.si('soil') + inputs.si('water')} N/m3", "dry_unit_weight": inputs["soil"]}]},
        "foundation": bed | {"springs": "two-way"},
    }  # fmt: skip
    return load_bytes(yaml.safe_dump(data).encode()).project


def roof_forces(inputs, pressure, factor=1.0):
    """The roof of the case's cell, with s, N, V and M along it."""
    cell = int(inputs.si("cell", 1)) - 1
    factors = dict.fromkeys(("self-weight", "water", "ballast", "cover", "earth pressure"), factor) | {"blast": 1.0}
    blast = Accident("blast", inside=Inside(cell, *[pressure] * 4))
    solution = solve(project_of(inputs), basis(), [blast], [Combination("case", "case", "accidental", factors)])
    roof = solution.mesh.geometry.of("roof")[cell]
    return (
        roof,
        solution.mesh.s_of(roof).ravel(),
        *(force[0].ravel() for force in solution.mesh.forces(roof, solution.frame)),
    )


def frame(inputs):
    roof, s, N, V, M = roof_forces(inputs, inputs.si("pressure", 0.0))
    places = {"left": roof.faces[0], "mid": np.mean(roof.faces), "right": roof.faces[1]}
    values = {f"m_{name}": np.interp(x, s, M) for name, x in places.items()}
    return values | {f"v_{name}": abs(np.interp(x, s, V)) for name, x in places.items()} | {"n": N[len(N) // 2]}


def roof_net(inputs):
    def inward(pressure, factor=1.0):
        _, s, _, V, _ = roof_forces(Inputs(ANY_BOX | inputs | {"roof": inputs["thickness"]}), pressure, factor)
        return (V[0] - V[-1]) / s[-1]

    values = {"permanent": inward(0.0), "uls_inward": inward(0.0, basis().value("gamma_G_sup"))}
    return values | {"net_outward": -inward(inputs.si("outward", 0.0)), "net_inward": inward(-inputs.si("inward", 0.0))}


def ground_loads(inputs):
    project = project_of(Inputs(ANY_BOX | inputs))
    water, ground, top = project.water, project.ground, project.box.roof_level
    levels = np.array([top, top - project.box.height])
    soil = ground.effective_stress(levels, water.high, water.unit_weight)
    values = dict(zip(("water_roof", "water_floor"), water.pressure(levels, water.high), strict=True))
    values |= dict(zip(("soil_wall_top", "soil_wall_foot"), ground.K0(levels) * soil, strict=True))
    return values | {"soil_roof": soil[0], "bedding": project.foundation.modulus}


CALCS = {"frame": frame, "roof_net": roof_net, "ground_loads": ground_loads}
