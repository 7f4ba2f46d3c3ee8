"""What the rules judge along the tunnel: tubes, spans, supports, segment joints and the sea."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from coreengine.api import ULTIMATE, Labels, Subject, ring_section

from .actions import BASIC, is_heavy, omitted_actions
from .dominance import undominated, undominated_at_each_place
from .envelopes import Rows
from .fields import GRAVITY
from .hydraulics import balances, design_waves, end_thrust, fouled_diameter, water_pressure, wave_length
from .mesh import Mesh, vertical_springs
from .model import FloatingTunnel
from .solution import Solution, resultants, tether_balance

FRAME = "frame analysis"
FORCE_SYMBOLS = ("Vv", "T", "Mv")
IN_SERVICE = ("characteristic",)


def from_rows(
    solution: Solution,
    kind: str,
    member: str,
    rows: Rows,
    places: Sequence[str],
    symbols: Sequence[str],
    analysed: Mapping[str, Any],
    given: Mapping[str, Mapping[str, Any]],
) -> Iterator[Subject]:
    """`given` has the facts that each field of the project supplies. Without rows there is no subject."""
    facts, origins, missing = dict(analysed), dict.fromkeys(analysed, FRAME), dict[str, str]()
    for field, values in given.items():
        facts |= {name: value for name, value in values.items() if value is not None}
        origins |= dict.fromkeys(values, field)
        missing |= {name: f"the project does not give {field}" for name, value in values.items() if value is None}
    if len(rows):
        situation, combination = solution.envelopes.labels(rows, symbols)
        yield Subject(
            kind, solution.member(member), facts, situation, combination, Labels(places, rows.place), origins, missing
        )


def fields_of(block: object, **names: str) -> dict[str, Any]:
    """Facts from the fields of a block that may be absent."""
    return {fact: getattr(block, field, None) for fact, field in names.items()}


def at_stations(mesh: Mesh) -> list[str]:
    """For each tube and station."""
    stations = [f"station {i}" for i in range(1, len(mesh.stations) + 1)]
    return stations if len(mesh.tubes) == 1 else [f"{station}, {tube}" for tube in mesh.tubes for station in stations]


def along(mesh: Mesh) -> list[str]:
    """For each of the mesh's cuts."""
    element, end = mesh.cuts
    return [
        f"{s:.1f} m, span {span + 1}"
        for s, span in zip(mesh.s[element + end], mesh.span_of_element[element], strict=True)
    ]


def _head(project: FloatingTunnel) -> float:
    """Of high water over the invert."""
    return project.sea.high - project.alignment.axis_level + project.tube.diameter / 2


def tube_section(project: FloatingTunnel, member: str, **rows: Any) -> Subject:
    """`rows` has the forces and labels, as `ring_section` takes them."""
    tube = project.tube
    origins = dict.fromkeys(("V_Ed", "M_Ed", "T_Ed"), FRAME) | {"N_Ed": f"{FRAME} and prestress", "h_D": "sea.high"}
    section = ring_section(
        member, project.materials, tube.inner, tube.outer, tube.hoops, diameter=tube.diameter, wall=tube.wall,
        prestressed=tube.prestress is not None, facts={"h_D": _head(project)}, origins=origins, **rows,
    )  # fmt: skip
    return replace(section, origins=dict.fromkeys(section.facts, "tube") | dict(section.origins))


def unloaded_section(project: FloatingTunnel) -> dict[str, Any]:
    return tube_section(project, "tube", N=0.0, V=0.0, M=0.0, situation="persistent").take(0)


