"""The project file of an immersed tunnel."""

from .explosion import ExplosionProject
from .whole_tunnel import WholeTunnelProject


class ImmersedBox(ExplosionProject, WholeTunnelProject):
    """An immersed tunnel: its cross-section, and optional blocks for the rest of its design."""
