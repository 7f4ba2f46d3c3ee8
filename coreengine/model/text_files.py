"""Reading users' files, in the encodings in which they are saved."""

import codecs
from pathlib import Path

from ..errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError(Fault("expected a file", str(path)))
        if path.stat().st_size > limit:
            raise InputError(Fault(f"is larger than the limit of {limit / 1e6:g} MB", str(path)))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"cannot be read: {getattr(error, 'strerror', error)}", str(path))) from None


def decode(content: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or code page 1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:200]:
        encodings = ["utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(Fault("is not text in UTF-8, UTF-16 or code page 1252", name))
