"""The last chapters: software, references, certificates and the project file."""

from typing import Any

from coreengine.api import Bullets, Paragraph, Results, decode, program_version

from ..blocks import Grid, Listing, Section, fitted
from .basis import definitions_used


def software_sections(results: Results, *, blind: bool = False) -> list[Section]:
    digests = results.digests
    rows = [("project.yaml", digests["project"]), *digests["files"].items()]
    rows += [
        (f"rule set {name}, version {results.basis.sets[name].head.version or '–'}", d)
        for name, d in digests["rule_sets"].items()
    ]
    plugins = ", ".join(f"{plugin.name} ({plugin.package} {plugin.version})" for plugin in results.plugins)
    blocks = [
        Paragraph(
            f"The calculation was made with tunnelcheck {program_version()} (MIT licence) and the plugins {plugins}."
        ),
        Paragraph(
            "Every verdict comes from a rule set, and each formula in this report is printed from the text that was "
            "evaluated. The program's tests compare its output with published cases and with other programs; its "
            "manual lists them under Validation. Running the same program again is not an independent check."
        ),
        Paragraph(
            "The project, without its comments, the files that it names and the rule sets are attached to the PDF."
            if blind
            else "The project, the files that it names, the rule sets and the results are attached to the PDF, under its "
            "signatures. From those alone, tunnelcheck verify --recompute repeats the calculation."
        ),
        Grid(
            "SHA-256 digests of the input",
            ("Input", "Digest"),
            [(name, Listing(digest)) for name, digest in rows],
            (35, 65),
        ),
    ]
    return [Section("", blocks)]


def _cited(results: Results) -> dict[str, list[str]]:
    """The clauses that were used, by document."""
    schemes = [
        results.basis.schemes[c.scheme].text for c in results.analysis.combinations if c.scheme in results.basis.schemes
    ]
    cited: dict[str, list[str]] = {}
    for item in (
        *schemes,
        *(check.linked.text for check in results.checks if check.linked),
        *definitions_used(results),
    ):
        if item.source and item.source.clause not in cited.setdefault(item.source.document, []):
            cited[item.source.document].append(item.source.clause)
    return dict(sorted(cited.items()))


def reference_sections(results: Results) -> list[Section]:
    titles = {
        name: text for s in results.basis.sets.values() for part, _ in s.parts for name, text in part.documents.items()
    }
    rows = [(name, titles.get(name, ""), "; ".join(sorted(clauses))) for name, clauses in _cited(results).items()]
    rows += [
        ("", text, "") for text in dict.fromkeys(results.analysis.references) if text not in [row[1] for row in rows]
    ]
    numbered = [(f"[{i}]", *row) for i, row in enumerate(rows, 1)]
    return [Section("", [fitted("", ("", "Document", "Title", "Clauses used"), numbered)])]


def certificate_sections(results: Results) -> list[Section]:
    title, codes = results.file.project.project, results.basis.codes
    basis = f"the basis of design in this report{f', agreed on {codes.agreed}' if codes.agreed else ''}"
    departures = "; ".join(departure.subject for departure in results.departures) or "none"
    scope = Bullets([
        f"Standards: {'; '.join(s.head.title for s in results.basis.sets.values())}.",
        f"Departures: {departures}.",
        f"Drawings covered: {'; '.join(title.drawings) or 'none listed'}.",
        f"Verdict of the calculation: {results.verdict}.",
    ])  # fmt: skip

    def signer(role: str, person: Any) -> Grid:
        row = (person.name, person.qualification or "–", person.organisation or "–", f"on the cover, as {role}")
        return Grid("", ("Name", "Qualification", "Organisation", "Signature"), [row], (25, 25, 25, 25))

    design = f"By signing, the author certifies that this calculation for {title.name} was made with reasonable skill and care to {basis}."
    check = f"By signing, the checker certifies having checked this calculation, with the same scope, against {basis}."
    void = Paragraph(
        "A certificate holds only while its signature field on the cover is signed and that signature verifies.", "note"
    )
    return [
        Section("Design certificate", [Paragraph(design), scope, signer("author", title.author)]),
        Section("Check certificate", [Paragraph(check), signer("checker", title.checker), void]),
    ]


def listing_sections(results: Results) -> list[Section]:
    lines = decode(results.file.file.content, "project.yaml").splitlines()
    shown = "\n".join(f"{number:4}  {line}" for number, line in enumerate(lines[:1500], 1))
    rest = [Paragraph("The remaining lines are in the attached project.yaml.", "note")] if len(lines) > 1500 else []
    return [Section("", [Listing(shown), *rest])]
