"""How an optional block of the project joins the analysis."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from coreengine.api import Analysis

from .cross_section.loads import Accident
from .cross_section.solution import Solution


@dataclass(frozen=True)
class Contribution:
    """The loads that a block adds to the frame, and its own subjects and report, made once the frame is solved."""

    accidents: Sequence[Accident]
    analyse: Callable[[Solution], Analysis]
