"""Making and opening signing keys, and reading certificates."""

import datetime
from pathlib import Path

from asn1crypto import pem
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import Signer, SimpleSigner

from coreengine.api import Fault, InputError, read_bytes

_MOST_BYTES = 5_000_000


def make_key(name: str, passphrase: str, years: int = 10) -> tuple[bytes, bytes]:
    """A self-signed key as PKCS#12, and its certificate as PEM."""
    if not 0 < len(name.strip().encode()) <= 64:
        raise InputError(Fault("expected a name of 1 to 64 bytes", field="--name"))
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name.strip())])
    now = datetime.datetime.now(datetime.UTC)
    usage = x509.KeyUsage(
        digital_signature=True, content_commitment=True, key_encipherment=False, data_encipherment=False,
        key_agreement=False, key_cert_sign=False, crl_sign=False, encipher_only=False, decipher_only=False,
    )  # fmt: skip
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - datetime.timedelta(days=1))
        .not_valid_after(now + datetime.timedelta(days=365 * years))
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    lock = serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else serialization.NoEncryption()
    container = pkcs12.serialize_key_and_certificates(name.encode(), key, certificate, None, lock)
    return container, certificate.public_bytes(serialization.Encoding.PEM)


def load_key(path: Path, passphrase: str) -> Signer:
    content = read_bytes(path, _MOST_BYTES)
    try:
        key, certificate, _ = pkcs12.load_key_and_certificates(content, passphrase.encode() or None)
    except ValueError:
        raise InputError(
            Fault("cannot be opened: the passphrase is wrong, or it is no PKCS#12 key", str(path))
        ) from None
    if key is None or certificate is None:
        raise InputError(Fault("expected a private key with its certificate", str(path)))
    signer: Signer = SimpleSigner.load_pkcs12_data(content, [], passphrase=passphrase.encode() or None)
    return signer


def refuse_out_of_date(signer: Signer, name: str) -> None:
    """The signer's certificate, and those of its issuers that came with it."""
    now, certificate = datetime.datetime.now(datetime.UTC), signer.signing_cert
    # A renewed issuer goes before its expired namesake.
    known = sorted(signer.cert_registry or (), key=lambda c: not c.not_valid_before <= now <= c.not_valid_after)
    whose = "its certificate"
    while certificate is not None:
        if now > certificate.not_valid_after:
            raise InputError(Fault(f"{whose} expired on {certificate.not_valid_after:%Y-%m-%d}", name))
        if now < certificate.not_valid_before:
            raise InputError(Fault(f"{whose} is not valid until {certificate.not_valid_before:%Y-%m-%d}", name))
        known, issuer = [c for c in known if c.subject != certificate.subject], certificate.issuer
        certificate = next((c for c in known if c.subject == issuer), None)
        whose = f"the certificate of its issuer {common_name(issuer)}"


def common_name(subject: asn1.Name) -> str:
    return str(subject.native.get("common_name", subject.human_friendly))


def load_certificates(path: Path) -> list[asn1.Certificate]:
    content = read_bytes(path, _MOST_BYTES)
    try:
        blocks = (
            [der for kind, _, der in pem.unarmor(content, multiple=True) if kind == "CERTIFICATE"]
            if pem.detect(content)
            else [content]
        )
        for der in blocks or [b""]:
            x509.load_der_x509_certificate(der)
    except ValueError:
        raise InputError(Fault("expected a certificate, as PEM or DER", str(path))) from None
    return [asn1.Certificate.load(der) for der in blocks]
