"""The spread of inputs and options on which a release is recorded."""

import gzip
import random

from solutions import SOLUTIONS

NOTICES = "gate 7 is open;gate 12 is open;gate 9 is open;bus A was late,bus B was late,"
NOISY = "000001000000010000111111011111110111"
TEXTS = ["", "a", "aaaaaaa", "abcdbcabcd", "CACACATACATAC", "a.b-c\\d/a.b-c\\d", "👩‍🔬é👩‍🔬é שלום"]
FILES = {
    "two.fa": ">one\r\nacgtACGTtt\r\nacgt\r\n>two\r\nGGCCGGCC\r\n",
    "one.gb": "LOCUS a 12 bp\nDEFINITION b\nORIGIN\n  1 acgtacgtac gt\n//\n",
    "old.txt": "déjà vu, déjà vu\r\n",
    "wide.txt": "ab cab\nab\n".encode("utf-16").decode("latin-1"),
    "packed.gz": gzip.compress(b"tra la la la\n", mtime=0).decode("latin-1"),
    "channel.csv": "sent;0;1\n0;1;0\n1;0,2;0,8\n",
    "loss.csv": ",0,1\n0,0,1\n1,5,0\n",
    "notes.pdf": "%PDF-1.7\n",
    "wrong.py": "def encode(text, b): return list(text)\n",
    **{f"{lesson}.py": code for lesson, code in SOLUTIONS.items()},
}
MINING = ["--quorum 3", "--max-gap 0", "--max-gap 3", "--rigid", "--budget 30"]
OPTIONS = {
    "sequitur": [],
    "pointers": ["--min-length 1", "--min-length 2", "--min-length 2 --thrifty"],
    "motifs": [
        f"--kind {kind} --quorum {quorum}"
        for kind in ("tiling", "primitive", "irredundant", "maximal", "merges")
        for quorum in (2, 3)
    ]
    + ["--budget 30"],
    "common": ["--kind weak", "--budget 30"],
    "extensible": MINING,
    "substitute": [
        *MINING,
        "--lossless",
        "--max-loss 1",
        "--max-loss 0",
        "--scheme dictionary",
        "--scheme dictionary --dictionary-size 1 --lossless",
    ],
    "denoise": [
        *("--k 0", "--k 1", "--k 2 --flip 20%", "--k 1 --flip 0,3", "--max-k 2"),
        *("--estimator l1", "--estimator l2", "--k 1 --range 3:20", "--k 1 --alphabet 012"),
        *(f"--k 2 --naming {way}" for way in ("fingerprint", "doubling", "suffix-tree")),
        *("--k 2 --naming suffix-tree --range 2:30", "--k 2 --naming fingerprint --modulus 3"),
        *("--k 1 --channel channel.csv", "--k 1 --loss loss.csv", "--k 1 --clean --seed 7"),
        "--k 1 --width 6",
    ],
    "compare": ["--budget 30"],
}


def seeded(lesson, count):
    dice = random.Random(lesson)
    for _ in range(count):
        if lesson == "denoise":
            yield "".join(dice.choice("01") * dice.choice([1, 4, 9]) for _ in range(16))[:60]
        elif lesson in ("substitute", "compare"):
            yield "".join(dice.choices(["abcde", "abxde", "abxyde", "fghij", "q"], k=8))
        else:
            yield "".join(dice.choices(dice.choice(["ab", "abc", "ACGT"]), k=dice.randint(8, 15)))


def commands(chapters):
    """`chapters` maps each lesson to the names of its chapters."""
    for lesson, options in OPTIONS.items():

        def typed(text, lesson=lesson):
            return [lesson, "--text", text, *["--with", text[2:] + text[:4]] * (lesson == "common")]

        own = [
            *seeded(lesson, 3),
            {"substitute": NOTICES, "denoise": NOISY}.get(lesson, "abzdabyxd"),
        ]
        yield from (typed(text) for text in (*TEXTS, *own))
        yield from ([*typed(text), *more.split()] for more in options for text in own)
        yield from (
            [*typed(own[0]), *more.split()] for more in ("--summary", "--bytes", "--first 6")
        )
        yield [*typed("to be or not to be or to do"), "--words"]
        for chapter in set(chapters[lesson]) - {"growth", "counts", "experiments"}:
            yield [*typed(own[0]), "--steps", "--chapter", chapter]
        for file in ("two.fa", "one.gb", "old.txt", "wide.txt", "packed.gz", "notes.pdf"):
            yield [lesson, file, *[file] * (lesson == "common")]
    for more in ("two.fa --record 2", "two.fa --record 3", "two.fa --bytes", "old.txt --words"):
        yield ["sequitur", *more.split()]
    for name in ("windows-1250", "windows-1251", "iso-8859-1", "mac-roman", "utf-8"):
        yield ["pointers", "old.txt", "--encoding", name]
    yield from (["check", lesson, f"{lesson}.py"] for lesson in SOLUTIONS)
    yield ["check", "pointers", "wrong.py"]


