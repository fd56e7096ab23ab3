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
        say("The third abac has two earlier copies. The older one matches for longer, so it wins."),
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

CHASING = EXAMPLES[2]
PAYING = Example(
    say("A pointer that pays"),
    "tictactictactictactic",
    say("This text is six literals and one pointer. Watch them become two sections of bits."),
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
        say("Four bits can be arranged in only 16 ways, so the lists of positions soon grow long."),
    ),
)


@dataclass(frozen=True)
class Claim:
    """What the source says of a family of inputs."""

    title: str
    law: str
    curve: Callable[[int], float]
    watch: str
    recipe: str  # how its texts are made


CLAIMS = {
    "repetitive": Claim(
        say("Repetitive"),
        say("log n"),
        math.log2,
        say("One pointer stands for nearly all the text. Only the code of its length gets longer."),
        say("The block 011 is repeated over and over."),
    ),
    "thue-morse": Claim(
        say("Nested: Thue-Morse"),
        say("log² n"),
        lambda n: math.log2(n) ** 2,
        say("Each doubling of the text adds only a few pointers, with slightly longer numbers."),
        say(
            "Start with 0. Again and again, add all that you have with 0 and 1 swapped: 01, 0110, "
            "01101001, …"
        ),
    ),
    "fibonacci": Claim(
        say("Nested: Fibonacci word"),
        say("log² n"),
        lambda n: math.log2(n) ** 2,
        say("Each pointer copies about 1.6 times as much as the last, so few are needed."),
        say(
            "Start with 0 and 01. Each new text is the last one followed by the one before it: "
            "010, 01001, 01001010, …"
        ),
    ),
    "lengthening": Claim(
        "01 001 0001 …",
        say("√n log n"),
        lambda n: math.sqrt(n) * math.log2(n),
        say("The number of blocks grows like √n, and each needs a pointer of about log n bits."),
        say("Each block has one more 0 than the last, and ends in a 1."),
    ),
    "cyclic-tag": Claim(
        say("A cyclic tag system"),
        say("√n, to compare"),
        math.sqrt,
        say("This text is less orderly than a nested one, and more orderly than coin tosses."),
        say(
            "A queue starts as 1. Its front bit moves to the text, over and over. If that bit is "
            "1, the queue gains 11 on an odd turn, or 10 on an even turn."
        ),
    ),
    "concatenation": Claim(
        "1 10 11 100 …",
        say("n: not compressed"),
        float,
        say("Counting in binary is simple to describe, but it has no long repeats."),
        say("The numbers 1, 2, 3, 4, … are written in binary, end to end."),
    ),
    "random": Claim(
        say("Random"),
        "n",
        float,
        say(
            "There are only short, chance repeats, so the stream is about twice as long as the "
            "text."
        ),
        say("Each symbol is the toss of a fair coin."),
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
        say(
            "Even coin tosses repeat themselves. How much of such a text lies in a b-gram that "
            "came earlier?"
        ),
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


LEVELS = (
    Example(
        say("One pointer is enough"),
        "tictactictactictac",
        say("One pointer can do nearly all the work here. How much can it cover?"),
    ),
    Example(
        say("Not every copy pays"),
        "TGCATTGCAGGATCGATCGATCGATC",
        say("A literal takes just two bits here. Weigh each pointer before you keep it."),
    ),
    Example(
        say("Wait a moment"),
        "band-android-bandroid",
        say("The last word begins with a copy. Is that the one to take?"),
    ),
    Example(
        say("A tongue twister"),
        "she sells sea shells by the sea shore",
        say("Literals are dear here, so even short copies may pay. Some of them overlap."),
    ),
    Example(
        say("Betty Botter"),
        "betty botter bought a bit of better butter, a better bit of butter",
        say("There are many copies, near and far, and each choice bears on the next."),
    ),
)


def invent_level(dice: random.Random) -> Example:
    """Pieces of two made-up words, so that their copies overlap."""
    words = [letters(dice, "abcdefgh", 7) for _ in range(2)]
    pieces = (dice.choice(words)[dice.randrange(3) : dice.randint(5, 7)] for _ in range(7))
    return Example("", "".join(pieces), "")


def invent_to_decode(dice: random.Random) -> Example:
    block, start = letters(dice, "abc", dice.randint(2, 3)), letters(dice, "abcd", 5)
    text = start + (block * 5)[: dice.randint(7, 10)] + "d" + start[dice.randrange(2) :]
    return Example("", text, "", {"min-length": "3", "from": dice.choice(["tokens", "bits"])})


def invent_to_search(dice: random.Random) -> Example:
    """Copies of many lengths, so that no count of comparisons is the usual one."""
    return Example("", invent_level(dice).text, "", {"min-length": str(dice.randint(2, 4))})


def invent_growth(dice: random.Random) -> Example:
    name, b = dice.choice(list(CLAIMS)), dice.randint(3, 16)
    options = {"chart": name, "min-length": str(b)}
    seed = dice.randint(1, 999) if name == "random" else 1
    return Example("", FAMILIES[name](48, seed), "", options | {"seed": str(seed)})


def invent(dice: random.Random) -> Example:
    return Example("", letters(dice, "aabc", 18), "", {"min-length": "3"})
