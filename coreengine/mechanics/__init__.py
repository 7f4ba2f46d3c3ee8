"""Solvers that structures share. All work in SI units, and none of them judges."""
