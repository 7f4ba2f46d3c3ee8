"""Reading users' files, in the encodings in which they are saved."""

import codecs
import re
from pathlib import Path

from ..errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FOREIGN = re.compile(rb"[\x80-\xff]{4,}")
_UTF8_LETTER = re.compile(rb"[\xc2-\xd1][\x80-\xbf]|\xe2[\x80-\x8c][\x80-\xbf]")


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
    if not encodings and content[:200].count(0) > len(content[:200]) / 4:  # UTF-16 without its mark
        encodings = ["utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"]
    encoding = encodings[0] if encodings else "utf-8"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        if encodings:
            line = error.object[: error.start].decode(error.encoding, "ignore").count("\n") + 1
            raise InputError(Fault(f"is damaged here, or is not {error.encoding.upper()} text", name, line)) from None
        return _code_page_1252(content, name, error.start)


def _code_page_1252(content: bytes, name: str, first: int) -> str:
    """Nearly all bytes mean something in this code page, so look for signs that the text is in another."""

    def refusal(position: int, problem: str) -> InputError:
        return InputError(Fault(f"{problem}; save the file as UTF-8", name, content.count(b"\n", 0, position) + 1))

    other = "the encoding is not UTF-8, UTF-16 or code page 1252"
    if _UTF8_LETTER.search(content):
        raise refusal(first, f"{other}, or it mixes them")
    for run in _FOREIGN.finditer(content):
        if len(set(run[0])) > 2:  # Western words have no four accents in a row
            raise refusal(run.start(), other)
    try:
        return content.decode("cp1252")
    except UnicodeDecodeError as error:
        raise refusal(error.start, other) from None


def yaml_files_under(folder: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    """Unlike `rglob`, this follows links and refuses a folder that it cannot read, so that no rule is silently lost."""
    if not folder.is_dir() or folder.resolve() in above:
        return []
    found = []
    try:
        for path in sorted(folder.iterdir()):
            if path.is_dir():
                found += yaml_files_under(path, (*above, folder.resolve()))
            elif path.suffix.lower() in (".yaml", ".yml"):
                found.append(path)
    except OSError as error:
        raise InputError(Fault(f"cannot be read: {error.strerror}", str(folder))) from None
    return found
