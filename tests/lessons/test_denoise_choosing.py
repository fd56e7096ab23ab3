"""The table of charges, and the error that an experiment follows."""

import random
import re
from collections import Counter
from fractions import Fraction

import pytest

from repetend import denoise
from repetend.algorithms.steps import result_of
from repetend.engines.denoise.channel import MatrixChannel
from repetend.engines.denoise.sources import markov, sent_through
from repetend.frames import plain
from repetend.lessons import lesson_named
from repetend.lessons.denoise.examples import A_BEST_K, SOURCES
from repetend.playback import END, open_run
from support import scenes

FLIP = Fraction(1, 10)


def number(text):
    return Fraction(text.replace(",", "").replace("−", "-") or 0)


def answer(counts, z):
    sent = [(seen - FLIP * sum(counts)) / (1 - 2 * FLIP) for seen in counts]
    return 1 - z if sent[1 - z] * FLIP > sent[z] * (1 - FLIP) else z


def charged(counts, *, moves):
    """By the article's table."""
    total = 0
    for z in (0, 1):
        other = [n + moves * (1 if x != z else -1) for x, n in enumerate(counts)]
        mine, theirs = answer(counts, z), answer(other, 1 - z)
        total += counts[z] * (FLIP if mine != theirs else ((mine != z) - FLIP) / (1 - 2 * FLIP))
    return total


@pytest.mark.parametrize("seed", range(4))
def test_each_row_holds_the_charges_that_the_article_teaches(seed):
    text = markov(40 * (seed + 1), 0.15, seed).translate({0: "0", 1: "1"})
    for k, scene in enumerate(scenes("denoise", text, "choose-k", max_k=4)[1:-1], 1):
        windows = Counter(text[at - k : at + k + 1] for at in range(k, len(text) - k))
        tallies = {
            f"{w[:k]}□{w[k + 1 :]}": [windows[w[:k] + z + w[k + 1 :]] for z in "01"]
            for w in windows
        }
        *rows, total = ([plain(cell) for cell in row.cells] for row in scene.pictures[2].rows)
        for label, *cells in rows:
            if "□" in label:
                context, *said = re.findall(r"[\d□]+", label)
                group = [tallies.pop(context)]
                assert list(map(int, said)) == group[0]
            else:
                group = [one for one in tallies.values() if (sum(one) == 1) == ("once" in label)]
                assert int(label.split()[0]) == len(group)
            sums = [sum(charged(one, moves=moves) for one in group) for moves in (0, 1)]
            assert list(map(number, cells)) == [sum(map(sum, group)), *sums]
        assert f"is {total[3]} ÷ {total[1]} =" in plain(scene.sentence)


@pytest.mark.parametrize(
    "options", [{}, {"range": "5:70"}, {"loss": "sent,a,b,c\na,0,2,1\nb,1,0,1\nc,3,1,0"}]
)
def test_the_columns_add_up_to_their_totals(options):
    text = "".join(random.Random(1).choices("abc", [6, 2, 1], k=90))
    for scene in scenes("denoise", text, "choose-k", clean=1, flip=0.3, max_k=3, **options)[1:-1]:
        *rows, total = (list(map(number, row.cells[1:])) for row in scene.pictures[2].rows)
        assert list(map(sum, zip(*rows, strict=True))) == pytest.approx(total, abs=0.003)
        assert f"The true loss is {total[3]} ÷" in plain(scene.sentence)


def test_the_leading_example_shows_what_it_promises():
    def least(curve):
        return min(curve.points, key=lambda point: point.y).x

    def ending(seed):
        options = {**A_BEST_K.options, "seed": str(seed), "max-k": "5"}
        run = open_run(lesson_named("denoise"), "choose-k", A_BEST_K.text, options)[0]
        return list(map(least, result_of(run.scene(END, {})).pictures[0].series[:3]))

    assert ending(A_BEST_K.options["seed"]) == [5, 3, 3]
    assert sum(l3 == true for _, l3, true in map(ending, range(1, 11))) in (4, 5, 6)


@pytest.mark.parametrize("source", ["symmetric", "high-order"])
def test_the_error_that_is_followed_is_counted_and_decided_as_dude_does(source):
    options = {"source": source, "length": "1500", "max-k": "6", "flip": "0.1"}
    run = open_run(lesson_named("denoise"), "experiments", "", options)[0]
    noisy, fates = noisy_bits(source), set()
    for error in range(8):
        for k in (1, 3, 6):
            scene = result_of(run.scene(k, {"error": str(error)}))
            tape = scene.pictures[2]
            centre = tape.tracks[len(tape.tracks) // 2].cells[tape.columns[1] // 2]
            at, told = int(centre.id.removeprefix("noisy")), plain(scene.sentence)
            held = [
                noisy[i]
                for i in range(k, len(noisy) - k)
                if noisy[i - k : i] == noisy[at - k : at]
                and noisy[i + 1 : i + k + 1] == noisy[at + 1 : at + k + 1]
            ]
            assert (centre.cell.text, centre.cell.mark) == (noisy[at], "bad")
            assert re.search(rf"holds {held.count('0')} zeros? and {held.count('1')} ones?", told)
            is_mended = denoise(noisy, flip=0.1, k=k)["output"][at] != noisy[at]
            assert ("mends it" in told) == is_mended
            fates.add(is_mended)
    assert fates == {True, False}


def noisy_bits(name):
    source = SOURCES[name]
    clean = markov(1500, source.switch, 1, source.lag)
    channel = MatrixChannel([[1 - FLIP, FLIP], [FLIP, 1 - FLIP]])
    return sent_through(channel, clean, 1).translate({0: "0", 1: "1"})