def tube_subjects(solution: Solution) -> Iterator[Subject]:
    project, mesh = solution.response.project, solution.response.mesh
    tube, places = project.tube, along(mesh)
    for name, rows in zip(mesh.tubes, solution.tube_rows, strict=True):
        if not len(rows):
            continue
        N, V, T, M = resultants(rows.values)
        situation, combination = solution.envelopes.labels(rows, FORCE_SYMBOLS)
        yield tube_section(
            project, solution.member(name), N=N, V=V, M=M, T=T, situation=situation, combination=combination,
            location=Labels(places, rows.place),
        )  # fmt: skip
        if tube.prestress:
            P = rows.values[:, 6]
            given: dict[str, dict[str, Any]] = {
                "tube": {"A_ring": tube.A, "W_ring": tube.W},
                "tube.prestress": {"P_k": P},
                "materials.concrete": {"f_ck": project.materials.concrete.f_ck},
            }
            yield from from_rows(
                solution, "sft_tube", name, rows, places, FORCE_SYMBOLS, {"N_Ed": N - P, "M_Ed": M}, given
            )


def wall_subject(solution: Solution) -> Subject:
    project = solution.response.project
    facts = {
        "p_w": water_pressure(project.sea.density, _head(project)), "D_ring": project.tube.diameter,
        "t_ring": project.tube.wall, "f_ck": project.materials.concrete.f_ck, "E_ring": solution.response.E,
    }  # fmt: skip
    origins = {"p_w": "sea", "D_ring": "tube.diameter", "t_ring": "tube.wall", "f_ck": "materials.concrete"}
    origins["E_ring"] = "tube.stiffness_modulus" if project.tube.stiffness_modulus else "materials.concrete"
    return Subject("sft_wall", "Wall", facts, "persistent", "high water", "invert", origins)


def omission_subjects(project: FloatingTunnel) -> Iterator[Subject]:
    """No tunnel may pass because an action was left out."""
    reasons = {name: f"the project does not give {field}" for field, name in omitted_actions(project).items()}
    if project.pontoons:
        reasons["loads on the pontoons"] = "waves, current and wind on the pontoons are not analysed"
    for name, reason in reasons.items():
        yield Subject("sft_omission", name.capitalize(), {}, "characteristic", missing={"q_omitted": reason})


def _both_ways(solution: Solution, effect: np.ndarray, situations: Sequence[str]) -> Rows:
    return Rows.join((solution.envelopes.extreme(effect, situations, sign) for sign in (1, -1)), 1)


def span_subjects(solution: Solution) -> Iterator[Subject]:
    response, mesh = solution.response, solution.response.mesh
    places = [f"{s:.1f} m, span {span + 1}" for s, span in zip(mesh.s, mesh.span_of_element, strict=False)]
    deflection, w = response.deflection, response.w
    for tube, name in enumerate(mesh.tubes):
        rows = _both_ways(solution, deflection[:, tube, :-1], IN_SERVICE)
        size, span = np.abs(rows.values[:, 0]), mesh.span_of_element[rows.place]
        order = np.lexsort((-size, span))
        worst = order[np.unique(span[order], return_index=True)[1]]
        yield from from_rows(
            solution, "sft_span", name, rows.take(worst), places, ("w",), {"w_rel": size[worst]},
            {"alignment.spans": {"l_span": mesh.spans[span[worst]]}},
        )  # fmt: skip
        rows = _both_ways(
            solution, np.diff(w[:, tube]) / mesh.lengths[mesh.members_from(np.arange(len(places)))[tube]], IN_SERVICE
        )
        rows = rows.take(undominated(np.abs(rows.values.T)))
        yield from from_rows(
            solution, "sft_road", name, rows, places, ("slope",), {"i_w": np.abs(rows.values[:, 0])},
            {"road.gradient": {"i_road": response.project.road.gradient}},
        )  # fmt: skip


