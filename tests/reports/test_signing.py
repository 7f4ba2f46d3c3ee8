import datetime
import io
import random
import socket
import subprocess
from pathlib import Path

import pypdf
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.generic import StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from tests.hangers import unsigned, write
from tests.helpers import cli, needs
from tests.reports.keys import NOW, party, time_server

pytestmark = pytest.mark.usefixtures("here")
AUTHOR, CHECKER, APPROVER = map(party, ("Author", "Checker", "Approver"))
ROOT = party("Root", ca=True)
OFFICE = party("Office", ROOT, ca=True)


def verify(pdf, *trusted):
    return cli("verify", write("checked.pdf", pdf), "--json", *(a for p in trusted for a in ("--trust", p.pem())))


def sign(*options, role="author"):
    """Signs report.pdf in place."""
    if not Path("report.pdf").exists():
        write("report.pdf", unsigned())
    return cli("sign", "report.pdf", "--role", role, "-o", "report.pdf", *options)


def signed():
    return Path("report.pdf").read_bytes()


def refused(run, message):
    assert (run.status, signed()) == (2, unsigned())
    assert message in run.err


def states(run):
    return [(s["role"], s["signer"], s["intact"], s["valid"], s["trusted"]) for s in run.json["signatures"]]


def with_new_page_content(pdf):
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    writer.add_stream_to_page(0, writer.add_object(StreamObject(stream_data=b"1 g 0 0 600 600 re f")))
    writer.write(output := io.BytesIO())
    return output.getvalue()


def test_later_signatures_leave_earlier_ones_valid():
    for role, who in (("author", AUTHOR), ("checker", CHECKER), ("approver", APPROVER)):
        assert sign("--key", who.p12(), role=role).status == 0
    run = verify(signed(), AUTHOR, CHECKER, APPROVER)
    assert (run.status, states(run)) == (
        0,
        [(n.lower(), n, True, True, True) for n in ("Author", "Checker", "Approver")],
    )
    partly = verify(signed(), AUTHOR, APPROVER)
    assert (partly.status, states(partly)[1]) == (1, ("checker", "Checker", True, True, False))
    assert "already signed by its checker" in sign("--key", CHECKER.p12(), role="checker").err


def test_nothing_is_trusted_by_default_and_an_unsigned_file_does_not_verify():
    assert states(verify(AUTHOR.sign(unsigned()))) == [("author", "Author", True, True, False)]
    run = verify(unsigned(), AUTHOR)
    assert (run.status, run.json["remarks"]) == (1, ["the file is not signed"])


def test_a_changed_byte_anywhere_gives_status_1():
    pdf = AUTHOR.sign(unsigned())
    start = pypdf.PdfReader(io.BytesIO(pdf)).get_fields()["author"]["/V"]["/ByteRange"]
    padding, inside = start[2] - 5, pdf.index(b"00000000", start[1] + 1500) - 20
    version = pdf.index(b"020101", start[1]) + 5
    for place in [
        0,
        len(pdf) - 2,
        padding,
        inside,
        version,
        version + 30,
        *random.Random(1).sample(range(start[1]), 12),
    ]:
        other = b"1" if pdf[place : place + 1] != b"1" else b"2"
        assert verify(pdf[:place] + other + pdf[place + 1 :], AUTHOR).status == 1, place


@pytest.mark.parametrize("change", [lambda pdf: pdf + b"\n% remark\n", with_new_page_content])
def test_content_added_after_signing_gives_status_1_and_is_not_countersigned(change):
    pdf = change(AUTHOR.sign(unsigned()))
    run = verify(pdf, AUTHOR)
    assert (run.status, run.json["remarks"]) == (1, ["author: content was added after signing"])
    write("report.pdf", pdf)
    assert "was changed after its author signed it" in sign("--key", CHECKER.p12(), role="checker").err


