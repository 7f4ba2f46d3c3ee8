"""The URUP underpass."""
