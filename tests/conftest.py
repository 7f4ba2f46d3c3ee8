"""Fixtures that tests in several folders use."""

from tests.hangers import here  # noqa: F401
