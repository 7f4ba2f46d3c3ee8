"""A linear plane frame of Euler-Bernoulli elements, on springs that may act in compression only.

Axes are x to the right and y up. N is positive in compression. M is positive where it stretches the right-hand side
of an element, looking from its first node to its second, and V = dM/ds.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..model.quantities import Floats


@dataclass(frozen=True)
class Hinge:
    """Between `end` (0 or 1) of an element and its node, with a rotational stiffness or none."""

    element: int
    end: int
    stiffness: float = 0.0


@dataclass(frozen=True)
class Bedding:
    """Springs along `elements`, lumped at their ends. `direction` points into the ground; `k` is per unit length."""

    elements: ArrayLike
    k: ArrayLike
    direction: tuple[float, float] = (0.0, -1.0)
    one_way: bool = True


@dataclass(frozen=True)
class FrameSolution:
    """The first axis runs over the load cases. All values are NaN in a case that is not `solved`.

    N, V and M are (case, element, end), and `displacement` is (case, node, [x, y, rotation]). `pressure` has, for
    each bedding, (case, element, end) per unit length. `load`, `bedding` and `holds` are resultants
    (case, [x, y, moment about the origin]) that add up to zero.
    """

    solved: NDArray[np.bool_]
    N: Floats
    V: Floats
    M: Floats
    displacement: Floats
    pressure: Sequence[Floats]
    load: Floats
    bedding: Floats
    holds: Floats


class PlaneFrame:
    """`holds` lists (node, direction), with 0 for x, 1 for y and 2 for the rotation."""

    def __init__(
        self, nodes: ArrayLike, elements: ArrayLike, EA: ArrayLike, EI: ArrayLike, *,
        holds: Sequence[tuple[int, int]] = (), hinges: Sequence[Hinge] = (), beddings: Sequence[Bedding] = (),
    ) -> None:  # fmt: skip
        self.nodes, self.elements = np.asarray(nodes, dtype=float), np.asarray(elements, dtype=int)
        chord = self.nodes[self.elements[:, 1]] - self.nodes[self.elements[:, 0]]
        self.lengths = np.hypot(*chord.T)
        self._along = chord / self.lengths[:, None]
        self._dofs = (3 * self.elements[:, :, None] + np.arange(3)).reshape(-1, 6)
        self._size = 3 * len(self.nodes) + len(hinges)
        self._held = np.array([3 * node + direction for node, direction in holds], dtype=int)
        entries: list[tuple[Any, Any, Any]] = []
        for own, hinge in enumerate(hinges, 3 * len(self.nodes)):
            pair = np.array([self._dofs[hinge.element, 3 * hinge.end + 2], own])
            self._dofs[hinge.element, 3 * hinge.end + 2] = own
            entries.append((np.repeat(pair, 2), np.tile(pair, 2), hinge.stiffness * np.array([1.0, -1, -1, 1])))
        self._turn = self._rotations()
        self._to_forces = (
            _stiffness(self.lengths, np.asarray(EA, dtype=float), np.asarray(EI, dtype=float)) @ self._turn
        )
        matrices = self._turn.transpose(0, 2, 1) @ self._to_forces
        entries.append((np.repeat(self._dofs, 6), np.tile(self._dofs, 6).ravel(), matrices.ravel()))
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        self._matrix = csr_array(coo_array((values, (rows, columns)), shape=(self._size, self._size)))
        self._lay_springs(beddings)
        self._make_band(rows, columns, values)

    def _rotations(self) -> Floats:
        turn = np.zeros((len(self.elements), 6, 6))
        cos, sin = self._along.T
        for i in (0, 3):
            turn[:, i, i], turn[:, i, i + 1], turn[:, i + 1, i], turn[:, i + 1, i + 1] = cos, sin, -sin, cos
            turn[:, i + 2, i + 2] = 1
        return turn

    def _lay_springs(self, beddings: Sequence[Bedding]) -> None:
        """One spring at each end of each bedded element."""
        counts = [np.size(bedding.elements) for bedding in beddings]
        self._splits = 2 * np.cumsum(counts, dtype=int)
        element = np.repeat(np.concatenate([np.zeros(0, int), *(np.ravel(b.elements) for b in beddings)]), 2)
        moduli = [np.broadcast_to(np.asarray(b.k, dtype=float), n) for b, n in zip(beddings, counts, strict=True)]
        self._spring_element, self._spring_end = element, np.arange(len(element)) % 2
        self._spring_k = np.repeat(np.concatenate([np.zeros(0), *moduli]), 2) * self.lengths[element] / 2
        self._spring_direction = np.repeat(
            np.array([b.direction for b in beddings]).reshape(-1, 2), 2 * np.array(counts, dtype=int), axis=0
        )
        self._one_way = np.repeat(np.array([b.one_way for b in beddings], dtype=bool), 2 * np.array(counts, dtype=int))
        self._spring_x = 3 * self.elements[element, self._spring_end]
        springs = np.repeat(np.arange(len(element)), 2)
        dofs = (self._spring_x[:, None] + np.arange(2)).ravel()
        self._squeeze = csr_array((self._spring_direction.ravel(), (springs, dofs)), shape=(len(element), self._size))

    def _make_band(self, rows: Any, columns: Any, values: Floats) -> None:
        pattern = csr_array((np.ones(len(rows)), (rows, columns)), shape=(self._size, self._size))
        order = reverse_cuthill_mckee(pattern, symmetric_mode=True)
        self._free = order[~np.isin(order, self._held)]
        place = np.full(self._size, -1)
        place[self._free] = np.arange(len(self._free))
        i, j = place[rows], place[columns]
        lower = (j >= 0) & (i >= j)
        width = int((i - j)[lower].max()) + 1
        self._band = np.bincount(j[lower] * width + (i - j)[lower], values[lower], len(self._free) * width)
        x, y, (dx, dy) = place[self._spring_x], place[self._spring_x + 1], self._spring_direction.T
        i, j = np.concatenate([x, y, np.maximum(x, y)]), np.concatenate([x, y, np.minimum(x, y)])
        self._band_spring = np.tile(np.arange(len(x)), 3)[j >= 0]
        self._band_index = (j * width + i - j)[j >= 0]
        self._band_value = (np.concatenate([dx * dx, dy * dy, dx * dy]) * np.tile(self._spring_k, 3))[j >= 0]

    def solve(self, line_loads: ArrayLike, nodal_loads: ArrayLike | None = None) -> FrameSolution:
        """Solve load cases that are already factored and combined.

        `line_loads` is (case, element, end, [x, y]), linear along each element. `nodal_loads` is (case, node, 3).
        """
        q = np.asarray(line_loads, dtype=float)
        cases, count = len(q), len(self.nodes)
        fixed = self._fixed_end_loads(q)
        gather = csr_array(
            (np.ones(self._dofs.size), (self._dofs.ravel(), np.arange(self._dofs.size))),
            shape=(self._size, self._dofs.size),
        )
        loads = (gather @ (fixed.transpose(1, 0, 2) @ self._turn).transpose(0, 2, 1).reshape(-1, cases)).T
        if nodal_loads is not None:
            loads[:, : 3 * count] += np.reshape(nodal_loads, (cases, -1))
        u, contact = self._find_contact(loads)
        springs = contact * self._spring_k * (self._squeeze @ u.T).T
        on_bed = -(self._squeeze.T @ springs.T).T
        unbalanced = (self._matrix @ u.T).T - loads - on_bed
        held = np.zeros_like(loads)
        held[:, self._held] = unbalanced[:, self._held]
        resultants = [self._resultant(forces) for forces in (loads, on_bed, held)]
        # Rounding can let a mechanism be factorised; it cannot make one balance.
        scale = np.abs(loads).sum(axis=1, keepdims=True) * np.array([1, 1, np.abs(self.nodes).max()])
        solved = (np.abs(sum(resultants)) <= 1e-5 * scale).all(axis=1)
        u[~solved], springs[~solved] = np.nan, np.nan
        ends = (self._to_forces @ u[:, self._dofs].transpose(1, 2, 0)).transpose(2, 0, 1) - fixed
        ends = ends.reshape(cases, -1, 2, 3)
        # A spring stands for pressure along its own element, so that V has no saw teeth.
        local = np.einsum("sij,sj->si", self._turn[self._spring_element, :2, :2], self._spring_direction)
        where: Any = (slice(None), self._spring_element, self._spring_end)
        np.add.at(ends[..., :2], where, springs[:, :, None] * local)
        sign = np.array([1.0, -1.0])
        pressures = np.split(springs * 2 / self.lengths[self._spring_element], self._splits, axis=1)[:-1]
        load, bedding, holds = resultants
        return FrameSolution(
            solved, ends[..., 0] * sign, ends[..., 1] * sign, -ends[..., 2] * sign, u[:, : 3 * count].reshape(cases, count, 3),
            [pressure.reshape(cases, -1, 2) for pressure in pressures], load,
            np.where(solved[:, None], bedding, np.nan), np.where(solved[:, None], holds, np.nan),
        )  # fmt: skip

    def _fixed_end_loads(self, q: Floats) -> Floats:
        cos, sin, L = self._along[:, 0], self._along[:, 1], self.lengths
        a0, a1 = (q[:, :, end, 0] * cos + q[:, :, end, 1] * sin for end in (0, 1))
        t0, t1 = (q[:, :, end, 1] * cos - q[:, :, end, 0] * sin for end in (0, 1))
        return np.stack(
            [L * (2 * a0 + a1) / 6, L * (7 * t0 + 3 * t1) / 20, L**2 * (3 * t0 + 2 * t1) / 60,
             L * (a0 + 2 * a1) / 6, L * (3 * t0 + 7 * t1) / 20, -(L**2) * (2 * t0 + 3 * t1) / 60],
            axis=-1,
        )  # fmt: skip

    def _find_contact(self, loads: Floats) -> tuple[Floats, NDArray[np.bool_]]:
        """Cases with the same springs in contact share one factorisation."""
        u = np.full(loads.shape, np.nan)
        contact = np.ones((len(loads), len(self._spring_k)), dtype=bool)
        pending = np.arange(len(loads))
        for _ in range(200):
            groups: dict[bytes, list[int]] = {}
            for case in pending:
                groups.setdefault(contact[case].tobytes(), []).append(int(case))
            for group in groups.values():
                u[group] = self._solve_linear(contact[group[0]], loads[group])
            now = ((self._squeeze @ u[pending].T).T >= 0) | ~self._one_way
            changed = (now != contact[pending]).any(axis=1) & np.isfinite(u[pending]).all(axis=1)
            contact[pending] = now
            pending = pending[changed]
            if not pending.size:
                break
        u[pending] = np.nan
        return u, contact

    def _solve_linear(self, contact: NDArray[np.bool_], loads: Floats) -> Floats:
        band = self._band + np.bincount(
            self._band_index, self._band_value * contact[self._band_spring], len(self._band)
        )
        factor, failed = dpbtrf(band.reshape(len(self._free), -1).T, lower=1, overwrite_ab=1)
        u = np.full(loads.shape, np.nan if failed else 0.0)
        if not failed:
            u[:, self._free] = dpbtrs(factor, loads[:, self._free].T, lower=1)[0].T
        return u

    def _resultant(self, forces: Floats) -> Floats:
        count = 3 * len(self.nodes)
        x, y, moment = (forces[:, i:count:3] for i in range(3))
        turning = moment.sum(axis=1) + forces[:, count:].sum(axis=1) + y @ self.nodes[:, 0] - x @ self.nodes[:, 1]
        return np.column_stack([x.sum(axis=1), y.sum(axis=1), turning])


def _stiffness(L: Floats, EA: Floats, EI: Floats) -> Floats:
    a, b, c, d, o = EA / L, 12 * EI / L**3, 6 * EI / L**2, 2 * EI / L, np.zeros_like(L)
    return np.array(
        [[a, o, o, -a, o, o], [o, b, c, o, -b, c], [o, c, 2 * d, o, -c, d],
         [-a, o, o, a, o, o], [o, -b, -c, o, b, -c], [o, c, d, o, -c, 2 * d]]
    ).transpose(2, 0, 1)  # fmt: skip
