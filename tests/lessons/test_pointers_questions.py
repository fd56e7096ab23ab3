"""Predict and the challenge in the lesson on pointers."""

import random
import re

import pytest

import repetend
from lessons.playing import game
from lessons.questioning import assert_answers_are, numbers, questions_of
from repetend.algorithms.bits import width
from repetend.algorithms.pointers.encoder import Pointer
from repetend.algorithms.pointers.families import FAMILIES
from repetend.algorithms.pointers.optimum import bits_of, fewest_bits
from repetend.algorithms.pointers.stream import sections, write_bits
from repetend.algorithms.steps import result_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.lessons import lesson_named

LESSON = lesson_named("pointers")
WORTHS = [1, 2, 3, 5, 8, 13, 21, 34, 55]
CODES = {
    sum(worth for worth, bit in zip(WORTHS, bits, strict=False) if bit == "1"): bits + "1"
    for bits in (f"{number:b}"[::-1] for number in range(1, 2**9))
    if "11" not in bits
}


def matching(text, start, position):
    sizes = range(len(text) - position + 1)
    return max(size for size in sizes if text.startswith(text[position : position + size], start))


def encode_truth(example, step, question):
    text, position = example.text, numbers(question.scene.sentence)[0]
    length, start = max((matching(text, start, position), start) for start in range(position))
    if question.case.startswith("copy"):
        return [f"{start}-{start + length - 1}"]
    return [f"{position - start}x{length}" if length >= 3 else text[position]]


def bits_truth(example, step, question):
    if question.case == "section":
        return [str(1 + sum(len(CODES[number]) for number in numbers(question.prompt)))]
    return [CODES[numbers(question.prompt)[0]]]


def decode_truth(example, step, question):
    if question.case == "length":
        ahead = "".join(one.cell.text for one in question.scene.pictures[1].tracks[1].cells)
        return [str(number) for number, code in CODES.items() if ahead.startswith(code)]
    size, (distance, length) = (
        len(question.scene.pictures[0].tracks[0].cells),
        numbers(question.prompt),
    )
    return [
        example.text[size : size + length] if question.case == "writes" else str(size - distance)
    ]


def faster_truth(example, step, question):
    text, box = example.text, question.scene.pictures[0].boxes[0]
    line = question.scene.pictures[0].columns[1]
    position, b = box.span.track * line + box.span.first, int(example.options["min-length"])
    lengths = {start: matching(text, start, position) for start in range(position)}
    listed = {start: length for start, length in lengths.items() if length >= b}
    if question.case == "tried":
        return map(str, listed)
    return [str(b + sum(size - b + (position + size < len(text)) for size in listed.values()))]


def growth_truth(example, step, question):
    n, options = numbers(plain(question.prompt).replace(",", ""))[0], example.options
    text = FAMILIES[options["chart"]](n, int(options["seed"]))
    return [str(repetend.pointers(text, min_length=int(options["min-length"]))["bits"])]


@pytest.mark.parametrize(
    ("chapter", "truth", "inputs"),
    [
        ("encode", encode_truth, 25),
        ("bits", bits_truth, 12),
        ("decode", decode_truth, 12),
        ("faster", faster_truth, 25),
        ("growth", growth_truth, 2),
    ],
)
def test_the_right_answers_are_what_happens(chapter, truth, inputs):
    assert_answers_are(truth, "pointers", chapter, inputs)


@pytest.mark.parametrize(
    ("chapter", "text", "case", "answer", "told"),
    [
        ("encode", "abcdXabcdYabcd", "copy: tie", "0-3", "the copy at 5 is as long, and nearer"),
        ("encode", "abcdXabcdYabcd", "copy: tie", "5-9", "matches for only 4"),
        ("encode", "abababab", "token", "2x2", "may run into the text that it writes"),
        ("encode", "abababab", "token", "←6×2", "The distance comes first"),
        ("encode", "abXab", "token", "3x2", "shorter than b = 4"),
        ("bits", "tictactictac", "code", "0111", "would read 2, and take the rest, 1,"),
        ("bits", "tictactictac", "code", "1001", "holds no 11"),
        ("bits", "tictactictac", "section", "10", "leave out the type bit"),
        ("decode", "abababab", "writes", "ab", "the pointer's length is 6"),
        ("decode", "abababab", "writes", "abbaab", "At position 4 you wrote [b]"),
    ],
)
def test_a_wrong_answer_is_told_where_it_fails(chapter, text, case, answer, told):
    asked = questions_of(LESSON, LESSON.chapter_named(chapter), Example("", text, ""))
    question = next(one for _, one in asked if one.case.startswith(case))
    assert told in plain(question.judge(answer).scene.sentence)


def every_parse(text, position=0):
    if position == len(text):
        yield []
        return
    yield from ([text[position], *rest] for rest in every_parse(text, position + 1))
    for start in range(position):
        for length in range(1, matching(text, start, position) + 1):
            pointer = Pointer(position - start, length)
            yield from ([pointer, *rest] for rest in every_parse(text, position + length))


def test_the_shortest_path_is_the_best_of_every_parse():
    dice, with_pointers = random.Random(1), 0
    for _ in range(40):
        word = "".join(dice.sample("abcdefghi", dice.choice([3, 5, 9])))
        text = word + word[dice.randrange(2) :][:4] + letters(dice, word, 1) + word[-2:]
        size, best = width(len(set(text))), fewest_bits(text)
        written = result_of(write_bits(text, best, thrifty=False))[1].size
        assert written == min(bits_of(tokens, size) for tokens in every_parse(text)), text
        with_pointers += len(best) < len(text)
    assert 10 < with_pointers < 40


@pytest.mark.parametrize("level", LESSON.challenge.examples, ids=lambda level: level.title)
def test_each_level_is_solved_by_the_optimum_and_scored_beside_the_encoder(level):
    play = game("pointers", level)
    moves = [f"{span[0]}-{span[-1]}" for span, copy in sections(fewest_bits(level.text)) if copy]
    scene = play(*moves, "finish")
    own, greedy, best = numbers(scene.attempt.score)
    assert (scene.attempt.solved, own) == (True, best)
    assert greedy == repetend.pointers(level.text)["bits"]
    assert (greedy > best) == (level != LESSON.challenge.examples[0])
    assert ("Greedy wastes" in plain(scene.sentence)) == (greedy > best)


def test_a_pointer_needs_a_copy_and_free_room_and_can_be_taken_away():
    play = game("pointers", Example("", "abcdXabcdYabcd", ""))
    assert re.search("starts nowhere.*has 4 symbols", plain(play("5-9").attempt.refusal))
    assert "already writes 5-8" in plain(play("5-8", "7-8").attempt.refusal)
    assert "←5×4" in plain(play("*10 13").sentence)
    assert play("5-6", "7-8", "5-8").attempt.score == play("5-8").attempt.score
    assert play("5-9", "5-8").attempt.refusal == play("5-9", "undo").attempt.refusal == ""
    assert play("5-8", "5-8").attempt.score == play().attempt.score
