"""Equilibrium of the ring as a closed chain of bars that are rigid in bending, with a rotational spring at each node.

Vectors in the plane are complex numbers, x + iy with y up. Element i runs clockwise from node i to node i + 1.
"""

import math
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from coreengine.api import Floats

from .band import DIAGONALS, band
from .hinges import Hinges
from .ring import Ring, pressures

Vectors: TypeAlias = NDArray[np.complex128]
_SLACK = 1e-6  # of its stiffness, left to a soil spring that has let go


@dataclass(slots=True)
class Linearised:
    """The chain at some displacements: its forces, and the response of its tangent stiffness.

    `du` and `dN` have two rows: the answer to the unbalanced forces, and that to a unit of σ_2. So has `dtheta`.
    """

    theta: Floats
    M: Floats
    N: Floats
    V: Floats
    stiffness: Floats
    du: Vectors
    dtheta: Floats
    dN: Floats
    unbalanced: Vectors
    stable: bool


class Chain:
    def __init__(self, ring: Ring) -> None:
        self.ring, self.hinges = ring, Hinges(ring)
        n, phi = ring.nodes, ring.phi
        self.large = ring.level.endswith("GNL")
        self.ahead, self.behind = (np.arange(n) + 1) % n, np.arange(n) - 1
        self.outward: Vectors = np.sin(phi) + 1j * np.cos(phi)
        self.clockwise: Vectors = -1j * self.outward
        self.edges: Vectors = ring.r * (self.outward[self.ahead] - self.outward)
        self.length, self.axial = ring.length, ring.segment.EA / ring.length
        self.uniform: Vectors = -ring.sigma_0 * ring.length * self.outward
        radial, tangential = pressures(0.0, 1.0, ring.eta, phi)
        self.ovalising: Vectors = ring.length * (tangential * self.clockwise - radial * self.outward)
        self.k_radial = ring.k_r * ring.length * ring.bedded
        self.crown, self.side = ring.node_at(0.0), ring.node_at(math.pi / 2)
        self.invert = (self.crown + n // 2) % n
        self.band = band(n, self.side)
        self._blocks = np.zeros((3, n, 2), dtype=complex)
        self._loads = np.array([self.uniform, self.ovalising])
        self._turn = np.exp(1j * ring.pitch)
        self._restrain()

    def _restrain(self) -> None:
        """The linear springs, as a force `direct` u + `mirrored` ū at each node, and the tie against spinning."""
        ring, self._rigid = self.ring, 10 * self.axial
        self.k_support = np.zeros(ring.nodes)
        if ring.restraint == "springline":
            self.k_support[[self.side, self.side - ring.nodes // 2]] = self._rigid
        springs = [
            (self.k_radial, self.outward),
            (self.k_radial * ring.kt_over_kr, self.clockwise),
            (self.k_support, np.full(ring.nodes, 1j)),
        ]
        self._direct = sum(k / 2 for k, _ in springs)
        self._mirrored = sum(k / 2 * direction**2 for k, direction in springs)
        self._restraints = np.zeros(2 * ring.nodes * DIAGONALS)
        columns = np.stack([self._direct + self._mirrored, 1j * (self._direct - self._mirrored)], axis=1)
        self._restraints[self.band.of_nodes] = columns.view(float).ravel()
        # Radial springs leave the ring free to spin. Crown and invert share their sideways movement, which stops
        # that and nothing else; holding them would prop a ring whose joints are not symmetric.
        self._along = complex(self.clockwise[self.crown])
        dofs = np.array([2 * self.crown, 2 * self.crown + 1, 2 * self.invert, 2 * self.invert + 1])
        tie = np.array([self._along, -self._along]).view(float)
        self._restraints[self.band.position(dofs[:, None], dofs)] += self._rigid * np.outer(tie, tie)

    def at_nodes(self, of_elements: Floats) -> Floats:
        return (of_elements + of_elements[self.behind]) / 2

    def linearise(self, u: Vectors, sigma_2: float, N_guess: Floats, stiffest: Floats | None = None) -> Linearised:
        """`N_guess` is the hoop force that the last linear step foresaw, and the tangent is built on it.

        The force from the stretch of the bars is far off after a step that turns them, and would spoil convergence.
        `stiffest` caps the tangent of each rotational spring.
        """
        ahead, behind = self.ahead, self.behind
        moved = u[ahead] - u
        if self.large:
            edges = self.edges + moved
            length = np.abs(edges)
            along = edges / length
            across = along * 1j / length
            turned = along * along[behind].conj() * self._turn
            theta = np.arctan2(turned.imag, turned.real)
            N = self.axial * (self.length - length)
        else:
            length, along = np.full(len(u), self.length), self.edges / self.length
            across = along * 1j / length
            slope = (moved * across.conj()).real
            theta, N = slope - slope[behind], -self.axial * (moved * along.conj()).real
        by_force = None
        if self.hinges.acting:
            M, k, by_force = self.hinges.at_acting_force(theta, self.at_nodes(N_guess))
            M = M + by_force * self.at_nodes(N - N_guess)
        else:
            M, k = self.hinges.at_constant_force(theta)
        if stiffest is not None:
            k = np.minimum(k, stiffest)
        drop = M - M[ahead]
        V = drop / length
        pull = drop * across - N * along
        unbalanced = pull - pull[behind] + self.uniform + sigma_2 * self.ovalising - self._spring_forces(u)
        if self.large:
            matrix = self.tangent(along, across, k, N_guess * length, V, by_force)
        else:
            matrix = self.tangent(along, across, k, 0.0, 0.0, by_force)
        if self.ring.no_tension:
            w = (u * self.outward.conj()).real
            released = np.where(w < 0, (1 - _SLACK) * self.k_radial, 0.0) * self.outward
            unbalanced += released * w
            matrix[self.band.of_nodes] -= (released[:, None] * _parts(self.outward)).view(float).ravel()
        self._loads[0] = unbalanced
        solved, stable = self.band.solve(matrix, self._loads.view(float), symmetric=by_force is None)
        du = solved.view(complex)
        local = (du.take(ahead, axis=1) - du) * along.conj()
        slopes = local.imag / length
        dtheta = slopes - slopes.take(behind, axis=1)
        return Linearised(theta, M, N, V, k, du, dtheta, -self.axial * local.real, unbalanced, stable)

    def _spring_forces(self, u: Vectors) -> Vectors:
        forces: Vectors = self._direct * u + self._mirrored * u.conj()
        tie = self._rigid * (complex(u[self.crown] - u[self.invert]) / self._along).real * self._along
        forces[self.crown] += tie
        forces[self.invert] -= tie
        return forces

    def tangent(
        self, along: Vectors, across: Vectors, k: Floats, NL: Floats | float, V: Floats | float, by_force: Floats | None
    ) -> Floats:
        """The band of the stiffness matrix. `across` is the normal of an element over its length."""
        blocks, ahead, behind = self._blocks, self.ahead, self.behind
        k_ahead = k[ahead]
        turning = np.array([-k * across[behind], (k + k_ahead - NL) * across - V * along, -k_ahead * across[ahead]])
        np.multiply(turning[:, :, None], _parts(across), out=blocks)
        blocks[1] += (self.axial * along - V * across)[:, None] * _parts(along)
        if by_force is not None:
            g = -self.axial / 2 * by_force
            stretching = np.array([-g * across[behind], (g - g[ahead]) * across, (g * across)[ahead]])
            blocks += stretching[:, :, None] * _parts(along)
        return self.band.assemble(blocks.view(float)) + self._restraints


def _parts(vectors: Vectors) -> Floats:
    return vectors.view(float).reshape(-1, 2)
