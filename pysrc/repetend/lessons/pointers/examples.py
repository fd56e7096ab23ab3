import math
import random
from collections.abc import Callable
from dataclasses import dataclass

from repetend.algorithms.pointers.families import FAMILIES, random_bits
from repetend.kit.chapter import Example
from repetend.kit.prose import RHYME
from repetend.kit.questions import letters
from repetend.messages import say

EXAMPLES = (
    Example(
        say("The longest wins"),
        "abacXabacYabacXab",
        say("The third abac could copy either of two. One of them goes on matching."),
    ),
    Example(
        say("A tie"),
        "abcdXabcdYabcd",
        say("Two copies are equally long, and the more recent one wins."),
    ),
    Example(
        say("A copy that chases itself"),
        "abababababcabab",
        say("The first pointer goes back 2 and copies 8, so it reads what it has just written."),
    ),
    Example(
        say("A rhyme"),
        "rain rain go away, come again another day",
        say("Some repeats are too short for b = 4. Try 2 or 3."),
    ),
    Example(
        say("A pointer that does not pay"),
        "0110100110010110",
        say("With one bit for a literal, a short pointer costs more than it saves."),
    ),
)


LONGER_EXAMPLES = (
    Example(
        say("A rhyme"),
        RHYME,
        say("The longer the text gets, the more positions the plain search must try."),
    ),
    Example(
        say("Random bits"),
        random_bits(120, 1),
        say("With only 16 different 4-grams, the lists soon grow long."),
    ),
)


@dataclass(frozen=True)
class Claim:
    """What the source says of a family of inputs."""

    title: str
    law: str
    curve: Callable[[int], float]
    watch: str


CLAIMS = {
    "repetitive": Claim(
        say("Repetitive"),
        say("log n"),
        math.log2,
        say("One pointer covers it all, and only its length takes more bits."),
    ),
    "thue-morse": Claim(
        say("Nested: Thue-Morse"),
        say("log² n"),
        lambda n: math.log2(n) ** 2,
        say("About log n pointers, of about log n bits each."),
    ),
    "fibonacci": Claim(
        say("Nested: Fibonacci word"),
        say("log² n"),
        lambda n: math.log2(n) ** 2,
        say("Each pointer is 1.6 times as long as the last."),
    ),
    "lengthening": Claim(
        "01 001 0001 …",
        say("√n log n"),
        lambda n: math.sqrt(n) * math.log2(n),
        say("About √n blocks, each with a pointer of about log n bits."),
    ),
    "cyclic-tag": Claim(
        say("A cyclic tag system"),
        say("a power, as √n"),
        math.sqrt,
        say("The appendants are 11 and 10. The claim is only that a fractional power is common."),
    ),
    "concatenation": Claim(
        "1 10 11 100 …",
        say("n: not compressed"),
        float,
        say("Counting in binary is simple to describe, but it has no long repeats."),
    ),
    "random": Claim(
        say("Random"),
        "n",
        float,
        say("With b = 6, as in the book, the stream takes about 2n bits."),
    ),
}
GROWTH_EXAMPLES = (
    *(
        Example(
            claim.title,
            FAMILIES[name](48, 1),
            claim.watch,
            {"chart": name} | ({"min-length": "6"} if name == "random" else {}),
        )
        for name, claim in CLAIMS.items()
    ),
    Example(
        say("Share of repeats"),
        FAMILIES["random"](48, 1),
        say("How much of a random text lies in a b-gram that came earlier?"),
        {"chart": "repeats", "min-length": "6"},
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "moby-dick",
        say("The longest pointers are the phrases that the author comes back to."),
        {"words": "1"},
        say("Moby-Dick, by words"),
    ),
    Example.real(
        "moby-dick",
        say("The text grows darker as it goes on, since there is ever more to copy from."),
        {},
        say("Moby-Dick, by letters"),
    ),
    Example.real(
        "melody",
        say("Each phrase is sung twice, so its second time is a pointer."),
        {"min-length": "3"},
    ),
    Example.real(
        "mitochondrion",
        say("With only four letters, almost everything has a short copy by chance."),
    ),
)


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "aabc", 18), "", {"min-length": "3"})
