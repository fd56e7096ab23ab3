"""Sequitur: a grammar that grows as its input is read."""
