"""Sequitur for long inputs."""
