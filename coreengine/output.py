"""Writing files so that an interrupted run or a full disk leaves the old one as it was."""

import contextlib
import os
import secrets
import stat
from pathlib import Path

from .errors import Fault, InputError


def write_file(path: str | Path, content: bytes, *, private: bool = False) -> None:
    """Replace `path` with `content` in one step. A private file is readable by its owner alone."""
    name, path = str(path), Path(os.path.realpath(path))  # a link stays a link
    draft = path.parent / f".tunnelcheck-{secrets.token_hex(6)}.part"
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        old = path.stat().st_mode if path.exists() else None
        if old is not None and not stat.S_ISREG(old):
            raise InputError(Fault("cannot be written: it is not a regular file", name))
        if old is not None and not old & stat.S_IWUSR:
            raise InputError(Fault("cannot be written: it is write-protected", name))
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with os.fdopen(os.open(draft, flags, 0o600 if private or old else 0o666), "wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if old and not private:
                with contextlib.suppress(OSError):  # some network drives have no modes
                    draft.chmod(stat.S_IMODE(old))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {error.strerror}", name)) from None
