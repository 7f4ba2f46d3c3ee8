"""The frame under the basic load cases, and under traffic on each span of each tube."""

from dataclasses import dataclass, replace

import numpy as np

from coreengine.api import FieldError, Floats, Mechanism, SpaceSolution

from .actions import BASIC, in_two_stages
from .hydraulics import balances
from .mesh import CROSS_TUBE, Mesh, build_frame, vertical_springs
from .model import FloatingTunnel

BUOYANCY, WEIGHT, GROWTH, LOCKED_BUOYANCY, LOCKED_WEIGHT, UP, LEVEL, ACROSS, ANTISYMMETRIC, STRAIN, PRESTRESS = range(
    len(BASIC)
)


@dataclass(frozen=True, eq=False)
class Response:
    """Every array starts with the basic cases, and goes on with the traffic cases."""

    project: FloatingTunnel
    mesh: Mesh
    E: float
    sideways: Floats
    frame: SpaceSolution

    def nominal(self, effects: Floats) -> Floats:
        """Under nominal weight and buoyancy, as built."""
        return np.asarray(effects[[BUOYANCY, WEIGHT, LOCKED_BUOYANCY, LOCKED_WEIGHT]].sum(axis=0))

    def sections(self, element: np.ndarray, end: np.ndarray | int) -> Floats:
        """(case, place, 6): N, Vh, Vv, T, Mv and Mh. Compression is positive, and a positive Mv stretches the bottom."""
        return np.asarray(self.frame.forces[:, element, end] * [-1, 1, 1, 1, -1, 1])

    def tube(self, tube: int) -> Floats:
        """At the mesh's `cuts`."""
        element, end = self.mesh.cuts
        return self.sections(self.mesh.members_from(element)[tube], end)

    def joint_forces(self, end: int) -> Floats:
        """(case, tube, 6): what each tube and its bracing do to the abutment, in the axes of the end."""
        return -self.frame.reactions[:, self.mesh.nodes_at(self.mesh.grid[-end])[:, 0]]

    def joint_movements(self, end: int) -> Floats:
        """(case, tube, 6), in the axes of the end."""
        nodes = self.mesh.nodes_at(self.mesh.grid[-end])[:, 0]
        moved = self.frame.displacements[:, nodes].reshape(-1, len(nodes), 2, 3) @ self.mesh.axes[nodes[0]].T
        held = np.isinf(self.project.ends.both[end].springs(first_stage=True))
        return np.where(held, 0.0, moved.reshape(-1, len(nodes), 6))

    @property
    def pull(self) -> Floats:
        """(case, tube, station): the force with which each tube pulls its support up."""
        pull = -self.frame.reactions[:, self.mesh.nodes_at(self.mesh.stations), 2]
        if self.project.pontoons:
            pull[LEVEL] -= vertical_springs(self.project)
        return pull

    @property
    def w(self) -> Floats:
        """(case, tube, node)."""
        return self.frame.displacements[:, self.mesh.nodes_at(np.arange(len(self.mesh.s))), 2]

    @property
    def deflection(self) -> Floats:
        """(case, tube, node): from the line between the supports on either side."""
        s, grid, w = self.mesh.s, self.mesh.grid, self.w
        span = np.append(self.mesh.span_of_element, len(grid) - 2)
        share = (s - s[grid[span]]) / self.mesh.spans[span]
        return np.asarray(w - w[..., grid[span]] * (1 - share) - w[..., grid[span + 1]] * share)


def solve_frame(
    project: FloatingTunnel, mesh: Mesh, E: float, sideways: Floats | float, *loads: Floats, first_stage: bool = False
) -> SpaceSolution:
    try:
        return build_frame(project, mesh, E, sideways, first_stage=first_stage).solve(*loads)
    except Mechanism as error:
        stage = "before the joint is locked, " * first_stage
        raise FieldError("ends", f"{stage}{error}; x runs along the chord and z up") from None
    except ValueError as error:
        raise FieldError("alignment", str(error)) from None


def basic_loads(project: FloatingTunnel, mesh: Mesh) -> tuple[Floats, Floats, Floats]:
    traffic = project.loads.traffic
    spans = len(mesh.spans)
    cases = len(BASIC) + (spans * len(mesh.tubes) if traffic else 0)
    line, strains = np.zeros((cases, len(mesh.members), 3)), np.zeros((cases, len(mesh.members)))
    nodal = np.zeros((cases, len(mesh.nodes), 6))
    members = balances(project)
    line[BUOYANCY] = mesh.upward([member.B for member in members])
    line[WEIGHT] = mesh.upward([-member.W for member in members])
    line[GROWTH] = mesh.upward([-member.growth for member in members])
    line[UP] = mesh.upward([1, 0, 0])
    line[ACROSS], line[ANTISYMMETRIC] = mesh.across(1.0), mesh.across(1.0, antisymmetric=True)
    strains[STRAIN] = 1.0
    if project.twin:
        # The cross tube at an end is part of the abutment. Strained between two rigid supports, it would only load them.
        strains[STRAIN, np.flatnonzero(mesh.sort == CROSS_TUBE)[[0, -1]]] = 0.0
    if project.pontoons:
        nodal[LEVEL, mesh.nodes_at(mesh.stations), 2] = vertical_springs(project)
    if traffic:
        case = len(BASIC) + mesh.span_of_element + spans * np.arange(len(mesh.tubes))[:, None]
        line[case, mesh.members_from(np.arange(len(mesh.s) - 1)), 2] = -traffic.load
    return line, strains, nodal


def _sideways_springs(project: FloatingTunnel, mesh: Mesh, E: float, permanent: Floats) -> Floats:
    tethers, loads = project.tethers, project.loads
    if tethers is None or tethers.sideways == "none":
        return np.zeros((len(mesh.tubes), len(mesh.stations)))
    least = (1 - loads.buoyancy_variation, 1 + loads.weight_variation, 1.0)
    line = np.tensordot(least if tethers.sideways == "least tension" else (1.0, 1.0, 0.0), permanent, 1)
    # The tension does not depend on the sideways springs, so any that hold the frame will do for finding it.
    solved = solve_frame(project, mesh, E, 1e6, line[None], first_stage=True)
    return tethers.sideways_springs(-solved.reactions[0, mesh.nodes_at(mesh.stations), 2])


def respond(project: FloatingTunnel, mesh: Mesh, E: float) -> Response:
    line, strains, nodal = basic_loads(project, mesh)
    sideways = _sideways_springs(project, mesh, E, line[[BUOYANCY, WEIGHT, GROWTH]])
    frame = solve_frame(project, mesh, E, sideways, line, strains, nodal)
    if in_two_stages(project):
        permanent, locked = [BUOYANCY, WEIGHT], [LOCKED_BUOYANCY, LOCKED_WEIGHT]
        early = solve_frame(project, mesh, E, sideways, line[permanent], first_stage=True)
        for name in ("displacements", "forces", "reactions"):
            effects = getattr(frame, name)
            effects[locked] = getattr(early, name) - effects[permanent]
        frame = replace(frame, imbalance=np.concatenate([frame.imbalance, early.imbalance]))
    return Response(project, mesh, E, sideways, frame)
