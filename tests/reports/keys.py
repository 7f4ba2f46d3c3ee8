"""A small certificate authority for the tests, and a timestamp server on the loopback address."""

import contextlib
import datetime
import threading
from dataclasses import dataclass
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1
from coreengine.reports.signing.signatures import sign_pdf
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    BestAvailableEncryption,
    Encoding,
    NoEncryption,
    PrivateFormat,
    pkcs12,
)
from pyhanko.sign.signers import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper

from tests.hangers import write

NOW = datetime.datetime.now(datetime.UTC)


@dataclass(frozen=True, eq=False)
class Party:
    name: str
    key: object
    certificate: x509.Certificate

    @property
    def der(self):
        return self.certificate.public_bytes(Encoding.DER)

    @property
    def private(self):
        return self.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())

    def pem(self):
        return write(f"{self.name}.pem", self.certificate.public_bytes(Encoding.PEM))

    def p12(self, *issuers):
        chain, lock = [issuer.certificate for issuer in issuers], BestAvailableEncryption(b"secret")
        return write(
            f"{self.name}.p12", pkcs12.serialize_key_and_certificates(b"", self.key, self.certificate, chain, lock)
        )

    def sign(self, pdf, role="author", timestamp=None):
        """Without the command's own look at the certificate's dates."""
        signer = SimpleSigner.load_pkcs12_data(self.p12().read_bytes(), [], passphrase=b"secret")
        return sign_pdf(pdf, role, signer, "report.pdf", timestamp)


@cache
def party(name, issuer=None, *, ca=False, days=(-400, 400), stamps=False, with_rsa=False):
    key = rsa.generate_private_key(65537, 2048) if stamps or with_rsa else ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = (
        x509.CertificateBuilder(
            issuer.certificate.subject if issuer else subject, subject, key.public_key(), x509.random_serial_number()
        )
        .not_valid_before(NOW + datetime.timedelta(days[0]))
        .not_valid_after(NOW + datetime.timedelta(days[1]))
        .add_extension(x509.BasicConstraints(ca, None), critical=True)
        .add_extension(x509.KeyUsage(not ca, False, False, False, False, ca, ca, False, False), critical=True)
    )
    if stamps:
        builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
    return Party(name, key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


@contextlib.contextmanager
def time_server(authority, moment=None, answer=None):
    """Gives its address. With `answer` it sends those bytes in place of a timestamp."""
    stamper = DummyTimeStamper(
        asn1.Certificate.load(authority.der), keys.PrivateKeyInfo.load(authority.private), fixed_dt=moment
    )

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(answer or stamper.request_tsa_response(request).dump())

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
