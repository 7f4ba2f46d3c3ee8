"""The explosion's loads and the members' response, for the report."""

from collections.abc import Sequence

import numpy as np

from coreengine.api import (
    Block,
    Cell,
    Paragraph,
    Part,
    Pulse,
    Results,
    Table,
    Utilisation,
    calculate,
    cell,
    column_head,
    show,
)

from ..cross_section.required_steel import required_steel
from ..cross_section.solution import Solution
from . import plots
from .analysis import Blasts
from .elastic import Event
from .model import BlastLoad, ExplosionProject, Vessel
from .plastic import Rating
from .source import burst

_SOURCES = {
    "oosterweel": "Oosterweel requirement",
    "static-deflagration": "EN 1991-1-7, annex D, taken as static",
    "deflagration": "EN 1991-1-7, annex D",
    "detonation": "EN 1991-1-7, annex D",
    "bleve-326K": "TNO, 326 K, within 20 m",
    "bleve-326K-far": "TNO, 326 K, beyond 20 m",
    "bleve-340K": "TNO, 340 K, within 20 m",
    "bleve-caland": "TNO, Caland benchmark",
}
_USES = {"elastic": "design, elastic", "plastic": "design, may yield", "comparison": "comparison only"}


def describe_explosion(project: ExplosionProject, blasts: Blasts, solution: Solution, results: Results) -> list[Part]:
    loads: list[Block] = [_loads(blasts)]
    if blasts.events:
        loads.append(plots.pressures(blasts.events))
    parts = [Part("actions", "Explosion loads", loads)]
    if blasts.block.vessel:
        parts.append(Part("analysis", "Bursting vessel", [_vessel(blasts.block.vessel)]))
    if blasts.events:
        parts += [
            Part("analysis", "Elastic response to the explosion", _elastic(project, blasts, results)),
            Part("analysis", "Elasto-plastic response to the explosion", _plastic(blasts, results)),
        ]
    if tables := required_steel(solution, results):
        parts.append(Part("checks", "Required bending steel", tables))
    return parts


def _loads(blasts: Blasts) -> Table:
    def sizes(load: BlastLoad) -> list[str]:
        for own, _, pressure, suction in blasts.static:
            if own is load:
                return [cell(pressure, "kPa"), cell(suction, "kPa"), "static", "–"]
        history = next((event.history for event in blasts.events if event.load is load), None)
        if isinstance(history, Pulse):
            peaks = (float(history.p.max()), max(float(-history.p.min()), 0.0))
            return [
                *(cell(p, "kPa") for p in peaks),
                cell(history.duration, "ms", 3),
                cell(history.impulse, "kPa s", 3),
            ]
        return [cell(history.p_0, "kPa"), "0", "varies", "varies"] if history else ["not given", "–", "–", "–"]

    rows = [
        (
            load.name,
            _SOURCES.get(load.type, "project") + (f", at {show(load.distance, 'm')}" if load.distance else ""),
            ", ".join(load.tubes or blasts.block.tubes),
            _USES[load.design],
            *sizes(load),
        )
        for load in blasts.block.loads
    ]
    heads = ("Load", "Source", "Tubes", "Use", "Peak [kPa]", "Suction [kPa]", "Duration [ms]", "Impulse [kPa·s]")
    return Table("Explosion loads. Each acts in one tube at a time.", heads, rows)


def _vessel(vessel: Vessel) -> Paragraph:
    own = burst(vessel)
    return Paragraph(
        f"A vessel of {show(vessel.volume, 'm3')} at {show(vessel.pressure, 'kPa')} absolute, with a ratio of specific "
        f"heats of {show(vessel.gamma)} and a speed of sound of {show(vessel.sound_speed, 'm/s')}, releases "
        f"{show(own.energy, 'MJ')}. At {show(vessel.distance, 'm')} the scaled distance is {show(own.scaled_distance)}. "
        f"The shock starts with an overpressure of {show(own.shock, 'kPa')}, which a wall reflects to "
        f"{show(own.reflected, 'kPa')} (De Jong, 2009, 3.3). This estimate for an ideal gas ignores flashing liquid and "
        "the time of release. No check uses it."
    )


