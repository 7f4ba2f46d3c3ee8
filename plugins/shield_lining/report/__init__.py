"""The lining's part of the report."""

from coreengine.api import Job, Part, Results

from ..cross_checks import CrossChecks
from ..model import ShieldLining
from ..solution import Solution
from .comparisons import comparison_parts
from .forces import force_parts
from .inputs import input_parts
from .stability import stability_parts
from .thickness import thickness_parts


def describe_lining(job: Job[ShieldLining], solution: Solution, checks: CrossChecks, results: Results) -> list[Part]:
    return [
        *input_parts(job.project, solution),
        *force_parts(job.project, solution, results),
        *stability_parts(job.project, solution, checks),
        *comparison_parts(job.project, checks),
        *thickness_parts(job),
    ]