def tether_subjects(solution: Solution) -> Iterator[Subject]:
    response, envelopes = solution.response, solution.envelopes
    tethers, places = response.project.tethers, at_stations(response.mesh)
    if tethers is None:
        return
    pull = response.pull.reshape(len(response.pull), -1)
    rows = envelopes.extreme(pull, ULTIMATE)
    given = {"tethers": fields_of(tethers, n_t="number", A_t="A", f_y="f_y")}
    yield from from_rows(solution, "sft_tether", "tethers", rows, places, ("pull",), {"F_Ed": rows.values[:, 0]}, given)

    names = [combination.name for combination in envelopes.combinations]
    heavy = np.flatnonzero([c.situation == "characteristic" and is_heavy(c) for c in envelopes.combinations])
    factors = envelopes.factors[heavy]
    F_B, down = tether_balance(factors, pull)
    _, F_W = tether_balance(factors * [name.startswith(("weight", "growth")) for name in (*BASIC, "traffic")], pull)
    place, row = np.nonzero(undominated_at_each_place(np.array([-F_B, F_W, down - F_W])).T)
    facts = {"F_B": F_B[row, place], "F_W": F_W[row, place], "F_Q": (down - F_W)[row, place]}
    yield Subject(
        "sft_tether_uplift", "Tethers", facts, "persistent", Labels(names, heavy[row]), Labels(places, place),
        dict.fromkeys(facts, FRAME),
    )  # fmt: skip

    up, down = tether_balance(envelopes.factors, pull)
    nearness = np.where(up > 0, down / np.where(up > 0, up, 1.0), np.where(down < up, 0.0, np.inf))
    situations = np.array([combination.situation for combination in envelopes.combinations])
    worst = np.array(
        [np.where(situations == s, nearness.max(axis=1), -np.inf).argmax() for s in dict.fromkeys(situations)]
    )
    place = nearness[worst].argmax(axis=1)
    facts = {"F_up": up[worst, place], "F_down": down[worst, place]}
    yield Subject(
        "sft_frame", "Tethers", facts, Labels(situations[worst].tolist(), np.arange(len(worst))), Labels(names, worst),
        Labels(places, place), dict.fromkeys(facts, FRAME),
    )  # fmt: skip


def pontoon_subjects(solution: Solution) -> Iterator[Subject]:
    project, mesh = solution.response.project, solution.response.mesh
    if pontoons := project.pontoons:
        rows = _both_ways(solution, -solution.response.pull.sum(axis=1), ULTIMATE)
        given = fields_of(pontoons, draught="draught", freeboard="freeboard")
        given["k_wp"] = pontoons.water_plane_spring(project.sea.density)
        places = [f"station {i}" for i in range(1, len(mesh.stations) + 1)]
        yield from from_rows(
            solution,
            "sft_pontoon",
            "pontoons",
            rows,
            places,
            ("load",),
            {"F_Ed": rows.values[:, 0]},
            {"pontoons": given},
        )


def heave_subject(solution: Solution) -> Subject:
    """A row for each sea state, each of the light and the heavy tube, and each station."""
    project, mesh = solution.response.project, solution.response.mesh
    waves, tube, growth = project.loads.waves, balances(project)[0], project.loads.marine_growth
    D = np.array([project.tube.diameter, fouled_diameter(project)])
    shell = growth.density * np.pi / 4 * (D[1] ** 2 - D[0] ** 2) if growth else 0.0
    mass = tube.W / GRAVITY * np.array([1 - tube.delta_W, 1 + tube.delta_W]) + [0.0, shell]
    bands = (
        {sea.name + " " * i: sea.periods for i, sea in enumerate(waves.seas)} if waves else {"no sea": (np.nan, np.nan)}
    )
    sea, state, station = np.indices((len(bands), 2, len(mesh.stations))).reshape(3, -1)
    periods = np.array(list(bands.values()))[sea]
    facts = {
        "m_tube": mass[state], "rho_sea": project.sea.density, "D_w": D[state], "C_a": waves.C_m - 1 if waves else 1.0,
        "l_span": ((mesh.spans[:-1] + mesh.spans[1:]) / 2)[station], "k_z": vertical_springs(project)[station],
        "T_short": periods[:, 0], "T_long": periods[:, 1],
    }  # fmt: skip
    supports = "tethers" if project.tethers else "pontoons"
    origins = {"m_tube": "tube", "D_w": "tube", "rho_sea": "sea.density", "l_span": "alignment.spans", "k_z": supports}
    return Subject(
        "sft_heave", supports.capitalize(), facts, "characteristic",
        Labels([f"{name.strip()}, {state} tube" for name in bands for state in ("light", "heavy")], 2 * sea + state),
        Labels([f"station {i + 1}" for i in range(len(mesh.stations))], station),
        origins | dict.fromkeys(("C_a", "T_short", "T_long"), "loads.waves"),
        dict.fromkeys(("T_short", "T_long"), "the project does not give loads.waves"),
    )  # fmt: skip


