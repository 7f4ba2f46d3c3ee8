"""The starter, which passes, with further blocks. It is 24.7 m wide and 8.3 m high, under 13.5 m of water at most."""

import pytest

from coreengine.api import InputError, check
from tests.helpers import example

PLAIN = {"basis.codes": ["eurocode", "practice"], "box.element_length": "0.5 m", "loads.accidental": []}
ROK = {
    "basis.codes": ["eurocode", "rok", "practice"],
    "basis.annex": "NL",
    "basis.parameters": {"shipping": "inland", "bed": "sand", "adr_category": "C"},
}


def run(changes):
    return check(example("immersed-box", PLAIN | changes))


def found(results, rule, member=None):
    return next(c for c in results.checks if c.rule == rule and member in (None, c.member))


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def reported(results):
    """The report's data on the whole tunnel, as text."""
    titles = ("Floating and uplift", "Sunken ships", "Along the tunnel", "Risk")
    parts = [part for part in results.analysis.describe(results) if part.title in titles]
    words = [
        getattr(block, name, "") for part in parts for block in part.blocks for name in ("text", "caption", "rows")
    ]
    return str([*(part.title for part in parts), *words])


def refused(changes, field, words):
    with pytest.raises(InputError) as error:
        run(changes)
    (fault,) = error.value.faults
    assert (fault.field, words in fault.message, fault.line > 0) == (field, True, True), fault