def _beams(events: Sequence[Event]) -> Table:
    beams = dict.fromkeys(
        (member.name, own.beam) for e in events for member, swings in e.swings.items() for own in swings
    )
    rows = [
        (
            name, beam.support, cell(beam.span, "m"), cell(beam.thickness, "mm"), cell(beam.added_mass, "t/m2", 3),
            cell(beam.mass, "t/m2", 3), cell(beam.stiffness, "MPa/m"), cell(1 / beam.period, "Hz"), cell(beam.period, "ms"),
        )
        for name, beam in beams
    ]  # fmt: skip
    symbols = (("L", "m"), ("h", "mm"), ("m_a", "t/m²"), ("m", "t/m²"), ("k", "MPa/m"), ("f", "Hz"), ("T", "ms"))
    caption = "The members as beams over their clear spans. The mass includes the water that moves with the roof."
    return Table(caption, ["Member", "Support", *(column_head(*pair) for pair in symbols)], rows)


def _by_load(events: Sequence[Event]) -> list[list[Event]]:
    return [[e for e in events if e.load.name == name] for name in dict.fromkeys(e.load.name for e in events)]


def _equivalents(project: ExplosionProject, blasts: Blasts, results: Results) -> Table:
    events, ratings = blasts.events, {own.event: own.ratings for own in blasts.yieldings}
    rows: list[list[Cell]] = []
    for group in _by_load(events):
        seen: set[object] = set()
        for event, member, swings in ((e, *pair) for e in group for pair in e.swings.items()):
            if (member, swings[0].beam) in seen:
                continue
            out, back = max(swings, key=lambda s: s.q_out), max(swings, key=lambda s: s.q_in)
            beam = out.beam
            given: dict[str, object] = {
                "support": beam.support,
                "b": 1.0,
                "h": beam.thickness,
                "L": beam.span,
                "q_out": out.q_out,
            }
            given |= {"q_in": back.q_in, "f_ck": project.materials.concrete.f_ck}
            first, strut = (calculate(results.basis, f"explosion.{rule}", given) for rule in ("first-yield", "strut"))
            mark = "" if first.status.value == "pass" and all(r.stays_elastic for r in ratings[event][member]) else "*"
            at = f" ({out.distances[0]:.0f}, {back.distances[1]:.0f} m)" if out.distances and back.distances else ""
            rows.append([
                "" if seen else group[0].load.name, member.name + at, cell(out.DLF_out, "", 3), cell(back.DLF_in, "", 3),
                cell(out.q_out, "kPa"), cell(back.q_in, "kPa"), cell(out.u_out, "mm", 3) + mark, cell(back.u_in, "mm", 3) + mark,
                Utilisation(first.utilisation), Utilisation(strut.utilisation),
            ])  # fmt: skip
            seen.add((member, beam))
    symbols = (("DLF_out",), ("DLF_in",), ("q_out", "kPa"), ("q_in", "kPa"), ("u_out", "mm"), ("u_in", "mm"))
    caption = "Dynamic load factors, static equivalents and screening. "
    caption += (
        "* Beyond first yield, by the screening or with the member's own bars, so the elastic deflection is not valid."
    )
    if any(not isinstance(event.history, Pulse) for event in events):
        caption += " In brackets: the worst distance from the detonation, outward and inward."
    return Table(caption, ["Load", "Member", *(column_head(*pair) for pair in symbols), "First yield", "Strut"], rows)


