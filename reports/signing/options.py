"""The options by which a command is given a key, and the opening of that key."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from coreengine.api import Fault, InputError

if TYPE_CHECKING:
    from pyhanko.sign.signers import Signer

PASSPHRASE = "TUNNELCHECK_PASSPHRASE"


def _address(url: str | None) -> str | None:
    if url is not None and not url.lower().startswith(("http://", "https://")):
        raise InputError(
            Fault(f"expected an address that starts with http:// or https://, got '{url}'", field="--timestamp")
        )
    return url


OutputOption = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
KeyOption = Annotated[Path | None, typer.Option("--key", help="A PKCS#12 key (.p12).")]
TokenOption = Annotated[str | None, typer.Option("--token", help="In place of --key: the label of a PKCS#11 token.")]
ModuleOption = Annotated[Path | None, typer.Option("--module", help="The PKCS#11 library of the token's maker.")]
LabelOption = Annotated[str | None, typer.Option("--label", help="The key's label, if the token holds several.")]
ChainOption = Annotated[
    list[Path] | None, typer.Option("--chain", help="Issuers' certificates to embed; may be repeated.")
]
TimestampOption = Annotated[
    str | None, typer.Option("--timestamp", metavar="URL", callback=_address, help="An RFC 3161 timestamp server.")
]
TrustOption = Annotated[list[Path] | None, typer.Option("--trust", help="A certificate to trust; may be repeated.")]


def passphrase(key: Path | str, *, twice: bool = False) -> str:
    """Never from a flag, which other users of the machine can see."""
    if PASSPHRASE in os.environ:
        return os.environ[PASSPHRASE]
    if not sys.stdin.isatty():
        raise InputError(Fault(f"needs a passphrase: set {PASSPHRASE}, or run in a terminal", str(key)))
    typed = getpass(f"Passphrase for {key}: ")
    if twice and getpass("Again: ") != typed:
        raise InputError("the two passphrases differ")
    return typed


def certificates(paths: Sequence[Path] | None) -> list[Any]:
    from .keys import load_certificates

    return [certificate for path in paths or () for certificate in load_certificates(path)]


@dataclass(frozen=True)
class KeyChoice:
    key: Path | None
    token: str | None
    module: Path | None
    label: str | None
    chain: Sequence[Path] | None

    def __bool__(self) -> bool:
        return any(vars(self).values())

    @contextmanager
    def open(self, output: Path) -> Iterator[Signer]:
        """`output` is the file that the command will write."""
        from .keys import load_key, refuse_out_of_date
        from .tokens import token_signer

        if output.resolve() in [path.resolve() for path in (self.key, self.module, *(self.chain or ())) if path]:
            raise InputError(Fault("is the key or belongs to it; choose another name for the output", str(output)))
        name, issuers = str(self.key or f"token {self.token}"), certificates(self.chain)
        opened: AbstractContextManager[Signer]
        if self.key and not (self.token or self.module or self.label):
            opened = nullcontext(load_key(self.key, passphrase(self.key) if self.key.is_file() else ""))
        elif self.token and self.module and not self.key:
            opened = token_signer(self.module, self.token, self.label, lambda: passphrase(name))
        else:
            raise InputError("expected either --key KEY.p12, or --token LABEL with --module LIBRARY")
        with opened as signer:
            signer.cert_registry.register_multiple(issuers)
            refuse_out_of_date(signer, name)
            yield signer
