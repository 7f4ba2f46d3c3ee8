"""What the report says, chapter by chapter, as data."""

from coreengine.api import Paragraph, Results

from ..blocks import Chapter, Section
from .basis import basis_sections, combination_sections, origin_sections
from .checks import check_sections
from .closing import certificate_sections, listing_sections, reference_sections, software_sections
from .summary import summary_sections


def chapters(results: Results, detail: str) -> list[Chapter]:
    parts = results.analysis.describe(results)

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

    found = [
        Chapter("Summary", summary_sections(results, given("summary"))),
        Chapter("Basis of design", given("basis") + basis_sections(results)),
        Chapter("Inputs", given("inputs") + origin_sections(results)),
        Chapter("Actions", given("actions") + combination_sections(results)),
        Chapter("Analysis", given("analysis")),
        Chapter("Checks", given("checks") + check_sections(results, detail)),
        Chapter("Studies", given("studies")),
        Chapter("Software", software_sections(results)),
        Chapter("References", reference_sections(results)),
        Chapter("Certificates", certificate_sections(results)),
        Chapter("Project file", listing_sections(results), appendix=True),
    ]
    return [chapter for chapter in found if chapter.sections]
