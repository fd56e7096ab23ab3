"""Pointer encoding for long inputs."""