KEYWORDS = {
    "sequitur": [],
    "pointers": ["min_length=2", "min_length=1, thrifty=True", "min_length=0", "min_length='3'"],
    "motifs": [f"kind={kind!r}" for kind in ("primitive", "irredundant", "maximal", "merges", "x")]
    + ["kind='merges', quorum=3", "quorum=1", "quorum=2.5", "budget=30", "budget=0"],
    "common": ["kind='weak'", "kind='x'", "budget=30"],
    "extensible": ["quorum=3", "max_gap=3", "max_gap=51", "rigid=True", "rigid=1", "budget=30"],
    "substitute": [
        *("lossless=True", "max_loss=1", "max_loss=0.25", "max_loss=Fraction(1, 6)", "max_loss=2"),
        *("scheme='dictionary', dictionary_size=2", "quorum=3, max_gap=1", "rigid=True"),
        "budget=30",
    ],
    "denoise": [
        *("k=0", "k=1", "k='auto'", "k=-1", "k=1, flip=0.3", "k=2, flip=Fraction(1, 5)"),
        *("flip='20%'", "flip=0.5", "estimator='l1', max_k=3", "estimator='l2'"),
        *("k=1, span=(3, 20)", "k=1, span=[3, 20]", "span=(9, 999)", "k=1, alphabet='012'"),
        *(f"k=2, naming={way!r}" for way in ("fingerprint", "doubling", "suffix-tree")),
        "k=2, naming='suffix-tree', span=(2, 30)",
        "k=1, channel={'0': {'0': 1}, '1': {'0': 0.2, '1': 0.8}}",
        "k=1, channel={'1': {'0': Fraction(1, 3), '1': Fraction(2, 3)}, '0': {'0': 1}}",
        "k=1, channel={'0': {'0': 0.5}, '1': {'1': 1}}",
        "k=1, channel={'0': {'0': 0.9, '1': 0.1}}",
        "k=1, loss={'0': {'1': 1}, '1': {'0': 5}}",
        "k=1, loss={'0': {'1': -1}, '1': {'0': 5}}",
    ],
    "compare": ["budget=30"],
}


def calls():
    for name, keywords in KEYWORDS.items():
        own = list(seeded(name, 2))
        forms = [b"\xff\x00ab\xff\x00ab", ["to", "be", "or", "to", "be"], ("a", "b", "a", "b"), []]
        for text in (*TEXTS, *own, *forms, ">gene\nacgtacgt", "e\u0301\r\ne\u0301\r\n"):
            texts = ", ".join(map(repr, [text, text[1:]] if name == "common" else [text]))
            yield f"{name}({texts})"
            yield from (f"{name}({texts}, {more})" for more in keywords if text in own)
    for file in ("two.fa", "one.gb", "old.txt", "wide.txt", "packed.gz", "notes.pdf"):
        yield f"read({FILES[file].encode('latin-1')!r})"
    yield f"read({FILES['two.fa'].encode()!r}, record=2)"
    yield "read(b'to be\\nor  not', words=True)"
    yield "read(b'\\xcf\\xf0\\xe8', encoding='windows-1251')"
    yield "read('👍🏽a'.encode())"
    yield f"check('pointers', {FILES['wrong.py']!r})"
    yield f"check('pointers', {FILES['pointers.py']!r})"
    yield "check('compare', '')"


CHAPTER_OPTIONS = {
    "sequitur": [{"without": "overlap"}, {"without": "whole-rule"}],
    "pointers": [{"min-length": "2", "from": "bits"}, {"min-length": "1", "thrifty": "1"}],
    "motifs": [{"quorum": "3"}, {"reverse": "1", "pattern": "a.a"}],
    "common": [],
    "extensible": [{"max-gap": "3"}, {"rigid": "1"}, {"quorum": "3"}],
    "substitute": [{"scheme": "dictionary", "lossless": "1"}, {"max-loss": "1", "cut": "9"}],
    "denoise": [
        {"k": "3", "naming": "doubling"},
        {"k": "2", "naming": "suffix-tree", "range": "4:30"},
    ],
    "compare": [],
}


def own_inputs(lesson):
    """Texts with options, as a reader might have typed them."""
    for options in ({}, *CHAPTER_OPTIONS[lesson]):
        for text in seeded(lesson, 2):
            yield text, options | ({"with": text[3:] + text[:5]} if lesson == "common" else {})


def long_input(lesson):
    """One that has to be paged in most pictures."""
    dice = random.Random(lesson)
    if lesson in ("substitute", "compare"):
        words = ["".join(dice.choices("abcdefghijklmnopqrstuvw", k=9)) for _ in range(7)]
        return "".join(dice.sample(words * 2, 14)), {}
    size = {"sequitur": 120, "pointers": 160, "denoise": 90}.get(lesson, 34)
    text = "".join(dice.choices("ACGT", k=size))
    return text, {"common": {"with": text[::-1]}, "denoise": {"k": "2"}}.get(lesson, {})
