"""Parameter studies: running a project over other values of its inputs."""
