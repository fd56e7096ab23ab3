"""Typed arguments in, typed results out. Nothing here imports a lesson."""
