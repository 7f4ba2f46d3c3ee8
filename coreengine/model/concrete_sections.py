"""Building a `concrete_section` subject from a rectangle's reinforcement and forces."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .materials import Face, Links, Materials
from .quantities import Floats
from .subjects import SERVICE, Labels, Situation, Subject


@dataclass(frozen=True)
class Reinforcement:
    inner: Face
    outer: Face
    links: Links | None = None


def concrete_section(
    member: str,
    materials: Materials,
    reinforcement: Reinforcement | Sequence[Reinforcement],
    *,
    b: ArrayLike,
    h: ArrayLike,
    N: ArrayLike,
    V: ArrayLike,
    M: ArrayLike,
    situation: Situation | Labels,
    zone: ArrayLike = 0,
    combination: str | Labels = "",
    location: str | Labels = "",
    place: ArrayLike | None = None,
    facts: Mapping[str, Any] | None = None,
    origins: Mapping[str, str] | None = None,
    missing: Mapping[str, str] | None = None,
) -> Subject:
    """Each row gets the bars of the face that its moment stretches; `zone` picks its entry of `reinforcement`.

    Some service rows are repeated, after all the others, for the other face: those in net tension, which can crack
    both faces, and one for each face that no moment stretches, whose cover and spacing would else go unchecked.
    Rows with one `place`, a number from 0, are one section under several combinations. By default it is the location.
    """
    zones = [reinforcement] if isinstance(reinforcement, Reinforcement) else reinforcement
    forces = np.broadcast_arrays(*(np.array(force, dtype=float, ndmin=1) for force in (N, V, M)))
    given: dict[str, Any] = dict(zip(("N_Ed", "V_Ed", "M_Ed"), forces, strict=True)) | {
        "b": b,
        "h": h,
        "zone": zone,
        **(facts or {}),
    }
    plain = Subject("concrete_section", member, given, situation, combination, location)
    again = _repeats(plain)
    rows = np.concatenate([np.arange(plain.rows), again])
    columns = plain.take(rows) if again.size else given
    other_face = np.arange(len(rows)) >= plain.rows
    zone_index = np.asarray(columns.pop("zone"))
    far = 2 * zone_index + ((columns["M_Ed"] < 0) ^ other_face)
    faces = [face for entry in zones for face in (entry.inner, entry.outer)]
    links = [entry.links for entry in zones]

    def pick(values: Sequence[Any], index: Any) -> Any:
        return values[0] if len(set(map(str, values))) == 1 else np.array(values)[index]

    def of_links(name: str) -> Any:
        return pick([getattr(entry, name) if entry else np.nan for entry in links], zone_index)

    width, areas, axes = columns["b"], [face.area for face in faces], [face.axis for face in faces]
    derived = {
        "d": columns["h"] - pick(axes, far),
        "A_sl": width * pick(areas, far),
        "d_2": pick(axes, far ^ 1),
        "A_s2": width * pick(areas, far ^ 1),
        **{name: pick([face.facts()[name] for face in faces], far) for name in faces[0].facts()},
        "exposure_2": pick([face.exposure or "" for face in faces], far ^ 1),
        "outer_face": far % 2 == 1,
        "other_face": other_face if again.size else False,
        "has_links": pick([entry is not None for entry in links], zone_index),
        "A_sw": width * np.pi / 4 * of_links("diameter") ** 2 / of_links("across"),
        "s": of_links("spacing"),
        "s_t": of_links("across"),
        "phi_w": of_links("diameter"),
    }
    if any(len(face.bars) > 1 for face in faces):
        for suffix, index in (("", far), ("2", far ^ 1)):
            derived[f"A_b{suffix}"] = width * pick([face.behind[0] for face in faces], index)
            derived[f"e_b{suffix}"] = pick([face.behind[1] for face in faces], index)
    if place is None:
        place = location.index if isinstance(location, Labels) else 0
    reversal = _reversals(plain, np.broadcast_to(place, plain.rows), len(rows))
    origins = dict.fromkeys(reversal, (origins or {}).get("M_Ed", "analysis")) | dict(origins or {})
    derived |= reversal
    if columns.get("wet_face") is not None:
        derived["dry"] = np.equal(columns["wet_face"], 0)
    if materials.concrete.creep_from:
        strip = np.isin(columns.get("member_type", "slab"), ("slab", "wall"))
        derived["h_0"] = np.where(strip, columns["h"], width * columns["h"] / (width + columns["h"]))

    def repeated(labels: Any) -> Any:
        return Labels(labels.names, labels.index[rows]) if isinstance(labels, Labels) and again.size else labels

    return Subject(
        "concrete_section", member, materials.facts() | derived | columns, repeated(situation), repeated(combination),
        repeated(location), section_origins(materials, derived, origins), missing or {},
    )  # fmt: skip


def peak_moments(M: Floats) -> Floats:
    """The fact `M_Ed_max`: for stations along the last axis, the largest moment up to the nearest changes of sign."""
    peak = np.abs(M)
    count = M.shape[-1]
    for step, stations in ((1, range(1, count)), (-1, range(count - 2, -1, -1))):
        for i in stations:
            joined = M[..., i] * M[..., i - step] > 0
            peak[..., i] = np.where(joined, np.maximum(peak[..., i], peak[..., i - step]), peak[..., i])
    return peak


def section_origins(materials: Materials, derived: Iterable[str], origins: Mapping[str, str] | None) -> dict[str, str]:
    """What is derived from the bars comes from where `A_sl` does, unless the structure says otherwise."""
    origins = dict(origins or {})
    return materials.origins() | (dict.fromkeys(derived, origins["A_sl"]) if "A_sl" in origins else {}) | origins


def _reversals(plain: Subject, place: NDArray[Any], count: int) -> dict[str, Floats]:
    """`N_rev` and `M_rev`. The depth of a crack grows with the eccentricity alone, so one row stands for each sign."""
    N, M = (np.broadcast_to(plain.facts[name], plain.rows) for name in ("N_Ed", "M_Ed"))
    rows = np.flatnonzero(plain.rows_in("quasi-permanent") & np.isfinite(N + M) & (M != 0))
    side = 2 * place[rows].astype(np.intp) + (M[rows] < 0)
    present = np.bincount(side, minlength=int(side.max(initial=0)) + 2) > 0
    rows, side = rows[present[side ^ 1]], side[present[side ^ 1]]
    if not rows.size:
        return {}
    order = np.argsort(-np.arctan2(np.abs(M[rows]), N[rows]), kind="stable")
    sides, first = np.unique(side[order], return_index=True)
    opposite = rows[order[first]][np.searchsorted(sides, side ^ 1)]
    facts = {"N_rev": np.full(count, np.nan), "M_rev": np.full(count, np.nan)}
    facts["N_rev"][rows], facts["M_rev"][rows] = N[opposite], M[opposite]
    return facts


def _repeats(plain: Subject) -> NDArray[np.intp]:
    service = np.flatnonzero(np.any([plain.rows_in(situation) for situation in SERVICE], axis=0))
    N, M, zone = (np.broadcast_to(plain.facts[name], plain.rows)[service] for name in ("N_Ed", "M_Ed", "zone"))
    again = N < 0
    for index in np.unique(zone):
        own = zone == index
        if not again[own].any() and np.ptp((M[own] < 0).astype(np.int8)) == 0:
            again[own.argmax()] = True
    return service[again]
