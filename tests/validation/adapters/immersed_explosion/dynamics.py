"""Loads, and single members as masses on springs."""

import math

from coreengine.plugins.immersed_box.explosion import source
from coreengine.plugins.immersed_box.explosion.beams import Beam
from coreengine.plugins.immersed_box.explosion.elastic import swing
from coreengine.plugins.immersed_box.explosion.hinges import Mechanism
from coreengine.plugins.immersed_box.explosion.loads import Detonation, deflagration, history
from coreengine.plugins.immersed_box.explosion.model import BlastLoad, Explosion, Vessel
from coreengine.plugins.immersed_box.explosion.plastic import rate

from coreengine.api import calculate
from coreengine.mechanics.oscillator import Pulse, elastic_extremes
from coreengine.model.numbers import split_quantity, to_si
from tests.validation.rules import basis

CODES = ("eurocode", "practice")


def series(inputs, name):
    """`1, 2, 3 m` in SI units."""
    *numbers, last = (part.strip() for part in str(inputs[name]).split(","))
    number, unit = split_quantity(last)
    return [to_si(float(value), unit) for value in (*numbers, number)]


def practice(rule, **given):
    return calculate(basis(*CODES), rule, {name: value for name, value in given.items() if value is not None})


def pulse_of(inputs):
    codes, shape = basis(*CODES), inputs.get("shape", "triangle")
    if shape == "detonation":
        own = Detonation.of(codes)
        own = Detonation(
            inputs.si("peak", own.p_0), inputs.si("c1", own.c_1), inputs.si("c2", own.c_2), inputs.si("t0", own.t_0)
        )
        return own.at(abs(inputs.si("distance"))) if "distance" in inputs else own
    if shape == "deflagration":
        return deflagration(
            inputs.si("peak", codes.value("p_0_deflagration")), inputs.si("duration", codes.value("t_0_deflagration"))
        )
    given = {name: inputs[name] for name in ("peak", "duration" if "duration" in inputs else "impulse")}
    return history(BlastLoad(name="Case", type="pulse", rise=inputs.si("rise", inputs.si("beta", 0.0)), **given), codes)


def load_history(inputs):
    pulse = pulse_of(inputs)
    return {
        "peak": pulse.peak,
        "duration": pulse.duration,
        "impulse": pulse.impulse,
        "arrival": pulse.t[0],
        "plateau": pulse.p[-1],
    }


def bleve_source(inputs):
    names = {"pressure": "p_vessel", "air_pressure": "p_atm", "volume": "volume", "gamma": "gamma_gas"}
    names |= {"sound_speed": "sound_gas", "air_sound_speed": "sound_air", "distance": "distance"}
    return vars(source.burst(Vessel(**{own: inputs[name] for own, name in names.items() if name in inputs})))


def reflection(inputs):
    shock = next(inputs.si(name) for name in inputs if name != "p_atm")
    reflected = source.reflected(shock, inputs.si("p_atm", 100e3))
    return {"reflected": reflected} | dict.fromkeys(("ratio", "factor", "reflection_factor"), reflected / shock)


def dlf_spectrum(inputs):
    values = {}
    for name in inputs.expected:
        direction, _, ratio = name.partition("_at_")
        values[name] = elastic_extremes(Pulse.triangle(1.0, float(ratio)), 2 * math.pi)[direction == "dlf_in"]
    return values


def beam_of(inputs):
    sizes = (inputs.si(name, math.nan) for name in ("span", "thickness", "modulus"))
    return Beam(inputs.get("support", "clamped"), *sizes, inputs.si("density", 2500.0), inputs.si("added_mass", 0.0))


def sdof_elastic(inputs):
    own = swing(beam_of(inputs), pulse_of(inputs))
    beam, values = (
        own.beam,
        {name.lower(): getattr(own, name) for name in ("u_out", "u_in", "q_out", "q_in", "DLF_out", "DLF_in")},
    )
    values |= {"frequency": 1 / beam.period, "period": beam.period, "omega": beam.omega, "stiffness": beam.stiffness}
    return values | {"mass": beam.mass, "duration": own.pulse.duration, "impulse": own.pulse.impulse}


def screened(rule, inputs, **loads):
    names = {"h": "thickness", "L": "span", "f_ck": "fck", "rho_screening": "ratio", "f_y_screening": "fy"}
    names |= {"f_c_screening": "fc", "c_screening": "cover"}
    given = {own: inputs.si(name, None) for own, name in names.items()}
    return practice(rule, support=inputs.get("support", "clamped"), b=1.0, **given, **loads)


def plastic_moment(inputs):
    working, beam = screened("explosion.first-yield", inputs), beam_of(inputs)
    values = {"n_p": working["N_p"], "x_u": working["x_p"], "m_p": working["M_p"], "q_p": working["q_p"]}
    return values | {"ea": beam.EA, "ei": beam.EI}


def screening(inputs):
    values = sdof_elastic(inputs) | plastic_moment(inputs)
    bending, strut = (
        screened(rule, inputs, q_out=values["q_out"], q_in=values["q_in"])
        for rule in ("explosion.first-yield", "explosion.strut")
    )
    values |= {"uc_out": bending["UC_out"], "uc_in": bending["UC_in"]}
    return values | {"v_ed": strut["V_blast"], "v_rd_max": strut["V_strut"], "uc_strut": strut.utilisation}


def sdof_plastic(inputs):
    beam, usual = beam_of(inputs), Explosion.model_fields
    moments = [series(inputs, f"moments_{way}") for way in ("out", "in")]
    out, back = (Mechanism(M[0], M[-1], beam.resistance(M[0], M[-1]), 0.0, 0.0) for M in moments)
    spring = beam.oscillator(
        out.R_u, back.R_u, inputs.si("preload", 0.0), inputs.si("stiffness_factor", usual["stiffness_factor"].default),
        inputs.si("k_lm", usual["load_mass_factor"].default),
    )  # fmt: skip
    own = rate(beam, out, back, spring, [pulse_of(inputs)])
    working = practice(
        "explosion.rotation", L=beam.span, u_max=own.u_max, u_min=own.u_min, x_d=0.0, for_information=False
    )
    values = {"period": spring.period, "stiffness": spring.stiffness, "r_out": out.R_u, "r_in": back.R_u}
    values |= {"u_max": own.u_max, "u_min": own.u_min, "u_rest": own.response and own.response.u_rest}
    values |= {"ductility": own.ductility, "rebound_resistance": -own.R_min}
    return values | {"rotation": working["theta_blast"], "uc_rotation": working.utilisation}


CALCS = {
    calc.__name__: calc
    for calc in (
        load_history,
        bleve_source,
        reflection,
        dlf_spectrum,
        sdof_elastic,
        plastic_moment,
        screening,
        sdof_plastic,
    )
}
