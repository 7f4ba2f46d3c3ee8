"""The project file of an immersed tunnel."""

from .cross_section.model import BoxProject


class ImmersedBox(BoxProject):
    """An immersed tunnel, described by its cross-section."""
