"""The signature fields of the sign-off block."""

import io
from collections.abc import Mapping

ROLES = ("author", "checker", "approver")


def add_fields(pdf: bytes, boxes: Mapping[str, tuple[int, tuple[float, ...]]]) -> bytes:
    """All the fields exist before the first signature, so that a later one only fills its own."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign.fields import SigFieldSpec, append_signature_field

    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    for role, (page, box) in boxes.items():
        left, bottom, right, top = map(round, box)
        append_signature_field(writer, SigFieldSpec(role, on_page=page, box=(left, bottom, right, top)))
    output = io.BytesIO()
    writer.write(output)  # type: ignore[no-untyped-call]
    return output.getvalue()
