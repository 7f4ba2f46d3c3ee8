"""What the report says, chapter by chapter, as data."""

from dataclasses import replace

from coreengine.api import Paragraph

from ..blocks import Chapter, Grid, Section
from ..edition import Edition
from ..studies.chapter import study_sections
from .approvals import approval_sections
from .basis import basis_sections, combination_sections, origin_sections
from .checks import check_sections
from .closing import certificate_sections, listing_sections, reference_sections, software_sections
from .summary import summary_sections


def chapters(edition: Edition) -> list[Chapter]:
    results, parts = edition.shown, edition.results.analysis.describe(edition.results)

    def of_structure(chapter: str) -> list[Section]:
        return [Section(part.title, part.blocks) for part in parts if part.chapter == chapter]

    def of_engineer(chapter: str) -> list[Section]:
        paragraphs = [own for own in results.file.project.report.paragraphs if own.chapter == chapter]
        return [
            Section(own.title or "Remarks", [Paragraph(text) for text in own.text.split("\n") if text.strip()])
            for own in paragraphs
        ]

    def given(chapter: str) -> list[Section]:
        return of_engineer(chapter) + of_structure(chapter)

    # A blind package quotes no combination, which leaves that table empty.
    combinations = [
        replace(section, blocks=[b for b in section.blocks if not isinstance(b, Grid) or b.rows])
        for section in combination_sections(results)
    ]
    found = [
        Chapter(
            "Basis of design", given("basis") + basis_sections(results) + approval_sections(results, edition.approvals)
        ),
        Chapter("Inputs", given("inputs") + origin_sections(results)),
        Chapter("Actions", given("actions") + combinations),
    ]
    if not edition.blind:
        found = [
            Chapter("Summary", summary_sections(results, given("summary"))),
            *found,
            Chapter("Analysis", given("analysis")),
            Chapter("Checks", given("checks") + check_sections(results, edition.detail)),
            Chapter("Studies", given("studies") + study_sections(results)),
        ]
    found += [
        Chapter("Software", software_sections(results, blind=edition.blind)),
        Chapter("References", reference_sections(results)),
        Chapter("Certificates", [] if edition.blind else certificate_sections(results)),
        Chapter("Project file", listing_sections(results), appendix=True),
    ]
    return [chapter for chapter in found if chapter.sections]
