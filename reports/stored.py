"""Reading a report's PDF back. Attachments stay in memory as data: none is run, and no name is used as a path."""

import io
import json
import logging
from collections import Counter
from dataclasses import dataclass
from typing import Any, Literal

import pypdf
from pydantic import BaseModel, ConfigDict, ValidationError

from coreengine.api import Fault, Folder, InputError, ProjectFile, RuleSet, load_bytes, rule_sets_from

from .attachments import MANIFEST

_MOST_BYTES = 1_000_000_000  # of all attachments, unpacked
_LIMITS = (
    "maximum_declared_stream_length", "zlib_maximum_output_length", "stream_decoding_work_maximum_length",
    "embedded_files_maximum_output_length",
)  # fmt: skip

logging.getLogger("pypdf").addHandler(logging.NullHandler())


class _Manifest(BaseModel):
    format: Literal[1]
    project: str
    results: str | None = None
    approvals: str | None = None
    files: dict[str, str]
    rule_sets: dict[str, list[str]]


class _Check(BaseModel):
    model_config = ConfigDict(strict=True, allow_inf_nan=False)
    rule: str
    title: str
    member: str
    status: Literal["pass", "fail", "out-of-range", "not-checked", "not-applicable"]
    utilisation: float | None
    governs: bool
    combination: str
    excluded: str


class _Results(BaseModel):
    """What stored results must hold to be compared."""

    format: Literal[1]
    verdict: str
    checks: list[_Check]
    departures: list[dict[str, str]]
    digests: dict[str, Any]
    software: dict[str, str]


@dataclass(frozen=True)
class StoredReport:
    """`results` is None in a blind package. `summary` is the text of the pages up to the end of the summary."""

    file: ProjectFile
    rule_sets: dict[str, RuleSet]
    results: dict[str, Any] | None
    approvals: bytes | None
    summary: str


def _unpack(pdf: bytes) -> tuple[dict[str, bytes], str]:
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    attached = list(reader.attachment_list)
    if twice := [name for name, count in Counter(entry.name for entry in attached).items() if count > 1]:
        raise ValueError(f"two attachments are named '{twice[0]}'")
    files, room = {}, _MOST_BYTES
    for entry in attached:
        with pypdf.apply_configuration(None, **dict.fromkeys(_LIMITS, max(room, 1))):
            files[entry.name] = entry.content
        room -= len(files[entry.name])
    chapters = [entry for entry in reader.outline if not isinstance(entry, list)]
    ends = [reader.get_destination_page_number(c) or 0 for c in chapters if str(c.title).endswith("Basis of design")]
    pages = reader.pages[: ends[0] + 1] if ends else reader.pages
    return files, "\n".join(page.extract_text() for page in pages)


def read_report(pdf: bytes, name: str) -> StoredReport:
    try:
        files, summary = _unpack(pdf)
    except Exception as error:  # a damaged file can break the parser in any way
        raise InputError(Fault(f"cannot be read as a PDF: {error}", name)) from None

    def attached(entry: str) -> bytes:
        if entry not in files:
            raise InputError(Fault(f"has no attachment '{entry}'; expected a tunnelcheck report", name))
        return files[entry]

    try:
        manifest = _Manifest.model_validate_json(attached(MANIFEST))
        if manifest.results:
            _Results.model_validate_json(attached(manifest.results))
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"]))
        raise InputError(
            Fault(f"its attached {error.title.strip('_').lower()}: {where} {first['msg']}", name)
        ) from None
    folder = Folder(held={own: attached(entry) for own, entry in manifest.files.items()})
    return StoredReport(
        load_bytes(attached(manifest.project), "project.yaml", folder),
        rule_sets_from({entry: attached(entry) for entries in manifest.rule_sets.values() for entry in entries}),
        json.loads(attached(manifest.results)) if manifest.results else None,
        attached(manifest.approvals) if manifest.approvals else None,
        summary,
    )
