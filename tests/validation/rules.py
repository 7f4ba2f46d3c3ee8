"""The shipped rules, for adapters."""

from functools import cache

from coreengine.api import Codes, basis_for, calculate


@cache
def basis(*codes, annex=None):
    return basis_for(Codes(codes=codes or ("eurocode",), annex=annex, consequence_class="CC2"))


def work(rule, *codes, annex=None, **given):
    """The working of a rule on values in SI units; None leaves a value out."""
    return calculate(
        basis(*codes, annex=annex), rule, {name: value for name, value in given.items() if value is not None}
    )
