"""The pressures on the ring: from ground and water at the level of its axis, or as given, in every combination."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from coreengine.api import Action, Basis, Combination, Ground, Psi, combine

from .mechanics.ring import harmonics
from .model import ShieldLining

# Weight and water are unfavourable together or favourable together; the earth pressure varies on its own.
_WEIGHT = "weight and water"
WATER, VERTICAL, HORIZONTAL, SURCHARGE = "water", "overburden", "earth pressure", "surcharge"
UNIFORM, OVALISING = "uniform pressure", "ovalising pressure"


@dataclass(frozen=True)
class Loading:
    """One state of the ground, or one given pressure. `parts` has the characteristic σ_v and σ_h of each action."""

    name: str
    parts: Mapping[str, tuple[float, float]]

    def stresses(self, factors: Mapping[str, float] | None = None) -> tuple[float, float]:
        """σ_v and σ_h, unfactored by default."""
        scaled = [(factors[name] if factors else 1.0, part) for name, part in self.parts.items()]
        return sum(f * part[0] for f, part in scaled), sum(f * part[1] for f, part in scaled)


@dataclass(frozen=True)
class Load:
    """A combination's pressures on the centroid circle."""

    combination: Combination
    loading: Loading
    sigma_0: float
    sigma_2: float


def ground_loading(
    name: str, ground: Ground, axis: float, water_level: float, gamma_w: float, K0: float, surcharge: float | None
) -> Loading:
    u = gamma_w * max(water_level - axis, 0.0)
    effective = float(ground.effective_stress(axis, water_level, gamma_w))
    parts = {WATER: (u, u), VERTICAL: (effective, 0.0), HORIZONTAL: (0.0, K0 * effective)}
    return Loading(name, parts | ({} if surcharge is None else {SURCHARGE: (surcharge, K0 * surcharge)}))


def loads(project: ShieldLining, basis: Basis) -> list[Load]:
    lining = project.lining
    spread = lining.D_e / (2 * lining.r) if project.loads.acting_on == "outer face" else 1.0
    found = []
    for loading, combinations in (*_from_ground(project, basis), *_as_given(project, basis)):
        for combination in combinations:
            sigma_0, sigma_2 = harmonics(*loading.stresses(combination.factors))
            found.append(Load(combination, loading, spread * sigma_0, spread * sigma_2))
    return found


def _from_ground(project: ShieldLining, basis: Basis) -> Iterator[tuple[Loading, list[Combination]]]:
    ground, water, axis, soil = project.ground, project.water, project.lining.axis_level, project.soil
    if ground is None or water is None or axis is None:
        return
    actions = [Action(WATER, "water", _WEIGHT), Action(VERTICAL, "permanent", _WEIGHT), Action(HORIZONTAL, "permanent")]
    if surcharge := project.loads.surcharge:
        psi = Psi.model_construct(psi_0=surcharge.psi_0, psi_1=surcharge.psi_1, psi_2=surcharge.psi_2)
        actions.append(Action(SURCHARGE, "variable", psi=psi))
    combinations = combine(basis, actions)
    bounds = dict.fromkeys(K0 or float(ground.K0(axis)) for K0 in (soil.K0_lower, soil.K0_upper))
    for name, level in water.levels.items():
        for K0 in bounds:
            words = f"{name}, K0 {K0:.3g}" if len(bounds) > 1 else name
            q = surcharge.pressure if surcharge else None
            yield ground_loading(words, ground, axis, level, water.unit_weight, K0, q), combinations


def _as_given(project: ShieldLining, basis: Basis) -> Iterator[tuple[Loading, list[Combination]]]:
    if not project.loads.pressures:
        return
    general = combine(basis, [Action(UNIFORM, "permanent"), Action(OVALISING, "permanent")])
    lasting = [replace(c, name=c.name.replace("/", "/P")) for c in general]
    passing = [
        replace(c, name=c.name.replace("/", "/T"), situation="transient")
        for c in general
        if c.situation == "persistent"
    ]
    passing += [c for c in lasting if c.situation == "characteristic"]
    for given in project.loads.pressures:
        parts = {UNIFORM: (given.sigma_0, given.sigma_0), OVALISING: (given.sigma_2, -given.sigma_2)}
        yield Loading(given.name, parts), lasting if given.situation == "persistent" else passing
