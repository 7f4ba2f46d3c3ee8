"""The underpass's part of the report."""

from collections.abc import Sequence

from coreengine.api import Part, Results

from ..analysis import Outcome
from ..model.project import Underpass
from .actions import action_parts
from .along import along_parts
from .forces import force_parts
from .inputs import input_parts
from .quantities import quantity_parts


def describe_underpass(project: Underpass, outcomes: Sequence[Outcome], results: Results) -> list[Part]:
    return [
        *input_parts(project, outcomes),
        *action_parts(outcomes),
        *force_parts(outcomes),
        *along_parts(outcomes, results),
        *quantity_parts(outcomes),
    ]
