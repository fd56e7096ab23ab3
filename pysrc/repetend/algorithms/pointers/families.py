"""The first n bits of the sequences in Wolfram's note.

Only the random one needs its seed.
"""

import random
from collections import deque
from collections.abc import Callable
from itertools import count, cycle

Family = Callable[[int, int], str]


def repetitive(n: int, seed: int) -> str:
    return ("011" * n)[:n]


def thue_morse(n: int, seed: int) -> str:
    """Follow the bits by their opposites, again and again."""
    bits = "0"
    while len(bits) < n:
        bits += "".join("1" if x == "0" else "0" for x in bits)
    return bits[:n]


def fibonacci_word(n: int, seed: int) -> str:
    """Each word is the last one and the one before it."""
    short, long = "0", "01"
    while len(long) < n:
        short, long = long, long + short
    return long[:n]


def lengthening(n: int, seed: int) -> str:
    """01, 001, 0001 and so on."""
    bits, zeros = "", count(1)
    while len(bits) < n:
        bits += "0" * next(zeros) + "1"
    return bits[:n]


def cyclic_tag(n: int, seed: int) -> str:
    """Take a bit off the queue. A 1 adds the next appendant."""
    bits, queue = "", deque("1")
    appendants = cycle(["11", "10"])
    while len(bits) < n:
        bit, appendant = queue.popleft(), next(appendants)
        if bit == "1":
            queue.extend(appendant)
        bits += bit
    return bits


def concatenation(n: int, seed: int) -> str:
    """The numbers from 1 up, in binary."""
    bits, numbers = "", count(1)
    while len(bits) < n:
        bits += f"{next(numbers):b}"
    return bits[:n]


def random_bits(n: int, seed: int) -> str:
    dice = random.Random(seed)
    tosses = [dice.random() for _ in range(n)]
    return "".join("1" if x < 0.5 else "0" for x in tosses)


FAMILIES: dict[str, Family] = {
    "repetitive": repetitive,
    "thue-morse": thue_morse,
    "fibonacci": fibonacci_word,
    "lengthening": lengthening,
    "cyclic-tag": cyclic_tag,
    "concatenation": concatenation,
    "random": random_bits,
}
