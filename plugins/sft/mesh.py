"""The tunnel as a frame. x runs along the chord, y to the left and z up; an arch bulges towards +y."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coreengine.api import FieldError, Floats, SpaceFrame, limits, upright_axes

from .model import FloatingTunnel

Ints: TypeAlias = NDArray[np.integer[Any]]
TUBE, DIAGONAL, CROSS_TUBE = range(3)
_MOST_SIZE = 4_000_000  # elements times load cases, which sets the memory


@dataclass(frozen=True, eq=False)
class Mesh:
    """Each tube has a node at every distance `s` along the centre line.

    Nodes and members are numbered tube by tube, from the left; the bracing comes last. `grid` holds the places in `s`
    of the ends and stations, and `corners` those of the panels. `sort` tells tubes, diagonals and cross tubes apart.
    """

    tubes: tuple[str, ...]
    s: Floats
    grid: Ints
    corners: Ints
    nodes: Floats
    members: Ints
    sort: Ints
    axes: Floats

    def nodes_at(self, places: ArrayLike) -> Ints:
        """(tube, place)."""
        return np.asarray(len(self.s) * np.arange(len(self.tubes))[:, None] + np.asarray(places))

    def members_from(self, places: ArrayLike) -> Ints:
        """(tube, place): the elements that start there."""
        return np.asarray((len(self.s) - 1) * np.arange(len(self.tubes))[:, None] + np.asarray(places))

    @property
    def stations(self) -> Ints:
        return self.grid[1:-1]

    @property
    def spans(self) -> Floats:
        return np.diff(self.s[self.grid])

    @property
    def span_of_element(self) -> Ints:
        return np.repeat(np.arange(len(self.grid) - 1), np.diff(self.grid))

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(np.diff(self.nodes[self.members], axis=1)[:, 0], axis=1))

    @cached_property
    def cuts(self) -> tuple[Ints, Ints]:
        """Element and end of each section of a tube: at every node, and on both sides of a panel's corner."""
        element = np.concatenate([np.arange(len(self.s) - 1), self.corners[1:] - 1])
        end = (np.arange(len(element)) >= len(self.s) - 1).astype(int)
        order = np.argsort(2 * element + end)
        return element[order], end[order]

    def upward(self, by_sort: ArrayLike) -> Floats:
        """(member, 3), from a load for each sort of member."""
        return np.outer(np.asarray(by_sort, dtype=float)[self.sort], [0.0, 0.0, 1.0])

    def across(self, q: float, *, antisymmetric: bool = False) -> Floats:
        """On the tubes, square to the chord and towards +y; if antisymmetric, towards −y on the first half."""
        # An element that straddles the middle gets the mean of its two parts.
        sense = (
            np.diff(np.abs(self.s - self.s[-1] / 2)) / np.diff(self.s) if antisymmetric else np.ones(len(self.s) - 1)
        )
        loads = np.zeros((len(self.members), 3))
        loads[self.sort == TUBE, 1] = q * np.tile(sense, len(self.tubes))
        return loads


def _panels(spans: list[float], count: int) -> list[list[float]]:
    """An end span keeps its neighbour's panels, and the panel at the abutment takes up the difference."""
    panels = [[span / count] * count for span in spans]
    if len(spans) > 2:
        for end, neighbour in ((0, 1), (-1, -2)):
            usual = spans[neighbour] / count
            if (rest := spans[end] - (count - 1) * usual) > usual / 10:
                panels[end] = [usual] * count
                panels[end][end] = rest
    return panels


