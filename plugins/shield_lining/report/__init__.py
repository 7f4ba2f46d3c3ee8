"""The lining's part of the report."""

from coreengine.api import Part, Results

from ..cross_checks import CrossChecks
from ..model import ShieldLining
from ..solution import Solution
from .comparisons import comparison_parts
from .forces import force_parts
from .inputs import input_parts
from .ring_model import model_parts
from .stability import stability_parts


def describe_lining(project: ShieldLining, solution: Solution, checks: CrossChecks, results: Results) -> list[Part]:
    return [
        *input_parts(project, solution),
        *model_parts(project, solution),
        *force_parts(project, solution, results),
        *stability_parts(project, solution, checks),
        *comparison_parts(project, checks),
    ]
