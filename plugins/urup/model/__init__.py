"""The project file of an underpass."""
