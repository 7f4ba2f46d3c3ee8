"""Writing files so that an interrupted run or a full disk leaves the old one as it was."""

import os
import secrets
from pathlib import Path

from .errors import Fault, InputError


def write_file(path: str | Path, content: bytes, *, private: bool = False) -> None:
    """Replace `path` with `content` in one step. A private file is readable by its owner alone."""
    path = Path(path)
    draft = path.parent / f".tunnelcheck-{secrets.token_hex(6)}.part"
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        if path.exists() and not path.is_file():
            raise InputError(Fault("cannot be written: it is not a regular file", str(path)))
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with os.fdopen(os.open(draft, flags, 0o600 if private else 0o666), "wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {error.strerror}", str(path))) from None
