"""Pressure and response against time, and the pressure-impulse diagram."""

import math
from collections.abc import Sequence

import numpy as np

from coreengine.api import Axes, Block, Curve, Plot, Pulse, elastic_history, show

from .elastic import Event, over_distance
from .loads import Detonation
from .plastic import Rating

_TIME = "time from the arrival [ms]"


def _pulse(label: str, pulse: Pulse) -> Curve:
    t = np.concatenate([pulse.t[:1], pulse.t, pulse.t[-1:]]) - pulse.t[0]
    return Curve(label, t * 1e3, np.concatenate([[0], pulse.p, [0]]) / 1e3)


def pressures(events: Sequence[Event]) -> Plot:
    curves = []
    for name, history in {event.load.name: event.history for event in events}.items():
        if isinstance(history, Pulse):
            curves.append(_pulse(name, history))
        else:
            curves += [_pulse(f"{name}, at {x} m", history.at(x)) for x in (90, 200)]
    return Plot("Pressure against time.", [Axes(_TIME, "overpressure [kPa]", curves)], height=60)


def elastic_response(events: Sequence[Event]) -> Plot:
    panels = []
    for event in events:
        swings = {member.name: own[0] for member, own in event.swings.items()}
        end = max(own.pulse.duration + 1.5 * own.beam.period for own in swings.values())
        t = np.linspace(0, end, int(np.clip(16 * end / min(own.beam.period for own in swings.values()), 200, 2000)))
        curves = [
            Curve(name, t * 1e3, elastic_history(s.pulse, s.beam.omega, t + s.pulse.t[0]) / s.beam.stiffness * 1e3)
            for name, s in swings.items()
        ]
        panels.append(Axes(_TIME, "deflection [mm]", curves, event.name))
    caption = "Elastic deflection at mid-span against time, positive outward, with the first of the roof's masses."
    return Plot(caption, panels, columns=min(len(panels), 2), height=58)


def over_distances(events: Sequence[Event]) -> list[Block]:
    for event in events:
        if isinstance(event.history, Detonation):
            found = {m.name: over_distance(event.history, own[0].beam.omega) for m, own in event.swings.items()}
            panels = [
                Axes(
                    "distance [m]",
                    "static equivalent [kPa]",
                    [Curve(n, x, q[:, i] / 1e3) for n, (x, q) in found.items()],
                    title,
                )
                for i, title in enumerate(("Outward", "Rebound"))
            ]
            return [Plot(f"Static equivalents against the distance: {event.name}.", panels, columns=2, height=55)]
    return []


def plastic_response(title: str, rating: Rating, theta: float) -> Plot:
    spring, pulse = rating.oscillator, rating.pulse
    response = spring.respond(pulse, max(spring.period / 40, pulse.duration / 2000))
    t = (response.t - pulse.t[0]) * 1e3
    curves, u_limit = [], rating.beam.span / 2 * math.tan(theta)
    if u_limit > abs(spring.preload) / spring.stiffness:
        peak, impulse = spring.pressure_impulse(u_limit)
        curves.append(Curve(f"rotation of {show(theta, 'deg')}", impulse / 1e3, peak / 1e3))
    curves.append(Curve("this pulse", [max(pulse.impulse, 1.0) / 1e3], [pulse.peak / 1e3], "points"))
    panels = [
        Axes(_TIME, "deflection [mm]", [Curve("", t, response.u * 1e3)], "Deflection"),
        Axes(
            _TIME,
            "pressure [kPa]",
            [_pulse("pulse", pulse), Curve("resistance", t, response.R / 1e3)],
            "Load and resistance",
        ),
        Axes("deflection [mm]", "resistance [kPa]", [Curve("", response.u * 1e3, response.R / 1e3)], "Spring"),
        Axes("impulse [kPa s]", "peak pressure [kPa]", curves, "Pressure-impulse diagram", log_x=True, log_y=True),
    ]
    caption = (
        f"Elasto-plastic response: {title}. Triangular pulses above and to the right of the curve exceed the rotation "
        "limit, with the resistances held as they are under this load."
    )
    return Plot(caption, panels, columns=2, height=52)