def test_content_added_between_two_signatures_breaks_the_first(monkeypatch):
    changed = with_new_page_content(AUTHOR.sign(unsigned()))
    with monkeypatch.context() as careless:
        careless.setattr("coreengine.reports.signing.signatures.verify_pdf", lambda pdf: [])
        pdf = CHECKER.sign(changed, "checker")
    run = verify(pdf, AUTHOR, CHECKER)
    assert (run.status, [state[2] for state in states(run)]) == (1, [False, True])


@needs("pdfsig", "pdftotext")
def test_pdfsig_agrees_and_the_stamp_has_its_natural_width():
    pdf = CHECKER.sign(AUTHOR.sign(unsigned()), "checker")

    def pdfsig(content):
        command = ["pdfsig", "-nocert", "-no-ocsp", write("other.pdf", content)]
        return subprocess.run(command, capture_output=True, text=True).stdout

    assert pdfsig(pdf).count("Signature is Valid") == 2
    words = subprocess.run(["pdftotext", "-bbox", "-l", "1", "other.pdf", "-"], capture_output=True, text=True).stdout
    first = next(line for line in words.splitlines() if ">Digitally signed by<" in line).split('"')
    assert 65 < float(first[5]) - float(first[1]) < 85  # points, for these words in a 10 pt Times face
    assert pdfsig(pdf.replace(b"%PDF-1.7", b"%PDF-1.6", 1)).count("Digest Mismatch") == 2


def test_keygen_makes_a_key_that_signs_and_never_overwrites_one():
    assert cli("keygen", "--name", "Author", "-o", "own.p12").status == 0
    assert cli("keygen", "--name", "Author", "-o", "own.p12").status == 2
    assert cli("sign", write("in.pdf", unsigned()), "--role", "author", "--key", "own.p12", "-o", "own.p12").status == 2
    assert sign("--key", "own.p12").status == 0
    assert cli("verify", "report.pdf", "--trust", "own.pem").status == 0


@pytest.mark.parametrize("given", ["in the key", "as an option", "not at all"])
def test_a_chain_leads_to_the_firms_root(given):
    staff = party("Staff", OFFICE)
    key = staff.p12(*[OFFICE] * (given == "in the key"))
    assert sign("--key", key, *["--chain", OFFICE.pem()] * (given == "as an option")).status == 0
    assert verify(signed(), ROOT).status == (given == "not at all")
    assert verify(signed(), party("Other root", ca=True)).status == 1


def test_a_signer_cannot_issue_certificates():
    staff = party("Staff", OFFICE)
    assert sign("--key", party("Friend", staff).p12(staff, OFFICE)).status == 0
    assert verify(signed(), ROOT).status == 1


def test_unusable_keys_get_a_message_and_leave_the_file(monkeypatch):
    refused(
        sign("--key", party("Old", days=(-400, -1)).p12()),
        f"Old.p12: its certificate expired on {NOW - datetime.timedelta(1):%Y-%m-%d}",
    )
    refused(sign("--key", party("Early", days=(2, 400)).p12()), "is not valid until")
    closed = party("Closed office", ROOT, ca=True, days=(-400, -1))
    refused(sign("--key", party("Staff", closed).p12(closed)), "the certificate of its issuer Closed office expired")
    refused(sign(), "expected either --key")
    monkeypatch.setenv("TUNNELCHECK_PASSPHRASE", "wrong")
    refused(sign("--key", AUTHOR.p12()), "the passphrase is wrong")


def test_a_timestamp_counts_only_from_a_trusted_authority():
    clock = party("Clock", ROOT, stamps=True)
    with time_server(clock) as address:
        assert sign("--key", AUTHOR.p12(), "--timestamp", address).status == 0
    assert verify(signed(), AUTHOR, ROOT).json["signatures"][0]["timestamp"] == "Clock"
    run = verify(signed(), AUTHOR)
    assert (run.status, run.json["signatures"][0]["timestamp"]) == (0, "")
    assert "Clock, which is not trusted" in run.json["remarks"][0]


