"""What the article computes, and the scenes that it draws for itself."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from repetend.algorithms.denoise.naming import doubling
from repetend.algorithms.denoise.pictures import neighbourhood
from repetend.algorithms.denoise.ranges import climb, prepared
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.api.denoise.pictures import as_picture, distance, pose_picture
from repetend.api.denoise.setup import pose
from repetend.api.pictures import read_picture
from repetend.engines.denoise import pictures, tuned
from repetend.engines.denoise.channel import MatrixChannel, SymmetricChannel
from repetend.frames import (
    Box,
    Cell,
    Edge,
    Mark,
    Placed,
    Raster,
    Scene,
    Span,
    Tape,
    Tiles,
    Track,
)
from repetend.inputs import Reading, read
from repetend.inputs.library import content_of
from repetend.kit.rasters import layer
from repetend.messages import say

from .drawing import tiles
from .drawing.artist import Artist
from .drawing.counts import weighing
from .drawing.trees import climbs_picture
from .examples import A_WORD, RUNS
from .narration.decisions import Decision, explanation
from .narration.figures import brief
from .narration.weights import suspect

FLIP, NEIGHBOURS, CORNER = Fraction(1, 10), 12, (256, 104)

PAGE = pose_picture(read_picture(content_of("page")), Fraction(1, 20), None, 1)
CLEANED = result_of(pictures.denoised(PAGE.scan, neighbourhood(NEIGHBOURS)))
BEFORE, AFTER, BY_MAJORITY = (
    distance(PAGE.clean or b"", output)
    for output in (PAGE.scan.noisy, CLEANED, result_of(pictures.by_majority(PAGE.scan)))
)
assert AFTER < BEFORE < BY_MAJORITY

BITS = pose(RUNS.text, (), FLIP, None, int(RUNS.options["seed"]))
ARTIST = Artist(read(RUNS.text, Reading(), 100), BITS)
NOISY = list(map(ord, BITS.problem.noisy))
PLACES = [at for at in BITS.problem.positions(1) if NOISY[at - 1] == NOISY[at + 1] == 0]
ONES = sum(NOISY[at] for at in PLACES)
ZEROS, CONTEXT = len(PLACES) - ONES, ARTIST.context(PLACES[0], 1)
assert (ZEROS, ONES) == (11, 2)
assert [*result_of(tuned.denoised(BITS.problem, 1)).changes] == BITS.errors == [1, 5, 25]

WORD = pose(A_WORD.text, (), FLIP, None)
SPELLER = Artist(read(A_WORD.text, Reading(), 100), WORD)
LETTERS = tuple(map(ord, WORD.problem.noisy))


def decision(zeros: int = ZEROS, ones: int = ONES, flip: Fraction | float = FLIP) -> Decision:
    """On a 1."""
    return Decision(SymmetricChannel(2, Fraction(str(flip))), {0: zeros, 1: ones}, 1)


def sent(x: int, zeros: int = ZEROS, ones: int = ONES, flip: Fraction | float = FLIP) -> str:
    return brief(decision(zeros, ones, flip).sent(x))


def came(x: int, zeros: int = ZEROS, ones: int = ONES, flip: Fraction | float = FLIP) -> str:
    return brief(decision(zeros, ones, flip).arrived(x), 2)


def fewest_trusted(zeros: int, flip: Fraction | float = FLIP) -> int:
    return next(ones for ones in range(1, zeros + 1) if decision(zeros, ones, flip).answer)


assert [decision(flip=0.08).answer, decision().answer, fewest_trusted(ZEROS)] == [1, 0, 3]
assert [decision(15, 5, 0.2).answer, decision(16, 4).answer] == [0, 1]

REFUND = brief(-decision(1, 0).sent(1))
FAIR_CHARGE = brief(ZEROS * FLIP + ONES * decision(1, 0).sent(0))
assert [decision(10, 3).answer, decision(1, 0).answer, decision(0, 1).answer] == [1, 0, 1]
assert NOISY[1:-1].count(0) + ONES - 1 == 17  # the answers that are 0
assert sorted(NOISY[at] for at in range(1, 35) if NOISY[at - 1] < NOISY[at + 1]) == [0, 0, 1, 1]

LOPSIDED = Decision(MatrixChannel([[1 - FLIP, FLIP], [3 * FLIP, 1 - 3 * FLIP]]), {0: 9, 1: 16}, 0)
assert LOPSIDED.answer == 1


def page() -> Scene:
    def corner(pixels: bytes) -> Picture:
        whole, (width, height) = as_picture(PAGE.scan, pixels), CORNER
        rows = (whole.greys[row * whole.width :][:width] for row in range(height))
        return Picture(width, height, b"".join(rows))

    before, after = (
        layer(say("Noisy"), corner(PAGE.scan.noisy)),
        layer(say("Cleaned"), corner(CLEANED)),
    )
    return Scene("", [Raster(title="", before=before, after=after)])


def _received(lit: list[int], gone: bool = False) -> Track:
    """The symbols that have gone to the piles leave a faint copy behind."""

    def placed(at: int) -> Placed:
        if at not in lit:
            return Placed(f"at{at}", ARTIST.symbol(NOISY[at], "faint" if lit else ""), at)
        if gone:
            return Placed(f"was{at}", ARTIST.symbol(NOISY[at], "unread"), at)
        return Placed(f"at{at}", ARTIST.symbol(NOISY[at], "focus"), at)

    stop = PLACES[-1] + 2 if lit else len(NOISY)
    return Track(say("Received"), list(map(placed, range(stop))))


def _tape(tracks: list[Track], boxes: tuple[Box, ...] = ()) -> Scene:
    columns = 0, len(tracks[0].cells)
    return Scene("", [Tape(title="", tracks=tracks, columns=columns, ruler=columns, boxes=boxes)])


def received() -> Scene:
    return _tape([_received([])])


def _piles(zeros: list[int], ones: list[int]) -> list[Track]:
    return [
        Track(label, [Placed(f"at{at}", ARTIST.symbol(z), n) for n, at in enumerate(pile)])
        for z, (label, pile) in enumerate([(say("Pile of 0s"), zeros), (say("Pile of 1s"), ones)])
    ]


def gathering() -> Iterator[Scene]:
    yield _tape([_received([5]), *_piles([], [])], (Box("context", Span(0, 4, 6), "solid", 3),))
    yield _tape([_received(PLACES), *_piles([], [])])
    zeros, ones = ([at for at in PLACES if NOISY[at] == z] for z in (0, 1))
    yield _tape([_received(PLACES, gone=True), *_piles(zeros, ones)])


def flow(flip: float) -> Scene:
    """Each pile that was sent splits in two, and the four parts make the piles that we saw."""
    made = decision(flip=flip)

    def piles(name: str, *labels: str) -> Track:
        cells = (replace(ARTIST.symbol(z), text=labels[z], shape="pattern") for z in (0, 1))
        return Track("", [Placed(f"{name}{z}", cell, 6 * z, 6) for z, cell in enumerate(cells)])

    def part(x: int, z: int) -> Placed:
        count = brief(made.sent(x) * made.channel.exact_chance(x, z), 2)
        label = say("{count} stay", count=count) if x == z else say("{count} flip", count=count)
        mark: Mark = "focus" if z else ""
        cell = replace(ARTIST.symbol(x, mark), text=label, shape="pattern")
        return Placed(f"part{x}{z}", cell, 6 * x + 3 * z, 3)

    fates = [(x, z) for x in (0, 1) for z in (0, 1)]
    tape = Tape(
        title="",
        tracks=[
            piles(
                "sent",
                say("{count} zeros sent", count=brief(made.sent(0))),
                say("{count} ones sent", count=brief(made.sent(1))),
            ),
            Track("", []),
            Track("", [part(*fate) for fate in fates]),
            Track("", []),
            piles(
                "seen", say("{count} zeros seen", count=ZEROS), say("{count} ones seen", count=ONES)
            ),
        ],
        columns=(0, 12),
        edges=[
            *(Edge(f"sent{x}", f"part{x}{z}", x != z) for x, z in fates),
            *(Edge(f"part{x}{z}", f"seen{z}", x != z) for x, z in fates),
        ],
    )
    return Scene(explanation(ARTIST, made, CONTEXT), [tape])


def convincing(ones: int) -> Scene:
    made, piles = decision(ones=ones), _piles([*range(ZEROS)], [*range(ZEROS, ZEROS + ones)])
    tape = Tape(title="", tracks=piles, columns=(0, ZEROS))
    table = replace(weighing(ARTIST, made), height=0)
    return Scene(explanation(ARTIST, made, CONTEXT), [tape, table])


def page_contexts() -> Scene:
    """The commonest, then the commonest that turns black, then one that keeps both colours."""
    counted = result_of(pictures.census(PAGE.scan, neighbourhood(NEIGHBOURS)))
    rare = {key: suspect(PAGE.scan.channel, counted.counts[key]) for key in counted.ranked}
    keys = (
        next(key for key, one in rare.items() if one.changes and one.z == 1),
        next(key for key, one in rare.items() if one.changes and one.z == 0),
        next(key for key, one in rare.items() if not one.changes and one.m[1] > 2 * one.m[0]),
    )
    effects = say("turns white"), say("turns black"), say("no change")
    drawn = [
        tiles.context_tile(counted.shape, key, [*tiles.counts_in_words(rare[key].m), effect])
        for key, effect in zip(keys, effects, strict=True)
    ]
    return Scene("", [Tiles(title="", tiles=drawn)])


def doubled() -> Scene:
    """Each name stands under the first letter of its piece."""
    rounds = [list(LETTERS), *(result_of(doubling(LETTERS, length)) for length in (2, 4))]
    assert rounds[2][1] == rounds[2][4]
    letters = [Placed(f"at{at}", SPELLER.look.cell(z), at) for at, z in enumerate(A_WORD.text)]
    tracks = [
        Track(
            say("Length {length}", length=2**level),
            [Placed(f"{level}/{at}", Cell(str(n), "text"), at) for at, n in enumerate(names)],
        )
        for level, names in enumerate(rounds)
    ]
    boxes = [Box(f"piece{at}", Span(3, at, at)) for at in (1, 4)]
    boxes += [Box(f"half{at}", Span(2, at, at), "solid", 0) for at in (1, 3, 4, 6)]
    columns = 0, len(LETTERS)
    tape = Tape(
        title="", tracks=[Track("", letters), *tracks], columns=columns, boxes=boxes, ruler=columns
    )
    return Scene("", [tape])


def pair_name(start: int) -> int:
    return result_of(doubling(LETTERS, 2))[start]


def climbing() -> Iterator[Scene]:
    tree, jump = prepared(LETTERS)
    first, second = (climb(tree, jump, start, 2) for start in (3, 6))
    assert first[-1] == second[-1]
    assert [tree.depth[node] for node in first] == [8, 2]
    for climbs in ([], [first], [first, second]):
        yield Scene("", [replace(climbs_picture(SPELLER, tree, climbs), title="", note="")])
