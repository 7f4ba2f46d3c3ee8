"""The starter, which passes, with further blocks. It is 24.7 m wide and 8.3 m high, under 13.5 m of water at most."""

import pytest
from coreengine.reports.page import report_html

from coreengine.api import InputError, check
from tests.helpers import example

PLAIN = {"basis.codes": ["eurocode", "practice"], "box.element_length": "0.5 m", "loads.accidental": []}
ROK = {
    "basis.codes": ["eurocode", "rok", "practice"],
    "basis.annex": "NL",
    "basis.parameters": {"shipping": "inland", "bed": "sand"},
}


def run(changes):
    return check(example("immersed-box", PLAIN | changes))


def found(results, rule, member=None):
    return next(c for c in results.checks if c.rule == rule and member in (None, c.member))


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def reported(results):
    return " ".join(report_html(results).split())


def refused(changes, field, words):
    with pytest.raises(InputError) as error:
        run(changes)
    (fault,) = error.value.faults
    assert (fault.field, words in fault.message, fault.line > 0) == (field, True, True), fault
