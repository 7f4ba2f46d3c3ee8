"""The project's studies, as sections of the report."""

from typing import Any

from coreengine.api import Paragraph, Results, Table, Utilisation, points_of, run_study

from ..blocks import Badge, Link, Section
from .curves import study_plot
from .tables import highest

_MOST_ROWS = 60


def study_sections(results: Results) -> list[Section]:
    titles = {check.rule: check.title for check in results.checks}
    sections = []
    for study in results.file.project.studies:
        if not study.in_report:
            continue
        points = run_study(results, points_of(study, results.file), jobs=1)
        rows: list[Any] = [
            [*p.values.values(), p.reason if p.verdict == "error" else Link(titles.get(p.governing, p.governing), p.governing),
             Utilisation(highest(p)), Badge(p.verdict)]
            for p in points[:_MOST_ROWS]
        ]  # fmt: skip
        text = (
            f"The project was checked again at {len(points)} points, with all other inputs as they are. "
            "The study informs the design; it is no part of the verdict."
        )
        caption = study.name + (f": the first {_MOST_ROWS} points" if len(points) > _MOST_ROWS else "")
        table = Table(caption, [*study.vary, "Check that decides", "Highest utilisation", "Verdict"], rows)
        sections.append(Section(study.name, [Paragraph(text), table, study_plot(study, points)]))
    return sections
