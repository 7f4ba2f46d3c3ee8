"""Sections under forces from a table."""
