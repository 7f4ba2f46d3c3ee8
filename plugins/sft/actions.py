"""The actions on the tunnel, each as a multiple of a few basic load cases, and their combinations."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

from coreengine.api import Action, Basis, Combination, Psi, combine, show

from .hydraulics import balances, current_loads, design_waves
from .model import FloatingTunnel

# The frame lies in one level plane, so no load of one group has any of the effects of the other.
VERTICAL = ("buoyancy", "weight", "growth", "buoyancy before locking", "weight before locking", "up", "level")
PLAN = ("across", "antisymmetric", "strain", "prestress")
BASIC = (*VERTICAL, *PLAN)
_OPTIONAL = ("current", "waves", "temperature", "traffic", "shrinkage", "marine_growth")


@dataclass(frozen=True)
class Load:
    """`parts` has the multiple of each basic case, or of `traffic`; `size` says the same in words."""

    action: Action
    parts: Mapping[str, float]
    size: str


def in_two_stages(project: FloatingTunnel) -> bool:
    return any(end.springs(first_stage=True) != end.springs() for end in project.ends.both)


def omitted_actions(project: FloatingTunnel) -> dict[str, str]:
    """Their names, by the field that the project does not give."""
    return {f"loads.{name}": name.replace("_", " ") for name in _OPTIONAL if getattr(project.loads, name) is None}


def loads_of(project: FloatingTunnel) -> list[Load]:
    return [*_permanent(project), *_variable(project)]


def _permanent(project: FloatingTunnel) -> list[Load]:
    tube, loads = balances(project)[0], []

    def add(name: str, parts: Mapping[str, float], size: str) -> None:
        loads.append(Load(Action(name, "permanent", "floating"), parts, size))

    add("buoyancy", {"buoyancy": 1}, f"{show(tube.B, 'kN/m', 5)} up, ±{show(tube.delta_B, '%')}")
    add("weight", {"weight": 1}, f"{show(tube.W, 'kN/m', 5)} down, ±{show(tube.delta_W, '%')}")
    if project.loads.marine_growth:
        add("marine growth", {"growth": 1}, f"{show(tube.growth, 'kN/m')} down")
    if in_two_stages(project):
        for name in ("buoyancy", "weight"):
            add(
                f"{name} before locking",
                {f"{name} before locking": 1},
                "its effect on the free end less that on the locked end",
            )
    if strain := project.loads.shrinkage:
        add("shrinkage", {"strain": -strain}, f"{show(strain, '‰')} shortening of all members")
    if prestress := project.tube.prestress:
        size = f"{show(prestress.force, 'MN')} concentric, ±{show(prestress.variation, '%')}"
        loads.append(Load(Action("prestress", "prestress"), {"prestress": 1}, size))
    return loads


def _variable(project: FloatingTunnel) -> list[Load]:
    given, loads = project.loads, []
    senses = (
        ((1, "outwards"), (-1, "inwards")) if project.alignment.radius else ((1, "to the left"), (-1, "to the right"))
    )

    def add(name: str, source: str, psi: Psi, parts: Mapping[str, float], size: str) -> None:
        factors = Psi(psi_0=psi.psi_0, psi_1=psi.psi_1, psi_2=psi.psi_2)
        loads.append(Load(Action(name, "variable", source, factors), parts, size))

    if given.current:
        q, q_slack = current_loads(project)
        for sign, word in senses:
            add(f"current {word}", "current", given.current, {"across": sign * q}, show(q, "kN/m"))
        for sign, word in senses:
            size = f"{show(q_slack, 'kN/m')}, {word} on the far half and opposite on the other"
            add(f"slack tide {word}", "current", given.current, {"antisymmetric": sign * q_slack}, size)
    if given.waves:
        sea, wave = max(design_waves(project), key=lambda found: found[1].q_peak)
        for (up, level), (sign, word) in product(((1, "up"), (-1, "down")), senses):
            parts = {"up": up * wave.q_peak, "across": sign * wave.q_peak}
            add(
                f"waves {level} and {word}",
                "waves",
                given.waves,
                parts,
                f"{show(wave.q_peak, 'kN/m')} each way ({sea.name})",
            )
    if heat := given.temperature:
        for name, change in (("warming", heat.rise), ("cooling", -heat.fall)):
            add(name, "temperature", heat, {"strain": heat.expansion * change}, f"{show(change, 'K')} in all members")
    if given.traffic:
        add(
            "traffic",
            "traffic",
            given.traffic,
            {"traffic": 1},
            f"{show(given.traffic.load, 'kN/m')} down, span by span",
        )
    if given.water_level and project.pontoons:
        for name, level_at in (("high water", project.sea.high), ("low water", project.sea.low)):
            rise = level_at - project.sea.mean
            add(name, "water level", given.water_level, {"level": rise}, f"{show(rise, 'm')} at the pontoons")
    return loads


def creep_share(creep: float) -> float:
    """How much of the way creep brings the forces towards those of a joint that was fixed from the start."""
    return min(creep / (1 + 0.8 * creep), 1.0)


def combinations_of(project: FloatingTunnel, basis: Basis, loads: list[Load], creep: float) -> list[Combination]:
    """Each of the codes' combinations for the light tunnel (L) and the heavy one (H), early and late (+) in its life."""
    names = [load.action.name for load in loads]
    from_codes = [load.action for load in loads if load.action.kind != "permanent" or load.action.name == "weight"]
    delta_B, delta_W = project.loads.buoyancy_variation, project.loads.weight_variation
    ages = (False, True) if "shrinkage" in names or in_two_stages(project) else (False,)
    gamma_SH = float(basis.value("gamma_SH_tube")) if "shrinkage" in names else 0.0
    left = 1 - creep_share(creep)
    combinations = []
    for base, late, sign in product(combine(basis, from_codes), ages, (1, -1)):
        gamma = base.factors["weight"]
        up, down = gamma * (1 + sign * delta_B), gamma * (1 - sign * delta_W)
        factors = {
            **base.factors,
            "buoyancy": up,
            "weight": down,
            "marine growth": gamma * (sign < 0),
            "buoyancy before locking": gamma * left if late else up,
            "weight before locking": gamma * left if late else down,
            "shrinkage": gamma_SH * late,
        }
        name = base.name + ("L" if sign > 0 else "H") + "+" * late
        combinations.append(replace(base, name=name, factors={action: factors[action] for action in names}))
    return combinations


def is_heavy(combination: Combination) -> bool:
    return combination.name.rstrip("+").endswith("H")
