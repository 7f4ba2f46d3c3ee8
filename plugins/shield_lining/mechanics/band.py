"""The stiffness matrix of a closed chain as a band, and its solution."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dgbsv, dpbsv
from scipy.sparse import csr_array

from coreengine.api import Floats

WIDTH = 9  # a node is coupled to two neighbours each way, which folding puts at most four nodes off
ROWS = 2 * WIDTH + 1


@dataclass(frozen=True)
class Band:
    """The ring is folded flat at one node, so that nodes that mirror each other in its diameter lie side by side.

    `place` is the equation of each (node, direction). `gather` turns 2 × 2 blocks, by column, into the band: for each
    element its effect on the element before it, on itself and on the one after, and then a block for each node.
    """

    place: NDArray[np.int_]
    order: NDArray[np.int_]
    gather: Any

    def position(self, row: Any, column: Any) -> Any:
        return self.place[column] * ROWS + WIDTH + self.place[row] - self.place[column]

    def solve(self, matrix: Floats, loads: Floats, *, symmetric: bool) -> tuple[Floats, bool]:
        """The displacements for each row of `loads`, NaN if there are none, and whether the matrix is stable."""
        columns, right = matrix.reshape(-1, ROWS), loads.take(self.order, axis=1).T
        if symmetric:
            _, found, failed = dpbsv(columns[:, WIDTH:].T, right, lower=1)
            if not failed:
                return found.T.take(self.place, axis=1), True
        room = np.zeros((len(columns), ROWS + WIDTH))
        room[:, WIDTH:] = columns
        factors, pivots, found, failed = dgbsv(WIDTH, WIDTH, room.T, right, overwrite_ab=1)
        if failed:
            return np.full(loads.shape, np.nan), False
        if symmetric:
            return found.T.take(self.place, axis=1), False
        flips = np.count_nonzero(factors[2 * WIDTH] < 0) + np.count_nonzero(pivots != np.arange(len(pivots)))
        return found.T.take(self.place, axis=1), bool(flips % 2 == 0)

    def dense(self, matrix: Floats) -> Floats:
        row, column = np.nonzero(np.abs(self.place[:, None] - self.place) <= WIDTH)
        full = np.zeros((len(self.place), len(self.place)))
        full[row, column] = matrix[self.position(row, column)]
        return full


@lru_cache(maxsize=32)
def band(nodes: int, fold: int) -> Band:
    away = (np.arange(nodes) - fold) % nodes
    slot = np.where(2 * away <= nodes, np.maximum(2 * away - 1, 0), 2 * (nodes - away))
    place = (2 * slot[:, None] + np.arange(2)).ravel()
    layout = Band(place, np.argsort(place), None)
    block, element, j, i = (index.ravel() for index in np.indices((4, nodes, 2, 2)))
    targets, sources, signs = [], [], []
    for row_end, column_end in np.ndindex(2, 2):
        used = np.flatnonzero((block < 3) | (row_end == column_end == 0))
        row = (element + np.where(block < 3, block - 1, 0) + row_end) % nodes
        column = (element + column_end) % nodes
        targets.append(layout.position(2 * row + i, 2 * column + j)[used])
        sources.append(used)
        signs.append(np.full(len(used), 1.0 if row_end == column_end else -1.0))
    entries = np.concatenate(signs), (np.concatenate(targets), np.concatenate(sources))
    return Band(place, layout.order, csr_array(entries, shape=(2 * nodes * ROWS, 16 * nodes)))
