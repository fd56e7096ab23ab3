"""Each question's right choices are what the algorithm does, by an account of its own."""

import math
import random
import re
from collections import Counter
from fractions import Fraction
from statistics import fmean

import pytest

import repetend
from algorithms import motif_oracle
from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.frames import plain, to_json
from repetend.lessons import all_lessons, lesson_named
from repetend.page import services
from repetend.playback import open_run
from support import examples_of, playback_of

ASKING = [
    pytest.param(lesson, chapter, id=f"{lesson.name}-{chapter.name}")
    for lesson in all_lessons()
    for chapter in lesson.chapters
    if chapter.asked_events
]


def questions(playback):
    return [item for item in playback.questions() if not isinstance(item, float)]


def numbers(text):
    return [int(number) for number in re.findall(r"\d+", text)]


def sequitur_truth(example, step, question):
    run = Sequitur().parse(example.text)
    event = [next(run) for _ in range(step)][-1]
    if isinstance(event, events.LookedUp):
        fates = {
            events.Indexed: "added",
            events.Overlapped: "left alone",
            events.Reused: "existing",
            events.Made: "new rule",
        }
        fate = fates[type(next(run))]
        return lambda label: fate in label
    number = numbers(plain(question.prompt))[0]
    rule = next(symbol for symbol in event.pair.digram() if getattr(symbol, "number", 0) == number)
    for _ in range(2):
        next(later for later in run if isinstance(later, events.Replaced))
    return {1: "once", 2: "twice"}.get(rule.uses, f"{rule.uses} times").__eq__


def pointers_truth(example, step, question):
    text, position = example.text, numbers(plain(question.scene.sentence))[0]
    length, start = max(
        (
            max(
                size
                for size in range(len(text) - position + 1)
                if text.startswith(text[position : position + size], start)
            ),
            start,
        )
        for start in range(position)
    )
    if question.case.startswith("copy"):
        return f"At {start}".__eq__
    return (
        f"The pointer ←{position - start}×{length}"
        if length >= 3
        else f"The literal [{text[position]}]"
    ).__eq__


def motif_truth(example, step, question):
    text, other, told = example.text, example.options.get("with"), plain(question.scene.sentence)
    if question.case.startswith("merge"):
        shift = numbers(told)[0] * (-1 if "−" in told else 1)
        merge = motif_oracle.merge([text[max(0, -shift) :], (other or text)[max(0, shift) :]])
        return (merge.replace(".", "∘") or "There is none").__eq__
    pattern, basis = re.fullmatch(r"Is (\S+) in the (\w+) basis\?", plain(question.prompt)).groups()
    members = (
        motif_oracle.strong_basis(text, other) if other else motif_oracle.all_kinds(text, 2)[basis]
    )
    return lambda label: label.startswith("Yes") == (pattern.replace("∘", ".") in members)


def extensible_truth(example, step, question):
    text, told = example.text, plain(question.scene.sentence)
    if question.case.startswith("cell"):
        first, last = numbers(told)
        return f"{text[first]}{'∘' * (last - first - 1)}{text[last]}".__eq__

    def has_quorum(pattern):
        expression = pattern.replace("∘", ".").replace("⋯", ".{1,2}")
        return len(re.findall(f"(?={expression})", text)) >= 2

    reached = told.split()[-1].removesuffix(".")
    grows = any(
        has_quorum(reached + gap + letter) for gap in ("", "∘", "∘∘", "⋯") for letter in text
    )
    return lambda label: not grows if label == "None" else has_quorum(reached + label[1:])


