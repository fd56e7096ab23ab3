"""Motifs with don't cares, after Pisanti, Crochemore, Grossi and Sagot.

pattern    letters and don't cares, with a letter at both ends; None is a don't care
solid      a place in a pattern that holds a letter
motif      a pattern that occurs at least `quorum` times
maximal    a motif that cannot take another letter without losing an occurrence
merge      what some copies of the text have in common, when shifted against each other
"""
