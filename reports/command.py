"""`tunnelcheck report`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from coreengine.api import Fault, InputError, ProjectArgument, installed, run_project, write_file

from .signing.commands import KeyOption, OutputOption, open_key


class Detail(StrEnum):
    SUMMARY = "summary"
    FULL = "full"


def report(
    project: ProjectArgument,
    output: OutputOption,
    key: KeyOption = None,
    detail: Annotated[Detail | None, typer.Option(help="Work out the governing member, or every member.")] = None,
) -> None:
    """Write the calculation report, in the format of the output's suffix. With a key, the author signs it."""
    formats, suffix = installed().formats, output.suffix.lower()
    if suffix not in formats:
        raise InputError(Fault(f"expected a name that ends in {' or '.join(formats)}", str(output)))
    if key and suffix != ".pdf":
        raise InputError(Fault("only a PDF can be signed", str(output)))
    signer = open_key(key) if key else None
    results = run_project(project)
    folder = results.file.folder
    if output.resolve() in [(Path(folder.path or "") / name).resolve() for name in folder.held]:
        raise InputError(Fault("is an input of the project; choose another name for the report", str(output)))
    content = formats[suffix].render(results, {"detail": detail.value} if detail else {})
    if signer:
        from .signing.signatures import sign_pdf

        content = sign_pdf(content, "author", signer, str(output))
    write_file(output, content)
    print(f"Wrote {output}{', signed by the author' if signer else ''}. Verdict: {results.verdict}")
