"""The answers about motifs, against brute force, and what a wrong answer is told."""

import re
from functools import cache

import pytest

from algorithms import motif_oracle as oracle
from lessons.questioning import assert_answers_are, numbers, pointed_at, questions_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named

LESSON = lesson_named("motifs")


def asked(chapter, step, text="AAAATATA", **options):
    found = questions_of(LESSON, LESSON.chapter_named(chapter), Example("", text, "", options))
    return next(question for at, question in found if at == step)


def patterns(text):
    return [found.replace("∘", ".") for found in re.findall(r"\b[ACGT][ACGT∘]*\b", plain(text))]


@cache
def motifs_of(text, quorum, basis):
    lists = oracle.motif_lists([text], quorum)
    return oracle.maximal(lists) if basis == "irredundant" else lists


def covers(text, quorum, basis, motif, place):
    """Each cover that counts, by the definitions, with the position at which it starts."""
    return [
        (cover, place - offset)
        for cover, places in motifs_of(text, quorum, basis).items()
        for offset in oracle.occurrences(motif, cover)
        if cover != motif and (0, place - offset) in places and (basis == "tiling" or not offset)
    ]


def letters_that_cover(text, quorum, basis, motif, place):
    own = {place + at for at, item in enumerate(motif) if item != "."}
    for position in set(range(len(text))) - own:
        kept = "".join(x if at in {*own, position} else "." for at, x in enumerate(text))
        first = min(place, position)
        places = {(0, at + place - first) for at in oracle.occurrences(kept.strip("."), text)}
        grown = motifs_of(text, quorum, "irredundant").values()
        counts = {"tiling": True, "primitive": first == place}
        counts["irredundant"] = first == place and places in grown
        if len(places) >= quorum and counts[basis]:
            yield str(position)


def shared(x, y, shift):
    return oracle.merge([x[max(0, shift) :], y[max(0, -shift) :]])


def truth(example, _, question):
    text, told, (kind, _, basis) = (
        example.text,
        question.scene.sentence,
        question.case.partition(":"),
    )
    tracks = question.scene.pictures[0].tracks
    if kind in ("witness", "cover"):
        motif, quorum = patterns(told)[0], numbers(told)[-1] if "quorum" in plain(told) else 2
        if kind == "cover":
            return letters_that_cover(text, quorum, basis, motif, numbers(question.prompt)[0])
        places = oracle.occurrences(motif, text)
        return [str(at) for at in places if not covers(text, quorum, basis, motif, at)]
    if kind == "occurrence":
        drawn = {box.span.first for box in question.scene.pictures[0].boxes}
        return [*map(str, oracle.occurrences(patterns(question.prompt)[0], text) - drawn)] or [
            "none"
        ]
    if "pattern" in example.options:
        places = oracle.occurrences(example.options["pattern"], text)
        return [oracle.merge([text[at - min(places) :] for at in places])]
    if tracks[1].label != "x":
        return [oracle.merge([text, text[numbers(told)[0] :]])]
    x, y = ("".join(one.cell.text for one in row.cells).replace("∘", ".") for row in tracks[1:3])
    if kind == "merge":
        return [shared(x, y, tracks[2].cells[0].column - tracks[1].cells[0].column)]
    wanted = patterns(question.prompt)[0]
    return [str(shift) for shift in range(-len(y), len(x)) if shared(x, y, shift) == wanted]


@pytest.mark.parametrize(
    "chapter", ["merges", "maximal", "tiling", "bases", "regenerate", "higher-quorum"]
)
def test_the_answers_are_those_of_the_definitions(chapter):
    assert_answers_are(truth, "motifs", chapter, inputs=8)


def test_a_chart_asks_for_the_real_count_and_the_last_one_will_not_do():
    question = asked("counts", 3)
    count = len(oracle.all_kinds("AAAATAAAA", 2)["maximal"])
    assert question.answers == [str(count)]
    assert [question.judge(guess).right for guess in ("7", "11", "14")] == [False, False, True]
    chart = question.scene.pictures[0]
    assert count not in [point.y for series in chart.series for point in series.points]


@pytest.mark.parametrize(
    ("chapter", "step", "answer", "told"),
    [
        ("merges", 2, "AAA....", "An outer ∘ says nothing"),
        ("merges", 5, "AAATA", "closed up they stand in the wrong columns"),
        ("merges", 5, "AA", "no reason to stop"),
        ("merges", 5, "AATATA", "You put [T] in the marked column, which holds [T] and [A]"),
        ("merges", 9, "2", "it needs [A] at position 4, but the text has [T]"),
        ("merges", 9, "7", "runs off the end"),
        ("merges", 9, "3", "found already"),
        ("tiling", 21, "2", "has that letter already"),
        ("tiling", 21, "3", "A∘AA, which occurs only once"),
        ("bases", 1, "5", "The occurrence at 5 is no witness"),
        ("bases", 11, "0", "The row at 1 has the same letter in that column, so AAA covers both"),
        ("regenerate", 2, "2", "share A, which is not AA"),
        ("regenerate", 4, "AAA", "[A] meets a ∘"),
        ("higher-quorum", 7, "6", "occurs only twice. With a quorum of 3"),
        ("counts", 3, "2", "under the dashed lower bound"),
        ("counts", 3, "11", "by +4. It really changes by +8"),
    ],
)
def test_a_wrong_answer_is_told_why_it_fails(chapter, step, answer, told):
    assert told in plain(asked(chapter, step).judge(answer).scene.sentence)


@pytest.mark.parametrize(("answer", "told"), [("4", "starts to the left"), ("10", "not maximal")])
def test_a_cover_that_does_not_count_is_told_apart(answer, told):
    assert told in plain(asked("bases", 11, "CACACATACATAC").judge(answer).scene.sentence)


def test_to_miss_a_stray_is_wrong():
    feedback = asked("tiling", 21, "CACACATACATAC").judge("None")
    assert "also fits the text at 3" in plain(feedback.scene.sentence)


@pytest.mark.parametrize("typed", ["AA.ATA", "aa∘ata", " A A . A T A "])
def test_a_merge_may_be_typed_in_any_natural_way(typed):
    assert asked("merges", 5).judge(typed).right


@pytest.mark.parametrize("typed", ["a .b", "a␣.b"])
def test_a_space_is_a_letter_where_the_text_has_one(typed):
    assert asked("merges", 8, "a xba yb").judge(typed).right


@pytest.mark.parametrize("typed", ["AAxATA", "...", "A" * 40])
def test_what_is_no_pattern_of_these_rows_costs_nothing(typed):
    assert asked("merges", 5).judge(typed).unread


def test_every_row_can_be_pointed_at():
    assert pointed_at(asked("bases", 11).scene) == ["0", "1", "3", "5"]
