import os
import subprocess
import sys

import pytest

from coreengine.api import InputError, write_file
from tests.helpers import EXAMPLES, cli

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes, links and limits")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"old")
    return tmp_path / "report.pdf"


def untouched(old):
    return old.read_bytes() == b"old" and list(old.parent.iterdir()) == [old]


@pytest.mark.parametrize("during", ["coreengine.engine.check_subject", "os.fsync"])
def test_an_interrupted_run_leaves_the_old_report(old, monkeypatch, during):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("coreengine.reports.pdf.render_pdf", lambda *_: b"new")
    monkeypatch.setattr(during, interrupt)
    assert cli("report", EXAMPLES["section-forces"], "-o", old).status == 130
    assert untouched(old)


@posix
def test_a_disk_that_fills_halfway_leaves_the_old_report(old):
    script = (
        "import resource, sys; from coreengine.output import write_file\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))\n"
        "try: write_file(sys.argv[1], bytes(10000))\n"
        "except Exception as error: print(type(error).__name__, error)"
    )
    run = subprocess.run([sys.executable, "-c", script, old], capture_output=True, text=True, check=True)
    assert run.stdout.startswith(f"InputError {old}: cannot be written")
    assert untouched(old)


@posix
def test_a_link_and_a_mode_survive(old):
    old.chmod(0o640)
    (link := old.with_name("link.pdf")).symlink_to(old)
    write_file(link, b"new")
    assert (link.is_symlink(), old.read_bytes(), old.stat().st_mode & 0o777) == (True, b"new", 0o640)
    write_file(old, b"key", private=True)
    assert old.stat().st_mode & 0o777 == 0o600


def test_a_protected_file_or_a_folder_is_not_replaced(old):
    old.chmod(0o444)
    for path, message in (
        (old, "write-protected"),
        (old.parent, "not a regular file"),
        (old / "below", "cannot be written"),
    ):
        with pytest.raises(InputError, match=message):
            write_file(path, b"new")
    assert untouched(old)
