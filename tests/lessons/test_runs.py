"""Motifs ranked by their longest run: in the functions, the commands and Explore."""

import csv
import io
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.steps import result_of
from repetend.engines.motifs.runs import longest_run
from repetend.engines.motifs.spelling import Speller
from repetend.frames import plain, to_json
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from repetend.playback import END, open_run
from support import command, command_json, real_input, refusal

CHAINS = {"record": "13", "with-record": "34"}
TWO_RECORDS = ">one\nACGTT\n>two\nGGACGA\n"


def explored(lesson, source, **options):
    return open_run(lesson_named(lesson), "explore", source, options)[0]


def scene_of(playback, **view):
    return result_of(playback.scene(END, view))


def rows_of(playback, **view):
    text = result_of(playback.csv(view))
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))[1:]


def lines_of(tape):
    return ["".join(placed.cell.text for placed in track.cells) for track in tape.tracks]


def aligned_in(tape):
    """The occurrences and then the motif, each joined across its bands."""
    height = 1 + next(at for at, track in enumerate(tape.tracks) if track.rule)
    return ["".join(lines_of(tape)[row::height]) for row in range(height)]


def watched(lesson, source, options, scene):
    go = scene.pictures[2].actions[0].go
    playback = open_run(lesson_named(lesson), go["chapter"], source, options)[0]
    view = {key.removeprefix("view."): value for key, value in go.items() if key != "chapter"}
    return result_of(playback.scene(result_of(playback.frame(0, view))[0], view))


def run_of(pattern, between=""):
    items = pattern.split(between) if between else re.findall(r"\\?.", pattern)
    return max(map(len, "".join("x "[item == "."] for item in items).split()))


@given(st.lists(st.integers(1, 70), min_size=1, max_size=6))
def test_the_longest_run_is_the_first_of_its_length(lengths):
    flags = "0".join("1" * length for length in lengths)
    start = flags.index("1" * max(lengths))
    assert longest_run(int(flags[::-1], 2)) == range(start, start + max(lengths))


def test_sort_and_top_agree_with_sorting_the_whole_list():
    dice = random.Random(3)
    for _ in range(60):
        symbols = dice.choice(["ab", "a.-b", "a" * 30 + "b", ["a", "ab", "a!", "b"]])
        s, t = (dice.choices(symbols, k=dice.randint(1, 60)) for _ in range(2))
        between = " " * isinstance(symbols, list)
        texts = [s, t] if between else ["".join(s), "".join(t)]
        for search, given_texts, kind in (
            (repetend.motifs, texts[:1], dice.choice(["tiling", "merges"])),
            (repetend.common, texts, dice.choice(["strong", "weak"])),
        ):
            usual, top = search(*given_texts, kind=kind)["motifs"], dice.randint(1, 40)
            scored = [motif | {"score": run_of(motif["pattern"], between)} for motif in usual]
            scored.sort(key=lambda motif: (-motif["score"], motif["pattern"]))
            assert search(*given_texts, kind=kind, sort="run")["motifs"] == scored
            assert search(*given_texts, kind=kind, sort="run", top=top)["motifs"] == scored[:top]
            assert search(*given_texts, kind=kind, top=top)["motifs"] == usual[:top]


@pytest.mark.parametrize("sort", ["pattern", "run"])
def test_a_motif_that_is_left_out_is_not_spelled(monkeypatch, sort):
    spelled, whole = [], Speller.whole
    monkeypatch.setattr(Speller, "whole", lambda *given: spelled.append(1) or whole(*given))
    repetend.motifs(letters(random.Random(1), "ACGT", 300), sort=sort, top=5)
    assert len(spelled) == 5


def test_the_command_shows_a_long_motif_by_its_run():
    words = ["motifs", "--data", "ctcf", "--sort", "run", "--top", "2"]
    _, second, headline = command(*words)[1].splitlines()
    assert second == "…PPAKK  a run of 5 at 198 and 645, in a motif 200 long"
    assert headline == "679 tiling motifs. The list keeps the first 2."
    assert command_json(*words, "--summary") == {"count": 2, "complete": True}
    assert "one of: pattern, run" in refusal("motifs", "--text", "abab", "--sort", "size")


def test_the_second_record_comes_from_the_second_input_or_else_the_first(tmp_path):
    (first := tmp_path / "first.fa").write_text(TWO_RECORDS)
    (second := tmp_path / "second.fa").write_text(">x\nTT\n>y\nHGKKV\n>z\nCGTA\n")
    alpha = repetend.read(real_input("globins"), record=13)
    for words, s, t in (
        ([first, "--with-record", 2], "ACGTT", "GGACGA"),
        ([first, second, "--record", 2, "--with-record", 3], "GGACGA", "CGTA"),
        ([first, second, "--record", 2], "GGACGA", "HGKKV"),
        (["--data", "globins", second, "--record", 13, "--with-record", 2], alpha, "HGKKV"),
    ):
        assert command_json("common", *words) == repetend.common(s, t)


def test_a_second_record_that_cannot_be_had_is_named():
    assert "no record 2" in refusal("common", "--text", "abab", "--with-record", 2)
    status, _, notes = command("common", "--text", TWO_RECORDS, "--with", "AC", "--with-record", 2)
    assert status == 0
    assert "--with-record has no effect" in notes


def test_the_function_takes_records():
    expected = repetend.common("GGACGA", "ACGTT")
    for content in (TWO_RECORDS, TWO_RECORDS.encode()):
        assert repetend.common(content, content, record=2, with_record=1) == expected
    assert repetend.common(TWO_RECORDS, "ACGTT", record=2) == expected
    with pytest.raises(repetend.InputError, match="Only a sequence file"):
        repetend.common(TWO_RECORDS, "ACGTT", with_record=2)


