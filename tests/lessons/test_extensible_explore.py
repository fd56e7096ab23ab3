"""What extensible motifs find in real proteins, and what the lesson says of occurrences apart."""

import functools
import json
import re

import pytest

from algorithms import extensible_oracle as oracle
from lessons.test_extensible_lesson import EXAMPLES, SEEDED, motifs_in, spans
from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.frames import Link, plain
from repetend.lessons import lesson_named
from repetend.playback import END, open_run
from support import playback_of, scenes, sentences

LESSON = lesson_named("extensible")
FINGER = "C..C............H-H"


@functools.cache
def explored(number):
    return playback_of(LESSON, LESSON.chapters[-1], LESSON.real_examples[number])


def scene_of(playback, **view):
    return result_of(playback.scene(END, view))


def rows_in(scene):
    return [
        [plain(cell).replace("∘", ".").replace("⋯", "-") for cell in row.cells]
        for row in scene.pictures[1].rows
    ]


def lines_in(tape):
    return [(track.label, "".join(x.cell.text for x in track.cells)) for track in tape.tracks]


def links_in(rich):
    if isinstance(rich, Link):
        return [rich.go]
    return [go for part in rich for go in links_in(part)] if isinstance(rich, list | tuple) else []


def test_the_zinc_finger_is_in_the_first_five_with_its_ten_fingers():
    first = scene_of(explored(0))
    assert "budget" not in plain(first.sentence)
    assert rows_in(first)[0] == ["C..C............H", "11", "142.6"]
    assert [FINGER, "10", "137.0"] in rows_in(first)[:5]
    scene = scene_of(explored(0), find=FINGER.lower())
    assert re.search("15 spans.* 10 occurrences that lie apart", plain(scene.sentence))
    *fingers, motif = lines_in(scene.pictures[2])
    assert (len(fingers), motif[0]) == (10, "Motif")
    assert fingers[0] == ("at 267", "CELCSYTCPRRSNLDRHMKSH")
    assert fingers[-1] == ("at 524", "CSHCDKTFRQKQLLDMHFKRYH")
    assert len({track.cells[-1].column for track in scene.pictures[2].tracks}) == 1


def test_watching_the_finger_opens_the_step_that_found_it():
    go, example = (
        scene_of(explored(0), find=FINGER).pictures[2].actions[0].go,
        LESSON.real_examples[0],
    )
    growing = open_run(LESSON, go["chapter"], example.source, example.options)[0]
    frame = json.loads(result_of(growing.frame(0, {"made": go["view.made"]}))[1])["scene"]
    assert "it is maximal" in str(frame["sentence"])
    assert frame["status"]["notes"][-1]["text"]["text"] == "C∘∘C∘∘∘∘∘∘∘∘∘∘∘∘H⋯H"


def test_the_globins_share_the_stretch_round_their_histidine():
    scene = scene_of(explored(1))
    assert "budget" not in plain(scene.sentence)
    assert rows_in(scene)[0] == ["LS.LH...L.VDP.NF..L", "35", "1,663.9"]
    assert len(scene.pictures[0].lanes[0].borders) == 44
    entries = LESSON.real_examples[1].source.decode().split(">")[1:]
    records = {name: "".join(rows) for name, *rows in map(str.split, entries)}
    pages = (scene_of(explored(1), places=str(at)).pictures[2] for at in range(0, 35, 10))
    places = [(*label.split(" at "), row) for x in pages for label, row in lines_in(x)[:-1]]
    assert len({name for name, _, _ in places}) == 35
    assert all(records[name].startswith(row, int(at)) for name, at, row in places)


def test_a_lower_quorum_finds_the_leucine():
    assert ["C..C.........L..H-H", "8", "147.5"] in rows_in(scene_of(explored(2)))[:2]


def test_a_long_motif_is_paged_from_end_to_end():
    half = "".join(map(chr, range(0x100, 0x140)))
    playback = open_run(LESSON, "explore", f"{half}/{half}", {"max-gap": "0"})[0]
    pages = [scene_of(playback).pictures[2]]
    for _ in range(2):
        onward = links_in(pages[-1].note)[-1]["view.columns"]
        pages.append(scene_of(playback, columns=onward).pictures[2])
    assert "".join(lines_in(page)[0][1] for page in pages) == half


def test_each_verdict_is_true_with_apart():
    for text in SEEDED:
        maximal = set()
        for told in sentences("extensible", text, "grow", apart=1)[1:-1]:
            pattern = re.search(r"(?:cell|gives) ([a-d∘⋯]+)", told)[1]
            count = oracle.most_apart(spans(pattern, text))
            if kept := re.search(r"keeps (\d+) of \d+ occurrences apart", told):
                assert int(kept[1]) == count
            assert "start" not in told
            assert ("under the quorum" in told) == (count < 2)
            if longer := re.search(r"extends (?:left, )?to (\S+),", told):
                assert oracle.most_apart(spans(longer[1], text)) >= 2
            if "it is maximal" in told:
                maximal.add(pattern.replace("∘", ".").replace("⋯", "-"))
        assert maximal == set(oracle.maximal_motifs(text, 2, 2, False, apart=True))


def test_the_cells_are_counted_apart_and_stay_in_their_records():
    assert sentences("extensible", "aaa", max_gap=0, apart=1)[-3].startswith("No cell has 2")
    told = sentences("extensible", ">s1\nAC\n>s2\nGT", record="all")
    assert [line[:17] for line in told[1:-3]] == ["Positions 0 and 1", "Positions 2 and 3"]


def test_the_example_shows_what_its_note_promises():
    assert max(motifs_in("Occurrences apart"), key=len) == "abab"
    last = scenes("extensible", EXAMPLES["Occurrences apart"].text, "grow", max_gap=0)[-1]
    assert plain(last.pictures[1].rows[0].cells[0]) == "ababab"


@pytest.mark.parametrize(
    ("text", "shares"), [("aaxbcdef", True), ("abzdabyxd", False), ("", False)]
)
def test_motifs_that_share_their_letters_bring_the_offer(text, shares, capsys):
    for chapter in ("grow", "explore"):
        links = links_in(scenes("extensible", text, chapter)[-1].sentence)
        assert [go["apart"] for go in links] == ["1"] * shares
        assert not links_in(scenes("extensible", text, chapter, apart=1)[-1].sentence)
    main(["extensible", "--text", text])
    assert ("Add --apart" in capsys.readouterr().out) == shares
    main(["extensible", "--text", text, "--json"])
    assert ("Add --apart" in capsys.readouterr().err) == shares


def test_the_command_offers_apart_for_a_long_input(capsys):
    assert main(["extensible", "--data", "globins", "--record", "all"]) == 2
    assert "With the option apart, the limit is 20,000." in capsys.readouterr().err


def test_a_partial_result_says_so():
    scene = scenes("extensible", "xabcydxabczwdab", "explore", budget=700)[-1]
    assert "partial" in plain(scene.sentence)
    assert "so far" in scene.pictures[1].title
