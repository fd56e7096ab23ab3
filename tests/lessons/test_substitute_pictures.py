"""Substitution on a real picture: the command, the function and what the chapter says."""

import json
import random
import re
import zlib

import pytest

import repetend
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.photographs import Trial
from repetend.frames import plain
from repetend.inputs.pictures.netpbm import as_pgm
from repetend.lessons import lesson_named
from repetend.lessons.substitute.examples import RAMP
from repetend.lessons.substitute.narration.photograph import beside_the_claim
from repetend.playback import open_run
from support import command_json, data_file, refusal, scenes, sentences

DICE = random.Random(5)
SLOPE = Picture(
    16,
    12,
    bytes(min(255, 16 * x + DICE.randrange(24) * (x % 2)) for _ in range(12) for x in range(16)),
)
QUICK = {"max_loss": 0.5, "budget": 1000}


def digits(picture, greys=16):
    return "".join(f"{value * greys // 256:x}" for value in picture.greys)


def figures(scene):
    found = re.findall(r"\d[\d,]*(?:\.\d+)?", plain(scene.sentence))
    return [float(x.replace(",", "")) for x in found]


def by_straight_lines(row):
    known = [(x, int(digit, 16)) for x, digit in enumerate(row) if digit != "."]
    for x in range(len(row)):
        a, low = max((one for one in known if one[0] <= x), default=known[0])
        b, high = min((one for one in known if one[0] >= x), default=known[-1])
        yield low if a == b else int(low + (high - low) * (x - a) / (b - a) + 0.5)


@pytest.mark.parametrize("greys", [2, 5, 16])
def test_a_picture_is_compressed_as_its_digits_are_and_restored_along_its_rows(greys):
    result = repetend.substitute(SLOPE, greys=greys, **QUICK)
    assert result.pop("width") == 16
    restored = [int(digit, 16) for digit in result.pop("restored")]
    assert result == repetend.substitute(digits(SLOPE, greys), **QUICK)
    assert result["lost"] or greys < 16
    rows = re.findall(".{16}", result["decoded"])
    assert restored == [grey for row in rows for grey in by_straight_lines(row)]


def test_the_command_prints_what_the_function_returns_and_writes_it(tmp_path):
    options = "--greys", 11, "--max-loss", 0.5, "--budget", 1000, "--out", tmp_path / "back.png"
    result = command_json("substitute", "-", *options, stdin=as_pgm(SLOPE))
    assert result == repetend.substitute(SLOPE, greys=11, **QUICK)
    back = repetend.read_picture((tmp_path / "back.png").read_bytes())
    assert (back.width, digits(back, 11)) == (16, result["restored"])
    assert (min(back.greys), max(back.greys)) == (0, 255)


def test_too_many_greys_or_pixels_are_refused():
    assert "greys cannot be '17'" in refusal("substitute", "-", "--greys", 17, stdin=as_pgm(SLOPE))
    with pytest.raises(repetend.InputError, match="100,000"):
        repetend.substitute(Picture(400, 251, bytes(400 * 251)))


def test_the_camera_takes_at_most_three_fifths_of_its_bits():
    camera = repetend.read_picture(data_file("pictures/camera-128.pgm").read_bytes())
    result = repetend.substitute(camera, max_loss=0.5)
    assert result["bits"] <= 0.6 * 4 * 128 * 128
    assert result["lost"] == result["decoded"].count(".") > 0.3 * 128 * 128


def test_the_chapter_s_figures_are_those_of_the_function():
    result, original = repetend.substitute(SLOPE, **QUICK), digits(SLOPE)
    exact = sum(a == b for a, b in zip(result["restored"], original, strict=True))
    lossless = 8 * len(zlib.compress(bytes(int(digit, 16) for digit in original), 9))
    *_, last = story = scenes("substitute", as_pgm(SLOPE), "pictures", **QUICK)
    lost = round(100 * result["lost"] / 192)
    assert figures(last) == [result["bits"], lossless, 40, 95, lost, round(100 * exact / 192, 1)]
    assert ("falls short of zlib" in plain(last.sentence)) == (result["bits"] > lossless)
    chart = last.pictures[1]
    assert chart.guide[0] == 95
    assert {point.y for point in chart.series[1].points} == {lossless}
    points = chart.series[0].points
    assert points[0].x == 100 > points[-1].x
    for point, scene in zip(points[1:], story[-5:-1], strict=True):
        _, bits, _, share = figures(scene)
        assert bits == point.y
        assert abs(share - point.x) <= 0.55


def test_any_pixel_can_be_asked_how_it_was_guessed():
    result, options = repetend.substitute(SLOPE, **QUICK), {"max-loss": "0.5", "budget": "1000"}
    playback = open_run(lesson_named("substitute"), "pictures", as_pgm(SLOPE), options)[0]
    step, kinds = min(3, len(result["phases"])) + 2, set()
    for pixel in range(0, 192, 3):
        scene = json.loads(result_of(playback.frame(step, {"pixel": str(pixel)}))[1])["scene"]
        is_hole, guess = result["decoded"][pixel] == ".", int(result["restored"][pixel], 16)
        is_wrong = result["restored"][pixel] != digits(SLOPE)[pixel]
        told = scene["sentence"]
        assert ("was not lost" not in told, "really" in told) == (is_hole, is_wrong)
        assert re.search(rf"(grey,|guess grey) {guess}\.", told)
        drawn = scene["pictures"][1]["series"][is_hole]["points"]
        assert (pixel % 16, guess) in [(point["x"], point["y"]) for point in drawn]
        kinds.add((is_hole, is_wrong))
    assert len(kinds) == 3


@pytest.mark.parametrize(
    ("lost", "exact", "words"),
    [(40, 95, "reach only"), (10, 99, "less to restore"), (40, 96, "match")],
)
def test_the_claim_is_met_only_with_as_much_lost_and_restored(lost, exact, words):
    assert words in beside_the_claim(Trial(None, "", lost, [0] * 100, exact, 100))


@pytest.mark.parametrize("size", [(1, 1), (1, 30), (30, 1)])
def test_a_thin_picture_steps_to_its_end(size):
    picture = Picture(*size, SLOPE.greys[:15].ljust(30, b"\0")[: size[0] * size[1]])
    told = sentences("substitute", as_pgm(picture), "pictures", pack=1, **QUICK)
    assert "Packing what is left saves nothing" in told[-1]


def test_a_picture_in_a_link_keeps_its_eight_greys():
    first = scenes("substitute", RAMP, "pictures", image="0080ff.204060", greys=16)[0]
    assert first.pictures[0].rows == [[0, 4, 7], [1, 2, 3]]
