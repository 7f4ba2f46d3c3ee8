"""The one-bar model."""

from coreengine.plugins.shield_lining.mechanics import one_bar

from tests.validation.rules import work

from . import given


def moments(inputs):
    """Two Janssen joints if the case has them, and any linear springs or constant moment."""
    joint = given.joint(inputs) if "l_t" in inputs else None
    c, M_2 = inputs.si("c_1", 0.0) + inputs.si("c_2", 0.0), inputs.si("M_2", None)

    def both(theta):
        M_1 = joint.moment(theta, inputs.si("N")) if joint else 0.0
        return c * theta + M_1 + (M_1 if M_2 is None else M_2)

    return both


def bar(inputs):
    chord = one_bar.Bar(inputs.si("r"), inputs.si("phi"), inputs.si("f", 1.0) * inputs.si("k"), moments(inputs))
    theta, F = chord.peak() or (None, None)
    return {"F_max": F, "theta": theta, "w": theta and chord.settlement(theta), "sigma2": one_bar.bar_pressure(chord)}


def bar_weakest(inputs):
    beta, F = one_bar.weakest_chord(inputs.si("r"), inputs.si("k"), moments(inputs)) or (None, None)
    return {"beta": beta, "F_min": F}


def bar_capacity(inputs):
    ring, mode = given.ring(inputs), inputs["mode"]
    factors = {"sigma2_plain": 1.0, "sigma2_shape": one_bar.SHAPE[mode]}
    return {
        name: one_bar.bar_pressure(one_bar.ring_bar(ring, mode, f, inputs.si("k", None))) for name, f in factors.items()
    }


def procedure(inputs):
    ring = given.ring(inputs)
    modes = one_bar.procedure(ring)
    facts = {f"sigma_2_{mode}": value for mode, value in modes.items()} | {"sigma_2": inputs.si("sigma_2", None)}
    working = work("shield.one-bar", "eurocode", "practice", **facts)
    values = {f"sigma2_{mode}": value for mode, value in modes.items()}
    values |= {"sigma2_cap": working["sigma_2_cap"], "n": working["n_bar"]}
    values["mode"] = next((mode for mode, value in modes.items() if value == values["sigma2_cap"]), None)
    for name, level in (("first_order", "FL+GL"), ("second_order", "FL+GNL"), ("non_linear", "FNL+GNL")):
        margin = {"level": level, "sigma_2": facts["sigma_2"], "sigma_2_st": values["sigma2_cap"]}
        values[f"UC_{name}"] = work("shield.snap-through", "eurocode", "practice", **margin).utilisation
    return values


CALCS = {calc.__name__: calc for calc in (bar, bar_weakest, bar_capacity, procedure)}
