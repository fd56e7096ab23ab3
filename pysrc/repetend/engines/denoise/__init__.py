"""DUDE, the discrete universal denoiser, after Chen, Diggavi, Dusad and Muthukrishnan.

x, z, y    a symbol that was sent, one that was received, and an answer; each is a number
Π[x][z]    the chance that the channel turns x into z
Λ[x][y]    the loss of answering y when x was sent
context    the k symbols on each side of a position
counts     how often each symbol stands in the middle of one context
"""