@pytest.mark.parametrize("issuer", [None, ROOT])
def test_a_trusted_timestamp_outlives_the_certificate(issuer):
    former, clock = party("Former", issuer, days=(-400, -10)), party("Clock", stamps=True)
    with time_server(clock, NOW - datetime.timedelta(100)) as address:
        in_time = former.sign(unsigned(), timestamp=address)
    with time_server(clock) as address:
        too_late = former.sign(unsigned(), timestamp=address)
    assert verify(in_time, issuer or former, clock).status == 0
    assert verify(too_late, issuer or former, clock).status == 1
    run = verify(in_time, issuer or former)
    assert run.status == 1
    assert "its certificate expired" in run.json["remarks"][0]


def test_a_timestamp_server_that_fails_leaves_the_file():
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))  # ours, and not listening
        address = f"http://127.0.0.1:{silent.getsockname()[1]}/"
        refused(
            sign("--key", AUTHOR.p12(), "--timestamp", address), f"{address}: the timestamp server gave no timestamp"
        )
    with time_server(party("Clock", stamps=True), answer=b"<html>") as address:
        refused(sign("--key", AUTHOR.p12(), "--timestamp", address), "gave no timestamp")
    refused(sign("--key", AUTHOR.p12(), "--timestamp", "clock"), "expected an address")


@needs("softhsm2-util")
def test_a_key_on_a_token_signs_and_approves(here, monkeypatch):
    pkcs11 = pytest.importorskip("pkcs11")
    from pkcs11.util.x509 import decode_x509_certificate

    module = next(
        p
        for root in ("/usr/lib", "/usr/lib64", "/usr/local/lib", "/opt/homebrew/lib")
        for p in Path(root).glob("*/libsofthsm2.so")
    )
    (here / "tokens").mkdir()
    monkeypatch.setenv(
        "SOFTHSM2_CONF", str(write(here / "softhsm.conf", f"directories.tokendir = {here / 'tokens'}\n"))
    )
    tool = ["softhsm2-util", "--pin", "secret"]
    subprocess.run(
        [*tool, "--init-token", "--free", "--label", "card", "--so-pin", "office"], check=True, capture_output=True
    )
    staff = {"01": party("Staff RSA", OFFICE, with_rsa=True), "02": party("Staff EC", OFFICE)}
    for number, who in staff.items():
        key = write("key.pem", who.key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
        subprocess.run(
            [*tool, "--import", key, "--token", "card", "--label", who.name, "--id", number],
            check=True,
            capture_output=True,
        )
    with pkcs11.lib(str(module.resolve())).get_token(token_label="card").open(rw=True, user_pin="secret") as session:
        for number, who in (staff | {"03": OFFICE}).items():
            stored = {pkcs11.Attribute.TOKEN: True, pkcs11.Attribute.ID: bytes.fromhex(number)}
            session.create_object(decode_x509_certificate(who.der) | stored)
    card = ("--module", module, "--token", "card")
    refused(sign(*card), "holds several keys; choose with --label")
    refused(sign("--module", module, "--token", "cart"), "did you mean 'card'")
    refused(sign("--module", "project.yaml", "--token", "card"), "cannot be used as a PKCS#11 module")
    with monkeypatch.context() as patch:
        patch.setenv("TUNNELCHECK_PASSPHRASE", "wrong")
        refused(sign(*card, "--label", "Staff EC"), "the PIN is wrong")
    assert sign(*card, "--label", "Staff RSA").status == sign(*card, "--label", "Staff EC", role="checker").status == 0
    assert verify(signed(), ROOT).status == 0
    assert cli("rules", "approve", "hc.tension", "--set", "hanging", *card, "--label", "Staff EC").status == 0
    assert cli("rules", "approvals", "--set", "hanging", "--trust", ROOT.pem()).status == 0