def wave_subjects(solution: Solution) -> Iterator[Subject]:
    project = solution.response.project
    if waves := design_waves(project):
        facts = {
            "L_w": np.array([wave_length(sea.periods[1]) for sea, _ in waves]),
            "L_load": np.array([wave.L for _, wave in waves]),
            "h_sea": project.sea.depth + project.sea.low - project.sea.mean,
            "D_w": fouled_diameter(project),
        }
        origins = {"L_w": "loads.waves", "L_load": "loads.waves", "h_sea": "sea", "D_w": "tube"}
        seas = Labels([sea.name for sea, _ in waves], np.arange(len(waves)))
        yield Subject("sft_wave", "Waves", facts, "characteristic", seas, origins=origins)


def joint_rows(solution: Solution, situations: Sequence[str]) -> Rows:
    """At both faces of each segment joint: first those after the stations, then those before."""
    response, mesh = solution.response, solution.response.mesh
    joints = response.project.segment_joints
    faces = [response.sections(mesh.members_from(mesh.stations - end).ravel(), end) for end in (0, 1)]
    prestressed = bool(joints and joints.gasket and "prestress" in joints.gasket.carries)
    return solution.governing_rows(np.concatenate(faces, axis=1), situations, prestressed=prestressed)


def gasket_subjects(solution: Solution) -> Iterator[Subject]:
    project = solution.response.project
    if not (joints := project.segment_joints):
        return
    gasket, rows = joints.gasket, joint_rows(solution, (*ULTIMATE, *IN_SERVICE))
    levels = [project.sea.low, project.sea.high] if gasket and "water thrust" in gasket.carries else []
    thrusts = [
        end_thrust(project.sea.density, z - project.alignment.axis_level, 2 * gasket.radius) for z in levels if gasket
    ] or [0.0]
    N_w, rows = np.repeat(thrusts, len(rows)), Rows.join([rows] * len(thrusts), 7)
    N, _, _, M = resultants(rows.values)
    own = fields_of(gasket, R_g="radius", k_0="k_0", F_0="preload", F_least="least_load", F_greatest="greatest_load")
    given: dict[str, dict[str, Any]] = {
        "segment_joints": {"k_phi": joints.k_phi, "P_k": rows.values[:, 6], "N_w": N_w},
        "segment_joints.gasket": own | fields_of(gasket, Delta_u="relaxation", Delta_u_full="full_relaxation"),
    }
    places, analysed = 2 * at_stations(solution.response.mesh), {"N_Ed": N - rows.values[:, 6], "M_Ed": M}
    yield from from_rows(solution, "sft_gasket", "segment joints", rows, places, FORCE_SYMBOLS, analysed, given)


def subjects_along(solution: Solution) -> list[Subject]:
    return [
        *tube_subjects(solution),
        wall_subject(solution),
        *span_subjects(solution),
        *tether_subjects(solution),
        *pontoon_subjects(solution),
        *([heave_subject(solution)] if len(solution.response.mesh.stations) else []),
        *wave_subjects(solution),
        *gasket_subjects(solution),
        *omission_subjects(solution.response.project),
    ]
