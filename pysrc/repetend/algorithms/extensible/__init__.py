"""Extensible motifs, after Apostolico, Comin and Parida.

gap    0 to D dots, or a dash, which hides 1 to D symbols
span   an occurrence, as its first and last position
start  the first position of one span or more
cell   a pattern of just two letters
apart  spans of which no two overlap
motif  a pattern with at least K starts, the quorum; or by a
       stricter rule, with at least K spans apart
"""
