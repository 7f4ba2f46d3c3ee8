"""Putting the parts of an immersed tunnel's analysis together."""

from coreengine.api import Analysis, Job

from . import explosion, whole_tunnel
from .cross_section.analysis import analyse_cross_section
from .cross_section.solution import solve
from .model import ImmersedBox


def analyse(job: Job[ImmersedBox]) -> Analysis:
    project, basis = job.project, job.basis
    parts = [*whole_tunnel.contributions(project, basis), *explosion.contributions(project, basis)]
    solution = solve(project, basis, [accident for part in parts for accident in part.accidents])
    return sum((part.analyse(solution) for part in parts), analyse_cross_section(project, basis, solution))
