"""DUDE, after Chen, Diggavi, Dusad and Muthukrishnan.

x        a symbol that was sent
z        a symbol that was received
y        an answer, which is our guess at x
context  the k symbols on each side of a position
m        how often each symbol stands in one context
span     the positions that may be counted and changed
"""
