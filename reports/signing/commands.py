"""`tunnelcheck keygen`, `sign` and `verify`."""

from __future__ import annotations

import os
import sys
from dataclasses import asdict
from enum import StrEnum
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from coreengine.api import Fault, InputError, JsonOption, print_json, print_table, read_bytes, write_file

if TYPE_CHECKING:
    from pyhanko.sign.signers import Signer

PASSPHRASE = "TUNNELCHECK_PASSPHRASE"
PDF_BYTES = 1_000_000_000

OutputOption = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
KeyOption = Annotated[Path | None, typer.Option("--key", help="A PKCS#12 key (.p12).")]
PdfArgument = Annotated[Path, typer.Argument(metavar="PDF")]


class Role(StrEnum):
    AUTHOR = "author"
    CHECKER = "checker"
    APPROVER = "approver"


def passphrase(key: Path, *, twice: bool = False) -> str:
    """Never from a flag, which other users of the machine can see."""
    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    if not sys.stdin.isatty():
        raise InputError(Fault(f"needs a passphrase: set {PASSPHRASE}, or run in a terminal", str(key)))
    typed = getpass(f"Passphrase for {key}: ")
    if twice and getpass("Again: ") != typed:
        raise InputError("the two passphrases differ")
    return typed


def open_key(key: Path) -> Signer:
    from .keys import load_key

    return load_key(key, passphrase(key) if key.is_file() else "")


def keygen(name: Annotated[str, typer.Option(help="The signer's name.")], output: OutputOption) -> None:
    """Make a self-signed key, and write its certificate beside it as KEY.pem."""
    from .keys import make_key

    certificate = output.with_suffix(".pem")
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
    key: Annotated[Path, typer.Option(help="A PKCS#12 key (.p12).")],
    output: OutputOption,
) -> None:
    """Add the signature of the author, the checker or the approver."""
    from .signatures import sign_pdf

    if output.resolve() == key.resolve():
        raise InputError(Fault("is the key; choose another name for the signed report", str(output)))
    write_file(output, sign_pdf(read_bytes(pdf, PDF_BYTES), role.value, open_key(key), str(pdf)))
    print(f"Wrote {output}, signed by the {role.value}.")


def verify(
    pdf: PdfArgument,
    trust: Annotated[list[Path] | None, typer.Option(help="A certificate to trust; may be repeated.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Say of each signature whether it is intact, valid and trusted."""
    from .keys import load_certificates
    from .signatures import Damaged, verify_pdf

    content = read_bytes(pdf, PDF_BYTES)
    if b"%PDF" not in content[:1024] and b"%%EOF" not in content[-1024:]:
        raise InputError(Fault("is not a PDF", str(pdf)))
    trusted = [certificate for path in trust or [] for certificate in load_certificates(path)]
    try:
        signatures = verify_pdf(content, trusted)
        remarks = (
            [f"{s.role}: {remark}" for s in signatures for remark in s.remarks]
            if signatures
            else ["the file is not signed"]
        )
    except Damaged as error:
        signatures, remarks = [], [f"the file is damaged: {error}"]
    if len({signature.fingerprint for signature in signatures}) < len(signatures):
        remarks.append("one key signed in more than one role")
    holds = bool(signatures) and all(signature.holds for signature in signatures)
    if as_json:
        print_json({"format": 1, "verified": holds, "signatures": list(map(asdict, signatures)), "remarks": remarks})
    else:
        rows = [
            (s.role, s.signer, s.time, *("yes" if x else "no" for x in (s.intact, s.valid, s.trusted)))
            for s in signatures
        ]
        if rows:
            print_table(("Role", "Signer", "Time", "Intact", "Valid", "Trusted"), rows)
        print("\n".join([*remarks, "Verified." if holds else "NOT verified."]))
    raise typer.Exit(0 if holds else 1)
