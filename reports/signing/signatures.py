"""Signing a report, and verifying its signatures without any network."""

import io
import logging
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko.stamp import TextStampStyle
from pyhanko_certvalidator import ValidationContext

from coreengine.api import Fault, InputError

from ..fonts import font_file

# The library logs tracebacks for findings that we report ourselves.
for _name in ("pyhanko", "pyhanko_certvalidator", "fontTools"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Signature:
    """`intact`: nothing but later signatures changed the file. `valid`: the key made it. `trusted`: we know the key."""

    role: str
    signer: str
    time: str
    intact: bool
    valid: bool
    trusted: bool
    fingerprint: str = ""
    remarks: tuple[str, ...] = ()

    @property
    def holds(self) -> bool:
        return self.intact and self.valid and self.trusted


class Damaged(Exception):
    """The file is no longer a readable PDF."""


def verify_pdf(pdf: bytes, trusted: Sequence[Any] = ()) -> list[Signature]:
    try:
        embedded = PdfFileReader(io.BytesIO(pdf)).embedded_regular_signatures
    except Exception as error:  # a changed byte can break the parser in any way
        raise Damaged(str(error)) from None
    return [_verify(signature, trusted, last=signature is embedded[-1]) for signature in embedded]


def _verify(signature: Any, trusted: Sequence[Any], *, last: bool) -> Signature:
    try:
        context = ValidationContext(trust_roots=list(trusted), allow_fetching=False)
        status = validate_pdf_signature(signature, context)
        certificate = status.signing_cert
        name = str(certificate.subject.native.get("common_name", certificate.subject.human_friendly))
    except Exception as error:
        return Signature(str(signature.field_name), "", "", False, False, False, remarks=(f"cannot be read: {error}",))
    remarks = []
    if not status.intact:
        remarks.append("the signed bytes have changed")
    elif last and status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
        remarks.append("content was added after signing")
    elif (
        status.modification_level is None
        or status.modification_level > ModificationLevel.FORM_FILLING
        or not status.docmdp_ok
    ):
        remarks.append("the document was changed after signing")
    intact = not remarks
    if status.valid and not status.trusted:
        remarks.append("its certificate is not among the trusted ones, or is out of date; see --trust")
    time = f"{status.signer_reported_dt:%Y-%m-%d %H:%M %z}" if status.signer_reported_dt else ""
    return Signature(
        str(signature.field_name),
        name,
        time,
        intact,
        status.valid,
        status.trusted,
        certificate.sha256.hex(),
        tuple(remarks),
    )


def sign_pdf(pdf: bytes, role: str, signer: Signer, name: str) -> bytes:
    """Fill the field of `role`. `name` is the file's, for messages."""
    try:
        earlier = verify_pdf(pdf)
        fields = {str(field): value for field, value, _ in enumerate_sig_fields(PdfFileReader(io.BytesIO(pdf)))}
    except Exception as error:
        raise InputError(Fault(f"is not a readable PDF: {error}", name)) from None
    if role not in fields:
        raise InputError(Fault(f"has no signature field for the {role}; expected a tunnelcheck report", name))
    if fields[role] is not None:
        raise InputError(Fault(f"is already signed by its {role}", name))
    if broken := [signature for signature in earlier if not (signature.intact and signature.valid)]:
        raise InputError(Fault(f"was changed after its {broken[0].role} signed it, so it is not signed again", name))
    font = GlyphAccumulatorFactory(str(font_file("DejaVuSans.ttf")), font_size=8)
    style = TextStampStyle(
        stamp_text="Digitally signed by\n%(signer)s\n%(ts)s", timestamp_format="%Y-%m-%d %H:%M %Z", border_width=0,
        text_box_style=TextBoxStyle(font=font, font_size=8, leading=11),
    )  # fmt: skip
    assert signer.signing_cert is not None
    who = signer.signing_cert.subject.native.get("common_name")
    details = PdfSignatureMetadata(
        field_name=role, md_algorithm="sha256", subfilter=SigSeedSubFilter.PADES, reason=f"Signed as {role}", name=who
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    return bytes(PdfSigner(details, signer, stamp_style=style).sign_pdf(writer, existing_fields_only=True).getvalue())
