"""What many tests share."""

import contextlib
import io
import json
import shutil
from dataclasses import dataclass

import pytest

from coreengine.api import installed, load
from coreengine.cli import main

EXAMPLES = {name: path for structure in installed().structures.values() for name, path in structure.examples.items()}


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def cli(*arguments):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return Run(stop.value.code or 0, out.getvalue(), err.getvalue())


def example(name, changes=None):
    """A shipped example, with some values changed."""
    file = load(EXAMPLES[name])
    return file.changed(changes) if changes else file


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"needs the system program {', '.join(missing)}")
