"""The ships and their loads, for the report."""

import numpy as np

from coreengine.api import (
    Arrow,
    Block,
    Cell,
    Drawing,
    Label,
    Mark,
    Paragraph,
    Part,
    Shape,
    Symbol,
    Table,
    cell,
    column_head,
    rectangle,
    show,
)

from ..sketches import box_outline
from .design import BowLoad, ShipLoad, ShipLoads
from .published import PUBLISHED
from .ship import RHO_STEEL, RHO_WATER, G


def describe_ships(ships: ShipLoads, prescribed: float | None) -> list[Part]:
    blocks: list[Block] = []
    if ships.loads:
        blocks += [Paragraph(_method(ships)), _ships(ships), _states(ships)]
    blocks.append(_design_loads(ships, prescribed))
    heaviest = max(ships.loads, key=lambda load: load.design.blocks[0], default=None)
    if heaviest and heaviest.design.state.R > 0:
        blocks.append(_drawing(ships, heaviest, heaviest.design, prescribed))
    if ships.block.grounding:
        blocks.append(_grounding(ships))
    return [Part("analysis", "Sunken ships", blocks)]


def _method(ships: ShipLoads) -> Cell:
    depths = " or ".join(show(D, "m", 3) for D in ships.depths.values())
    chosen = "".join(
        f" Of the type “{kind}”, {entry.name} lies at the 95th percentile of deadweight."
        for kind, (entry, _) in ships.selected.items()
    )
    return [
        f"The tunnel is {'proud of the bed' if ships.proud else 'buried'}, under {depths} of water. A ship that sinks bow "
        "down is flooded over a length ", Symbol("X"), " until the shear ", Symbol("Q"), " at the edge of its support ",
        Symbol("L_s"), " is twice ", Symbol("Q_Rd"), ": the hull limits the reaction ", Symbol("R"), " and the contact pressure ",
        Symbol("sigma"), f" (Van Lagen 2016, A2.1.3). Half the roof counts as a support only if 0.3 of the length is flooded.{chosen}",
    ]  # fmt: skip


def _ships(ships: ShipLoads) -> Table:
    rows = [
        (
            s.name, " × ".join(cell(size, "m", 4) for size in (s.L, s.B, s.H)), cell(s.draught, "m", 3), cell(s.steel, "t", 4),
            cell(s.cargo, "t", 4), cell(s.rho_cargo, "t/m3", 3), cell(load.capacity[0], "MNm", 3), cell(load.capacity[1], "MN", 3),
            cell(s.slamming_head, "m", 3),
        )
        for load in ships.loads
        for s in [load.ship]
    ]  # fmt: skip
    heads: list[Cell] = [
        "Ship",
        "Length × beam × depth [m]",
        "Draught [m]",
        "Steel [t]",
        "Cargo [t]",
        column_head("rho_c", "t/m³"),
    ]
    heads += [column_head("M_Rd", "MNm"), column_head("Q_Rd", "MN"), "Slamming [m]"]
    return Table("The design ships and their hulls. The slamming head of the bow is not used.", heads, rows)


def _states(ships: ShipLoads) -> Table:
    rows = []
    for load in ships.loads:
        for half in (False, True):
            bow = max((bow for bow in load.bows if bow.half == half), key=lambda bow: (bow.counts, bow.state.sigma))
            s = bow.state
            rows.append((
                "" if half else load.ship.name, cell(s.L_s, "m", 3), cell(s.D, "m", 3), cell(s.X, "m", 3), cell(s.R, "MN", 3),
                cell(s.sigma, "kPa", 3), cell(s.stern_draught, "m", 3), f"{s.hull_utilisations(load.capacity)[0]:.2f}",
                " and ".join(cell(p, "kPa", 3) for p in bow.blocks) if bow.counts else "do not count",
            ))  # fmt: skip
    heads: list[Cell] = [
        "Ship",
        column_head("L_s", "m"),
        "Water [m]",
        column_head("X", "m"),
        column_head("R", "MN"),
        column_head("sigma", "kPa"),
    ]
    return Table(
        "Bow on the roof, at the worse water level", [*heads, "Stern [m]", "Hull in bending", "Blocks [kPa]"], rows
    )


