"""Compression by greedy substitution of extensible motifs,
after Apostolico, Comin and Parida.

m  a motif, or its size     n  the text's present length
f  its occurrences, kept    s  the symbols that they cover
Σ  the alphabet's size      d  those that fall under gaps
r  the dictionary's size    G  the estimated gain, in bits
"""
