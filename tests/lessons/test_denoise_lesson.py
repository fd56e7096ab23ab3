"""What the lesson on denoising says is true."""

import random
import re
from fractions import Fraction

import pytest

from repetend import InputError, denoise
from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.engines.denoise import plain as plain_code
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.frames import plain, to_json
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.lessons import lesson_named
from repetend.playback import END, open_run
from support import scenes, sentences

LESSON = lesson_named("denoise")
RUNS = LESSON.examples[0].text


def run_of(text, chapter=None, **options):
    given = {name.replace("_", "-"): str(value) for name, value in options.items()}
    return open_run(LESSON, chapter, text, given)[0]


def scene_at(step, text, chapter=None, view=None, **options):
    return result_of(run_of(text, chapter, **options).scene(step, view or {}))


def told(step, text, chapter=None, view=None, **options):
    return plain(scene_at(step, text, chapter, view, **options).sentence)


def example_of(chapter, number):
    example = (LESSON.chapter_named(chapter).examples or LESSON.examples)[number]
    return {"text": example.text, "chapter": chapter, **example.options}


def curves(**run):
    chart = scene_at(END, **run).pictures[0]
    return {series.label: [point.y for point in series.points] for series in chart.series}


def experiment(step=END, **options):
    return to_json(scene_at(step, "01", "experiments", length=300, max_k=2, **options))


def test_an_experiment_obeys_the_flip_the_channel_the_loss_and_the_range():
    one_sided, costly = "sent,1,0\n1,0.7,0.3\n0,0,1", "sent,0,1\n0,0,1\n1,5,0"
    given = [
        {},
        {"flip": 0.2},
        {"flip": 0},
        {"channel": one_sided},
        {"loss": costly},
        {"range": "9:99"},
    ]
    assert len({experiment(**options) for options in given}) == len(given)
    assert "a 0 with chance 0.2, and a 1 with chance 0.2" in experiment(0, flip=0.2)
    assert "a 0 with chance 0, and a 1 with chance 0.3" in experiment(0, channel=one_sided)
    assert "a 0 with chance 0.05, and a 1 with chance 0.25" in experiment(0, source="asymmetric")
    assert experiment(flip=0.1) == experiment()
    assert experiment(flip=0.1, source="text") == experiment(source="text")
    with pytest.raises(InputError, match="needs a row for each"):
        experiment(channel="sent,a,b\na,1,0\nb,0,1")
    with pytest.raises(InputError, match=r"A flip of 0\.5 on 2 symbols"):
        experiment(flip=0.5)


def test_the_command_passes_a_flip_to_an_experiment_only_if_one_is_given(capsys):
    words = "denoise --text 01 --steps --chapter experiments --length 200 --source high-order"
    for more, chance in (("", "0.02"), ("--flip 0.2", "0.2")):
        assert main(f"{words} {more}".split()) == 0
        assert f"a 0 with chance {chance}," in capsys.readouterr().out


@pytest.mark.parametrize("chapter", LESSON.chapters, ids=lambda chapter: chapter.name)
def test_every_control_is_read_by_its_chapter(chapter):
    read = set()
    for options in ({"clean": "1", "length": "100"}, {"source": "text", "estimator": "l2"}):
        playback, _, settings = open_run(LESSON, chapter.name, "0001000", options)
        list(playback.scenes())
        read |= settings.used
    assert {option.name for option in chapter.own_options()} <= read


@pytest.mark.parametrize(
    ("chapter", "options"),
    [
        *(("decide", {"k": k}) for k in (0, 2)),
        *(
            ("naming", {"k": 3, "naming": way})
            for way in ("fingerprint", "doubling", "suffix-tree")
        ),
        ("range", {"k": 2, "range": "3:15"}),
        ("choose-k", {"max_k": 3}),
    ],
)
def test_the_twin_draws_what_the_plain_code_draws(monkeypatch, chapter, options):
    def frames():
        run = run_of("aaaaaaaabbbbbbbbcccaaa", chapter, clean=1, **options)
        return [frame for frame in run.frames() if not isinstance(frame, float)]

    by_plain = frames()
    monkeypatch.setattr(plain_code, "MOST_PRODUCTS", 0)
    by_twin = frames()
    assert [to_json(frame.scene) for frame in by_plain] == [
        to_json(frame.scene) for frame in by_twin
    ]
    assert not any(frame.source.twin for frame in by_plain)
    assert by_twin[1].source.twin != (options.get("naming") == "fingerprint")


