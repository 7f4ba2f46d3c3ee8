"""The checker's commands that need typesetting, signatures or a PDF: `rules book`, `approve`, `approvals` and `diff`."""

from __future__ import annotations

import datetime
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from coreengine.api import (
    Fault,
    InputError,
    JsonOption,
    ProjectOption,
    SetsArgument,
    SetsOption,
    print_json,
    print_table,
    read_bytes,
    run_project,
    unknown,
    write_file,
)

from .command import APPROVALS, ApprovalsOption, approvals_beside, read_approvals
from .signing.commands import PDF_BYTES
from .signing.options import (
    ChainOption,
    KeyChoice,
    KeyOption,
    LabelOption,
    ModuleOption,
    OutputOption,
    TokenOption,
    TrustOption,
    certificates,
)

if TYPE_CHECKING:
    from coreengine.api import Revision


def book(
    output: OutputOption, sets: SetsArgument = None, project: ProjectOption = None, approvals: ApprovalsOption = None
) -> None:
    """Write the rule book, as PDF or as one HTML page with search."""
    from coreengine.api import open_shelf

    from .book import book_as_html, book_as_pdf

    formats = {".pdf": book_as_pdf, ".html": book_as_html}
    if output.suffix.lower() not in formats:
        raise InputError(Fault("expected a name that ends in .pdf or .html", str(output)))
    write_file(
        output, formats[output.suffix.lower()](open_shelf(sets or (), project), read_approvals(approvals, project))
    )
    print(f"Wrote {output}.")


def approve(
    rules: Annotated[list[str] | None, typer.Argument(metavar="RULE...", help="Rule ids.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Approve every rule of the sets or of the project.")] = False,
    sets: SetsOption = None,
    project: ProjectOption = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help=f"The file to add to; by default {APPROVALS}, beside the project."),
    ] = None,
    key: KeyOption = None,
    token: TokenOption = None,
    module: ModuleOption = None,
    label: LabelOption = None,
    chain: ChainOption = None,
) -> None:
    """Sign the digests of rules that you have reviewed. An approval ends when a formula or a parameter changes."""
    from coreengine.api import open_shelf

    from .signing import approvals

    if bool(rules) == every:
        raise InputError("expected either rule ids or --all")
    # Without a choice of sets, an id means the rule as its own code gives it.
    known = {rule.id: rule for rule in reversed(open_shelf(sets or (), project).rules())}
    if strays := [name for name in rules or () if name not in known]:
        raise InputError(*(unknown("rule", name, known) for name in strays))
    chosen, output = (
        [known[name] for name in dict.fromkeys(rules or reversed(known))],
        output or approvals_beside(project),
    )
    with KeyChoice(key, token, module, label, chain).open(output) as signer:
        earlier = read_approvals([output], None) if output.exists() else None
        new = approvals.approve(chosen, signer, datetime.date.today().isoformat())
    write_file(output, approvals.merged({str(output): earlier, "": new}) if earlier else new)
    print(f"Approved {', '.join(rule.id for rule in chosen)}. Wrote {output}.")


def list_approvals(
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE]...", help=f"By default {APPROVALS}.")] = None,
    sets: SetsOption = None,
    project: ProjectOption = None,
    trust: TrustOption = None,
    as_json: JsonOption = False,
) -> None:
    """Say which approvals still hold. With --trust, a reviewer must be trusted too."""
    from coreengine.api import open_shelf

    from .signing.approvals import approvals_of

    content = read_approvals(files or [approvals_beside(project)], project)
    found = approvals_of(open_shelf(sets or (), project).rules()[::-1], content, certificates(trust))
    holds = bool(found) and all(a.state == "approved" and (a.trusted or not trust) for a in found)
    if as_json:
        print_json({"format": 1, "hold": holds, "approvals": list(map(asdict, found))})
    elif found:
        rows = [(a.rule, a.state, a.reviewer, a.date, "yes" if a.trusted else "no", a.fingerprint[:16]) for a in found]
        print_table(("Rule", "State", "Reviewer", "Date", "Trusted", "Certificate"), rows)
    else:
        print("None of these rules has an approval.")
    raise typer.Exit(0 if holds else 1)


def _revision(path: Path) -> Revision:
    from coreengine.api import Revision, stored_revision

    if path.suffix.lower() != ".pdf":
        results = run_project(path)
        return Revision(results.file, results.basis, results.as_dict())
    from .stored import read_report

    report = read_report(read_bytes(path, PDF_BYTES), str(path))
    return stored_revision(report.file, report.rule_sets, report.results)


def diff(
    a: Annotated[Path, typer.Argument(help="A project, or a report as PDF.")],
    b: Annotated[Path, typer.Argument(help="Its later revision.")],
    as_json: JsonOption = False,
) -> None:
    """Compare two projects or two reports: what changed, and what it did to the checks."""
    from coreengine.api import compare_revisions, comparison_as_text

    found = compare_revisions(_revision(a), _revision(b))
    if as_json:
        print_json(found)
    else:
        print("\n".join(comparison_as_text(found)))
