"""Signing a report, and verifying its signatures without any network."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from asn1crypto import cms
from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.timestamps import HTTPTimeStamper
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko.stamp import TextStampStyle

from coreengine.api import Fault, InputError

from ..fonts import font_file
from .keys import common_name
from .trust import KEY_USAGE, is_trusted, trust_context, why_untrusted


@dataclass(frozen=True)
class Signature:
    """`intact`: nothing but later signatures changed the file. `valid`: the key made it. `trusted`: we know the key.

    `time` is from the signer's own clock, unless `timestamp` names the trusted authority that vouches for it.
    """

    role: str
    signer: str
    time: str
    intact: bool
    valid: bool
    trusted: bool
    fingerprint: str = ""
    remarks: tuple[str, ...] = ()
    timestamp: str = ""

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


def _envelope_holds(container: bytes) -> bool:
    """The padding and the labels around a signature lie outside what it covers, and pyHanko does not read them."""
    envelope = cms.ContentInfo.load(container)
    if any(container[len(envelope.dump()) :]):
        return False
    data = envelope["content"]
    signer = data["signer_infos"][0]
    listed = signer["digest_algorithm"].native["algorithm"] in [
        a["algorithm"] for a in data["digest_algorithms"].native
    ]
    versions = {data["version"].native, signer["version"].native}
    return versions <= {"v1", "v3", "v4", "v5"} and listed


def _change(signature: Any, status: Any, *, last: bool) -> str:
    if not status.intact:
        return "the signed bytes have changed"
    if not _envelope_holds(bytes(signature.pkcs7_content)):
        return "bytes beside the signature have changed"
    if last and status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
        return "content was added after signing"
    level = status.modification_level
    if level is None or level > ModificationLevel.FORM_FILLING or not status.docmdp_ok:
        return "the document was changed after signing"
    return ""


def _verify(signature: Any, trusted: Sequence[Any], *, last: bool) -> Signature:
    def validate(moment: datetime.datetime | None = None) -> Any:
        contexts = trust_context(trusted, moment), trust_context(trusted)
        return validate_pdf_signature(signature, *contexts, key_usage_settings=KEY_USAGE)

    role = str(signature.field_name)
    try:
        status = validate()
        stamp = status.timestamp_validity
        stamp_valid = stamp is None or (stamp.intact and stamp.valid)
        vouched = stamp is not None and stamp_valid and is_trusted(stamp)
        if vouched:  # a certificate that has run out since then was good for this signature
            status = validate(stamp.timestamp)
        change, name = _change(signature, status, last=last), common_name(status.signing_cert.subject)
        authority = common_name(stamp.signing_cert.subject) if stamp else ""
        moment = stamp.timestamp if vouched else status.signer_reported_dt
        known = is_trusted(status, stamp.timestamp if vouched else None)
        remarks = [change, why_untrusted(status) if status.valid and not known else ""]
    except Exception as error:
        return Signature(role, "", "", False, False, False, remarks=(f"cannot be read: {error}",))
    if not stamp_valid:
        remarks.append("its timestamp is damaged")
    elif stamp and not vouched:
        remarks.append(f"its timestamp is by {authority}, which is not trusted, so the time is the signer's own")
    return Signature(
        role, name, f"{moment:%Y-%m-%d %H:%M %z}" if moment else "", not change, status.valid and stamp_valid,
        known, status.signing_cert.sha256.hex(), tuple(filter(None, remarks)), authority if vouched else "",
    )  # fmt: skip


class _TimeServer(HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except Exception as error:  # a server that is none can answer anything
            cause = error.__cause__ or error
            why = "it did not answer in time" if isinstance(cause, TimeoutError) else str(cause).partition("\n")[0]
            raise InputError(
                Fault(f"the timestamp server gave no timestamp, so nothing was signed: {why}", self.url)
            ) from None


def sign_pdf(pdf: bytes, role: str, signer: Signer, name: str, timestamp: str | None = None) -> bytes:
    """Fill the field of `role`. `name` is the file's, for messages; `timestamp` is an RFC 3161 server's address."""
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
    # pyHanko takes a font's widths as thousandths of an em, which STIX's are and DejaVu's are not.
    font = GlyphAccumulatorFactory(str(font_file("STIXGeneral.ttf")), font_size=10)
    style = TextStampStyle(
        stamp_text="Digitally signed by\n%(signer)s\n%(ts)s", timestamp_format="%Y-%m-%d %H:%M %Z", border_width=0,
        text_box_style=TextBoxStyle(font=font, font_size=10, leading=13),
    )  # fmt: skip
    assert signer.signing_cert is not None
    details = PdfSignatureMetadata(
        field_name=role, md_algorithm="sha256", subfilter=SigSeedSubFilter.PADES, reason=f"Signed as {role}",
        name=common_name(signer.signing_cert.subject),
    )  # fmt: skip
    server = _TimeServer(timestamp, timeout=15) if timestamp else None
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    signing = PdfSigner(details, signer, timestamper=server, stamp_style=style)
    signed = bytes(signing.sign_pdf(writer, existing_fields_only=True).getvalue())
    # A token may hold a key that is not its certificate's, and a server may stamp something else.
    if faulty := [signature for signature in verify_pdf(signed) if not (signature.intact and signature.valid)]:
        why = "; ".join(faulty[-1].remarks) or "the key does not belong to its certificate"
        raise InputError(Fault(f"was not signed, since the result does not verify: {why}", name))
    return signed
