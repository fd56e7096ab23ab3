import math
import random
from dataclasses import dataclass, replace

from repetend.engines.denoise.sources import markov
from repetend.kit.chapter import Example
from repetend.kit.prose import RHYME
from repetend.kit.questions import letters
from repetend.messages import say, verbatim

WIDTH, HEIGHT = 44, 30


@dataclass(frozen=True)
class Source:
    title: str
    switch: float
    lag: int
    flips: tuple[str, str]  # the chances that 0 and 1 are changed


SOURCES = {
    "symmetric": Source(say("Markov, symmetric noise"), 0.05, 1, ("0.1", "0.1")),
    "asymmetric": Source(say("Markov, asymmetric noise"), 0.05, 1, ("0.05", "0.25")),
    "high-order": Source(say("A source of order 11"), 0.002, 11, ("0.02", "0.02")),
}


def _is_black(x: int, y: int) -> bool:
    """A house."""
    roof = 2 <= y < 13 and abs(2 * x + 1 - WIDTH) <= 3.6 * (y - 1)
    wall = 13 <= y < 28 and 7 <= x < 37
    return roof or (wall and not (y >= 17 and 17 <= x < 27))


def _for_every_k(example: Example, watch: str) -> Example:
    options = {name: value for name, value in example.options.items() if name not in ("k", "width")}
    return replace(example, watch=watch, options=options)


def _named(title: str, watch: str, **options: str) -> Example:
    return Example(title, RUNS.text, watch, {**RUNS.options, **options})


RUNS = Example(
    say("Two long runs"),
    "0" * 18 + "1" * 18,
    say(
        "The text in the box is clean, and the channel adds noise to it. A lone 1 among 0s is "
        "rare, so DUDE changes it."
    ),
    {"clean": "1", "k": "1", "seed": "15"},
)
REPEATING = Example(
    say("A repeating text"),
    "ACGT" * 30,
    say("With four symbols, a flip of 0.1 gives each of the three wrong ones a chance of 1/30."),
    {"clean": "1", "k": "1"},
)
PICTURE = Example(
    say("A picture"),
    "".join("01"[_is_black(x, y)] for y in range(HEIGHT) for x in range(WIDTH)),
    say(
        "It is read row by row, so a context is a pixel's left and right neighbours. Play it by "
        "main events."
    ),
    {"clean": "1", "k": "2", "width": str(WIDTH), "flip": "0.07"},
)
ONE_SIDED = Example(
    say("A one-sided channel"),
    RUNS.text,
    say(
        "This channel loses 1s but never invents one, so no 1 is ever changed. Edit it under More."
    ),
    {"clean": "1", "k": "1", "channel": verbatim("sent,0,1\n0,1,0\n1,0.2,0.8"), "seed": "2"},
)
NOISY = Example(
    say("Noisy already"),
    "000001000000010000111111011111110111",
    say("Here the box holds the noisy text, so nobody knows which changes are right."),
    {"k": "1"},
)
EXAMPLES = (RUNS, REPEATING, PICTURE, ONE_SIDED, NOISY)

A_GENE = Example(
    say("Six letters, one number"),
    "GATTACAGGATTACATGATTACA",
    say("GATTAC comes three times. Watch it get the same name each time, with no comparing."),
    {"k": "6", "modulus": "101"},
)
A_WORD = Example(
    say("A word"),
    "mississippi",
    say("Positions 2 and 5 have the same context. Watch their climbs end at the same two nodes."),
    {"k": "1", "range": "2:7"},
)
A_LONG_MEMORY = Example(
    say("Bits with a long memory"),
    say("Not used: this source makes its own bits."),
    say(
        "A block of 11 bits repeats, and seldom changes. At k = 5 a context holds the rest of the "
        "block, and at k = 11 the bit's own copies too."
    ),
    {"source": "high-order"},
)

