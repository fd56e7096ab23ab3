"""What the article computes."""

import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from math import log2

from repetend.algorithms.bits import fibonacci, fixed, width
from repetend.algorithms.compare import entropy_bits
from repetend.algorithms.sequitur.stream import grammar_bits
from repetend.api.compare import compare
from repetend.api.pointers import pointers
from repetend.api.sequitur import sequitur
from repetend.frames import Bar, Bars, Cell, Placed, Rich, Row, Scene, Table, Tape, Track
from repetend.inputs.library import content_of
from repetend.kit.symbols import Look
from repetend.messages import say

from .examples import OPENING
from .narration import entropy_line

__all__ = ["entropy_bits", "entropy_line", "fibonacci", "log2", "width"]

LOOK = Look("characters")
PAGE = content_of("moby-dick").decode()[: int(OPENING.options["first"])]
LONGER = content_of("moby-dick").decode()[:12000]
LETTERS = len(set(PAGE))
PAGE_RULES = sequitur(PAGE)["rules"]
PAGE_SIZE = sum(map(len, PAGE_RULES))
PAGE_WIDTH = width(LETTERS + len(PAGE_RULES) - 1)
SKEWED, SHORT_CODES = "abacabad", {"a": "0", "b": "10", "c": "110", "d": "111"}
IN_ORDER, SHUFFLED = "abcd" * 6, "cadbbdacdcabadbccbdabacd"
THRICE = "abcd" * 3


@cache
def sizes(text: str) -> dict[str, int]:
    methods = compare(text, budget=int(OPENING.options["budget"]))["methods"]
    return {method["name"]: method["bits"] for method in methods}


def rule(number: int) -> Cell:
    return Cell(str(number), "rule", number - 1, f"rule{number}")


def as_grammar(text: str) -> str:
    return grammar_bits(sequitur(text)["rules"], sorted(set(text)))


def two_codes() -> Iterator[Scene]:
    even = {letter: fixed(number, 2) for number, letter in enumerate(SHORT_CODES)}
    for title, code in ((say("A fixed-length code"), even), (say("Short for common"), SHORT_CODES)):
        letters = [Cell(letter, colour=list(code).index(letter)) for letter in SKEWED]
        rows = {
            say("Text"): letters,
            say("Code"): [Cell(code[letter], "text") for letter in SKEWED],
        }
        tracks = [
            Track(label, [Placed(f"{label}{at}", cell, at) for at, cell in enumerate(cells)])
            for label, cells in rows.items()
        ]
        yield Scene("", [Tape(title=title, tracks=tracks, columns=(0, len(SKEWED)))])


def entropy_table(text: str) -> Scene:
    rows = [
        Row(
            letter,
            [
                LOOK.cell(letter),
                str(count),
                f"log₂({len(text)} ÷ {count}) = {log2(len(text) / count):.3f}",
                f"{count * log2(len(text) / count):.2f}",
            ],
        )
        for letter, count in sorted(Counter(text).items())
    ]
    head = [say("Symbol"), say("Count"), say("Bits for one"), say("Bits for all")]
    return Scene("", [Table(title=text, head=head, rows=rows, align="llLr")])


def two_orders() -> Iterator[Scene]:
    for text in (SHUFFLED, IN_ORDER):
        bars = [
            Bar(say("fixed-length"), 2 * len(text)),
            Bar(say("Pointers"), pointers(text)["bits"]),
        ]
        guide = entropy_line(text), say("entropy: {bits}", bits=entropy_line(text))
        high = pointers(SHUFFLED)["bits"]
        yield Scene("", [Bars(title=text, bars=bars, guide=guide, high=high)])


def grammar_stream() -> Iterator[Scene]:
    """The parts are cut from the real stream, and come into sight one by one."""
    rules, stream = sequitur(THRICE)["rules"], as_grammar(THRICE)
    each = width(len(set(THRICE)) + len(rules) - 1)
    parts: list[tuple[Rich, Rich, Sequence[int]]] = [
        (say("How many bodies"), str(len(rules)), [len(fibonacci(len(rules)))])
    ]
    for number, body in enumerate(rules):
        name = rule(number) if number else "S"
        cells = [rule(item) if isinstance(item, int) else Cell(item) for item in body]
        length = say("Length of {rule}, plus 1", rule=name)
        parts.append((length, f"{len(body)} + 1", [len(fibonacci(len(body) + 1))]))
        parts.append((say("Body of {rule}", rule=name), cells, [each] * len(body)))
    lines: list[list[Rich]] = []
    for label, value, widths in parts:
        codes = []
        for size in widths:
            codes.append(stream[:size])
            stream = stream[size:]
        lines.append([label, value, " ".join(codes), str(sum(widths))])
    assert not stream
    head = [say("Part"), say("Says"), say("Written as"), say("Bits")]
    for known in range(len(lines)):
        rows = [
            Row(str(at), line, "focus" if at == known else "")
            if at <= known
            else Row(str(at), [*line[:2], "?", "?"], "faint")
            for at, line in enumerate(lines)
        ]
        yield Scene("", [Table(title=say("The stream"), head=head, rows=rows, align="llLr")])


assert sum(len(SHORT_CODES[letter]) for letter in SKEWED) == entropy_bits(SKEWED) == 14
assert sorted(IN_ORDER) == sorted(SHUFFLED)
assert pointers(IN_ORDER)["bits"] < entropy_bits(IN_ORDER) < pointers(SHUFFLED)["bits"]
assert sequitur(THRICE)["rules"] == [[1, 1, 1], [*"abcd"]]
assert sequitur("xyzxyz")["rules"] == [[1, 1], [*"xyz"]]
assert (len(as_grammar(THRICE)), len(as_grammar("xyzxyz"))) == (3 + 4 + 9 + 5 + 12, 21)
assert entropy_bits(PAGE) < min(sizes(PAGE).values()) == sizes(PAGE)["zlib"]
assert sorted(sizes(PAGE), key=sizes(PAGE).__getitem__)[:3] == ["zlib", "bz2", "lzma"]
assert entropy_bits(LONGER) > 8 * len(zlib.compress(LONGER.encode()))
assert width(LETTERS) < PAGE_WIDTH
