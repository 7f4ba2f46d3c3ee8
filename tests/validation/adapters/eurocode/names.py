"""Translating between the names of the cases and those of the rules."""

from coreengine.api import Face
from tests.validation.rules import work

WORDS = ("prestressed", "links_at_80_percent", "quality_control", "exposure", "ductility")


def run(rule, inputs, *, rename=None, without=(), code="eurocode", annex=None, **more):
    """Every input goes to the rule, under its own name unless it is renamed."""
    given = {
        (rename or {}).get(name, name): str(inputs[name]) if name in WORDS else inputs.si(name)
        for name in inputs
        if name not in without
    }
    return work(rule, code, annex=annex, **more | given)


def read(working, *same, **renamed):
    return {name: working[own] for name, own in (dict(zip(same, same, strict=True)) | renamed).items()}


def one_layer(inputs):
    """The facts of the tension bars, as a project's face gives them."""
    face = Face(bars={"diameter": inputs["phi"], "spacing": inputs["spacing"]}, cover=inputs["c"])
    return {"d": inputs.si("h") - face.axis, "A_sl": inputs.si("b") * face.area}
