"""What holds of every challenge. Each lesson has its own test of its rules and its scores."""

import random

import pytest

from lessons.playing import game
from lessons.questioning import pointed_at
from repetend.errors import InputError
from repetend.frames import plain, to_json
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from support import AWKWARD

pytestmark = pytest.mark.parametrize("name", ["sequitur", "pointers", "substitute", "denoise"])
NONSENSE = ["*?!", "*", "-1", "999999-9999999", "*" + "9" * 200, "*...", "*<b>é👩‍🔬", "x-y"]


def moves_on(scene):
    return pointed_at(scene, "move") or [
        f"{first}-{first + size}" for size in (3, 2, 1, 5) for first in range(30)
    ]


def a_move_that_counts(play):
    return next(move for move in moves_on(play()) if play(move).attempt.moves)


def test_it_has_levels_and_seeded_inputs_and_only_its_lessons_options(name):
    lesson = lesson_named(name)
    assert len(lesson.challenge.examples) >= 3
    assert len({repr(lesson.challenge.invent(random.Random(seed))) for seed in range(5)}) == 5
    known = {option.name for option in lesson.all_options()}
    assert {option.name for option in lesson.challenge.own_options()} <= known


def test_a_move_changes_the_score_and_undo_takes_it_back(name):
    for level in lesson_named(name).challenge.examples:
        play = game(name, level)
        move = a_move_that_counts(play)
        assert plain(play(move).attempt.score) != plain(play().attempt.score)
        assert play(move, "undo") == play() == play("undo")
        assert play(move, "finish", "undo") == play(move)
        assert play(move, "finish").attempt.finished
        assert not play("finish").attempt.solved


def test_a_move_that_is_not_allowed_says_why_and_loses_nothing(name):
    play = game(name, lesson_named(name).challenge.examples[0])
    move = a_move_that_counts(play)
    for moves in [*([move, wrong] for wrong in NONSENSE), [move, "finish", move]]:
        before, after = play(*moves[:-1]), play(*moves)
        assert plain(after.attempt.refusal), moves
        assert after.attempt.moves == before.attempt.moves
        assert (after.pictures, after.attempt.score) == (before.pictures, before.attempt.score)


def test_any_moves_on_any_input_can_be_drawn(name):
    dice, challenge = random.Random(1), lesson_named(name).challenge
    for example in (challenge.invent(dice), *(Example("", text, "") for text in AWKWARD)):
        try:
            play = game(name, example)
            offered = moves_on(play())
        except InputError:
            assert example.text in AWKWARD
            continue
        moves = dice.choices(offered, k=12)
        assert to_json(play(*moves))
        assert plain(play(*moves, "finish").sentence)
