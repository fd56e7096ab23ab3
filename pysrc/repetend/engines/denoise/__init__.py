"""DUDE on long texts and large alphabets. `algorithms/denoise` has the plain twins and the terms.

A text is a str, with the character of number z for the symbol z. Π is the channel, and counts
leave out the symbols that a context lacks.
"""
