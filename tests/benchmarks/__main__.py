"""`python -m tests.benchmarks [MODULE...]` measures us beside the peers, and writes `build/bench.json`."""

import json
import subprocess
import sys
from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from tempfile import TemporaryDirectory

from .timing import Measurement

HERE = Path(__file__).parent


def measure(module):
    """In a process of its own, so that no benchmark warms or crowds another."""
    with TemporaryDirectory() as folder:
        file = Path(folder) / "measured.json"
        subprocess.run([sys.executable, "-m", __package__, "--one", module, file], check=True)
        return [Measurement(**entry) for entry in json.loads(file.read_text())]


def main(names):
    modules = names or [
        m.name for m in iter_modules([str(HERE)]) if "\ndef run(" in (HERE / f"{m.name}.py").read_text("utf-8")
    ]
    found = []
    print(f"{'name':24}{'ours':>12}{'peer':>12}{'peer/ours':>11}{'target':>9}  against")
    for module in modules:
        for m in measure(module):
            found.append(m)
            ratio = m.peer / m.ours
            missed = "" if ratio >= m.target else "  MISSED"
            print(
                f"{m.name:24}{m.ours:>9.4g} {m.unit:2}{m.peer:>9.4g} {m.unit:2}{ratio:>11.4g}{m.target:>9.4g}  {m.against}{missed}",
                flush=True,
            )
    output = Path("build/bench.json")
    output.parent.mkdir(exist_ok=True)
    output.write_text(json.dumps({m.name: {"ours": m.ours, "peer": m.peer} for m in found if m.unit == "s"}, indent=1))


if sys.argv[1:2] == ["--one"]:
    measured = import_module(f"{__package__}.{sys.argv[2]}").run()
    Path(sys.argv[3]).write_text(json.dumps([asdict(m) for m in measured], default=float))
else:
    main(sys.argv[1:])
