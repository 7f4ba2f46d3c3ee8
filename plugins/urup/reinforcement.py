"""Which bars and links each element of a ring has."""

import numpy as np

from coreengine.api import Reinforcement

from .design import Design
from .frame import RingMesh
from .layout import CentreLine, pieces
from .model.lining import Ring, Segment


def segment_of(ring: Ring, kind: str) -> Segment:
    return {"slab": ring.slab, "corner": ring.corner, "wall": ring.wall or ring.corner}[kind]


def least_d(design: Design) -> float:
    ring = design.project.ring
    segments = [segment_of(ring, kind) for kind in ("slab", "corner", "wall")]
    return design.box.t - max(face.axis for segment in segments for face in (segment.inner, segment.outer))


def cage_marks(design: Design, line: CentreLine) -> list[float]:
    """The inner corners, d from them, and the ends of the corners' links."""
    distances = (0.0, least_d(design), design.project.ring.corner.links_length or 0.0)
    return [
        float(corner + way * (design.box.t / 2 + distance))
        for corner in line.corners[:-1]
        for distance in distances
        for way in (-1, 1)
    ]


class Cage:
    """For each element its entry of `zones`, and the length of the run of links that it lies in."""

    def __init__(self, design: Design, mesh: RingMesh, joints: dict[str, float]) -> None:
        ring, line, half = design.project.ring, mesh.line, design.box.t / 2
        kinds = ("slab", "corner", "wall")
        self.zones = [Reinforcement(s.inner, s.outer, s.links) for s in (segment_of(ring, kind) for kind in kinds)]
        self.zones.append(Reinforcement(ring.corner.inner, ring.corner.outer))
        self.zone, self.l_links = np.zeros(len(mesh.places), dtype=int), np.full(len(mesh.places), np.nan)
        self.from_face = line.least_distance(mesh.middles, line.corners) - half
        reach = ring.corner.links_length or np.inf
        for piece in pieces(line, joints):
            along = (mesh.middles - piece.start) % line.length
            inside = along < piece.length
            self.zone[inside], self.l_links[inside] = kinds.index(piece.kind), piece.length
            if piece.kind == "corner":
                self.l_links[inside] = np.minimum(np.where(along < piece.legs[0], *piece.legs) - half, reach)[inside]
                self.zone[inside & (np.abs(along - piece.legs[0]) - half > reach)] = len(kinds)
            elif piece.kind == "wall" and not ring.wall and ring.corner.links_length:
                self.zone[inside] = len(kinds)
