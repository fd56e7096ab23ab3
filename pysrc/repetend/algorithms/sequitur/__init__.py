"""Sequitur, by Nevill-Manning and Witten: a grammar that grows as its input is read."""
