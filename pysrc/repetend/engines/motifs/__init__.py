"""The twins of `algorithms.motifs`, on bit sets and within a budget.

A place in a pattern is solid if it holds a letter.
"""
