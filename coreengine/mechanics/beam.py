"""A Bernoulli beam on linear springs, EI w'''' + K w = q, with hinges that carry shear.

Loads and w are positive downward, and a positive moment sags. The stiffness is factorised once for a bedding and solved
for the influence lines of the results, so that a further position of a load costs a few additions.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse import csr_array

from ..model.quantities import Floats

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_BEDDING = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
_BAND = 3


def characteristic_length(EI: float, K: float) -> float:
    return float((4 * EI / K) ** 0.25)


def _nodal_loads(h: Floats, share: Floats) -> Floats:
    """Of a unit load on the first `share` of each element: the integrals of its cubic shape functions."""
    t = share
    forces = [t - t**3 + t**4 / 2, h * (t**2 / 2 - 2 * t**3 / 3 + t**4 / 4), t**3 - t**4 / 2, h * (t**4 / 4 - t**3 / 3)]
    return h[:, None] * np.column_stack(forces)


@dataclass(frozen=True)
class BeamResponse:
    """The last axis runs over the nodes for M and w, and over the joints for V and the kink.

    The kink is the slope after a joint less that before it. w is empty unless it was asked for.
    """

    M: Floats
    V: Floats
    kink: Floats
    w: Floats


@dataclass(frozen=True)
class Patches:
    """Unit line loads on `elements`. Each row weighs their influence lines, and then the running sums of those."""

    elements: slice
    weights: csr_array


class BeamOnSprings:
    """`hinges` are inner nodes. They and the `pinned` ends are the `joints`."""

    def __init__(
        self, x: ArrayLike, EI: float, hinges: Sequence[int] = (), pinned: tuple[bool, bool] = (False, False)
    ) -> None:
        self.x = np.asarray(x, dtype=float)
        self._h = h = np.diff(self.x)
        ends = [node for node, held in zip((0, len(h)), pinned, strict=True) if held]
        self.joints = np.array(sorted([*hinges, *ends]), dtype=int)
        # Each node has its slope to the left, its displacement and, at a hinge, its slope to the right.
        hinged = np.isin(np.arange(len(self.x)), hinges)
        self._w = np.cumsum(2 + hinged) - hinged - 1
        self._size = int(self._w[-1]) + 1
        left, right = self._w - 1, np.where(hinged, self._w + 1, self._w - 1)
        self._dofs = np.column_stack([self._w[:-1], right[:-1], self._w[1:], left[1:]])
        self._free = ~np.isin(np.arange(self._size), self._w[ends])
        self._kinks = np.zeros((self._size, len(self.joints)))
        self._kinks[right[self.joints], np.arange(len(self.joints))] += self.joints < len(h)
        self._kinks[left[self.joints], np.arange(len(self.joints))] -= self.joints > 0
        scale = h[:, None] ** np.array([0, 1, 0, 1])
        scale = scale[:, :, None] * scale[:, None, :]
        self._bending, self._bedding = (
            EI * _BENDING * scale / h[:, None, None] ** 3,
            _BEDDING * scale * h[:, None, None],
        )
        self._whole = _nodal_loads(h, np.ones(len(h)))
        # M and V are end forces: at a node, of the element after it, or of the last one.
        nodes = np.concatenate([np.arange(len(self.x)), self.joints])
        last, shear = nodes == len(h), np.arange(len(nodes)) >= len(self.x)
        self._element, self._force = nodes - last, 2 * last + ~shear
        self._sign = np.where(last == shear, 1.0, -1.0)

    def patches(self, starts: ArrayLike, ends: ArrayLike) -> Patches:
        """What overhangs the beam is left out."""
        edges = np.clip(np.array([starts, ends], dtype=float).reshape(2, -1), self.x[0], self.x[-1])
        element = np.minimum(np.searchsorted(self.x, edges.ravel(), "right") - 1, len(self._h) - 1)
        first, count = int(element.min()), int(np.ptp(element)) + 1
        part = _nodal_loads(self._h[element], (edges.ravel() - self.x[element]) / self._h[element])
        values = np.column_stack([part, np.ones(len(part))]) * np.repeat([-1.0, 1.0], edges.shape[1])[:, None]
        columns = np.column_stack([4 * (element - first)[:, None] + np.arange(4), 4 * count + element - first])
        rows = np.repeat(np.tile(np.arange(edges.shape[1]), 2), 5)
        weights = csr_array((values.ravel(), (rows, columns.ravel())), shape=(edges.shape[1], 5 * count))
        return Patches(slice(first, first + count), weights)

    def on(self, K: ArrayLike, *, displacements: bool = False) -> "Influence":
        """With the spring stiffness K per length under each element."""
        stiffness = self._bending + np.broadcast_to(K, self._h.shape)[:, None, None] * self._bedding
        rows, columns = np.broadcast_arrays(self._dofs[:, :, None], self._dofs[:, None, :])
        upper = (rows <= columns) & self._free[rows] & self._free[columns]
        band = np.zeros((_BAND + 1, self._size))
        np.add.at(band, (_BAND + (rows - columns)[upper], columns[upper]), stiffness[upper])
        band[_BAND, ~self._free] = 1.0
        forces, shown = len(self._element), self._w[: None if displacements else 0]
        results = np.zeros((self._size, forces + len(self.joints) + len(shown)), order="F")
        own = self._sign[:, None] * stiffness[self._element, self._force]
        results[self._dofs[self._element], np.arange(forces)[:, None]] = own
        results[:, forces : forces + len(self.joints)] = self._kinks
        results[shown, forces + len(self.joints) + np.arange(len(shown))] = 1.0
        results[~self._free] = 0.0
        lines = cho_solve_banded((cholesky_banded(band), False), results, overwrite_b=True, check_finite=False)
        return Influence(self, lines)

    def crests(self, values: Floats) -> Floats:
        """`values` at the nodes, with each highest one raised to the top of the parabola through its neighbours."""
        before, middle, after = values[..., :-2], values[..., 1:-1], values[..., 2:]
        smooth = np.isclose(self._h[:-1], self._h[1:]) & ~np.isin(np.arange(1, len(self._h)), self.joints)
        crest = smooth & (middle >= before) & (middle > after)
        raised = values.copy()
        raised[..., 1:-1] += np.divide(
            (after - before) ** 2, 8 * (2 * middle - before - after), out=np.zeros_like(middle), where=crest
        )
        return raised


class Influence:
    """The influence lines of a beam on one bedding. By reciprocity they are its displacements under the results."""

    def __init__(self, beam: BeamOnSprings, lines: Floats) -> None:
        self._beam, self._lines = beam, lines

    def _response(self, values: Floats) -> BeamResponse:
        nodes, joints = len(self._beam.x), len(self._beam.joints)
        return BeamResponse(*np.split(values, [nodes, nodes + joints, nodes + 2 * joints], axis=-1))

    def uniform(self) -> BeamResponse:
        """Under a unit load on the whole beam."""
        beam = self._beam
        values = np.einsum("i,ij->j", np.bincount(beam._dofs.ravel(), beam._whole.ravel()), self._lines)
        values[: len(beam._sign)] -= beam._sign * beam._whole[beam._element, beam._force]
        return self._response(values)

    def under(self, patches: Patches) -> BeamResponse:
        """A row for each patch."""
        beam, loaded = self._beam, patches.elements
        lines = self._lines[beam._dofs[loaded]]
        own = np.flatnonzero((beam._element >= loaded.start) & (beam._element < loaded.stop))
        lines[beam._element[own] - loaded.start, beam._force[own], own] -= beam._sign[own]
        whole = np.einsum("ei,eij->ej", beam._whole[loaded], lines)
        return self._response(patches.weights @ np.vstack([lines.reshape(-1, whole.shape[1]), whole.cumsum(0) - whole]))
