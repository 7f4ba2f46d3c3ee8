"""Putting the parts of an immersed tunnel's analysis together."""

from coreengine.api import Analysis, Job

from .cross_section.analysis import analyse_cross_section
from .model import ImmersedBox


def analyse(job: Job[ImmersedBox]) -> Analysis:
    return analyse_cross_section(job.project, job.basis)
