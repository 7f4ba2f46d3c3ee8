"""The load cases of the ring at the low point, under the crossed route."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import Action, Basis, Combination, Floats, Situation, Working, calculate, combine

from .design import Design
from .frame import FLOOR, LEFT, RIGHT, ROOF, RingMesh
from .model.project import Entered
from .soil import Soil

WEIGHT, SOIL, WATER, EARTH, TRAFFIC, GROUT = "weight", "soil on the roof", "water", "earth pressure", "traffic", "grout"
_PATCH_STEP = 0.5


@dataclass(frozen=True)
class Case:
    """Factored line loads, and the part of them that is water under the floor."""

    name: str
    situation: Situation
    load: Floats
    upward: float = 0.0


@dataclass(frozen=True)
class Traffic:
    """Characteristic pressures: `q_patch` over `patch` of the span, `q_spread` over all of it."""

    working: Working
    q_spread: float
    q_patch: float
    patch: float
    surcharge: float


def crossing_facts(design: Design) -> dict[str, float | str]:
    crossing, box = design.project.crossing, design.box
    facts: dict[str, float | str] = {"route": crossing.kind, "b_route": crossing.width, "alpha_rail": crossing.alpha}
    return facts | {"cover": float(design.cover_at(design.route_edge)), "L": box.span, "H_c": box.wall}


def traffic_of(design: Design, basis: Basis) -> Traffic:
    """Spread through the least cover under the route."""
    facts = crossing_facts(design)
    working = calculate(basis, f"urup.{facts['route']}-traffic", facts | {"cover": max(float(facts["cover"]), 0.0)})
    if design.project.crossing.kind == "rail":
        basis.value("Q_rail")
        return Traffic(working, 0.0, working["q_rail"], design.box.span, working["q_rail"])
    basis.value("Q_lane_1")
    spread = basis.value("q_lane")
    return Traffic(working, spread, working["q_peak"] - spread, working["a_patch"], working["q_mean"])


def _wall_depths(design: Design, mesh: RingMesh) -> tuple[Floats, Floats]:
    """Of each element's ends, and of a point just inside them, which has the K0 of the element's own layer."""
    z = design.cover + design.box.t / 2 + mesh.below_roof
    return z, z + 1e-6 * (z.mean(axis=1, keepdims=True) - z)


def traffic_patterns(
    design: Design, mesh: RingMesh, traffic: Traffic, soil: Soil, K_factor: float
) -> dict[str, Floats]:
    """One-sided patterns act from the left only: on the mirrored ring they stand for those from the right."""
    span, K = design.box.span, K_factor * soil.K0(_wall_depths(design, mesh)[1])
    left, both = mesh.pressure(K * traffic.surcharge, LEFT), mesh.pressure(K * traffic.surcharge, LEFT, RIGHT)
    room, spread = max(span - traffic.patch, 0.0), mesh.pressure(traffic.q_spread, ROOF)
    starts = np.linspace(0, room / 2, int(np.ceil(room / 2 / _PATCH_STEP)) + 1)
    reaches = [(0.0, part * span) for part in (0.5, 0.75) if part * span < traffic.patch]
    reaches += [(float(start), min(start + traffic.patch, span)) for start in starts]
    roof = {f"roof {a:.1f}–{b:.1f} m": spread + mesh.patch(traffic.q_patch, a, b) for a, b in reaches}
    first, flush, centred = next(iter(roof)), list(roof)[-len(starts)], list(roof)[-1]
    patterns = roof | {"left wall": left, "both walls": both}
    patterns |= {f"{name} and left wall": roof[name] + left for name in (first, flush)}
    patterns |= {f"{name} and both walls": roof[name] + both for name in (flush, centred)}
    if fill := design.project.fill.pressure:
        patterns["temporary fill"] = mesh.pressure(fill, ROOF) + mesh.pressure(K * fill, LEFT, RIGHT)
    return patterns


def own_weight(design: Design) -> tuple[float, float]:
    """Of the lining, and of the ballast spread over the span, per unit length of the centre line."""
    box, project = design.box, design.project
    ballast = project.ballast.unit_weight * box.ballast * box.inner_width / box.span
    return project.materials.concrete.unit_weight * box.t, ballast


def permanent_loads(design: Design, mesh: RingMesh, soil: Soil, K_factor: float, surcharge: float) -> dict[str, Floats]:
    (z, inside), (lining, ballast) = _wall_depths(design, mesh), own_weight(design)
    water = mesh.pressure(soil.u(design.cover), ROOF) + mesh.pressure(soil.u(z), LEFT, RIGHT)
    return {
        WEIGHT: mesh.weight(lining, ROOF, RIGHT, FLOOR, LEFT) + mesh.weight(ballast, FLOOR),
        SOIL: mesh.pressure(soil.effective(design.cover) + design.project.crossing.surfacing, ROOF),
        WATER: water + mesh.pressure(soil.u_under_floor(design.cover + design.box.H), FLOOR),
        EARTH: mesh.pressure(K_factor * soil.earth_pressure(inside, surcharge), LEFT, RIGHT),
    }


def service_soils(design: Design) -> dict[str, Soil]:
    """The head under the floor goes with the high water."""
    water = design.project.water
    soils = {"high water": design.soil(water.high), "low water": design.soil(water.low, with_head=False)}
    return soils if water.low != water.high or water.head is not None else {"high water": soils["high water"]}


def _named(design: Design, combinations: Sequence[Combination], mark: str = "") -> list[Combination]:
    """A situation with a route of its own has its own ψ, so its combinations get its name."""
    own = design.name.replace(",", "") if "crossing" in design.own and not mark else mark
    return [replace(c, name=f"{c.name} {own}".strip()) for c in combinations]


def service_combinations(design: Design, basis: Basis) -> list[Combination]:
    actions = [
        Action(WEIGHT, "permanent", "weight and water"),
        Action(SOIL, "permanent", "weight and water"),
        Action(WATER, "water", "weight and water"),
        Action(EARTH, "permanent"),
        Action(TRAFFIC, "variable", psi=design.project.crossing.psi),
    ]
    return _named(design, combine(basis, actions))


def factored(combination: Combination, loads: dict[str, Floats]) -> Floats:
    return np.asarray(sum(combination.factors[name] * load for name, load in loads.items()))


def service_cases(
    design: Design, mesh: RingMesh, traffic: Traffic, combinations: Sequence[Combination]
) -> Iterator[Case]:
    """The low earth pressure goes with its lowest factor, and the high one, which has the surfacing, with its highest."""
    bounds, surfacing = design.project.loads.earth_pressure, design.project.crossing.surfacing
    for water, soil in service_soils(design).items():
        u_floor = float(soil.u_under_floor(design.cover + design.box.H))
        for bound, pick, K_factor, surcharge in (("low", min, bounds.low, 0.0), ("high", max, bounds.high, surfacing)):
            permanent = permanent_loads(design, mesh, soil, K_factor, surcharge)
            patterns = traffic_patterns(design, mesh, traffic, soil, K_factor)
            for c in combinations:
                if c.factors[EARTH] != pick(other.factors[EARTH] for other in combinations if other.scheme == c.scheme):
                    continue
                name, load = f"{c.name}, {water}, {bound} earth", factored(c, permanent)
                for where, pattern in patterns.items() if c.factors[TRAFFIC] else [("", np.zeros_like(load))]:
                    yield Case(
                        f"{name}, {where}".removesuffix(", "), c.situation, load + c.factors[TRAFFIC] * pattern,
                        c.factors[WATER] * u_floor * design.box.span,
                    )  # fmt: skip


def unloaded_cases(design: Design, mesh: RingMesh, combinations: Sequence[Combination]) -> Iterator[Case]:
    """Little on the roof and much on the walls turns the moments round: at the portal, and with the cover dug away.

    Where such a ring lifts off, the uplift check of that place or stage fails already, and the case is left out.
    """
    project, soil = design.project, design.soil(design.project.water.high)
    high, pit = project.loads.earth_pressure.high, min(design.dug_away, design.cover)
    at_portal = project.model_copy(update={"alignment": project.alignment.model_copy(update={"cover": 0.0})})
    portal = permanent_loads(replace(design, project=at_portal), mesh, soil, high, 0.0)
    dug = permanent_loads(design, mesh, soil, high, project.crossing.surfacing)
    dug[SOIL] = mesh.pressure(soil.effective(design.cover) - soil.effective(pit), ROOF)
    dug[WATER] = dug[WATER] - mesh.pressure(soil.u(pit), ROOF)
    for where, loads, cover in (
        ("at the portal", portal | {SOIL: 0 * portal[SOIL]}, 0.0),
        ("cover dug away", dug, design.cover),
    ):
        upward = float(soil.u_under_floor(cover + design.box.H)) * design.box.span
        for c in combinations:
            due = not c.factors[TRAFFIC] and (not cover or (pit and c.situation == "persistent"))
            if due and mesh.downward(load := factored(c, loads)) > 0:
                situation: Situation = "transient" if cover else c.situation
                yield Case(f"{c.name}, high water, high earth, {where}", situation, load, c.factors[WATER] * upward)


def entered_case(design: Design, mesh: RingMesh, name: str, entered: Entered) -> Case:
    lining, ballast = (entered.weight_factor * weight for weight in own_weight(design))
    high = float(design.soil(design.project.water.high).u_under_floor(design.cover + design.box.H))
    water = high if entered.water is None else entered.water
    load = mesh.plain_load(entered.roof, entered.wall_top, entered.wall_toe, lining, lining + ballast - water)
    return Case(f"entered: {name}", entered.situation, load, water * design.box.span)


def for_strength(case: Case) -> Case:
    """No rule for service reads the shear or the bolts, and an entered case may have no factored counterpart."""
    return replace(case, name=f"{case.name}, for strength", situation="accidental")


def grout_combinations(design: Design, basis: Basis) -> list[Combination]:
    ultimate = combine(basis, [Action(WEIGHT, "permanent"), Action(GROUT, "permanent")], ["persistent"])
    return [replace(c, situation="transient") for c in _named(design, ultimate, GROUT)]


def grout_cases(design: Design, mesh: RingMesh, combinations: Sequence[Combination]) -> Iterator[Case]:
    """The ring hangs in the grout; its neighbours take the net vertical force along its walls."""
    grout, box = design.project.grout, design.box
    around = mesh.pressure(grout.pressure + grout.unit_weight * (box.t / 2 + mesh.below_roof), LEFT, RIGHT)
    around += mesh.pressure(grout.pressure, ROOF) + mesh.pressure(grout.pressure + grout.unit_weight * box.H, FLOOR)
    loads = {WEIGHT: mesh.weight(own_weight(design)[0], ROOF, RIGHT, FLOOR, LEFT), GROUT: around}
    for combination in combinations:
        load = factored(combination, loads)
        held = mesh.weight(-float(mesh.downward(load)) / (2 * box.wall), LEFT, RIGHT)
        yield Case(combination.name, combination.situation, load + held)
