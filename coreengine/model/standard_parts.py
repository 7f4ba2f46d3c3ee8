"""Parts of a report that several structures print alike."""

from .document import Cell, Symbol, Table
from .materials import CONCRETE_FACTS, Materials
from .numbers import show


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
