"""`tunnelcheck keygen`, `sign` and `verify`."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from coreengine.api import Fault, InputError, JsonOption, print_json, print_table, read_bytes, write_file

from .options import (
    ChainOption,
    KeyChoice,
    KeyOption,
    LabelOption,
    ModuleOption,
    OutputOption,
    TimestampOption,
    TokenOption,
    TrustOption,
    certificates,
    passphrase,
)

PDF_BYTES = 1_000_000_000
_MOST_LINES = 40

PdfArgument = Annotated[Path, typer.Argument(metavar="PDF")]


class Role(StrEnum):
    AUTHOR = "author"
    CHECKER = "checker"
    APPROVER = "approver"


def keygen(name: Annotated[str, typer.Option(help="The signer's name.")], output: OutputOption) -> None:
    """Make a self-signed key, and write its certificate beside it as KEY.pem."""
    from .keys import make_key

    certificate = output.with_suffix(".pem") if output.name else output
    if certificate == output:
        raise InputError(Fault("expected a name that ends in .p12", str(output)))
    if taken := [
        Fault("exists already, and is left as it is", str(path)) for path in (output, certificate) if path.exists()
    ]:
        raise InputError(*taken)
    key, public = make_key(name, passphrase(output, twice=True))
    write_file(output, key, private=True)
    write_file(certificate, public)
    print(f"Wrote {output}, which stays with you, and {certificate}, for those who verify your signature.")


def sign(
    pdf: PdfArgument,
    role: Annotated[Role, typer.Option(help="The field to sign.")],
    output: OutputOption,
    key: KeyOption = None,
    token: TokenOption = None,
    module: ModuleOption = None,
    label: LabelOption = None,
    chain: ChainOption = None,
    timestamp: TimestampOption = None,
) -> None:
    """Add the signature of the author, the checker or the approver."""
    from .signatures import sign_pdf

    content = read_bytes(pdf, PDF_BYTES)
    with KeyChoice(key, token, module, label, chain).open(output) as signer:
        write_file(output, sign_pdf(content, role.value, signer, str(pdf), timestamp))
    print(f"Wrote {output}, signed by the {role.value}.")


def verify(
    pdf: PdfArgument,
    trust: TrustOption = None,
    recompute: Annotated[
        bool, typer.Option("--recompute", help="Also run the attached project, and compare results and rules.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Say of each signature whether it is intact, valid and trusted."""
    from .signatures import Damaged, verify_pdf

    content = read_bytes(pdf, PDF_BYTES)
    if b"%PDF" not in content[:1024] and b"%%EOF" not in content[-1024:]:
        raise InputError(Fault("is not a PDF", str(pdf)))
    trusted = certificates(trust)
    try:
        signatures = verify_pdf(content, trusted)
        remarks = [f"{s.role}: {remark}" for s in signatures for remark in s.remarks]
        remarks += [] if signatures else ["the file is not signed"]
    except Damaged as error:
        signatures, remarks = [], [f"the file is damaged: {error}"]
    fingerprints = [signature.fingerprint for signature in signatures if signature.fingerprint]
    if len(set(fingerprints)) < len(fingerprints):
        remarks.append("one key signed in more than one role")
    holds = bool(signatures) and all(signature.holds for signature in signatures)
    proof, lines = {}, list(remarks)
    if recompute:
        from ..proof import prove

        findings = prove(content, str(pdf), trusted)
        holds &= not findings.faults
        verdict = findings.results.verdict if findings.results else None
        proof["recomputed"] = {
            "agrees": not findings.faults,
            "verdict": verdict,
            "faults": findings.faults,
            "remarks": findings.remarks,
        }
        lines += [f"Note: {remark}" for remark in findings.remarks]
        lines += [f"FAULT: {fault}" for fault in findings.faults[:_MOST_LINES]]
        if len(findings.faults) > _MOST_LINES:
            lines.append(f"There are {len(findings.faults) - _MOST_LINES} more faults; --json lists them all.")
        if not findings.faults:
            lines.append(
                f"Recomputed: the results, the printed summary and the rules agree. The verdict is: {verdict}."
            )
    if as_json:
        print_json(
            {"format": 1, "verified": holds, "signatures": list(map(asdict, signatures)), "remarks": remarks} | proof
        )
    else:
        rows = [
            (
                s.role,
                s.signer,
                s.time,
                s.timestamp or "–",
                *("yes" if x else "no" for x in (s.intact, s.valid, s.trusted)),
            )
            for s in signatures
        ]
        if rows:
            print_table(("Role", "Signer", "Time", "Timestamp by", "Intact", "Valid", "Trusted"), rows)
        # The file's own text must not steer the terminal.
        lines = ["".join(c if c.isprintable() else " " for c in line) for line in lines]
        print("\n".join([*lines, "Verified." if holds else "NOT verified."]))
    raise typer.Exit(0 if holds else 1)
