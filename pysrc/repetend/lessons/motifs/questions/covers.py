"""The test for covers, on a motif of one text."""

from dataclasses import replace

from repetend.algorithms.motifs.bases import BASES
from repetend.engines.motifs.strand import Packed
from repetend.frames import Question, Rich
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import where
from repetend.kit.motifs.questions.covering import about_a_covered_row, about_covers
from repetend.kit.motifs.questions.lineup import Lineup, Occurrence
from repetend.kit.view import TAPE_COLUMNS
from repetend.messages import passage, say

TESTS = {
    "irredundant": say(
        "Do the irredundant test yourself: a cover counts only if it is maximal, and starts where "
        "the motif does."
    ),
    "primitive": say(
        "Do the primitive test yourself: a cover counts only if it starts where the motif does."
    ),
    "tiling": say("Do the tiling test yourself: every cover counts, wherever it starts."),
}


def tiling_test(artist: Artist, motif: Packed, quorum: int) -> Question | None:
    lineup = _lined_up(artist, motif, quorum)
    rule = say(
        "A more specific pattern counts as a cover only if it meets the quorum of {quorum}.",
        quorum=quorum,
    )
    return about_covers(lineup, passage(_occurs(artist, motif), rule)) if lineup else None


def deciding_test(artist: Artist, motif: Packed, quorum: int, *, is_first: bool) -> Question | None:
    """The last of the three tests that the motif passes, or else the first.

    It is asked before any is shown, since each test's picture hints at the next.
    """
    lineup = _lined_up(artist, motif, quorum)
    if not lineup:
        return None
    tests = [replace(lineup, basis=basis) for basis in BASES]
    test = next((test for test in reversed(tests) if test.witnesses()), tests[0])
    sentence = passage(_occurs(artist, motif), TESTS[test.basis])
    # Where covers may only reach right, the last row is the usual witness. Once shows that.
    if test.basis != "tiling" and test.witnesses() == [test.rows[-1]] and not is_first:
        return about_a_covered_row(test, sentence)
    return about_covers(test, sentence)


def _lined_up(artist: Artist, motif: Packed, quorum: int) -> Lineup | None:
    text = [letter or "" for letter in artist.strand.text[: TAPE_COLUMNS + 1]]
    if len(text) > TAPE_COLUMNS:
        return None
    lineup = Lineup(artist, motif.pattern, [Occurrence(text, at) for at in motif.positions], quorum)
    return lineup if lineup.is_worth_asking() else None


def _occurs(artist: Artist, motif: Packed) -> Rich:
    return say("{motif} occurs at {places}.", motif=artist.name(motif, 14), places=where(motif))
