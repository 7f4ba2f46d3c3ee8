"""A row of hinged units on springs, and its envelopes under line loads that move along it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from coreengine.api import BeamOnSprings, BeamResponse, Floats, characteristic_length

_VALUES_AT_ONCE = 2_000_000
_NOISE = {"M": 10.0, "V": 1.0, "kink": 1e-10, "w": 0.0}  # an even load on an even bed gives no forces
Bounds = tuple[BeamResponse, BeamResponse]  # lowest and highest, each (pattern, node or joint)


@dataclass(frozen=True)
class MovingLoad:
    name: str
    q: float
    length: float
    direction: Literal["vertical", "plan"] = "vertical"


def node_counts(edges: Floats, EI: float, K: float, patch: float) -> list[int]:
    """Elements for each unit: short beside the unit, the characteristic length and the shortest patch."""
    longest = min(characteristic_length(EI, K) / 8, patch / 6)
    return [2 * max(6, int(np.ceil(length / longest / 2))) for length in np.diff(edges)]


def hinged_beam(
    edges: Floats, counts: Sequence[int], EI: float, pinned: tuple[bool, bool] = (False, False)
) -> BeamOnSprings:
    """With a hinge at each inner one of `edges`."""
    x = [np.linspace(a, b, n + 1)[1:] for (a, b), n in zip(pairwise(edges), counts, strict=True)]
    return BeamOnSprings(np.concatenate([edges[:1], *x]), EI, np.cumsum(counts)[:-1].tolist(), pinned)


def unit_of(beam: BeamOnSprings, edges: Floats) -> Floats:
    """The number of the unit, from 0, in which each element lies."""
    return np.asarray(np.searchsorted(edges, (beam.x[:-1] + beam.x[1:]) / 2) - 1.0)


def soft_parts(unit: Floats, alpha: float) -> dict[str, Floats]:
    """Factors on the modulus: none, on alternate units in both phases, and on either side of each joint."""
    soft = {"even bed": unit < 0}
    if alpha != 1 and unit.max() > 0:
        soft |= {"even segments soft": unit % 2 == 1, "odd segments soft": unit % 2 == 0}
        for joint in range(1, int(unit.max()) + 1):
            soft |= {f"soft before joint {joint}": unit < joint, f"soft after joint {joint}": unit >= joint}
    return {name: np.where(mask, alpha, 1.0) for name, mask in soft.items()}


def contact_factors(alpha: float) -> tuple[float, float]:
    """Contact stress over its mean, on equal stiff and soft parts that settle alike."""
    return 2 / (1 + alpha), 2 * alpha / (1 + alpha)


def steps(first: float, last: float, step: float) -> Floats:
    return np.append(np.arange(first, last - 1e-9, step), last)


def starts_over(first: float, last: float, step: float, length: float, edges: Floats) -> Floats:
    """For a patch whose middle runs from `first` to `last`. A peak at a joint is sharp, so those places are added."""
    stepped = steps(first, last, step) - length / 2
    sharp = np.concatenate([edges, edges - length / 2, edges - length, (edges[:-1] + edges[1:] - length) / 2])
    return np.union1d(stepped, sharp[(sharp > stepped[0]) & (sharp < stepped[-1])])


@dataclass(frozen=True)
class Sweep:
    """Per unit load: the response to a load on the whole beam, and the bounds under each length of patch."""

    beam: BeamOnSprings
    patterns: Sequence[str]
    uniform: BeamResponse
    moving: Mapping[float, Bounds]

    def bounds(self, load: MovingLoad | None, spread: Sequence[float] = (0.0,)) -> Bounds:
        """Under a moving load together with any of the uniform loads in `spread`."""
        found: tuple[dict[str, Floats], ...] = ({}, {})
        for side, (extreme, sign) in enumerate(((np.min, -1), (np.max, 1))):
            for name, unit in vars(self.uniform).items():
                values = extreme(np.multiply.outer(spread, unit), axis=0)
                if load:
                    values = values + load.q * getattr(self.moving[load.length][side], name)
                values = np.where(np.abs(values) < _NOISE[name], 0.0, values)
                on_nodes = name in ("M", "w") and values.size
                found[side][name] = sign * self.beam.crests(sign * values) if on_nodes else values
        return BeamResponse(**found[0]), BeamResponse(**found[1])


def sweep(
    beam: BeamOnSprings, beddings: Mapping[str, Floats], starts: Mapping[float, Floats], *, displacements: bool = False
) -> Sweep:
    """`starts` holds the places of each length of patch. Each bedding is factorised once."""
    most = max(_VALUES_AT_ONCE // len(beam.x), 1)
    patches = {
        length: [beam.patches(x[i : i + most], x[i : i + most] + length) for i in range(0, len(x), most)]
        for length, x in starts.items()
    }
    uniform = []
    found: dict[float, tuple[list[BeamResponse], list[BeamResponse]]] = {length: ([], []) for length in starts}
    for K in beddings.values():
        influence = beam.on(K, displacements=displacements)
        uniform.append(influence.uniform())
        for length, groups in patches.items():
            parts = [(_least(r), _most(r)) for r in map(influence.under, groups)]
            found[length][0].append(_least(_stacked([low for low, _ in parts])))
            found[length][1].append(_most(_stacked([high for _, high in parts])))
    moving = {length: (_stacked(low), _stacked(high)) for length, (low, high) in found.items()}
    return Sweep(beam, list(beddings), _stacked(uniform), moving)


def largest(bounds: Bounds, name: str) -> Floats:
    """Of either sign."""
    return np.asarray(np.maximum(np.abs(getattr(bounds[0], name)), np.abs(getattr(bounds[1], name))))


def _least(response: BeamResponse) -> BeamResponse:
    return BeamResponse(*(values.min(axis=0) for values in vars(response).values()))


def _most(response: BeamResponse) -> BeamResponse:
    return BeamResponse(*(values.max(axis=0) for values in vars(response).values()))


def _stacked(responses: Sequence[BeamResponse]) -> BeamResponse:
    return BeamResponse(*(np.array([getattr(r, name) for r in responses]) for name in vars(responses[0])))