def test_the_opening_does_not_claim_that_the_noise_struck():
    assert told(0, "0000", alphabet="01", clean=1).startswith("Noise may have changed")
    assert told(0, "0010", flip=0).startswith("This channel never changes a symbol")


def verdict(zeros, ones, flip):
    run = {"text": "0" * zeros + "1" * ones, "view": {"why": str(zeros)}, "k": 0, "flip": flip}
    return told(END, **run), scene_at(END, **run).pictures[2].rows


def test_the_figures_of_a_decision_never_contradict_it():
    assert verdict(29, 21, 0.3)[0].endswith("That is a tie, so DUDE keeps it.")
    for flip, zeros, ones in [
        (0.1, 9, 2),
        (0.1, 23, 5),
        (0.1, 32, 7),
        (0.001, 700, 1),
        (0.3, 40, 29),
    ]:
        sentence, rows = verdict(zeros, ones, flip)
        real, flipped = map(Fraction, re.findall(r"\d+\.?\d*", sentence.partition("about")[2])[:2])
        assert [Fraction(row.cells[4]) for row in rows[:3]] == [flipped, real, ones]
        assert real != flipped
        assert real + flipped == ones
        threshold = 2 * flip * (1 - flip) / (flip**2 + (1 - flip) ** 2)
        assert (real < flipped) == (ones / zeros < threshold) == ("changes it" in sentence)


@pytest.mark.parametrize(("number", "step"), [(0, 35), (0, 59), (1, 130), (3, 60)])
def test_the_working_of_a_decision_can_be_checked_by_hand(number, step):
    lines = [plain(line) for line in scene_at(step, **example_of("decide", number)).working]
    figures = [
        [Fraction(found) for found in re.findall(r"-?\d[\d./]*(?<!\.)", sums.replace("−", "-"))]
        for sums in (line.partition(":")[2] for line in lines[1:5])
    ]
    for (seen, flip, total, kept, _, sent), (again, chance, arrived) in zip(
        figures[:2], figures[2:], strict=True
    ):
        assert abs((seen - flip * total) / (kept - flip) - sent) <= Fraction(1, 2000)
        assert again == sent
        assert abs(sent * chance - arrived) < Fraction(6, 1000)


def test_an_idle_run_gives_its_real_cause(capsys):
    for words, cause in [
        ("--text 0001000 --k 4", "No position has a whole context; choose a smaller k."),
        ("--text 0001000 --k 2 --range 0:2", "No position in the range has a whole context"),
        ("--text 0001000 --range 0:1", "in the range has a neighbour on both sides"),
        ("--text 01", "there is no k to try"),
    ]:
        assert main(["denoise", *words.split()]) == 0
        assert cause in capsys.readouterr().out
    assert "no position has 4 symbols on both sides" in told(END, "0001000", k=4)
    assert "no position in the range has 2" in told(END, "0001000", k=2, range="0:2")
    for chapter in ("decide", "naming", "range", "choose-k"):
        assert "in the range has a neighbour" in told(END, "0001000", chapter, range="0:1")


def test_the_last_step_shows_counts_from_a_far_range():
    assert scene_at(END, "01" * 100, k=1, range="150:160").pictures[1].rows


def test_names_are_called_exact_just_when_they_are():
    assert "Different pieces share a name" in told(END, "00011", "naming", k=2, modulus=3)
    dice, exact = random.Random(2), []
    for _ in range(60):
        text, modulus = "01" + "".join(dice.choices("01", k=dice.randint(5, 9))), dice.randint(2, 9)
        pieces = {text[at : at + 3] for at in range(len(text) - 2)}
        exact.append(len({int(piece, 2) % modulus for piece in pieces}) == len(pieces))
        assert ("No two different" in told(END, text, "naming", k=3, modulus=modulus)) == exact[-1]
    assert 5 < sum(exact) < 55