OF_NAMING = (
    _named(
        say("Fingerprints"),
        say("Each fingerprint comes from the last one in a single step."),
        k="2",
    ),
    _named(
        say("A collision"),
        say("Modulo 3, the pieces 00 and 11 get one name, and their counts are mixed."),
        k="2",
        modulus="3",
    ),
    _named(
        say("Doubling"),
        say("For k = 3, the second round pairs two halves that overlap."),
        k="3",
        naming="doubling",
    ),
    _named(
        say("Suffix tree"),
        say("First the whole tree is built. Then each branch at depth 2 gets a name."),
        k="2",
        naming="suffix-tree",
    ),
)
OF_RANGES = (
    replace(
        RUNS,
        watch=say("Drag over the noisy row to choose another range."),
        options={**RUNS.options, "range": "2:17"},
    ),
    replace(
        REPEATING,
        watch=say("A text that repeats has a deep tree. The climbs jump over some of its nodes."),
    ),
)
IN_RUNS = markov(2000, 0.04, 1).translate({0: "0", 1: "1"})
A_BEST_K = Example(
    say("A clear best k"),
    IN_RUNS,
    say(
        "The true loss falls until k = 3, and then rises, as more and more contexts are seen only "
        "once. L̂₃ follows it. L̂₁ is fooled, and keeps falling."
    ),
    {"clean": "1", "seed": "3"},
)
OF_CHOOSING = (
    Example(
        say("2,000 bits in runs"),
        IN_RUNS,
        say(
            "The true loss is nearly level up to k = 4, and then rises. L̂₃ starts low, by the "
            "luck of this noise, but rises too. L̂₁ is fooled, and falls."
        ),
        {"clean": "1"},
    ),
    _for_every_k(RUNS, say("On so short a text, no longer context does better than k = 1.")),
    _for_every_k(
        REPEATING, say("One neighbour on each side tells the letter, so k = 1 is enough.")
    ),
    _for_every_k(
        PICTURE,
        say(
            "The picture is one long row of pixels here. Its runs are long, and k = 1 is not the "
            "best."
        ),
    ),
    _for_every_k(
        ONE_SIDED,
        say("The estimators know the channel too. This one loses 1s but never invents one."),
    ),
    _for_every_k(
        NOISY,
        say(
            "The box holds the noisy text, so there is no true loss to draw. Only the estimates "
            "can choose k."
        ),
    ),
)
OF_EXPERIMENTS = (
    *(
        Example(
            source.title,
            RHYME,
            say("The source is generated from the seed. It does not use the text in the box."),
            {"source": name},
        )
        for name, source in SOURCES.items()
    ),
    Example(
        say("A short text"),
        RHYME,
        say("A short text gains nothing. Open a book, and see how little even that gains."),
        {"source": "text"},
    ),
    Example(
        say("Figure 2(a): order 11"),
        RHYME,
        say("On 100,000 bits, L̂₂ finds the best k, which lies well past the dotted line."),
        {"source": "high-order", "length": "100000", "estimator": "l2"},
    ),
    Example(
        say("Figure 3(a): a flip of 0.2"),
        RHYME,
        say("L̂₂ was reported to find the best k. Here it stops one short, at little cost."),
        {"source": "symmetric", "flip": "0.2", "estimator": "l2", "max-k": "8"},
    ),
    Example(
        say("Figure 3(b): an asymmetric channel"),
        RHYME,
        say("L̂₂ was reported to find the best k. Here it stops one short, in either norm."),
        {"source": "asymmetric", "estimator": "l2", "max-k": "8"},
    ),
    Example.real(
        "moby-dick",
        say("L̂₂ and L̂₃ agree, and L̂₂ takes a 26th of the decisions. But few errors are mended."),
        {"source": "letters", "flip": "0.2", "estimator": "l2", "max-k": "3", "first": "130000"},
        say("Figure 3(c): English, more noise"),
    ),
    Example.real(
        "moby-dick",
        say("Even at k = 2 there are more possible contexts than letters, so k = 1 is best."),
        {"source": "letters", "flip": "0.05", "estimator": "l2", "max-k": "3", "first": "130000"},
        say("Figure 3(d): English, less noise"),
    ),
)

OF_PICTURES = (
    Example.real(
        "page",
        say("The page is clean, and noise is added from a seed. Choose any pixel to ask about it."),
        {"clean": "1", "flip": "0.05"},
    ),
    Example(
        say("A small house"),
        PICTURE.text,
        say(
            "With 4 neighbours there are only 16 contexts, and the counts are small enough to "
            "check."
        ),
        {"clean": "1", "flip": "0.05", "width": str(WIDTH), "neighbours": "4"},
    ),
    Example(
        say("Too many neighbours"),
        PICTURE.text,
        say("With 20 neighbours, most contexts are seen only once. Here DUDE loses to a majority."),
        {"clean": "1", "flip": "0.05", "width": str(WIDTH), "neighbours": "20"},
    ),
    Example.real(
        "photo",
        say("This picture is small, so its counts are few, and a small neighbourhood does best."),
        {"clean": "1", "flip": "0.05"},
    ),
)


def _level(title: str, secret: str, watch: str, **options: str) -> Example:
    """The box and the link hold only the name of the clean input."""
    return Example(title, verbatim(f"secret {secret}"), watch, options)


