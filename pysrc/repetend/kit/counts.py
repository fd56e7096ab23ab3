"""A number with its noun, for a sentence that counts more than one thing.

Where the number governs a verb, the whole sentence takes `say_n` instead.
"""

from repetend.messages import say, say_n


def bits(n: int) -> str:
    return say_n("{n} bit", "{n} bits", n)


def symbols(n: int) -> str:
    return say_n("{n} symbol", "{n} symbols", n)


def literals(n: int) -> str:
    return say_n("{n} literal", "{n} literals", n)


def motifs(n: int) -> str:
    return say_n("{n} motif", "{n} motifs", n)


def times(n: int) -> str:
    if n == 1:
        return say("once")
    return say("twice") if n == 2 else say_n("{n} time", "{n} times", n)
