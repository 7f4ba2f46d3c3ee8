"""Running many points on all cores or on a cluster, with a journal from which an interrupted study resumes."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import asdict
from hashlib import sha256
from pathlib import Path
from typing import Any

from ..engine import load_bytes
from ..errors import Fault, InputError
from ..model.project_file import Folder
from ..registry import program_version
from ..results import Results
from ..rules.trace import Reading
from .points import Point, run_point


def _run(index: int, content: bytes, name: str, folder: Folder, values: Mapping[str, Any]) -> tuple[int, Point]:
    return index, run_point(load_bytes(content, name, folder), values)


class _Journal:
    """A line for each finished point. Its name is a digest of all the input, so a changed project starts afresh."""

    def __init__(self, folder: Path | None, base: Results) -> None:
        state = [base.digests, program_version(), [vars(plugin) for plugin in base.plugins]]
        digest = sha256(json.dumps(state, sort_keys=True).encode()).hexdigest()
        self.path = folder / f".tunnelcheck-study-{digest[:20]}.jsonl" if folder else None

    def read(self) -> dict[str, Point]:
        done = {}
        for line in self.path.read_bytes().splitlines() if self.path and self.path.is_file() else []:
            try:
                entry = json.loads(line)
                readings = {name: Reading(**reading) for name, reading in entry["key_results"].items()}
                done[json.dumps(entry["values"])] = Point(**entry | {"key_results": readings})
            except (ValueError, TypeError, KeyError):
                continue  # cut short by the interruption
        return done

    def add(self, point: Point) -> None:
        if self.path:
            try:
                self.path.parent.mkdir(parents=True, exist_ok=True)
                with self.path.open("a", encoding="utf-8") as file:
                    file.write(f"\n{json.dumps(asdict(point), default=lambda value: value.item())}")
            except OSError as error:
                raise InputError(Fault(f"cannot be written: {error.strerror}", str(self.path))) from None

    def remove(self) -> None:
        if self.path:
            self.path.unlink(missing_ok=True)


@contextmanager
def _cluster(address: str) -> Iterator[None]:
    from joblib import parallel_config

    try:
        from distributed import Client
    except ImportError:
        raise InputError('--scheduler needs Dask: pip install ".[cluster]" in the checkout') from None
    try:
        client = Client(address, timeout=10)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"cannot reach the Dask scheduler at {address}: {error}", field="--scheduler")) from None
    with client, parallel_config(backend="dask"):
        yield


def run_study(
    base: Results,
    points: Sequence[Mapping[str, Any]],
    *,
    jobs: int = -1,
    scheduler: str | None = None,
    journal: Path | None = None,
    progress: Callable[[int, int], None] | None = None,
    finish: Callable[[list[Point]], None] | None = None,
) -> list[Point]:
    """The points in their order, however they were run. The journal, kept in that folder, goes once `finish` has run."""
    from joblib import Parallel, delayed

    record, file = _Journal(journal, base), base.file
    earlier = record.read()
    done = {i: earlier[key] for i, values in enumerate(points) if (key := json.dumps(values)) in earlier}
    due = [
        delayed(_run)(i, file.file.content, file.file.name, file.folder, v)
        for i, v in enumerate(points)
        if i not in done
    ]
    with ExitStack() as stack:
        if scheduler:
            stack.enter_context(_cluster(scheduler))
        if progress:
            progress(len(done), len(points))
        workers = jobs if len(due) > 1 or scheduler else 1
        for index, point in Parallel(workers, return_as="generator_unordered", batch_size=1)(due):
            done[index] = point
            record.add(point)
            if progress:
                progress(len(done), len(points))
    found = [done[i] for i in range(len(points))]
    if finish:
        finish(found)
    record.remove()
    return found
