"""The pictures of the paper test and of the counts, held to the definitions."""

import random
import re

import pytest

from algorithms import motif_oracle as oracle
from repetend.algorithms.motifs.census import s_string, t_string
from repetend.frames import plain
from repetend.kit.questions import letters
from support import scenes

TEXTS = [letters(random.Random(seed), ["AC", "AAC"][seed % 2], 5 + seed % 5) for seed in range(16)]
PATTERN = r"[A-Z](?:[A-Z∘]*[A-Z])?"


def spelled(track, *marks):
    """The column where the marked letters start, and the pattern that they make."""
    marked = {one.column: one.cell.text for one in track.cells if one.cell.mark in marks}
    return min(marked), "".join(marked.get(at, ".") for at in range(min(marked), max(marked) + 1))


def has_cover(text, start, motif, quorum, *, may_start_earlier):
    """By one more letter, which any cover must have."""
    for column in range(-start if may_start_earlier else 0, len(text) - start):
        if 0 <= column < len(motif) and motif[column] != ".":
            continue
        others = [at + column for at in oracle.occurrences(motif, text)]
        if sum(0 <= at < len(text) and text[at] == text[start + column] for at in others) >= quorum:
            return True
    return False


@pytest.mark.parametrize(("chapter", "quorum"), [("bases", 2), ("higher-quorum", 3)])
def test_each_row_of_the_paper_test_is_judged_by_its_rule(chapter, quorum):
    seen = set()
    for text in TEXTS:
        maximal = oracle.all_kinds(text, 2)["maximal"]
        for scene in scenes("motifs", text, chapter):
            if not scene.pictures[0].title.startswith("Its occurrences, lined up"):
                continue
            told, tracks = plain(scene.sentence), scene.pictures[0].tracks
            rule = (re.findall("irredundant|primitive", told) or ["tiling"])[0]
            labels = [plain(track.label).split(": ") for track in tracks]
            assert any(name == "witness" for _, name in labels) != bool(
                re.search("is not|is dropped", told)
            )
            for track, (at, name) in zip(tracks, labels, strict=True):
                start, (_, motif) = int(at[3:]), spelled(track, "solid")
                offset, cover = spelled(track, "solid", "good", "bad")
                places = oracle.occurrences(cover, text)
                counts = len(places) >= quorum and (
                    rule == "tiling" or (offset == 0 and (rule == "primitive" or cover in maximal))
                )
                assert start + offset in places
                if name != "witness":
                    assert counts
                    assert name.replace("∘", ".") == cover != motif
                elif cover != motif:
                    assert not counts
                if rule != "irredundant":
                    is_tiling = rule == "tiling"
                    covered = has_cover(text, start, motif, quorum, may_start_earlier=is_tiling)
                    assert covered == (name != "witness"), (text, told)
                seen.add((name == "witness", cover == motif))
    assert seen >= {(False, False), (True, False)}


def test_a_cover_that_does_not_count_is_given_its_true_reason():
    reasons = set()
    for text in ["AAAATATA", *TEXTS]:
        maximal = {name.replace(".", "∘") for name in oracle.all_kinds(text, 2)["maximal"]}
        for chapter in ("bases", "higher-quorum"):
            for told in (plain(scene.sentence) for scene in scenes("motifs", text, chapter)):
                if grows := re.search(rf"({PATTERN}) starts there, but .* into ({PATTERN})", told):
                    assert grows[1] not in maximal
                    assert grows[2] in maximal
                    assert grows[2].endswith(grows[1])
                    reasons.add("grows")
                if rare := re.search(rf"({PATTERN}) used to cover it, but occurs only twice", told):
                    assert len(oracle.occurrences(rare[1].replace("∘", "."), text)) == 2
                    reasons.add("rare")
    assert reasons == {"grows", "rare"}


def sizes(scene):
    return [int(row.cells[1]) for row in scene.pictures[1].rows]


def test_the_kinds_of_maximal_motif_are_as_many_as_the_working_says():
    steps = scenes("motifs", "", "counts", chart="maximal")[1:-1]
    for k, scene in enumerate(steps, 2):
        assert sizes(scene) == [2 ** (k - 1), 2 ** (k - 1) - 1, 2**k - 1, k]
    for k in (2, 3, 4):
        text = t_string(k)
        merges = (
            "".join(a if a == b else "." for a, b in zip(text, text[shift:], strict=False))
            for shift in [*range(1, k), k + 1]
        )
        assert set(oracle.all_kinds(text, 2)["tiling"]) == {merge.strip(".") for merge in merges}


def test_every_pattern_with_two_holes_is_irredundant():
    steps = scenes("motifs", s_string(5), "counts", chart="irredundant")[1:-1]
    for k, scene in enumerate(steps, 5):
        two_holes, others, total, _ = sizes(scene)
        assert two_holes == (k - 2) * (k - 3) // 2 == total - others
