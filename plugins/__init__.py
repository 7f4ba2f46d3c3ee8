"""The built-in structures and codes."""