def test_even_the_large_modulus_is_named_where_it_matters():
    text = "0" * 70 + f"{LARGE_MODULUS:b}"
    assert "No two different" not in told(END, text, "naming", k=61)
    assert f"modulo {LARGE_MODULUS:,}" in told(2, text, "naming", k=61)
    assert "modulo" not in told(2, text, "naming", k=60)
    assert "modulo 3 " in told(2, text, "naming", k=2, modulus=3)


def test_the_paper_is_reported_rightly():
    why = {chapter.name: " ".join(chapter.why) for chapter in LESSON.chapters}
    assert "confuse" not in why["naming"]
    assert re.search(r"Theorem 3 .* confuse ab and ac", why["range"])
    assert re.search(r"order 11 .* 10⁵, a flip of 0\.2 .* Tolstoy over 26", why["experiments"])


def test_thin_counts_are_blamed_only_where_contexts_are_rare():
    bits = "".join(random.Random(3).choices("01", k=400))
    assert told(END, bits, "choose-k", clean=1, max_k=3).endswith("little or no gain.")
    assert told(END, RUNS, "choose-k", clean=1, flip=0).endswith("left nothing to mend.")
    assert told(END, **example_of("experiments", 3)).endswith("the contexts seldom recur.")


def test_a_tie_between_lengths_is_told_as_one():
    assert "is least at 12 values of k. The smallest, k = 1," in told(END, RUNS, "choose-k", flip=0)
    dice, kinds = random.Random(4), set()
    for seed in range(25):
        text = "0" * dice.randint(5, 30) + "1" * dice.randint(5, 30)
        run = {"text": text, "chapter": "choose-k", "clean": 1, "seed": seed, "max_k": 4}
        losses, sentence = curves(**run)["true loss"], told(END, **run)
        best = [k for k, loss in enumerate(losses, 1) if loss == min(losses)]
        k = int(re.search(r"chooses k = (\d)", sentence)[1])
        assert (f"the true best is {best[0]}." in sentence) == (len(best) == 1)
        assert ("which ties" in sentence) == (len(best) > 1 and k in best)
        assert (f"{len(best)} others tie" in sentence) == (len(best) > 1 and k not in best)
        kinds.add((len(best) > 1, k in best))
    assert len(kinds) == 4


def test_a_range_is_announced_as_it_is():
    assert told(0, RUNS, "range").startswith("The range is the whole text")
    assert told(0, RUNS, "range", range="3:4").startswith("Only position 3 will")
    assert told(0, RUNS, "range", range="3:9").startswith("Only positions 3 to 8 will")


def test_the_examples_of_deciding_and_naming_show_what_they_promise():
    def story(chapter, number):
        return "\n".join(sentences("denoise", **example_of(chapter, number)))

    assert re.search(r"In 0□0 we saw \[1\] .* changes it to \[0\]. That mends", story("decide", 0))
    assert "mended 3 errors, missed 0 and spoiled 0" in story("decide", 0)
    assert "chance of 1/30" in plain(scene_at(130, **example_of("decide", 1)).working)
    assert [panel.title for panel in scene_at(0, **example_of("decide", 2)).pictures] == [
        "Noisy",
        "Output",
    ]
    assert set(re.findall(r"changes it to \[(.)\]", story("decide", 3))) == {"1"}
    assert "mend" not in story("decide", 4)
    assert "rolls on" in story("naming", 0)
    assert re.search(r"11 rolls on .* So is 00, a different piece: a collision", story("naming", 1))
    assert "which altered 2 answers" in story("naming", 1)
    assert "parts of length 2, which overlap" in story("naming", 2)
    titles = [scene.pictures[1].title for scene in scenes("denoise", **example_of("naming", 3))]
    assert titles[-5:-1] == ["The suffix tree, cut at depth 2"] * 4


def test_the_leading_examples_show_what_they_promise():
    def story(chapter):
        (example,) = LESSON.chapter_named(chapter).leading_examples
        return sentences("denoise", example.text, chapter, **example.options)

    names = [re.search(r"it is (\d+)", told)[1] for told in story("naming") if "GATTAC" in told]
    assert names == [str(int("203301", 4) % 101)] * 3
    assert re.search("of position 5 is .* Position 2 reached the same", story("range")[4])