def _elastic(project: ExplosionProject, blasts: Blasts, results: Results) -> list[Block]:
    text = (
        "Each slab and wall is an undamped, uncracked beam in its first mode, without permanent load (De Jong, 2009, "
        "4.2.2). Its response is followed until a full period after the pulse, so that the rebound is not missed. The "
        "static equivalent q = k u is the pressure that would bend it as far. For a load that is designed for "
        "elastically, the equivalents go into the frame with the permanent loads, and the sections are checked with "
        "the axial force of the same case. The screening is an estimate with nominal steel and decides nothing."
    )
    blocks: list[Block] = [Paragraph(text), _beams(blasts.events), _equivalents(project, blasts, results)]
    blocks.append(plots.elastic_response([group[0] for group in _by_load(blasts.events)]))
    return blocks + plots.over_distances(blasts.events)


def _worst(ratings: Sequence[Rating]) -> Rating:
    return max(ratings, key=lambda r: max(r.u_max, -r.u_min) if r.response else np.inf)


def _plastic(blasts: Blasts, results: Results) -> list[Block]:
    block, rows, shown = blasts.block, [], []
    for own in blasts.yieldings:
        for i, (member, ratings) in enumerate(own.ratings.items()):
            r = _worst(ratings)
            x_d = float(np.max([rating.x_d for rating in ratings]))
            given = {"L": r.beam.span, "u_max": r.u_max, "u_min": r.u_min, "x_d": x_d, "for_information": False}
            working = calculate(results.basis, "explosion.rotation", given)
            verdict: Cell = Utilisation(working.utilisation)
            if working.status.value not in ("pass", "fail"):
                verdict = "brittle" if r.response else "exhausted"
            deflections = (r.u_max, r.u_min, r.response.u_rest if r.response else np.nan)
            row: list[Cell] = [
                "" if i else own.event.name, member.name.partition(",")[0].replace(" ", "\u00a0"),
                *(cell(value, "kPa", 3) for value in (r.oscillator.preload, r.outward.R_u, r.inward.R_u, -r.R_min)),
                *(f"{round(u * 1e3, 1) + 0.0:.1f}".replace("-", "−").replace("nan", "–") for u in deflections),
                *(f"{value:.2f}".replace("nan", "–") for value in (np.maximum(r.ductility, 0.0), x_d)), verdict,
            ]  # fmt: skip
            rows.append(row)
            if r.response:
                shown.append((own.event, member, r))
    text = (
        "This model is a supplement from standard practice, and not part of the thesis. Each member is a mass on an "
        f"elastic-perfectly plastic spring, with {show(block.stiffness_factor)} times the gross stiffness and a "
        f"load-mass factor of {show(block.load_mass_factor)}. It starts at rest under its permanent pressure q₀. The "
        "resistances are those of a mechanism, with the member's own bars and the axial force of the blast; the rebound "
        "is the largest inward resistance that is reached. The rotation decides only for a load under which members "
        "may yield. A member is exhausted if axial force or permanent load leave it no resistance; the other members "
        "of its tube may then have no result either."
    )
    heads = [column_head(name, "kPa") for name in ("q_0", "R_out", "R_in")] + ["Rebound [kPa]"]
    heads += [*(column_head(name, "mm") for name in ("u_max", "u_min", "u_rest")), column_head("mu"), "x/d", "θ/limit"]
    caption = "Elasto-plastic response, for the worst water level and added mass. Deflections are positive outward. "
    caption += "A brittle hinge has too deep a compression zone for this model."
    blocks: list[Block] = [Paragraph(text), Table(caption, ["Load", "Member", *heads], rows)]
    if shown:
        relied_on = [entry for entry in shown if entry[0].load.design == "plastic"]
        roofs = [entry for entry in shown if entry[1].role == "roof"]
        event, member, rating = max(
            relied_on or roofs or shown, key=lambda x: max(x[2].u_max, -x[2].u_min) / x[2].beam.span
        )
        limit = results.basis.value("theta_blast_max", "accidental")
        blocks.append(plots.plastic_response(f"{member.name} under {event.name}", rating, limit))
    return blocks
