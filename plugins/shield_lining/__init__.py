"""The segmental lining of a shield-driven tunnel."""
