"""`tunnelcheck sweep` and `size`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from coreengine import api
from coreengine.api import Fault, InputError, JsonOption, ProjectArgument, print_json, print_table, unknown, write_file

if TYPE_CHECKING:
    from coreengine.api import Point, Results, Study

_RANGE = "A field of the project and its values: members.roof.thickness=1:1.4:0.1m, or a list with commas."
Jobs = Annotated[int | None, typer.Option(min=1, help="Processes to use; by default one for each core.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="A .csv or .xlsx table; the plots go beside it as .svg.")
]
Together = Annotated[bool, typer.Option("--together", help="Step the fields together instead of making a grid.")]


def sweep(
    project: ProjectArgument,
    vary: Annotated[list[str] | None, typer.Option(metavar="FIELD=RANGE", help=_RANGE)] = None,
    study: Annotated[str | None, typer.Option(help="One of the project's own studies, by name or number.")] = None,
    together: Together = False,
    output: Output = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: JsonOption = False,
) -> None:
    """Run a project over a grid of values. Run it again after an interruption, and it resumes."""
    from .tables import as_dict

    if vary and study:
        raise InputError("expected --vary or --study, not both")
    base = api.check(project)
    points = _run(base, _typed(vary, together) if vary else _own(base, study), output, jobs, scheduler)
    if as_json:
        print_json({"format": 1, "points": list(map(as_dict, points))})
    else:
        _print(points)


def size(
    project: ProjectArgument,
    vary: Annotated[
        list[str], typer.Option(metavar="FIELD=RANGE", help=f"{_RANGE} Further fields step with the first.")
    ],
    output: Output = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    as_json: JsonOption = False,
) -> None:
    """Find the smallest value in a range with which the project passes."""
    from .tables import as_dict, highest

    study = _typed(vary, together=True)
    field = next(iter(study.vary))
    points = _run(api.check(project), study, output, jobs, scheduler)
    found = api.smallest_passing(points, field)
    best, below = found.smallest, found.below
    if as_json:
        answer = {
            "value": best and best.values[field],
            "governing": best and best.governing,
            "below": below and as_dict(below),
        }
        gaps = [point.values[field] for point in found.gaps]
        print_json(
            {"format": 1, "field": field, **answer, "not_passing_above": gaps, "points": list(map(as_dict, points))}
        )
    else:
        _print(points)
        if best:
            print(f"\nThe smallest {field} that passes is {best.values[field]}.")
            print(f"There {best.governing} governs ({best.member}), at {api.show_utilisation(highest(best))}.")
        else:
            print(f"\nNo {field} in this range passes.")
        if below:
            print(f"At {below.values[field]} the verdict is {below.verdict}: {below.governing or below.reason}.")
        elif best:
            print("It is the first of the range, so a smaller one may pass too.")
        if found.gaps:
            print(f"Larger values that do not pass: {', '.join(point.values[field] for point in found.gaps)}.")
    raise typer.Exit(0 if best else 1)


def _typed(entries: Sequence[str], together: bool) -> Study:
    from pydantic import ValidationError

    vary: dict[str, str] = {}
    for entry in entries:
        field, equals, values = (part.strip() for part in entry.partition("="))
        if not equals or field in vary:
            raise InputError(Fault("is given twice" if equals else "expected FIELD=RANGE", field=f"--vary {field}"))
        vary[field] = values
    try:
        return api.Study.model_validate({"name": "Study", "vary": vary, "together": together})
    except ValidationError as failure:
        faults = [
            Fault(str(e.get("ctx", {}).get("error", e["msg"])), field=" ".join(["--vary", *map(str, e["loc"][1:2])]))
            for e in failure.errors()
        ]
        raise InputError(*faults) from None


def _own(base: Results, name: str | None) -> Study:
    studies = {study.name: study for study in base.file.project.studies}
    numbered = {str(i): study for i, study in enumerate(studies.values(), 1)}
    if name is None and len(studies) != 1:
        choices = "".join(f"\n  --study {i}  ({study.name})" for i, study in numbered.items())
        raise InputError(f"expected --vary FIELD=RANGE{', or one of:' if studies else ''}{choices}")
    if name is not None and name not in numbered | studies:
        raise InputError(unknown("study", name, studies))
    return (numbered | studies)[name or "1"]


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, due: print(f"{done} of {due} points", file=sys.stderr)
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Points", total=None)
        yield lambda done, due: bar.update(task, completed=done, total=due)


def _run(base: Results, study: Study, output: Path | None, jobs: int | None, scheduler: str | None) -> list[Point]:
    from ..plots import plot_file
    from .curves import study_plot
    from .tables import WRITERS

    if output and output.suffix.lower() not in WRITERS:
        raise InputError(Fault(f"expected a name that ends in {' or '.join(WRITERS)}", str(output)))
    if output and base.file.folder.holds(output):
        raise InputError(Fault("is an input of the project; choose another name", str(output)))

    def write(points: list[Point]) -> None:
        if output:
            write_file(output, WRITERS[output.suffix.lower()](points))
            write_file(output.with_suffix(".svg"), plot_file(study_plot(study, points)).encode())
            print(f"Wrote {output} and {output.with_suffix('.svg')}", file=sys.stderr)

    points, journal = api.points_of(study, base.file), output.parent if output else Path()
    with _progress() as progress:
        return api.run_study(
            base, points, jobs=jobs or -1, scheduler=scheduler, journal=journal, progress=progress, finish=write
        )


def _print(points: Sequence[Point]) -> None:
    from .tables import highest

    rows = [
        (*p.values.values(), p.verdict, api.show_utilisation(highest(p)), p.governing, p.member, p.reason)
        for p in points
    ]
    print_table((*points[0].values, "Verdict", "Util.", "Governing", "Member", "Reason"), rows)
