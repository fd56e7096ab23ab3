"""Compression by greedy substitution of extensible motifs, after Apostolico, Comin and Parida.

f   occurrences kept         s   symbols that they cover     d   those of them that fall on gaps
m   the motif                n   the text's present length   Σ   the size of the input's alphabet
"""
