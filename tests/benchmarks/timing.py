"""Each benchmark module has `run()`, which confirms that both sides agree and returns `Measurement`s."""

import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Measurement:
    """`peer / ours` should be at least `target`. Values are seconds, unless `unit` says otherwise."""

    name: str
    ours: float
    peer: float
    target: float
    against: str
    unit: str = "s"


def best_of(work, repeats=3):
    """The least processor time of some runs, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result
