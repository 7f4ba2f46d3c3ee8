"""The floating tunnel's part of the report."""

from coreengine.api import Part, Results

from ..solution import Solution
from .end_joints import comparison_parts
from .forces import analysis_parts
from .inputs import action_parts, input_parts


def describe_tunnel(solution: Solution, results: Results) -> list[Part]:
    return [
        *input_parts(solution),
        *action_parts(solution),
        *analysis_parts(solution),
        *comparison_parts(solution, results),
    ]
