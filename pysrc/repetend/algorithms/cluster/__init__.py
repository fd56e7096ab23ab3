"""Family trees, after Cilibrasi and Vitányi's
Clustering by Compression.

C(x)   the size that a compressor gives the text x
copy   a stretch that the compressor had seen before
group  texts that have been joined into one branch
"""
