"""The figures of the explosion that studies tabulate and plot."""

from collections.abc import Iterator, Sequence

import numpy as np

from coreengine.api import Reading

from .model import Explosion
from .plastic import Yielding

_ROOF = {
    "u_out": ("mm", "elastic outward deflection"),
    "u_in": ("mm", "elastic rebound"),
    "DLF_out": ("", "outward dynamic load factor"),
    "DLF_in": ("", "inward dynamic load factor"),
}


def _largest(name: str, values: Sequence[float], unit: str, means: str) -> Reading:
    largest = float(np.max(values))
    return Reading(name, largest if np.isfinite(largest) else None, unit, means)


def _roof(yieldings: Sequence[Yielding], suffix: str, load: str) -> Iterator[Reading]:
    swings = [
        s for own in yieldings for member, found in own.event.swings.items() if member.role == "roof" for s in found
    ]
    ratings = [r for own in yieldings for member, found in own.ratings.items() if member.role == "roof" for r in found]
    for name, (unit, means) in _ROOF.items():
        yield _largest(f"roof_{name}{suffix}", [getattr(s, name) for s in swings], unit, f"{means} of the roof, {load}")
    yield _largest(f"roof_ductility{suffix}", [r.ductility for r in ratings], "", f"ductility of the roof, {load}")


def key_results(block: Explosion, yieldings: Sequence[Yielding]) -> Iterator[Reading]:
    """The largest over all pulses, tubes and masses. With several pulses, each has its own too, by its place in the list."""
    for role in ("roof", "floor", "outer wall", "inner wall"):
        swings = [
            s for own in yieldings for member, found in own.event.swings.items() if member.role == role for s in found
        ]
        for name, means in (("q_out", "outward swing"), ("q_in", "rebound")) if swings else ():
            values = [getattr(s, name) for s in swings]
            yield _largest(
                f"{role.replace(' ', '_')}_{name}", values, "kPa", f"static equivalent of the {role}'s {means}"
            )
    pulses = {i: own for i, load in enumerate(block.loads) if (own := [y for y in yieldings if y.event.load is load])}
    if pulses:
        yield from _roof(yieldings, "", "explosion")
    if len(pulses) > 1:
        for i, own in pulses.items():
            yield from _roof(own, f"_{i}", block.loads[i].name)