def substitute_truth(example, step, question):
    phase = repetend.substitute(example.text)["phases"][(step - 1) // 4]
    if question.case.startswith("gaps"):
        return str(
            round(phase["loss"] * sum(last - first + 1 for first, last in phase["spans"]))
        ).__eq__
    shown = phase["pattern"].translate(str.maketrans(".- ", "∘⋯␣"))
    shown = shown if len(shown) <= 22 else shown[:21] + "…"
    taken = next(
        choice for choice in question.choices if plain(choice.label).startswith(f"{shown}, ")
    )
    gain = f"gains {phase['gain']:.2f} bits"
    assert gain in plain(taken.why)
    return lambda label: (
        gain
        in plain(next(choice.why for choice in question.choices if plain(choice.label) == label))
    )


def denoise_truth(example, step, question):
    lesson = lesson_named("denoise")
    scene = playback_of(lesson, lesson.chapters[0], example).scene(step, {})
    told = plain(result_of(scene).sentence)
    if question.case == "context":
        return re.search(r"the context (\S+)", told)[1].__eq__
    if "keeps it" in told:
        return lambda label: label.startswith("It stays")
    return lambda label: label.replace("It becomes", "changes it to") in told


def picture_truth(example, step, question):
    white, black = numbers(plain(question.scene.sentence).replace(",", ""))[:2]
    flip = Fraction(example.options["flip"])
    threshold = 2 * flip * (1 - flip) / (flip**2 + (1 - flip) ** 2)
    if question.case == "how many":
        return f"{math.ceil(threshold * max(white, black)):,}".__eq__
    if min(white, black) >= threshold * max(white, black):
        return "It keeps both colours".__eq__
    return lambda label: label.endswith("ones white" if black < white else "ones black")


def cluster_truth(example, step, question):
    texts = dict(line.split(": ") for line in example.text.splitlines())

    def size(text):
        return repetend.sequitur(text)["size"]

    x, y, both = size(texts["A"]), size(texts["B"]), size(texts["A"] + texts["B"])
    if question.case == "saving":
        return str(x + y - both).replace("-", "−").__eq__
    if question.case == "distance":
        return f"{both - min(x, y)} ÷ {max(x, y)}".__eq__
    if question.case == "join":
        labels = [plain(choice.label) for choice in question.choices]
        means = {label: fmean(map(float, re.findall(r"\d\.\d+", label))) for label in labels}
        return min(means, key=means.get).__eq__
    unknown, rivals = example.options["unknown"], re.findall(r"\b[A-E]\b", plain(question.prompt))
    added = {name: size(texts[name] + unknown) - size(texts[name]) for name in rivals}
    return (min(added, key=added.get) if len(set(added.values())) > 1 else "They are level").__eq__


TRUTHS = {
    "sequitur": sequitur_truth,
    "pointers": pointers_truth,
    "motifs": motif_truth,
    "common": motif_truth,
    "extensible": extensible_truth,
    "substitute": substitute_truth,
    "denoise": denoise_truth,
    "cluster": cluster_truth,
}


@pytest.mark.parametrize(("lesson", "chapter"), ASKING)
def test_the_right_choices_are_what_happens_and_no_wrong_one_is(lesson, chapter):
    asked, places = 0, Counter()
    for seed in range(25):
        example = lesson.invented(chapter, random.Random(seed))
        for step, question in questions(playback_of(lesson, chapter, example))[:12]:
            truth = picture_truth if chapter.name == "picture" else TRUTHS[lesson.name]
            is_right = truth(example, step, question)
            labels = [plain(choice.label) for choice in question.choices]
            assert [choice.right for choice in question.choices] == list(map(is_right, labels)), (
                example,
                step,
            )
            assert len({plain(choice.why) for choice in question.choices}) > 1
            places[[choice.right for choice in question.choices].index(True)] += 1
            asked += 1
    assert asked > 20
    assert max(places.values()) < 0.8 * asked


@pytest.mark.parametrize(("lesson", "chapter"), ASKING)
def test_questions_work_on_every_example_and_leave_the_run_alone(lesson, chapter):
    for example in examples_of(lesson, chapter):
        asking = open_run(lesson, chapter.name, example.text, example.options, asks=True)[0]
        silent = playback_of(lesson, chapter, example)
        for step, question in questions(playback_of(lesson, chapter, example))[:6]:
            assert question.scene.status is None
            assert result_of(asking.frame(step))[1].startswith(
                result_of(silent.frame(step))[1][:-1]
            )
            assert to_json(question.scene) != to_json(result_of(silent.scene(step, {})))


@pytest.mark.parametrize("name", TRUTHS)
def test_each_lesson_asks_early_and_has_two_kinds_of_question(name):
    lesson = lesson_named(name)
    found = [
        questions(playback_of(lesson, chapter, lesson.examples[0]))
        for chapter in lesson.chapters
        if chapter.asked_events
    ]
    assert found[0][0][0] <= 6
    assert len({question.case.split(":")[0] for some in found for _, question in some}) >= 2


def test_another_one_is_seeded_and_holds_the_interesting_cases():
    lesson = lesson_named("sequitur")
    example = result_of(services.another(lesson, "parse", "7"))
    assert (
        example
        == result_of(services.another(lesson, "parse", "7"))
        != result_of(services.another(lesson, "parse", "8"))
    )
    cases = {
        question.case for _, question in questions(playback_of(lesson, lesson.chapters[0], example))
    }
    assert cases >= {f"digram: {fate}" for fate in ("add", "overlap", "reuse", "make")}
