"""What the lesson on common motifs says is true."""

import random
import re

import pytest

import repetend
from algorithms import motif_oracle as oracle
from repetend.frames import plain
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from support import scenes

DICE = random.Random(1)
PAIRS = [[letters(DICE, "AACT", DICE.randint(1, 6)) for _ in "st"] for _ in range(30)]


def run(chapter, s, t, **options):
    return scenes("common", s, chapter, **{"with": t}, **options)


def told(chapter, s, t, **options):
    return [plain(scene.sentence).replace("∘", ".") for scene in run(chapter, s, t, **options)]


def basis(kind, s, t):
    return {motif["pattern"]: motif for motif in repetend.common(s, t, kind=kind)["motifs"]}


def test_each_shift_names_its_merge_and_its_pair():
    for s, t in PAIRS:
        pairs = {}
        for sentence in told("weak", s, t):
            if said := re.search(
                r"share (\S+), at (\d+) in s and (\d+) in t\. It is (\w+)", sentence
            ):
                assert (said[4] == "new") == (said[1] not in pairs)
                pairs.setdefault(said[1], []).append([int(said[2]), int(said[3])])
        assert pairs == oracle.weak_basis(s, t)


def test_the_tiles_that_are_named_together_hold_every_occurrence():
    dropped = 0
    for s, t in PAIRS:
        sentences = "\n".join(told("strong", s, t))
        assert set(re.findall(r"covers (\S+) at", sentences)) == set(oracle.strong_basis(s, t))
        claim = r"(\S+) is covered everywhere\. It is tiled by (.*), and dropped"
        for merge, tiles in re.findall(claim, sentences):
            for text in (s, t) if "others" not in tiles else ():
                assert oracle.occurrences(merge, text) == {
                    at + offset
                    for tile in re.split(", | and ", tiles)
                    for at in oracle.occurrences(tile, text)
                    for offset in oracle.occurrences(merge, tile)
                }
                dropped += 1
    assert dropped > 10


def test_the_working_covers_every_occurrence_of_a_dropped_merge_and_no_other_place():
    checked = 0
    for s, t in [("BANANA", "PANAMA"), *PAIRS[:10]]:
        for scene in run("strong", s, t):
            lines = [plain(line).replace("∘", ".") for line in scene.working]
            if lines[-1:] != ["That accounts for every occurrence."] or "more" in str(lines):
                continue
            merge = re.search(r"(\S+) starts", lines[0])[1]
            said = [
                re.findall(r"at ([\d, and]+) in s; ([\d, and]+) in t", x)[-1] for x in lines[:-1]
            ]
            for text, named in zip((s, t), zip(*said, strict=True), strict=True):
                assert set(map(int, re.findall(r"\d+", str(named)))) == oracle.occurrences(
                    merge, text
                )
            checked += 1
    assert checked > 3


@pytest.mark.parametrize("chapter", ["weak", "strong"])
@pytest.mark.parametrize("budget", [1, 8, 20])
def test_a_spent_budget_never_passes_a_part_off_as_the_whole(chapter, budget):
    last = run(chapter, "ATGATCATG", "ATCATGATC", budget=budget)[-1]
    assert re.fullmatch(
        r"The work budget ran out.*(so far|certainly|before that)[^.]*\.", plain(last.sentence)
    )
    assert last.pictures[0].title.endswith("so far")


def test_a_single_motif_is_spoken_of_as_one():
    assert told("weak", "AB", "AC")[-1].endswith("1 motif. Every common motif lies inside it.")
    assert "keeps the only merge" in told("strong", "AB", "AC")[-1]


def test_the_places_of_its_pairs_are_not_called_a_motifs_occurrences():
    table, in_s, _ = run("weak", "ACC", "AC")[-1].pictures
    assert [plain(heading) for heading in table.head[1::2]] == ["Found at", "Paired places"]
    assert in_s.title == "In s, at its pairs"


def test_the_examples_show_what_their_notes_promise():
    first, second, phrase, extra = (
        (x.text, x.options["with"]) for x in lesson_named("common").examples
    )
    assert all("AT" in text for text in first)
    assert "AT" not in basis("weak", *first)
    assert "AT" in basis("weak", *second).keys() - basis("strong", *second).keys()
    assert "the . man . to the sea" in basis("weak", *(text.split() for text in phrase))
    assert basis("weak", *extra)["C"]["pairs"] == [[2, 1]]
    assert basis("strong", *extra)["C"]["positions"] == [[1, 2], [1]]
