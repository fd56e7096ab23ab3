"""Where a piece's second part starts, and what name a sorted pair gets."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.denoise.naming import Paired
from repetend.frames import Box, Placed, Question, Scene, Span, Track
from repetend.kit.answers import position, whole
from repetend.kit.pointing import pointable
from repetend.kit.questions import ask_for
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing.artist import Artist
from ..drawing.names import pairs_table
from ..drawing.sequence import noisy_row

START = 3  # of the piece that is asked about


def second_part(artist: Artist, paired: Paired) -> Question | None:
    part, length, stop = paired.part, paired.length, START + paired.length
    row = noisy_row(artist, range(stop))
    if part < 2 or len(paired.pairs) <= START or not row:
        return None
    last = min(row.columns[1] - part, stop)
    piece = Box("piece", Span(0, START, stop - 1))

    def copy(label: str, start: int) -> Track:
        cells = [
            Placed(
                f"{label}{at}",
                artist.symbol(ord(artist.noisy[at]), "" if START <= at < stop else "bad"),
                at,
            )
            for at in range(start, start + part)
        ]
        return Track(label, cells)

    tracks = [*row.tracks, copy(say("First part"), START)]
    top = replace(row, tracks=tracks, boxes=[piece])

    def played_out(given: int) -> Scene:
        boxes, end = [piece], given + part
        cause = say("It reaches outside the piece, so equal pieces could get different names.")
        if end < stop:
            boxes.append(Box("left", Span(0, max(end, START + part), stop - 1), "bad"))
            cause = say("It leaves out the piece's end, so different pieces could get one name.")
        told = say(
            "Your second part covers positions {first} to {last}.", first=given, last=end - 1
        )
        tried = replace(top, tracks=[*tracks, copy(say("Your part"), given)], boxes=boxes)
        return Scene(passage(told, cause), [tried])

    told = say(
        "Pieces of length {part} have names. Now each of length {length} gets the names of two of "
        "them.",
        part=part,
        length=length,
    )
    why = say(
        "It starts at {start}, so as to end where the piece ends. The two parts must cover the "
        "piece exactly, and may overlap.",
        start=stop - part,
    )
    return ask_for(
        f"part;overlaps={length < 2 * part}",
        say("The boxed piece is named by two parts. Where does the second part start?"),
        Scene(told, [pointable(top, {f"noisy{at}": at for at in range(last + 1)})]),
        position(0, last),
        [stop - part],
        why,
        played_out,
    )


def new_name(
    artist: Artist, paired: Paired, order: Sequence[int], names: Sequence[int]
) -> Question | None:
    """Of a piece that comes after a repeat, so that its name is not its place in the list."""
    table = pairs_table(artist, paired, order, View())
    place = 2 * len(table.rows) // 3
    start = order[place]
    name, pair = names[start], _written(paired, start)
    if not 0 < name < place:
        return None
    rows = [replace(row, mark="focus" if row.id == str(start) else "") for row in table.rows]

    def played_out(given: int) -> Scene:
        named = pairs_table(
            artist,
            paired,
            order,
            View(),
            [given if at == start else one for at, one in enumerate(names)],
        )
        named.rows = [
            replace(row, mark="bad" if row.id == str(start) or names[int(row.id)] == given else "")
            for row in named.rows
        ]
        if given in names:
            told = say(
                "The name {given} belongs to the pair {other}, so two different pieces would share "
                "it.",
                given=given,
                other=_written(paired, names.index(given)),
            )
        else:
            told = say("The names here run only from 0 to {last}.", last=max(names))
        slip = (
            say("Count the different pairs, not the rows.") if given in (place, place + 1) else ""
        )
        return Scene(
            passage(told, slip or (say("The first name is 0.") if given == name + 1 else "")),
            [named],
        )

    return ask_for(
        "renamed",
        say(
            "Names are given from 0 up. What name does the marked piece, at {start}, get?",
            start=start,
        ),
        Scene(
            say("The pairs are sorted. Read down each column in turn."), [replace(table, rows=rows)]
        ),
        whole(0, 10**9),
        [name],
        say(
            "It gets {name}, the number of different pairs before {pair}. Equal pairs share a "
            "name.",
            name=name,
            pair=pair,
        ),
        played_out,
    )


def _written(paired: Paired, start: int) -> str:
    return "({:d}, {:d})".format(*paired.pairs[start])
