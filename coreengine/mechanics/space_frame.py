"""A linear frame of straight Timoshenko members in three dimensions, solved as a band for many load cases at once.

Member axes are upright: x runs from the first node to the second, y is level and to the left, z completes the set.
A node has six directions, in the order of `DIRECTIONS`.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, reverse_cuthill_mckee

from ..model.quantities import Floats

DIRECTIONS = ("Ux", "Uy", "Uz", "Rx", "Ry", "Rz")
_MOTIONS = ("slide along x", "slide along y", "move along z", "roll about x", "pitch about y", "turn about z")
_IMBALANCE = 1e-5


class Mechanism(ValueError):
    """The supports do not hold the frame. `free` has the directions, in the global axes, in which it can move."""

    def __init__(self, free: tuple[str, ...], *, nearly: bool = False) -> None:
        self.free = free
        motions = " and to ".join(f"{_MOTIONS[DIRECTIONS.index(name)]} ({name})" for name in free)
        super().__init__(f"the model is {'nearly ' * nearly}a mechanism: it is {'all but ' * nearly}free to {motions}")


@dataclass(frozen=True)
class SpaceSolution:
    """`displacements` are (case, node, 6) in the global axes, and `reactions` the same in the axes of each support.

    `forces` are (case, member, end, 6): what the part beyond a cut does to the part before it, in member axes. So the
    first is a tension, and a positive fifth stretches the top. `imbalance` is, for each case, what loads and reactions
    leave of the six conditions of equilibrium, as a share of the load.
    """

    displacements: Floats
    forces: Floats
    reactions: Floats
    imbalance: Floats


def upright_axes(directions: Floats) -> Floats:
    """(..., 3, 3), with a row for each axis. A vertical member takes the global y as its own."""
    x = directions / np.linalg.norm(directions, axis=-1, keepdims=True)
    y = np.cross([0.0, 0.0, 1.0], x)
    y[np.linalg.norm(y, axis=-1) < 1e-9] = (0.0, 1.0, 0.0)
    y /= np.linalg.norm(y, axis=-1, keepdims=True)
    return np.stack([x, y, np.cross(x, y)], axis=-2)


@dataclass(frozen=True, eq=False)
class SpaceFrame:
    """Stiffnesses are one value or one for each member; `GA` holds the shear area.

    `supports` is (node, 6): a spring, or infinity where the node is held, in the axes `support_axes` (node, 3, 3).
    `compliance` is (member, end, 6): the give of a spring between a member's end and its node, in member axes.
    """

    nodes: Floats
    members: NDArray[np.integer[Any]]
    EA: ArrayLike
    GA: ArrayLike
    GJ: ArrayLike
    EI_y: ArrayLike
    EI_z: ArrayLike
    supports: Floats
    support_axes: Floats | None = None
    compliance: Floats | None = None

    def solve(self, line_loads: Floats, strains: Floats | None = None, nodal: Floats | None = None) -> SpaceSolution:
        """Uniform loads (case, member, 3) and nodal loads (case, node, 6) are global; `strains` is (case, member)."""
        count, cases = len(self.nodes), len(line_loads)
        chords = self.nodes[self.members[:, 1]] - self.nodes[self.members[:, 0]]
        length = np.linalg.norm(chords, axis=1)
        if not (length > 0).all():
            raise ValueError("a member has no length")
        axes = upright_axes(chords)
        node_axes = np.broadcast_to(np.eye(3), (count, 3, 3)) if self.support_axes is None else self.support_axes
        graph = csr_array(
            (np.ones(2 * len(length)), (self.members.ravel(), self.members[:, ::-1].ravel())), (count,) * 2
        )
        if connected_components(graph, return_labels=False) > 1:
            raise ValueError("the members do not join all nodes into one frame")
        rigid = self._rigid_motions(node_axes)
        if free := _free_directions(rigid[self.supports > 0]):
            raise Mechanism(free)

        stiffness, held = self._stiffness(length), self._held_forces(length, axes, line_loads, strains)
        if self.compliance is not None:
            give = self.compliance.reshape(-1, 12)
            soft = give.any(axis=1)
            relief = np.linalg.inv(np.eye(12) + stiffness[soft] * give[soft, None, :])
            stiffness[soft], held[soft] = relief @ stiffness[soft], relief @ held[soft]
        turn = np.zeros((len(length), 12, 12))
        for block in range(4):
            at = slice(3 * block, 3 * block + 3)
            turn[:, at, at] = axes @ node_axes[self.members[:, block // 2]].mT
        dofs = (6 * self.members[:, :, None] + np.arange(6)).reshape(-1, 12)
        gather = csr_array((np.ones(dofs.size), (dofs.ravel(), np.arange(dofs.size))), (6 * count, dofs.size))

        def on_nodes(end_forces: Floats) -> Floats:
            return np.asarray(gather @ (turn.mT @ end_forces).reshape(-1, cases))

        applied = np.zeros((6 * count, cases))
        if nodal is not None:
            applied = (node_axes[:, None] @ nodal.transpose(1, 2, 0).reshape(count, 2, 3, cases)).reshape(-1, cases)
        loads = applied - on_nodes(held)
        pushed = stiffness @ turn
        try:
            u = self._displace(graph, dofs, turn.mT @ pushed, loads)
        except LinAlgError:
            raise self._weakest(rigid) from None
        ends = pushed @ u[dofs] + held
        springs = self.supports.reshape(-1, 1)
        fixed = np.isinf(springs)
        reactions = np.where(fixed, on_nodes(ends) - applied, -np.where(fixed, 0.0, springs) * u)
        work = rigid.reshape(-1, 6).T
        scale = (np.abs(work) @ np.abs(loads)).max(axis=0)
        imbalance = np.abs(work @ (loads + reactions)).max(axis=0) / np.where(scale == 0, 1.0, scale)
        if not (imbalance <= _IMBALANCE).all():
            raise self._weakest(rigid)
        ends[:, :6] *= -1
        return SpaceSolution(
            (node_axes.mT[:, None] @ u.reshape(count, 2, 3, cases)).reshape(count, 6, cases).transpose(2, 0, 1),
            ends.reshape(-1, 2, 6, cases).transpose(3, 0, 1, 2),
            reactions.reshape(count, 6, cases).transpose(2, 0, 1),
            imbalance,
        )

    def _stiffness(self, length: Floats) -> Floats:
        k = np.zeros((len(length), 12, 12))
        for dof, rigidity in ((0, self.EA), (3, self.GJ)):
            k[:, dof::6, dof::6] = (np.asarray(rigidity) / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
        for dofs, rigidity, sense in (([1, 5, 7, 11], self.EI_z, 1), ([2, 4, 8, 10], self.EI_y, -1)):
            EI = np.asarray(rigidity)
            phi = 12 * EI / (np.asarray(self.GA) * length**2)
            unit = EI / (length * (1 + phi))
            a, b, near, far = 12 * unit / length**2, 6 * sense * unit / length, (4 + phi) * unit, (2 - phi) * unit
            block = np.array([[a, b, -a, b], [b, near, -b, far], [-a, -b, a, -b], [b, far, -b, near]])
            k[:, np.array(dofs)[:, None], dofs] = block.transpose(2, 0, 1)
        return k

    def _held_forces(self, length: Floats, axes: Floats, line_loads: Floats, strains: Floats | None) -> Floats:
        """(member, 12, case): what clamps at both ends would do to each member."""
        q = axes @ line_loads.transpose(1, 2, 0)
        held = np.zeros((len(length), 12, len(line_loads)))
        held[:, 0:3] = held[:, 6:9] = -q * length[:, None, None] / 2
        held[:, 4], held[:, 5] = q[:, 2] * length[:, None] ** 2 / 12, -q[:, 1] * length[:, None] ** 2 / 12
        held[:, 10:12] = -held[:, 4:6]
        if strains is not None:
            thrust = (strains * np.asarray(self.EA)).T
            held[:, 0] += thrust
            held[:, 6] -= thrust
        return held

    def _displace(self, graph: Any, dofs: NDArray[np.integer[Any]], stiffness: Floats, loads: Floats) -> Floats:
        order = (6 * reverse_cuthill_mckee(graph, symmetric_mode=True)[:, None] + np.arange(6)).ravel()
        springs = self.supports.ravel()
        order = order[~np.isinf(springs[order])]
        u, size = np.zeros_like(loads), len(order)
        if not size:
            return u
        place = np.full(len(springs), -1)
        place[order] = np.arange(size)
        row, column = np.broadcast_arrays(place[dofs][:, :, None], place[dofs][:, None, :])
        lower = (row >= column) & (column >= 0)
        below, column = row[lower] - column[lower], column[lower]
        width = int(below.max()) + 1
        band = np.bincount(column * width + below, stiffness[lower], size * width).reshape(size, width).T
        band[0] += springs[order]
        factor = cholesky_banded(band, overwrite_ab=True, lower=True, check_finite=False)
        u[order] = cho_solve_banded((factor, True), loads[order], check_finite=False)
        return u

    def _rigid_motions(self, node_axes: Floats) -> Floats:
        """(node, direction of its support, motion), with each rotation scaled to move the far nodes by about 1."""
        arms = self.nodes - self.nodes.mean(axis=0)
        size = float(np.abs(arms).max())
        motions = np.zeros((len(arms), 6, 6))
        motions[:, :3, :3], motions[:, 3:, 3:] = node_axes, node_axes / size
        motions[:, :3, 3:] = node_axes @ np.cross(np.eye(3), arms[:, None, :]).mT / size
        return motions

    def _weakest(self, rigid: Floats) -> Mechanism:
        """For a frame whose springs are too soft to count beside its members."""
        strong = self.supports > 1e-9 * np.max(self.EA) / np.ptp(self.nodes, axis=0).max()
        free = _free_directions(rigid[strong]) or _free_directions(rigid[np.isinf(self.supports)])
        if not free:
            raise ValueError("the stiffnesses of the frame differ too much for an accurate solution")
        return Mechanism(free, nearly=True)


def _free_directions(held: Floats) -> tuple[str, ...]:
    """The rigid motions that no row of `held` resists. Members are joined stiffly, so there are no other mechanisms."""
    rows = np.vstack([held / np.linalg.norm(held, axis=1, keepdims=True), np.zeros((6, 6))])
    _, sizes, motions = np.linalg.svd(rows, full_matrices=False)
    free, names = motions[sizes < 1e-9], []
    # A rotation about an axis off the centre has translations in it too, so rotations are named first.
    while len(free):
        weight = np.abs(free).max(axis=0)
        direction = 3 + int(weight[3:].argmax()) if weight[3:].max() > 1e-6 else int(weight.argmax())
        pivot = int(np.abs(free[:, direction]).argmax())
        free = np.delete(free - np.outer(free[:, direction] / free[pivot, direction], free[pivot]), pivot, axis=0)
        names.append(direction)
    return tuple(DIRECTIONS[i] for i in sorted(names))
