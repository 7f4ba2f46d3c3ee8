"""Parts of a report that several structures print alike."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from .document import Cell, Symbol, Table
from .ground import Layer
from .materials import CONCRETE_FACTS, Face, Materials
from .numbers import show
from .units import pretty_unit


def cell(value: float | None, unit: str = "", digits: int = 4) -> str:
    """An SI value as a number of `unit`, which the column's head names. A missing value is a dash."""
    return "–" if value is None else show(float(value), unit, digits, bare=True)


def range_cell(values: ArrayLike, unit: str, digits: int = 4) -> str:
    """`least to greatest`, or one number if the two print alike."""
    numbers = np.asarray(values, dtype=float)
    return " to ".join(dict.fromkeys(cell(value, unit, digits) for value in (numbers.min(), numbers.max())))


def face_cell(face: Face) -> str:
    """The bars of one face, with their cover and exposure."""
    across = f"; across {face.secondary}" if face.secondary else ""
    return f"{face}, cover {show(face.cover, 'mm')}, {face.exposure or 'no exposure class'}{across}"


def column_head(symbol: str, unit: str = "") -> Cell:
    return [Symbol(symbol), f" [{pretty_unit(unit)}]" if unit else ""]


def ground_table(layers: Sequence[Layer], friction_angles: Sequence[float] = ()) -> Table:
    heads: list[Cell] = ["Layer", "Top [m]", "Saturated [kN/m³]", "Above water [kN/m³]", Symbol("K_0")]
    rows = [
        [x.name, cell(x.top, "m"), cell(x.unit_weight, "kN/m3"), cell(x.dry_unit_weight, "kN/m3"), cell(x.K0)]
        for x in layers
    ]
    if friction_angles:
        heads.append("φ′ [°]")
        rows = [[*row, cell(phi, "deg")] for row, phi in zip(rows, friction_angles, strict=True)]
    return Table("Ground layers", heads, rows)


def materials_table(materials: Materials) -> Table:
    concrete, steel = materials.concrete, materials.reinforcement
    rows: list[tuple[Cell, ...]] = []
    for name, facts in (
        (f"Concrete {concrete.grade or ''}", concrete.facts()),
        (f"Steel {steel.grade or ''}", steel.facts()),
    ):
        for i, (symbol, value) in enumerate(facts.items()):
            fact = CONCRETE_FACTS[symbol]
            rows.append(
                (
                    "" if i else name,
                    Symbol(symbol),
                    value if isinstance(value, str) else show(value, fact.unit),
                    fact.means,
                )
            )
        if "f_ck" in facts:
            rows.append(("", Symbol("gamma"), show(concrete.unit_weight, "kN/m3"), "unit weight"))
    return Table(
        "Materials as given. The checks derive all other properties.", ("Material", "", "Value", "Meaning"), rows
    )
