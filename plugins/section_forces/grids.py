"""A file as numbered rows of text cells, whether it is delimited text or a workbook."""

import csv
import io
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any, TypeAlias

from coreengine.api import Fault, InputError, decode, limits

Row: TypeAlias = tuple[int, list[str]]
Grid: TypeAlias = Callable[[], Iterator[Row]]

# The decimal mark of a workbook's true numbers, which unlike typed text mean the same in every locale.
EXACT_MARK = "⎖"
DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_TIDY = {ord(EXACT_MARK): ".", 0xFEFF: "", 0x200B: ""} | dict.fromkeys([*range(32), *range(127, 160)], " ")
_LINES = limits.ROWS + limits.TABLE_TITLE_ROWS


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def grids(content: bytes, name: str) -> dict[str, Grid]:
    """Each way to read the file: by sheet for a workbook, by delimiter for text."""
    if is_workbook(content):
        return _sheets(content, name)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Fault("is an old or password-protected workbook; save it as .xlsx or .csv", name))
    text = decode(content, name)
    if max(text.count("\n"), text.count("\r")) > _LINES:
        raise too_long(name)
    plain = text.encode()
    return {word: partial(_delimited, plain, name, delimiter) for delimiter, word in DELIMITERS.items()}


def too_long(name: str) -> InputError:
    return InputError(Fault(f"has more than the limit of {limits.ROWS} rows", name))


def _delimited(content: bytes, name: str, delimiter: str) -> Iterator[Row]:
    stream = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")
    longest, done, length = limits.TABLE_LINE_CHARACTERS, 0, 0

    def lines() -> Iterator[str]:
        nonlocal length
        while line := stream.readline(longest + 1):
            length += len(line)
            if length > longest:
                raise InputError(
                    Fault(
                        f"the row passes the limit of {longest} characters, or a quotation mark is not closed",
                        name,
                        done + 1,
                    )
                )
            yield line

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    for cells in reader:
        # Stray quotation marks would join rows into one cell, and their forces would be lost.
        joined = reader.line_num > done + 1
        if joined and any(line.count(delimiter) > 1 for cell in cells for line in cell.splitlines()[1:]):
            raise InputError(
                Fault("a quotation mark opens here and takes in the next rows; close or remove it", name, done + 1)
            )
        yield done + 1, cells
        done, length = reader.line_num, 0


def _sheets(content: bytes, name: str) -> dict[str, Grid]:
    from openpyxl import load_workbook

    def book(values: bool) -> Any:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            return load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)

    def damaged(error: Exception) -> InputError:
        return InputError(Fault(f"cannot be read as an .xlsx workbook ({error})", name))

    def cells_of(sheet: Any) -> Iterator[tuple[Any, ...]]:
        sheet.reset_dimensions()  # some programs state too small a size, and the rows beyond it would be lost
        yield from sheet.iter_rows(values_only=True)

    def rows(title: str) -> Iterator[Row]:
        results = None
        try:
            for number, typed in enumerate(cells_of(formulas[title]), 1):
                if number > _LINES:
                    raise too_long(name)
                if results is None and any(map(_is_formula, typed)):
                    results = islice(cells_of(book(values=True)[title]), number - 1, None)
                values = next(results) if results else typed
                yield number, [_text(value, cell) for value, cell in zip(values, typed, strict=True)]
        except InputError:
            raise
        except Exception as error:  # openpyxl has no error class of its own
            raise damaged(error) from None

    try:
        unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
        if unpacked > limits.WORKBOOK_BYTES:
            raise InputError(
                Fault(f"unpacks to more than the limit of {limits.WORKBOOK_BYTES / 1e6:g} MB; save it as .csv", name)
            )
        formulas = book(values=False)
    except InputError:
        raise
    except Exception as error:
        raise damaged(error) from None
    return {sheet.title: partial(rows, sheet.title) for sheet in formulas.worksheets}


def _is_formula(cell: Any) -> bool:
    return cell.startswith("=") if isinstance(cell, str) else type(cell).__name__.endswith("Formula")


def _text(value: Any, typed: Any) -> str:
    if value is None:
        return "a formula without a saved value" if _is_formula(typed) else ""
    return repr(value).replace(".", EXACT_MARK) if isinstance(value, float) else str(value)


def tidy(cell: str) -> str:
    """A cell as a name: without padding, line breaks or invisible marks."""
    return " ".join(unicodedata.normalize("NFC", cell.translate(_TIDY)).split())
