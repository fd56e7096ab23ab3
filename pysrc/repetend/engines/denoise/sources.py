"""Seeded sources and noise, for experiments."""

import random

from repetend.messages import verbatim

from .channel import Channel


def markov(n: int, switch: float, seed: int, lag: int = 1) -> str:
    """Each bit is the one `lag` places back, switched with some probability."""
    dice = random.Random(verbatim(f"source {seed}"))
    bits = [dice.random() < 0.5 for _ in range(lag)]
    for _ in range(n - lag):
        bits.append(bits[-lag] ^ (dice.random() < switch))
    return "".join(map(chr, bits))


def sent_through(channel: Channel, clean: str, seed: int) -> str:
    luck = random.Random(seed).random
    return "".join([chr(channel.send(x, luck())) for x in map(ord, clean)])
