"""The stiffness matrix of a closed chain as a band, and its solution."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dgbsv, dpbsv

from coreengine.api import Floats

WIDTH = 9  # a node is coupled to two neighbours each way, which folding puts at most four nodes off
DIAGONALS = 2 * WIDTH + 1
_SIGNS = np.array([[1.0], [-1.0], [-1.0], [1.0]])


def _position(row: Any, column: Any) -> Any:
    return row + (column * (DIAGONALS - 1) + WIDTH)


@dataclass(frozen=True)
class Band:
    """The ring is folded flat at one node, so that nodes that mirror each other in its diameter lie side by side.

    `place` is the equation of each (node, direction). `of_elements` and `of_nodes` say where blocks go in the band.
    """

    place: NDArray[np.int_]
    order: NDArray[np.int_]
    of_elements: NDArray[np.int_]
    of_nodes: NDArray[np.int_]

    def position(self, row: Any, column: Any) -> Any:
        return _position(self.place[row], self.place[column])

    def assemble(self, blocks: Floats) -> Floats:
        """From 2 × 2 blocks, by column: the effect of each element on the one before it, itself and the one after."""
        signed = _SIGNS * blocks.ravel()
        return np.bincount(self.of_elements.ravel(), signed.ravel(), len(self.place) * DIAGONALS)  # type: ignore[return-value]

    def solve(self, matrix: Floats, loads: Floats, *, symmetric: bool) -> tuple[Floats, bool]:
        """The displacements for each row of `loads`, NaN if there are none, and whether the matrix is stable."""
        columns, right = matrix.reshape(-1, DIAGONALS), loads.take(self.order, axis=1).T
        if symmetric:
            _, found, failed = dpbsv(columns[:, WIDTH:].T, right, lower=1)
            if not failed:
                return found.T.take(self.place, axis=1), True
        room = np.zeros((len(columns), DIAGONALS + WIDTH))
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
    # Indices run over: the end of the row's element, the end of the column's, block, element, column, row.
    node, ends, xy = np.arange(nodes), np.arange(2), np.arange(2)
    of_row = (ends[:, None, None, None] + np.arange(-1, 2)[:, None] + node) % nodes
    of_column = (ends[:, None, None] + node) % nodes
    elements = _position(2 * slot[of_row][..., None, None] + xy, 2 * slot[of_column][..., None, None] + xy[:, None])
    own = _position(2 * slot[:, None, None] + xy, 2 * slot[:, None, None] + xy[:, None])
    return Band(place, np.argsort(place), elements.reshape(4, -1), own.ravel())
