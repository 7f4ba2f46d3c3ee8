"""`tunnelcheck report`."""

from collections.abc import Sequence
from contextlib import nullcontext
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from coreengine.api import Fault, InputError, ProjectArgument, installed, read_bytes, run_project, write_file

from .signing.options import (
    ChainOption,
    KeyChoice,
    KeyOption,
    LabelOption,
    ModuleOption,
    OutputOption,
    TimestampOption,
    TokenOption,
)

APPROVALS = "approvals.json"
ApprovalsOption = Annotated[
    list[Path] | None,
    typer.Option("--approvals", help=f"A file of `rules approve`; by default {APPROVALS} beside the project."),
]


class Detail(StrEnum):
    SUMMARY = "summary"
    FULL = "full"


def approvals_beside(project: Path | None) -> Path:
    return (Path() if project is None else project if project.is_dir() else project.parent) / APPROVALS


def read_approvals(paths: Sequence[Path] | None, project: Path | None) -> bytes | None:
    """The named files as one, or else the one beside the project."""
    if not paths and not approvals_beside(project).exists():
        return None
    from .signing.approvals import merged

    return merged({str(path): read_bytes(path, 50_000_000) for path in paths or [approvals_beside(project)]})


def report(
    project: ProjectArgument,
    output: OutputOption,
    detail: Annotated[Detail | None, typer.Option(help="Work out the governing member, or every member.")] = None,
    basis_only: Annotated[
        bool, typer.Option("--basis-only", help="Leave out all results, for an independent check.")
    ] = False,
    approvals: ApprovalsOption = None,
    key: KeyOption = None,
    token: TokenOption = None,
    module: ModuleOption = None,
    label: LabelOption = None,
    chain: ChainOption = None,
    timestamp: TimestampOption = None,
) -> None:
    """Write the calculation report, in the format of the output's suffix. With a key, the author signs it."""
    formats, suffix = installed().formats, output.suffix.lower()
    if suffix not in formats:
        raise InputError(Fault(f"expected a name that ends in {' or '.join(formats)}", str(output)))
    choice = KeyChoice(key, token, module, label, chain)
    if (choice or timestamp) and suffix != ".pdf":
        raise InputError(Fault("only a PDF can be signed", str(output)))
    given = {
        "detail": detail and detail.value,
        "basis_only": basis_only,
        "approvals": read_approvals(approvals, project),
    }
    options: dict[str, Any] = {name: value for name, value in given.items() if value}
    with choice.open(output) if choice or timestamp else nullcontext() as signer:
        results = run_project(project)
        if results.file.folder.holds(output):
            raise InputError(Fault("is an input of the project; choose another name for the report", str(output)))
        content = formats[suffix].render(results, options)
        if signer:
            from .signing.signatures import sign_pdf

            content = sign_pdf(content, "author", signer, str(output), timestamp)
    write_file(output, content)
    outcome = "It holds no results." if basis_only else f"Verdict: {results.verdict}"
    print(f"Wrote {output}{', signed by the author' if signer else ''}. {outcome}")
