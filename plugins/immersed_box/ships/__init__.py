"""A ship that sinks on to the tunnel, or runs into it."""
