"""Running the worked examples of rules."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..errors import Fault, InputError
from .basis import Basis
from .calculation import run_example
from .linking import LinkedRule
from .rule_sets import Place
from .schema import Example
from .trace import Working


@dataclass(frozen=True)
class Outcome:
    """An example agrees if it has no faults. One that cannot be read has no working."""

    example: Example
    place: Place
    working: Working | None
    faults: tuple[Fault, ...]


def run_examples(basis: Basis, rule: LinkedRule) -> Iterator[Outcome]:
    for i, example in enumerate(rule.text.examples):
        place = rule.place.at("examples", str(i))
        try:
            working, differences = run_example(basis, rule.id, example)
        except InputError as error:
            faults = (
                place.at("given" if f.field in example.given else "expect", f.field).fault(f.message)
                for f in error.faults
            )
            yield Outcome(example, place, None, tuple(faults))
        else:
            split = (difference.partition(": ") for difference in differences)
            yield Outcome(
                example, place, working, tuple(place.at("expect", name).fault(text) for name, _, text in split)
            )
