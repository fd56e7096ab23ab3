"""Neighbourhoods and contexts as little tiles."""

from collections.abc import Callable, Container, Sequence

from repetend.algorithms.denoise.pictures import REACH, Shape, margins, neighbourhood
from repetend.algorithms.denoise.rule import Counts
from repetend.engines.denoise.channel import Channel
from repetend.engines.denoise.pictures import Census, Scan
from repetend.frames import Tile, Tiles
from repetend.kit.view import select
from repetend.messages import say, say_n

from ..narration.weights import Weighing, suspect

MOST_TILES = 8
AROUND = 4  # pixels, on each side of the one in a close-up


def _square(reach: int, character: Callable[[tuple[int, int]], str]) -> list[str]:
    steps = range(-reach, reach + 1)
    return ["".join(character((down, across)) for across in steps) for down in steps]


def _pattern(shape: Shape, characters: str) -> list[str]:
    drawn = {(0, 0): "?", **dict(zip(shape, characters, strict=True))}
    return _square(max(margins(shape)), lambda step: drawn.get(step, " "))


def shapes(chosen: int | None) -> Tiles:
    tiles = [
        Tile(
            str(size),
            _pattern(neighbourhood(size), "+" * size),
            [say("{size} pixels", size=size)],
            say("in use") if size == chosen else say("Use these."),
            "focus" if size == chosen else "",
            {"neighbours": str(size), "step": "1"},
        )
        for size in REACH
    ]
    return Tiles(title=say("Which pixels are neighbours?"), tiles=tiles)


def context_tile(shape: Shape, key: int, lines: Sequence[str]) -> Tile:
    about = say("black neighbours: {black} of {size}", black=key.bit_count(), size=len(shape))
    return Tile(str(key), _pattern(shape, f"{key:0{len(shape)}b}"), lines, about)


def close_up(scan: Scan, pixel: int, shape: Shape = (), key: int | None = None) -> Tiles:
    """With a shape, all else is faded. With a key, the context stands beside it."""
    row, column = divmod(pixel, scan.width)

    def character(step: tuple[int, int]) -> str:
        y, x = row + step[0], column + step[1]
        if not (0 <= y < scan.height and 0 <= x < scan.width):
            return " "
        inks = "○●" if step == (0, 0) else "01" if step in shape or not shape else ".:"
        return inks[scan.noisy[y * scan.width + x]]

    place = say("row {row}, column {column}", row=row, column=column)
    about = say("a black pixel") if scan.noisy[pixel] else say("a white pixel")
    tiles = [Tile("around", _square(AROUND, character), [place], about)]
    if key is not None:
        tiles.append(context_tile(shape, key, [say("its context")]))
    return Tiles(title=say("Close-up"), tiles=tiles)


def counts_in_words(m: Counts) -> list[str]:
    return [say("{count} white", count=m[0]), say("{count} black", count=m[1])]


def contexts(
    scan: Scan, counted: Census, first: int, marked: int | None, decided: Container[int]
) -> Tiles:
    """From the rank `first` on. The marked context takes the last place, if it has no other."""
    keys = counted.ranked[first : first + MOST_TILES]
    if marked is not None and marked not in keys:
        keys = [*keys[: MOST_TILES - 1], marked]
    tiles = []
    for key in keys:
        m, rank = counted.counts[key], counted.ranked.index(key)
        effect = _effect(scan.channel, m) if rank in decided else ""
        tile = context_tile(
            counted.shape, key, [say("no. {rank}", rank=rank + 1), *counts_in_words(m), effect]
        )
        go = select("pixel", example_of(scan, counted, key))
        tiles.append(
            Tile(tile.id, tile.rows, tile.lines, tile.about, "focus" if key == marked else "", go)
        )
    return Tiles(
        title=say("Contexts, commonest first"),
        note=say_n("{n} in all", "{n} in all", len(counted.ranked)),
        tiles=tiles,
        room=MOST_TILES,
        empty=say("No pixel has a whole context."),
    )


def _effect(channel: Channel, m: Counts) -> str:
    white, black = (Weighing(channel, m, z).changes for z in (0, 1))
    if white and black:
        return say("swapped")
    return say("turns black") if white else say("turns white") if black else say("no change")


def example_of(scan: Scan, counted: Census, key: int) -> int:
    """A pixel of the suspect colour in this context: if it can be, one after the middle."""
    window = 2 * key + suspect(scan.channel, counted.counts[key]).z
    try:
        return counted.windows.index(window, middle_of(scan))
    except ValueError:
        return counted.windows.index(window)


def middle_of(scan: Scan) -> int:
    return scan.height // 2 * scan.width + scan.width // 2