def test_every_hop_of_a_short_climb_is_drawn():
    scene = scene_at(4, **example_of("range", 0))
    hops = map(int, re.findall(r"(\d+) hops?", plain(scene.sentence)))
    landed = [branch for branch in scene.pictures[1].branches if branch.cell.colour is not None]
    depths = [re.search(r"goes (.*?)\.", plain(line))[1].split(" → ") for line in scene.working]
    assert [len(one) - 1 for one in depths] == list(hops) == [3, 7]
    assert sum(branch.cell.colour == 4 for branch in landed) == 7 + 1


def test_the_climbs_of_the_repeating_text_jump():
    kind = LESSON.chapter_named("range")
    example = kind.examples[1]
    settings = Settings([*READING_OPTIONS, *kind.own_options()], example.options)
    chapter = kind(LESSON.read([example.text], settings), settings)
    climbs = [event for event in chapter.steps() if not isinstance(event, float)]
    assert any(
        event.tree.parent[event.left[1]] != event.left[2] for event in climbs if event.left[2:]
    )


def test_the_examples_of_choosing_show_what_they_promise():
    long, runs, repeating, picture, _, noisy = (
        curves(**example_of("choose-k", at)) for at in range(6)
    )
    assert long["L̂₁"] == sorted(long["L̂₁"], reverse=True)
    for curve in (long["L̂₃"], long["true loss"]):
        assert curve[0] > curve[1] == min(curve) < curve[-1]
    for example in (runs, repeating):
        assert example["true loss"][0] == min(example["true loss"])
    assert picture["true loss"][0] > min(picture["true loss"])
    assert "true loss" not in noisy
    notes = [example.watch for example in LESSON.chapter_named("choose-k").examples]
    assert not {example.watch for example in LESSON.examples} & set(notes)
    assert "the true best is 11" in told(END, **example_of("experiments", 2))
    assert "errors from 10 to 10" in told(END, **example_of("experiments", 3))


def test_the_examples_named_after_figures_show_what_they_promise():
    assert told(END, **example_of("experiments", 4)).startswith(
        "L̂₂ chooses k = 11, and the true best is 11."
    )
    why = " ".join(LESSON.chapter_named("experiments").why)
    for number in (5, 6):
        run = example_of("experiments", number)
        losses = curves(**run)["true loss"]
        k = losses.index(min(losses))  # One less than the best, since k starts at 1.
        for norm in ("l1", "frobenius"):
            assert told(END, **run, norm=norm).startswith(f"L̂₂ chooses k = {k},")
        assert f" {losses[k - 1] / min(losses) - 1:.0%} " in why


def test_a_chart_says_which_estimator_chooses_and_in_which_norm():
    def notes(**options):
        return [chart.note for chart in scene_at(0, RUNS, "choose-k", **options).pictures]

    assert notes() == ["L̂₃ chooses k", "ℓ₁ norm"]
    assert notes(estimator="l2", norm="frobenius") == ["L̂₂ chooses k", "Frobenius norm"]


def test_the_norm_can_change_the_choice_of_k(capsys):
    dice = random.Random(5)
    texts = ("".join(dice.choices("abc", [8, 2, 1], k=40)) for _ in range(200))

    def k_by(text, norm):
        return denoise(text, flip=0.3, max_k=3, estimator="l2", norm=norm)["k"]

    text = next(text for text in texts if k_by(text, "l1") != k_by(text, "frobenius"))
    words = f"denoise --text {text} --flip 0.3 --max-k 3 --estimator l2 --norm frobenius"
    assert main(words.split()) == 0
    assert f"With k = {k_by(text, 'frobenius')}," in capsys.readouterr().out


def test_letters_are_26_whatever_the_text_holds():
    run = {"text": "Café, ÜBER 42 cafés!", "chapter": "experiments", "source": "letters"}
    assert "13 letters are left" in told(0, **run)
    l2, l3 = (series.points[-1] for series in scene_at(END, **run, flip=0).pictures[2].series)
    assert (l2.x, l2.y, l3.y) == (26, 9, 9 * 26)
    assert "none of the letters" in told(END, **run | {"text": "42"})


def test_the_estimates_obey_the_loss_even_on_one_symbol():
    drawn = curves(text="aaaa", chapter="choose-k", clean=1, loss="sent,a\na,2")
    assert drawn["L̂₁"] == drawn["L̂₃"] == drawn["true loss"] == [2]
