"""The submerged floating tunnel."""