def build_mesh(project: FloatingTunnel, divisions: int | None = None) -> Mesh:
    alignment, twin = project.alignment, project.twin
    spans, divisions = alignment.lengths, divisions or alignment.divisions
    offsets = [twin.spacing / 2, -twin.spacing / 2] if twin else [0.0]
    panels = _panels(spans, twin.panels if twin else 1)
    parts = [math.ceil(divisions * p / span - 1e-9) for span, own in zip(spans, panels, strict=True) for p in own]
    elements = sum(parts) * len(offsets)
    if elements > limits.MESH_ELEMENTS or elements * len(spans) * len(offsets) > _MOST_SIZE:
        raise FieldError("alignment", f"{len(spans)} spans with {elements} elements are more than the frame can take")
    edges = np.concatenate([[0.0], np.cumsum(np.concatenate(panels))])
    corners = np.concatenate([[0], np.cumsum(parts)])
    s = np.interp(np.arange(corners[-1] + 1), corners, edges)
    grid = corners[:: len(panels[0])]

    angle = (s - s[-1] / 2) / alignment.radius if alignment.radius else np.zeros_like(s)
    axes = upright_axes(np.column_stack([np.cos(angle), -np.sin(angle), np.zeros_like(s)]))
    centre = alignment.radius * axes[:, 1] if alignment.radius else s[:, None] * axes[:, 0]
    nodes = np.concatenate([centre - centre[0] + offset * axes[:, 1] for offset in offsets])
    nodes[:, 2] = alignment.axis_level

    count = len(s)
    groups = [[(t * count + i, t * count + i + 1) for t in range(len(offsets)) for i in range(count - 1)]]
    names: tuple[str, ...] = ("tube",)
    if twin:
        zigzag = corners + count * (1 - np.arange(len(corners)) % 2)
        groups += [list(pairwise(zigzag)), [(i, i + count) for i in grid]]
        names = ("outer tube", "inner tube") if alignment.radius else ("left tube", "right tube")
    sort = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    return Mesh(names, s, grid, corners, nodes, np.concatenate(groups), sort, np.tile(axes, (len(offsets), 1, 1)))


def vertical_springs(project: FloatingTunnel) -> Floats:
    """Under one tube, for each station."""
    stations = len(project.alignment.lengths) - 1
    if project.pontoons:
        return np.full(stations, project.pontoons.spring(project.sea.density) / (2 if project.twin else 1))
    return np.broadcast_to(project.tethers.springs, stations) if project.tethers else np.zeros(0)


def build_frame(
    project: FloatingTunnel, mesh: Mesh, E: float, sideways: ArrayLike = 0.0, *, first_stage: bool = False
) -> SpaceFrame:
    """`sideways` is the spring in both plan directions, for each tube and station."""
    rings = [project.tube.for_stiffness, *list(project.floating.values())[1:]]
    A, I = (np.array([getattr(ring, name) for ring in rings])[mesh.sort] for name in "AI")
    G = E / (2 * (1 + project.tube.poisson))
    supports, stations = np.zeros((len(mesh.nodes), 6)), mesh.nodes_at(mesh.stations)
    supports[stations, 0] = supports[stations, 1] = sideways
    supports[stations, 2] = vertical_springs(project)
    if project.pontoons:
        # Two vertical springs resist roll already; this corrects the sum to that of the water plane, up or down.
        arm = project.twin.spacing / 2 if project.twin else 0.0
        roll = project.pontoons.roll_spring(project.sea.density) / len(mesh.tubes)
        supports[stations, 3] = roll - supports[stations, 2] * arm**2
    for place, end in zip(mesh.grid[[0, -1]], project.ends.both, strict=True):
        supports[mesh.nodes_at(place)] = end.springs(first_stage=first_stage)
    compliance = None
    if joints := project.segment_joints:
        # Half of the joint's give on each side of the station, so that the support holds its middle.
        half = np.array([1 / joints.k_axial, 0, 0, 0, 1 / joints.k_phi, 1 / joints.k_phi]) / 2
        compliance = np.zeros((len(mesh.members), 2, 6))
        compliance[mesh.members_from(mesh.stations), 0] = compliance[mesh.members_from(mesh.stations - 1), 1] = half
    return SpaceFrame(
        mesh.nodes, mesh.members, E * A, G * 2 * A / math.pi, G * 2 * I, E * I, E * I, supports, mesh.axes, compliance
    )
