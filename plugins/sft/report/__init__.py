"""The floating tunnel's part of the report."""

from coreengine.api import Part, Results

from ..solution import Solution
from .actions import action_parts
from .cross_checks import cross_check_parts
from .end_joints import comparison_parts
from .forces import analysis_parts
from .inputs import input_parts


def describe_tunnel(solution: Solution, results: Results) -> list[Part]:
    return [
        *input_parts(solution),
        *action_parts(solution),
        *analysis_parts(solution),
        *cross_check_parts(solution),
        *comparison_parts(solution, results),
    ]
