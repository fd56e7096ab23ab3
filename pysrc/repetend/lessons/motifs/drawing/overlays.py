"""Texts and motifs laid over one another, as several chapters draw them."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.motifs.census import t_string
from repetend.algorithms.motifs.generation import located
from repetend.algorithms.motifs.merges import Shifts
from repetend.engines.motifs.generation import combine
from repetend.engines.motifs.strand import Packed, Strand
from repetend.frames import Rich, Scene, Tape
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.lists import result_list
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say


def copies_at(artist: Artist, quorum: int, shifts: Shifts) -> list[Layer]:
    """One copy slides right. Several slide left, so that each starts at its shift."""
    text = artist.strand.text
    if quorum == 2:
        copies = [Layer(say("Copy"), text, sum(shifts))]
    else:
        copies = [Layer(say("{shift} left", shift=shift), text, -shift) for shift in shifts]
    return [Layer(say("Text"), text), *copies]


def sliding(artist: Artist, quorum: int, shifts: Shifts, answer: Layer | None, view: View) -> Tape:
    layers, size = copies_at(artist, quorum, shifts), len(artist.strand.text)
    # A copy's tail may run off the picture.
    extent = range(size + size // 2 + 1) if quorum == 2 else range(-size // 2, size + 1)
    return artist.overlay(say("The text against itself"), layers, answer, view, extent)


def first_column(shifts: Shifts) -> int:
    """Where the copies begin to overlap, as `sliding` draws them."""
    return shifts[0] if len(shifts) == 1 else 0


def column_of(merge: Packed, shifts: Shifts, offset: int) -> int:
    """How far a place in a merge lies from the left edge of all that `sliding` draws."""
    left_edge = 0 if len(shifts) == 1 else -len(merge.text) // 2
    return first_column(shifts) + merge.start + offset - left_edge


def merge_layer(artist: Artist, shifts: Shifts, merge: Packed) -> Layer:
    return artist.layer(say("Merge"), merge, first_column(shifts) + merge.start)


def stacked(artist: Artist, merge: Packed, starts: Sequence[int], view: View) -> Tape:
    """The text once for each of these occurrences, over what the rows share."""
    text = artist.strand.text
    rows = [Layer(say("At {position}", position=start), text, -start) for start in starts]
    extent = range(-max(starts), len(text) - min(starts))
    answer = artist.layer(say("Merge"), merge)
    return artist.overlay(say("Occurrences, lined up"), rows, answer, view, extent)


def hole_on_the_t(k: int, view: View) -> Tape:
    """A pattern of k places in AᵏTAᵏ. It meets both ends, and any hole meets the T."""
    text = t_string(k)
    artist = Artist(Look("characters"), Strand(text))
    pattern = tuple(None if 1 == place < k - 1 else "A" for place in range(k))
    motif = artist.strand.packed(located(pattern, text))
    title = say("One of the maximal motifs")
    return at_occurrences(artist, title, motif, view)


def shifted_plus(artist: Artist, x: Packed, y: Packed, shift: int, view: View) -> Tape:
    """It is drawn under the text, at an occurrence of x."""
    text, start = artist.strand.text, x.start
    layers = [artist.layer("x", x, start), artist.layer("y", y, start + shift)]
    shared = combine(artist.strand, x, y, shift)
    answer = artist.layer("x ⊕ y", shared, shared.start) if shared else None
    extent = range(start + min(0, shift), start + max(len(x), shift + len(y)))
    with_text = range(min(0, extent.start), max(len(text), extent.stop))
    if len(with_text) <= columns_that_fit([item or "" for item in text[:60]], 0):
        extent = with_text
    tape = artist.overlay(say("What two motifs share"), layers, answer, view, extent)
    first, stop = tape.columns
    above = artist.track("text", Layer(say("Text"), text), range(first, stop), lambda _: "")
    return replace(
        tape,
        note=say("x lies at one of its occurrences"),
        tracks=[above, *tape.tracks],
        boxes=[replace(box, span=replace(box.span, track=1)) for box in tape.boxes],
        arcs=(),
        ruler=(max(0, first), min(stop, len(text))),
    )


def listing(
    artist: Artist, sentence: Rich, title: str, motifs: Sequence[Packed], view: View
) -> Scene:
    """The last step of most chapters: a list, with the chosen motif drawn in the text."""
    table, chosen = result_list(artist, title, motifs, view)
    drawn = at_occurrences(artist, say("The chosen motif"), chosen, view, rows=6)
    return Scene(sentence, [drawn, table], split=0.48)
