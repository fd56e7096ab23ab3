"""Extensible motifs, after Apostolico, Comin and Parida.

gap      0 to D dots, or a dash, which stands for 1 to D symbols
span     an occurrence, as its first and last position
cell     a pattern of just two letters
motif    a pattern whose spans have at least K different first positions
"""
