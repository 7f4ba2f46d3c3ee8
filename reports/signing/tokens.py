"""A signing key on a PKCS#11 token, such as a smart card. The key never leaves it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from asn1crypto import x509
from pyhanko.sign.signers import Signer

from coreengine.api import Fault, InputError, unknown


@contextmanager
def token_signer(module: Path, token: str, label: str | None, pin: Callable[[], str]) -> Iterator[Signer]:
    """`module` is the maker's library, and `label` the key's, which is needed only if the token holds several."""
    try:
        import pkcs11
    except ImportError:
        raise InputError("signing with a token needs an extra: pip install 'tunnelcheck[token]'") from None
    name = f"token {token}"
    try:
        tokens = {found.label: found for found in pkcs11.lib(str(module.resolve())).get_tokens() if found.label}
    except (pkcs11.PKCS11Error, RuntimeError, OSError) as error:
        raise InputError(
            Fault(f"cannot be used as a PKCS#11 module: {error or type(error).__name__}", str(module))
        ) from None
    if token not in tokens:
        raise InputError(Fault(unknown("token", token, tokens), str(module)))
    try:
        with tokens[token].open(user_pin=pin()) as session:
            yield _signer(session, label, name)
    except (pkcs11.PinIncorrect, pkcs11.PinLenRange, pkcs11.PinInvalid):
        raise InputError(Fault("cannot be opened: the PIN is wrong", name)) from None
    except pkcs11.PinLocked:
        raise InputError(Fault("is locked after too many wrong PINs", name)) from None
    except pkcs11.PKCS11Error as error:
        raise InputError(Fault(f"refused: {type(error).__name__} {error}".strip(), name)) from None


def _signer(session: Any, label: str | None, name: str) -> Signer:
    from pkcs11 import Attribute, ObjectClass
    from pyhanko.sign.pkcs11 import PKCS11Signer

    keys = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True}))
    labels = [key.label for key in keys]
    chosen = [key for key in keys if label in (None, key.label)]
    if label is not None and not chosen:
        raise InputError(Fault(unknown("key", label, labels), name))
    if len(chosen) != 1:
        raise InputError(
            Fault(f"holds several keys; choose with --label: {', '.join(labels)}" if keys else "holds no key", name)
        )
    key = chosen[0]
    stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
    own = [c for c in stored if key.id and c[Attribute.ID] == key.id] or [
        c for c in stored if c[Attribute.LABEL] == key.label
    ]
    if not own:
        raise InputError(Fault(f"holds no certificate with the id or the label of the key '{key.label}'", name))
    certificate = max((x509.Certificate.load(c[Attribute.VALUE]) for c in own), key=lambda c: c.not_valid_after)
    issuers = [c for c in (x509.Certificate.load(entry[Attribute.VALUE]) for entry in stored) if c.ca]
    # We hash, since many tokens sign only a finished digest.
    return PKCS11Signer(
        session, signing_cert=certificate, ca_chain=issuers, key_label=key.label, key_id=key.id or None,
        use_raw_mechanism=certificate.public_key.algorithm == "ec",
    )  # fmt: skip
