"""What is said of a picture's lost pixels, and of the guesses."""

from collections.abc import Sequence
from fractions import Fraction

from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.pictures import Lost, beside, guess
from repetend.engines.substitute.greedy import is_too_long
from repetend.frames import Rich
from repetend.kit.extensible import named
from repetend.kit.prose import percent
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from .phases import TOO_LONG


def taken(event: Lost) -> Rich:
    name, gain = named(Look("characters"), event.phase.motif.pattern), event.phase.motif.gain
    if not event.holes:
        return say(
            "The motif {motif} gains {gain:,.2f} bits, and loses no pixel.", motif=name, gain=gain
        )
    return say_n(
        "The motif {motif} gains {gain:,.2f} bits, and its gaps lose {n} pixel.",
        "The motif {motif} gains {gain:,.2f} bits, and its gaps lose {n} pixels.",
        len(event.holes),
        motif=name,
        gain=gain,
    )


def decoded(run: Compression) -> str:
    if run.is_full():
        stop = say("The dictionary is full.")
    elif is_too_long(run.source):
        stop = TOO_LONG
    elif not run.ranking.exact:
        stop = say("The budget ran out, so a motif worth taking may have been missed.")
    elif run.phases:
        stop = say("No other candidate is worth taking.")
    else:
        stop = say("No candidate is worth taking.")
    if not (lost := len(run.lost())):
        return passage(stop, say("The decoder gets back every pixel."))
    back = say_n(
        "The decoder gets back every pixel but the {n} in the hole.",
        "The decoder gets back every pixel but the {n} in the holes.",
        lost,
    )
    return passage(stop, back)


def row_restored(row: int, holes: Sequence[int], width: int, right: int) -> str:
    if not holes:
        return say("Row {row} from the top has no hole, so it is copied.", row=row)
    if len(holes) == width:
        return say(
            "Row {row} from the top has no known pixel to guess from. It is filled with the "
            "darkest grey, which gets {right} exactly right.",
            row=row,
            right=right,
        )
    has = say_n(
        "Row {row} from the top has {n} hole.",
        "Row {row} from the top has {n} holes.",
        len(holes),
        row=row,
    )
    if holes[0] == 0 or holes[-1] == width - 1:
        guessed = say(
            "A hole at an end copies the nearest known pixel. In all, the guesses get {right} "
            "exactly right.",
            right=right,
        )
    else:
        guessed = say(
            "Straight lines between its known pixels get {right} exactly right.", right=right
        )
    return passage(has, guessed)


def one_guess(x: int, known: dict[int, int], original: int) -> str:
    """The arithmetic at one pixel of a row, and whether it came out right."""
    if x in known or not known:
        return how_guessed(x, known)
    if guess(x, known) == original:
        return passage(how_guessed(x, known), say("That is right."))
    return passage(how_guessed(x, known), say("It was really {grey}.", grey=original))


def how_guessed(x: int, known: dict[int, int]) -> str:
    if x in known:
        return say("Column {x} was not lost, so it keeps its grey, {grey}.", x=x, grey=known[x])
    if not known:
        return say("This row has none, so it is filled with the darkest grey.")
    left, right = beside(x, known)
    if left == right:
        return say(
            "Column {x} has a known pixel on one side only, and copies its grey, {grey}.",
            x=x,
            grey=guess(x, known),
        )
    return say(
        "The line from grey {one} at column {left} to grey {other} at column {right} is at "
        "{height:.3g} in column {x}, so we guess grey {grey}.",
        one=known[left],
        left=left,
        other=known[right],
        right=right,
        height=float(height_at(x, known)),
        x=x,
        grey=guess(x, known),
    )


def height_at(x: int, known: dict[int, int]) -> Fraction:
    """Of the line across a hole that has a known pixel on each side."""
    left, right = beside(x, known)
    return known[left] + Fraction(known[right] - known[left], right - left) * (x - left)


def outcome(lost: int, exact: int, total: int) -> str:
    if not lost:
        return say("No pixel was lost, so the picture is exact.")
    return say_n(
        "{n} pixel was lost, and now {exact} of {total} are exact ({share}).",
        "{n} pixels were lost, and now {exact} of {total} are exact ({share}).",
        lost,
        exact=exact,
        total=total,
        share=percent(exact / total),
    )
