"""Quantities and estimates for comparing layouts. None of them affects the verdict."""
