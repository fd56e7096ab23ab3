import random

from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.messages import say, verbatim

NOTICES = verbatim("gate 7 is open;gate 12 is open;gate 9 is open;bus A was late,bus B was late,")
FORMS = verbatim(["room {} is free;", "go to row {};", "{} red hats,", "seat {} taken,"])
HEADS = verbatim(["rain", "snow", "water", "wind", "night", "sun", "fire", "sand", "moon", "hail"])
TAILS = verbatim(["fall", "drop", "storm", "proof", "light", "flow", "burst", "side"])
RAMP = "01234567 01334567 01234567 01234667 02234567 01233567 01234567"

GREY_DAY = Example(
    say("Grey or gray"),
    "grey day, a gray day, a grey day",
    say("One motif stands for both spellings. All that is lost is whether it was an e or an a."),
)
EXAMPLES = (
    Example(
        say("Notices"),
        NOTICES,
        say("A dash fits gate numbers of one digit or two. The numbers themselves are lost."),
    ),
    Example(
        say("Notices, lossless"),
        NOTICES,
        say("Now the gaps are sent too, and G is charged for them."),
        {"lossless": "1"},
    ),
    Example(
        say("Notices, by dictionary"),
        NOTICES,
        say("Each occurrence leaves a pointer, which no later motif may cross."),
        {"scheme": "dictionary"},
    ),
    Example(
        say("No limit on loss"),
        "it was a wet and windy night, and the old lamp at the end of the lane had gone out",
        say(
            "This text hardly repeats. With no limit, the greedy choice gains by throwing it away."
        ),
        {"max-loss": "1"},
    ),
    Example(
        say("Overlaps"),
        "over and over and over;over and over",
        say("Occurrences that overlap cannot both be cut out."),
    ),
    Example(
        say("A later phase gains more"),
        "vwxyz123vwxyz456abcde789abcde",
        say("The text is shorter in phase 2, so its positions cost less."),
    ),
)

REAL_EXAMPLES = (
    Example.real(
        "moby-dick",
        say("Common words are cut out early. The last motifs are scraps that barely pay."),
        {"first": "12000", "lossless": "1"},
        say("A chapter's worth of Moby-Dick"),
    ),
)

PICTURES = (
    Example(
        say("A noisy ramp"),
        RAMP,
        say(
            "Each digit is a grey, and a space ends a row. Half of the pixels are lost, yet "
            "nearly all come back."
        ),
        {"max-loss": "0.5"},
    ),
    Example(
        say("A lit pillar"),
        "0135765310 0135765310 0235765310 0136765310 0135765410 0135766310 0145765310",
        say("The shading is not a straight ramp, so more guesses miss."),
        {"max-loss": "0.5"},
    ),
    Example(
        say("Two flights of steps"),
        "0022446677 0022446677 0122446677 0022456677 7766442200 7766442200 7766432200 7756442200",
        say("Interpolation blurs sharp edges. Try a lower loss limit."),
        {"max-loss": "0.4"},
    ),
    Example.real(
        "photo",
        say("Flat areas come back, and edges suffer. See what the loss buys, beside zlib."),
        {"max-loss": "0.5"},
    ),
)

LEVELS = (
    Example(
        say("Cat, hat and mat"),
        "my old cat;my old hat;my old mat;",
        say("One motif can cover all of this, if you type a don't care in the right place."),
    ),
    Example(
        say("Full rows"),
        "row 7 is full;row 12 is full;row 9 is full;row 30 is full;",
        say("The numbers have one digit or two. Which kind of gap fits both?"),
    ),
    Example(
        say("Rain and snow"),
        "raindrop snowdrop rainfall snowfall snowdrop",
        say("Greedy can be beaten here. The longest repeat is tempting, but what does it leave?"),
    ),
    Example(
        say("Red lorry, yellow lorry"),
        "green leather, red lorry, yellow lorry, yellow lorry, yellow leather,",
        say("Two motifs can save over 100 bits. When one is cut out, its neighbours meet."),
    ),
    Example(
        say("Orders"),
        "pack 12 apples;send 25 lemons;pack 12 boxes;send 4 apples;",
        say("More than 50 bits can be saved. A motif need not begin or end where a word does."),
    ),
)


def invent_level(dice: random.Random) -> Example:
    """Compound words share their halves, so that one motif spoils another."""
    words = [head + tail for head in dice.sample(HEADS, 2) for tail in dice.sample(TAILS, 2)]
    words += dice.choices(words, k=2)
    return Example("", " ".join(dice.sample(words, len(words))), "")


def invent_to_choose(dice: random.Random) -> Example:
    """In compound words, what covers most is often too long or too lossy to win."""
    return invent_level(dice) if dice.random() < 0.7 else invent(dice)


def invent_to_decode(dice: random.Random) -> Example:
    """Stray letters are left over, so that the positions are not all at an end."""
    word = dice.choice(HEADS) + dice.choice(TAILS)
    pieces = [word] * 3 + [
        letters(dice, "xyz", dice.randint(1, 3)) for _ in range(dice.randint(2, 4))
    ]
    return Example("", "".join(dice.sample(pieces, len(pieces))), "")


def invent_picture(dice: random.Random) -> Example:
    """Rows that agree in the columns of one motif, and wander in its gaps."""
    greys = sorted(dice.sample(range(10), 8), reverse=dice.random() < 0.5)
    greys[3:] = greys[3:][:: dice.choice((1, -1))]
    gaps = dice.choice(((1, 2, 4, 5), (1, 2, 5, 6), (2, 3, 5, 6)))
    rows = (
        "".join(
            str(min(9, max(0, grey + dice.choice((-1, 0, 1)) * (x in gaps))))
            for x, grey in enumerate(greys)
        )
        for _ in range(5)
    )
    return Example("", " ".join(rows), "", {"max-loss": "0.5"})


def invent(dice: random.Random) -> Example:
    forms = dice.sample(FORMS, 2)
    lines = [
        form.format(letters(dice, "123456789", dice.randint(1, 2)))
        for form in (*forms, *forms, forms[0])
    ]
    return Example("", "".join(dice.sample(lines, len(lines))), "")
