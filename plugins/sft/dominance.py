"""Leaving out rows that cannot govern: those that another row equals or exceeds in every demand."""

from functools import reduce

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Floats

from .mesh import Ints


def undominated_at_each_place(demands: Floats) -> NDArray[np.bool_]:
    """`demands` is (demand, row, place); the result is (row, place). Of equal rows the first is kept."""
    spread = np.ptp(demands, axis=1, keepdims=True)
    score = ((demands - demands.min(axis=1, keepdims=True)) / np.where(spread > 0, spread, 1.0)).sum(axis=0)
    kept, places = np.zeros(score.shape, dtype=bool), np.arange(score.shape[1])
    while places.size:
        best, columns = score.argmax(axis=0), np.arange(len(places))
        kept[best, places] = True
        score[(demands <= demands[:, None, best, columns]).all(axis=0)] = -1.0
        if not (open_places := score.max(axis=0) >= 0).all():
            places, score, demands = places[open_places], score[:, open_places], demands[:, :, open_places]
    return kept


def undominated(demands: Floats) -> Ints:
    """`demands` is (demand, row); the rows that are kept, in their order."""
    rows, kept, batch = np.arange(demands.shape[1]), [np.zeros(0, dtype=int)], 1
    if not rows.size:
        return rows
    demands = np.ascontiguousarray(demands)
    least, spread = demands.min(axis=1, keepdims=True), np.ptp(demands, axis=1, keepdims=True)
    score = ((demands - least) / np.where(spread > 0, spread, 1.0) + 0.05).prod(axis=0)
    # The rows that span the largest box strike out most of the others, so they are tried first, a few at a time.
    while rows.size:
        best = np.argpartition(-score, batch - 1)[:batch] if batch < rows.size else np.arange(rows.size)
        best = best[np.lexsort((best, -score[best]))]
        leaders = demands[:, best]
        beaten = np.tril((leaders[:, :, None] <= leaders[:, None, :]).all(axis=0), -1).any(axis=1)
        kept.append(rows[best[~beaten]])
        left = np.ones(rows.size, dtype=bool)
        for leader in leaders[:, ~beaten].T:
            left &= reduce(np.logical_or, map(np.greater, demands, leader))
        rows, score, demands, batch = rows[left], score[left], demands.compress(left, axis=1), min(2 * batch, 64)
    return np.sort(np.concatenate(kept))