LEVELS = (
    _level(
        say("Long runs"),
        verbatim("runs 1"),
        say("The clean bits come in long runs of 0s and long runs of 1s."),
        k="1",
        seed="10",
    ),
    _level(
        say("A blob"),
        verbatim("blob 1"),
        say("The clean picture is one solid shape. Take care along its edge."),
        neighbours="4",
        seed="6",
    ),
    _level(
        say("A repeating gene"),
        verbatim("gene 1"),
        say("One short block of letters was sent again and again. Work out the block first."),
        k="1",
        seed="14",
    ),
    _level(
        say("Woven cloth"),
        verbatim("cloth 2"),
        say("This is a patch of a large cloth. In so fine a weave, a lone pixel may belong."),
        flip="0.07",
        seed="2",
    ),
    _level(
        say("A rhythm that slips"),
        verbatim("rhythm 1"),
        say("A block of bits repeats, but now and then the sender starts it again too soon."),
        flip="0.07",
        seed="13",
    ),
)


def invent_level(dice: random.Random) -> Example:
    level = dice.choice(LEVELS)
    text = f"{level.text.rpartition(' ')[0]} {dice.randrange(10**4)}"
    return replace(level, text=text, options={**level.options, **_seeded(dice)})


def invent_picture(dice: random.Random) -> Example:
    """Discs, and thin lines that a majority would erase."""
    discs = [(dice.randrange(WIDTH), dice.randrange(HEIGHT), dice.randint(4, 9)) for _ in range(3)]
    lines = dice.sample(range(HEIGHT), 3)
    text = "".join(
        "01"[y in lines or any(math.hypot(x - a, y - b) < radius for a, b, radius in discs)]
        for y in range(HEIGHT)
        for x in range(WIDTH)
    )
    noise = {"flip": dice.choice(["0.05", "0.1"]), **_seeded(dice)}
    return Example(say("Discs and lines"), text, "", {**OF_PICTURES[1].options, **noise})


def invent(dice: random.Random) -> Example:
    """Runs of bits. One time in three the channel is asymmetric, and one in three the loss."""
    text = "".join(bit * dice.randint(12, 24) for bit in dice.choice(["010", "101"]))
    low, high = dice.choice([(5, 20), (20, 10), (10, 25), (15, 5)])
    channel = verbatim(
        f"sent,0,1\n0,{1 - low / 100:g},{low / 100}\n1,{high / 100},{1 - high / 100:g}"
    )
    loss = verbatim("sent,0,1\n0,0,{}\n1,{},0").format(*dice.sample([1, dice.randint(2, 3)], 2))
    flip = dice.choice(["0.1", "0.15", "0.2"])
    noise = dice.choice([{"flip": flip}, {"channel": channel}, {"flip": flip, "loss": loss}])
    return Example(say("Three runs"), text, "", {"clean": "1", "k": "1", **noise, **_seeded(dice)})


def invent_naming(dice: random.Random) -> Example:
    word = letters(dice, "ACGT", 5)
    text = f"{word}{''.join(dice.sample('ACGT', 4))}{word}{letters(dice, 'ACGT', 3)}"
    by_remainders = {"k": str(dice.randint(3, 5)), "modulus": str(dice.choice([11, 13, 17, 23]))}
    by_pairs = {"k": str(dice.choice([3, 5, 6, 7])), "naming": "doubling"}
    options = dice.choice([by_remainders, by_pairs, {"k": "2", "naming": "suffix-tree"}])
    return Example(say("A short gene"), text, "", options)


def invent_range(dice: random.Random) -> Example:
    block = "".join(dice.sample("abn", 3)) + letters(dice, "abn", dice.randint(0, 1))
    text = (letters(dice, "abn", 1) + block * 4)[:11] + "s"
    return Example(say("A word"), text, "", {"k": str(dice.randint(1, 3))})


def invent_runs(dice: random.Random) -> Example:
    text = markov(400, 0.05, dice.randrange(10**6)).translate({0: "0", 1: "1"})
    options = {"clean": "1", "flip": dice.choice(["0.1", "0.15", "0.2"]), "max-k": "6"}
    return Example(say("400 bits in runs"), text, "", {**options, **_seeded(dice)})


def invent_experiment(dice: random.Random) -> Example:
    name = dice.choice(list(SOURCES))
    options = {"source": name, "length": "1500", "max-k": "7", **_seeded(dice)}
    return Example(SOURCES[name].title, A_LONG_MEMORY.text, "", options)


def _seeded(dice: random.Random) -> dict[str, str]:
    return {"seed": str(dice.randrange(10**6))}