def _design_loads(ships: ShipLoads, prescribed: float | None) -> Table:
    rows: list[list[Cell]] = []
    for load in ships.loads:
        state = load.level.state
        rows.append([
            load.ship.name, cell(max(bow.blocks[0] for bow in load.counted), "kPa", 3),
            cell(load.wall if ships.block.beside else None, "kPa", 3), cell(load.level.pressure, "kPa", 3), load.level.basis,
            f"{cell(state.R, 'MN', 3)} ({cell(load.ship.lost_buoyancy(state.D, state.L_k), 'MN', 3)})" if state else "–",
        ])  # fmt: skip
    for entry in ships.block.published:
        own = PUBLISHED[entry.name]
        note = "published" + (f"; {show(own.on_half, 'kPa')} on half the roof" if own.on_half else "")
        rows.append([entry.name, "–", "–", cell(own.pressure, "kPa", 3), note, "–"])
    if prescribed:
        rows.append(["Prescribed by the codes", "–", "–", cell(prescribed, "kPa", 3), "any ship", "–"])
    heads = ("Load", "Block 1 [kPa]", "Wall [kPa]", "Level [kPa]", "Level pressure from", "Level reaction [MN]")
    return Table(
        "Design pressures. In brackets: the reaction by a rough hand calculation, which takes the hull as a box.",
        heads,
        rows,
    )


def _grounding(ships: ShipLoads) -> Table:
    rows = []
    for load in ships.loads:
        if forces := load.grounding:
            ship = load.ship
            weight = G * (ship.steel * (1 - RHO_WATER / RHO_STEEL) + ship.cargo * (1 - RHO_WATER / ship.rho_cargo))
            mechanisms = [f"{cell(F, 'MN', 3)} ({cell(p, 'kPa', 3)})" for _, F, p in forces.mechanisms]
            rows.append(
                (
                    ship.name,
                    cell(forces.E, "MJ", 3),
                    *mechanisms,
                    forces.governing[0],
                    cell(weight / ship.B**2, "kPa", 3),
                )
            )
    caption = (
        "Grounding, indicative: forces in MN, with the mean pressure on the wall in kPa. The peak is about twice the mean. "
        "The pressure of a ship that has ridden up on to the roof is not applied."
    )
    return Table(
        caption, ("Ship", "Energy [MJ]", "Penetration", "Sliding", "Riding up", "Governs", "On the roof [kPa]"), rows
    )


def _drawing(ships: ShipLoads, load: ShipLoad, bow: BowLoad, prescribed: float | None) -> Drawing:
    """The blocks on the roof, and beside them the net weight along the hull that they carry."""
    g, state = ships.geometry, bow.state
    scale, marks = 0.9 * (g.top - g.bottom) / max(bow.blocks[0], prescribed or 0.0), box_outline(g)
    for i, p in enumerate(bow.blocks):
        a, b, top = i * state.L_s / 2, (i + 1) * state.L_s / 2, g.top + p * scale
        marks += [rectangle(a, b, g.top, top, "load"), Label(((a + b) / 2, top), show(p, "kPa", 3), "above", "load")]
        marks += [Arrow((x, top), (x, g.top)) for x in np.linspace(a, b, 6)]
    if prescribed:
        y = g.top + prescribed * scale
        marks += [
            Shape([(0, y), (g.width, y)], "alert"),
            Label((0.8 * g.width, y), f"prescribed {show(prescribed, 'kPa')}", "above", "alert"),
        ]
    return Drawing(
        f"{load.ship.name}: the blocks on the roof, and the net weight along the hull from bow to stern, drawn upward where it bears down.",
        [*marks, *_hull(bow, 1.15 * g.width, g.width, g.top - 0.2 * (g.top - g.bottom), 0.8 * (g.top - g.bottom))],
        50,
    )


def _hull(bow: BowLoad, left: float, width: float, y: float, height: float) -> list[Mark]:
    state = bow.state
    x, net = left + width * state.x / state.ship.L, y + height * state.net / np.abs(state.net).max()
    marks: list[Mark] = [Shape([(left, y), *zip(x, net, strict=True), (left + width, y)], "diagram", closed=True)]
    for i, side in ((int(state.net.argmax()), 1), (int(state.net.argmin()), -1)):
        if side * state.net[i] > 0:
            marks.append(
                Label((x[i], net[i]), show(state.net[i], "kN/m", 3), "above" if side > 0 else "below", "diagram")
            )
    at = left + width * state.b / state.ship.L
    return [
        *marks,
        Arrow((at, y - 0.5 * height), (at, y), "alert"),
        Label((at, y - 0.5 * height), show(state.R, "MN", 3), "below", "alert"),
    ]
