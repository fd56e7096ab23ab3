"""Pointer-based encoding, after a note in Wolfram's
A New Kind of Science.

token    a literal symbol, or a pointer
pointer  go back `distance` symbols, and copy `length` of them
b        the shortest copy that is worth a pointer
section  in the bits, one pointer or one run of literals
"""
