"""The ships' subjects, and what a reader must know of the limits of their models."""

from collections.abc import Iterator, Sequence

import numpy as np

from coreengine.api import Analysis, Basis, Labels, Part, Reading, Results, Subject, show

from ..cross_section.model import BoxProject
from ..cross_section.solution import Solution
from .bow import SINKS_FROM
from .design import ShipLoad, ShipLoads
from .published import PUBLISHED
from .punching import punching_subject

_BOW_PLATING = 600e3
_NO_IMPACT_FROM, _NO_IMPACT_DROP = 200.0, 15.0
RULINGS = (
    "A bow rests on the whole or on half of the roof's width, and each of its two blocks covers half of that. Both "
    "supports load the frame, each with its heaviest ship. No spreading through the cover is counted.",
    "A ship sunk level on a buried tunnel gives the largest of its mean pressure and those under flooded holds and "
    "wholly submerged, times the factor for the hard spot. The beam takes each ship's largest reaction.",
    "A bow punches the roof with the least inner steel of the cell; links count only if they run over its whole span.",
)
GROUNDING = "The least of the three grounding forces acts on the wall; the estimate is indicative only."


def ship_subject(load: ShipLoad, prescribed: float | None) -> Subject:
    """A support on which the hull never gives way is no design state, unless it is the one that governs."""
    bows = [bow for bow in load.counted if bow.state.at_limit or not load.design.state.at_limit]
    facts = {name: np.array([bow.facts[name] for bow in bows]) for name in bows[0].facts}
    origins = dict.fromkeys([*facts, "p_level"], "ship analysis") | dict.fromkeys(load.ship.facts, load.field)
    origins |= {"k_impact": "ships.impact_factor", "p_prescribed": "the codes"}
    rows = np.arange(len(bows))
    return Subject(
        "sunken_ship", load.ship.name, facts | {"p_level": load.level.pressure, "p_prescribed": prescribed}, "accidental",
        Labels([bow.water for bow in bows], rows), Labels(["half the roof" if bow.half else "the whole roof" for bow in bows], rows),
        origins,
    )  # fmt: skip


def _warnings(ships: ShipLoads, load: ShipLoad, prescribed: float | None) -> Iterator[str]:
    ship, state, deepest = load.ship, load.design.state, max(ships.depths.values())
    if (
        prescribed is not None
        and (p := max(load.level.pressure, *(bow.blocks[0] for bow in load.counted))) > prescribed
    ):
        yield f"it presses on the roof with up to {show(p, 'kPa', 3)}, more than the prescribed {show(prescribed, 'kPa')}"
    if deepest > ship.H:
        yield f"the water is deeper than its hull, so the model takes a depth of {show(ship.H, 'm')}"
    if state.R <= 0:
        yield "it does not sink on to the roof bow down"
    elif not state.at_limit:
        yield "no flooded length brings its hull to the limit in shear, so the nearest state is used"
    elif state.X < SINKS_FROM * ship.L:
        yield f"its hull gives way with {show(state.X, 'm', 3)} flooded, less than the three compartments that sink it"
    if state.at_limit and not all(bow.state.at_limit for bow in load.counted):
        yield "on one of the two supports its hull never gives way, so the nearest state is used there"
    if (bending := state.hull_utilisations(load.capacity)[0]) > 1:
        yield f"its hull is at {bending:.2f} of its moment capacity, a state that cannot last"
    if state.sigma > _BOW_PLATING:
        yield f"the contact pressure is above the {show(_BOW_PLATING, 'kPa')} that the plating of a bow carries"
    if state.R > 0 and not 0 <= state.stern_draught <= ship.H:
        yield f"its stern draws {show(state.stern_draught, 'm', 3)}, outside the depth of its hull"
    if load.level.state is None:
        yield "it cannot rest level on the roof, so only the pressure under its holds is used"
    elif ships.proud and max(load.level.state.hull_utilisations(load.capacity)) > 1.05:
        yield "its hull cannot bear resting level on the roof, so the state nearest to its limit is used"
    if ships.block.impact_factor == 1 and (ship.L < _NO_IMPACT_FROM or deepest - ship.draught >= _NO_IMPACT_DROP):
        yield "impact is left out, but may matter for a ship under 200 m or a drop of 15 m"


def analyse_ships(project: BoxProject, ships: ShipLoads, basis: Basis, solution: Solution) -> Analysis:
    prescribed = float(basis.value("p_sunken_ship", "accidental")) if basis.offers("p_sunken_ship") else None
    subjects = [ship_subject(load, prescribed) for load in ships.loads]
    notes = {load.ship.name: "; ".join(_warnings(ships, load, prescribed)) for load in ships.loads}
    key_results, rulings = [], [GROUNDING] if ships.block.grounding else []
    if ships.loads:
        subjects.append(punching_subject(project, ships.block.punching, ships.cover, solution))
        bows = [bow for load in ships.loads for bow in load.counted]
        rulings += RULINGS
        key_results = [
            Reading("ship_block", max(bow.blocks[0] for bow in bows), "kPa", "heaviest block under a bow"),
            Reading("ship_level", max(load.level.pressure for load in ships.loads), "kPa", "heaviest ship sunk level"),
        ]

    def describe(results: Results) -> Sequence[Part]:
        from .describe import describe_ships

        return describe_ships(ships, prescribed)

    not_covered = ["A ship that sinks along the tunnel or rides up on to its roof, and the skeg of a tug"]
    if ships.proud and not ships.block.grounding:
        not_covered.append("A ship that runs into the fill beside the tunnel")
    warnings = [f"{name}: {note}." for name, note in notes.items() if note]
    warnings += [
        f"{entry.name}: the published {show(p, 'kPa')} is more than the prescribed {show(prescribed, 'kPa')}."
        for entry in ships.block.published
        if prescribed is not None and (p := PUBLISHED[entry.name].pressure) > prescribed
    ]
    return Analysis(subjects, describe, key_results, rulings=rulings, warnings=warnings, not_covered=not_covered)