@pytest.mark.parametrize("lesson", ["motifs", "common"])
def test_explore_lists_the_basis_by_run_and_lines_up_what_each_motif_matches(lesson):
    dice = random.Random(4)
    for _ in range(8):
        s, t = (letters(dice, "abc", dice.choice([12, 70])) for _ in range(2))
        quorum = 2 if len(s) > 12 else dice.choice([2, 3])
        options = {"with": t} if lesson == "common" else {"quorum": str(quorum)}
        found = (
            repetend.common(s, t, sort="run")
            if lesson == "common"
            else repetend.motifs(s, quorum=quorum, sort="run")
        )["motifs"]
        playback = explored(lesson, s, **options)
        rows = rows_of(playback)
        for chosen, (motif, row) in enumerate(zip(found, rows, strict=True)):
            pattern, run = motif["pattern"], motif["score"]
            offset = re.search(rf"\w{{{run}}}", pattern).start() if len(pattern) > 44 else 0
            lanes = motif["positions"] if lesson == "common" else [motif["positions"]]
            assert row[0].strip("…").replace("∘", ".") in pattern
            assert row[1:3] == [str(run), str(len(pattern.replace(".", "")))]
            assert row[4:] == [" ".join(str(at + offset) for at in lane) for lane in lanes]
            scene = scene_of(playback, chosen=str(chosen))
            *occurrences, shown = aligned_in(scene.pictures[2])
            assert all(re.fullmatch(shown.replace("∘", "."), line) for line in occurrences)
            assert run_of(shown.replace("∘", ".")) == run
            if chosen < 3:
                made = watched(lesson, s, options, scene)
                assert pattern[:12] in plain(made.sentence).replace("∘", ".")
                assert run_of(lines_of(made.pictures[0])[-1].replace("∘", ".")) == run


def test_every_occurrence_can_be_paged_to_when_the_columns_page_too():
    playback = explored("common", "a" * 50, **{"with": "a" * 58})
    first = scene_of(playback).pictures[2]
    (more,) = (part for part in first.note if hasattr(part, "go"))
    second = scene_of(playback, places=more.go["view.places"]).pictures[2]
    labels = [track.label for tape in (first, second) for track in tape.tracks[:-1]]
    assert labels == ["s 0", *(f"t {at}" for at in range(9))]


def test_the_shade_follows_the_runs():
    lanes = scene_of(explored("common", "abcxyz", **{"with": "qqabcz"})).pictures[0].lanes
    assert [lane.shades for lane in lanes] == ["964004", "009644"]


def test_explore_says_when_its_list_is_cut_or_partial():
    text = letters(random.Random(1), "ACGT", 60)
    cut = explored("motifs", text, top="3")
    assert rows_of(cut) == rows_of(explored("motifs", text))[:3]
    assert plain(scene_of(cut).sentence).startswith("Top keeps 3 of ")
    for lesson in ("motifs", "common"):
        told = plain(scene_of(explored(lesson, text, budget="9", **{"with": text})).sentence)
        assert told.startswith("The work budget ran out")
        assert told.endswith("was found before that.")


def test_the_repeat_of_the_common_deletion_is_among_the_first_five():
    genome = real_input("mitochondrion")
    playback = explored("motifs", genome)
    first = scene_of(playback)
    (row,) = (row for row in first.pictures[1].rows[:5] if "ACCTCCCTCACCA" in plain(row.cells[0]))
    assert (row.cells[1], row.cells[3]) == ("13", "4,977")
    assert first.pictures[1].title == "16,537 tiling motifs"
    assert (8469 + 6, 13446 + 6) in first.pictures[0].links
    scene = scene_of(playback, chosen=row.id)
    assert plain(scene.sentence).startswith(
        "This motif's longest run, ACCTCCCTCACCA, is at 8,469 and 13,446."
    )
    assert all("ACCTCCCTCACCA" in line for line in aligned_in(scene.pictures[2]))
    assert len(to_json(scene)) < 20_000
    assert "shift 4,977" in plain(watched("motifs", genome, {}, scene).sentence)


def test_find_knows_a_long_motif_by_its_other_long_runs():
    near, far = "0123456789", "ZYXWVUTS"
    s, t = (f"{near}{filler * 500}{far}" for filler in "ab")
    playback = explored("common", s, **{"with": t})
    ((name, *_),) = rows_of(playback, find=far.lower())
    assert name == f"{near}…"


def test_the_two_chains_share_the_stretch_round_the_haem():
    globins = real_input("globins")
    words = ["--data", "globins", "--record", 13, "--with-record", 34, "--sort", "run", "--top", 1]
    assert re.findall(rb">(\w+)", globins)[12:34:21] == [b"HBA_PONPY", b"HBB_CALAR"]
    (best,) = command_json("common", *words)["motifs"]
    assert re.search(r"HGKKV.*LS\.LH\.\.KL\.VDP\.NF", best["pattern"])
    scene = scene_of(explored("common", globins, **CHAINS))
    for shown in (plain(scene.pictures[1].rows[0].cells[0]), aligned_in(scene.pictures[2])[-1]):
        assert re.search("HGKKV.*LS∘LH", shown)
    assert len(scene.pictures[0].lanes) == 2


def test_the_notes_on_the_protein_and_the_tune_are_true():
    names = [row[0] for row in rows_of(explored("motifs", real_input("ctcf"), top="5"))]
    assert any("RPHKC∘∘C" in name for name in names)
    assert any("GEKPY∘C∘∘C" in name for name in names)
    tune = explored("motifs", real_input("melody"), words="1")
    _, run, _, _, starts = rows_of(tune)[0]
    assert (run, starts) == ("6", "14 20")
    assert scene_of(tune).pictures[1].rows[0].sound == [67, 69, 67, 65, 64, 60]
