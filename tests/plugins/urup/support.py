from coreengine.plugins.urup.design import designs

from coreengine.api import worst_of
from tests.helpers import example


def find(results, rule, member=None):
    return worst_of([c for c in results.checks if c.rule == rule and member in (None, c.member)])


def key(results, name):
    return next(reading.value for reading in results.analysis.key_results if reading.name == name)


def design_of(name, changes=None):
    return designs(example(name, changes).project)[0]
