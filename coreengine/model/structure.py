"""What a structure plugin is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING, Generic, TypeVar

from .project import Project

if TYPE_CHECKING:
    from ..results import Results
    from ..rules.basis import Basis, Deviation
    from ..rules.trace import Reading
    from .actions import Combination
    from .document import Part
    from .project_file import ProjectFile
    from .subjects import Subject

P = TypeVar("P", bound=Project)


@dataclass(frozen=True)
class Job(Generic[P]):
    """Read files that the project names with `file.folder.read`, which also has them attached to the report."""

    project: P
    basis: Basis
    file: ProjectFile


@dataclass(frozen=True)
class Analysis:
    """The subjects to be judged, and what the report says about how they came to be.

    `describe` is called only when a report is written. `key_results` go into the results and into studies.
    `rulings` are decisions taken where the sources are silent, and `warnings` are printed in the summary.
    """

    subjects: Sequence[Subject]
    describe: Callable[[Results], Sequence[Part]] = lambda results: ()
    key_results: Sequence[Reading] = ()
    combinations: Sequence[Combination] = ()
    rulings: Sequence[str] = ()
    warnings: Sequence[str] = ()
    departures: Sequence[Deviation] = ()
    not_covered: Sequence[str] = ()
    references: Sequence[str] = ()

    def __add__(self, other: Analysis) -> Analysis:
        """Two parts of one structure's analysis as a whole."""
        lists = {
            f.name: [*getattr(self, f.name), *getattr(other, f.name)] for f in fields(self) if f.name != "describe"
        }
        return Analysis(describe=lambda results: [*self.describe(results), *other.describe(results)], **lists)


@dataclass(frozen=True)
class Structure(Generic[P]):
    """`examples` names folders that hold a `project.yaml`, for `tunnelcheck new`.

    `analyse` raises `FieldError` for impossible input. It never judges: every verdict comes from a rule.
    """

    name: str
    title: str
    model: type[P]
    analyse: Callable[[Job[P]], Analysis]
    examples: Mapping[str, Path] = field(default_factory=dict)


def examples_in(package: Path) -> dict[str, Path]:
    """The folders `examples/NAME` of a plugin's package that hold a project, by name."""
    return {path.parent.name: path.parent for path in package.glob("examples/*/project.yaml")}
