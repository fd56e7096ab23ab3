"""What the chapter on pictures says is true, and its arithmetic can be checked from the screen."""

import random
import re
from fractions import Fraction

import pytest

import repetend
from repetend.algorithms.steps import result_of
from repetend.frames import Scene, plain
from repetend.lessons import lesson_named
from repetend.playback import END, open_run
from support import real_input

LESSON = lesson_named("denoise")
CHAPTER = LESSON.chapter_named("picture")
EXAMPLE = CHAPTER.invent(random.Random(1))


def run_of(text=EXAMPLE.text, **options):
    return open_run(LESSON, "picture", text, {**EXAMPLE.options, **options})[0]


def numbers(text):
    found = re.findall(r"−?\d[\d,]*(?:\.\d+)?", text)
    return [Fraction(number.replace(",", "").replace("−", "-")) for number in found]


@pytest.mark.parametrize(
    "noise", [{"flip": "0.1"}, {"flip": "0.9"}, {"channel": "sent,0,1\n0,0.95,0.05\n1,0.2,0.8"}]
)
def test_each_line_of_the_arithmetic_follows_from_those_above(noise):
    run, verdicts = run_of(**noise), set()
    output = result_of(run.report()).data()["output"]
    for pixel in range(45, 1270, 11):
        scene = result_of(run.scene(END, {"pixel": str(pixel)}))
        if pixel % 44 in (0, 43):
            assert "copied as it is" in scene.sentence
            continue
        labels, *columns = zip(*(row.cells for row in scene.pictures[2].rows[:-1]), strict=True)
        (*flips, total), (kept, flip) = numbers(labels[1]), numbers(labels[3])
        cells = [[numbers(cell)[0] for cell in column] for column in columns]
        for colour, (seen, by_noise, surplus, sent, chance, arrived) in enumerate(cells):
            rounding = Fraction(1, 10 ** len(columns[0][1].partition(".")[2]))
            assert abs(by_noise - flips[colour % len(flips)] * total) <= rounding / 2
            assert surplus == seen - by_noise
            assert abs(sent - surplus / (kept - flip)) <= 1.2 * rounding
            assert abs(arrived - sent * chance) <= rounding
        z = int("is black" in scene.sentence)
        assert cells[0][0] + cells[1][0] == total
        assert cells[0][5] + cells[1][5] == cells[z][0]
        changes = output[pixel] != str(z)
        assert changes == (cells[1 - z][5] > cells[z][5]) == ("it turns" in scene.sentence)
        verdicts.add(changes)
    assert verdicts == {False, True}


def test_the_steps_add_up_to_the_result():
    run = run_of(neighbours="8")
    scenes = [scene for scene in run.scenes() if isinstance(scene, Scene)]
    changed = [re.search(r"changes? (\d+) pixel", scene.sentence)[1] for scene in scenes[4:-1]]
    assert sum(map(int, changed)) == result_of(run.report()).facts["changed"] > 0
    assert scenes[-2].pictures[0].after.pixels == scenes[-1].pictures[0].after.pixels


def test_the_score_and_the_rates_are_those_of_the_output():
    run = run_of()
    output, scene = result_of(run.report()).data()["output"], result_of(run.scene(END, {}))
    left = sum(map(str.__ne__, output, EXAMPLE.text))
    (errors,), (mended,) = numbers(scene.status.title), numbers(scene.status.notes[0].text)
    assert numbers(scene.status.notes[1].text) == [errors - mended, left - (errors - mended)]
    rates = {row.id: row.cells[-1] for row in scene.pictures[2].rows}
    assert rates["4"] == f"{left / len(output):.2%}"
    assert re.findall(r"[\d.]+%", scene.sentence) == [
        rates[key] for key in ("noisy", "4", "majority", "row")
    ]
    beside = result_of(run.scene(END, {"method": "majority"})).pictures[0]
    assert (beside.before.label, beside.after) == ("3×3 majority", scene.pictures[0].after)


def test_the_examples_show_what_they_promise():
    def errors(example):
        source = real_input(example.data) if example.data else example.text
        scene = result_of(open_run(LESSON, "picture", source, example.options)[0].scene(END, {}))
        return {row.id: numbers(row.cells[-1])[0] for row in scene.pictures[2].rows}

    crowded = errors(CHAPTER.examples[2])
    assert crowded["20"] > crowded["majority"]
    photo = errors(CHAPTER.examples[3])
    assert max(photo["4"], photo["8"]) < min(photo["12"], photo["20"])


def test_a_tile_leads_to_a_pixel_in_its_context():
    run = run_of(neighbours="12")
    for tile in result_of(run.scene(END, {})).pictures[1].tiles:
        scene = result_of(run.scene(3, {"pixel": tile.go["view.pixel"]}))
        around, context = scene.pictures[2].tiles
        assert context.rows == tile.rows
        assert re.findall("[01]", "".join(around.rows)) == re.findall("[01]", "".join(tile.rows))


def test_a_typed_picture_may_have_a_row_a_line():
    rows = ["#####", "#####", "##.##", "#####", "####"]
    report = result_of(run_of("\n".join(rows), clean="0", flip="0").report())
    assert list(report.lines()) == ["11111", "11111", "11011", "11111", "11110"]


def test_a_script_can_step_through_a_picture():
    picture = repetend.read_picture(b"P1 3 3 000 010 000")
    steps = list(repetend.steps("denoise", picture, chapter="picture", neighbours=4))
    assert "0 white centres and 1 black centre" in plain(steps[3].sentence)
