"""Motifs with don't cares, after Pisanti, Crochemore, Grossi
and Sagot, A Comparative Study of Bases for Motif Inference.

pattern  letters and don't cares (∘), with letters at its ends
motif    a pattern that occurs at least `quorum` times
maximal  unable to take a letter without losing an occurrence
merge    what shifted copies of the text have in common
cover    a more specific motif that holds an occurrence
witness  an occurrence that has no cover
"""
