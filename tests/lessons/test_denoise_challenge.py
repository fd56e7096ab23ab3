"""The game of finding the noise: its scores, and that it keeps its secret."""

from dataclasses import replace

import pytest

import repetend
from lessons.playing import game
from lessons.questioning import numbers
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.frames import Grid, plain
from repetend.inputs.pictures.netpbm import as_pgm
from repetend.kit.chapter import Example
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.kit.view import View
from repetend.lessons import lesson_named

LESSON = lesson_named("denoise")
LEVELS = LESSON.challenge.examples


def symbols_of(panel):
    if isinstance(panel, Grid):
        return ["01"[panel.inks[ink].grey < 128] for row in panel.rows for ink in row]
    return [placed.cell.text for track in panel.tracks for placed in track.cells]


def boards(play):
    """The noisy input, the clean one and DUDE's output, as they are drawn."""
    last = {panel.title[:4]: panel for panel in play("finish").pictures}
    return map(symbols_of, (play().pictures[0], last["What"], last["DUDE"]))


def move_at(play, at):
    board = play().pictures[0]
    return "{},{}".format(*divmod(at, len(board.top))) if isinstance(board, Grid) else str(at)


@pytest.mark.parametrize("level", LEVELS, ids=lambda level: level.title)
def test_marking_the_flips_solves_a_level_on_which_dude_does_well(level):
    play = game("denoise", level)
    noisy, clean, output = boards(play)
    flips = [move_at(play, at) for at, z in enumerate(noisy) if z != clean[at]]
    errors = sum(map(str.__ne__, clean, output))
    assert 0 < errors < 0.7 * len(flips)
    assert "".join(clean[:12]) not in level.text
    for left, verdict in ((0, "You win"), (errors, "a draw"), (errors + 1, "DUDE wins")):
        last = play(*flips[left:], "finish")
        assert numbers(last.attempt.score) == [left, errors]
        assert verdict in plain(last.sentence)
        assert last.attempt.solved == (left <= errors)


def test_the_rival_is_dude():
    noisy, _, output = boards(game("denoise", LEVELS[0]))
    assert repetend.denoise("".join(noisy), flip=0.1, k=1)["output"] == "".join(output)


def test_a_mark_on_a_good_symbol_is_an_error_and_a_second_press_takes_it_off():
    play = game("denoise", LEVELS[2])
    noisy, clean, _ = boards(play)
    good = next(str(at) for at, z in enumerate(noisy) if z == clean[at])
    errors = [numbers(play(*[good] * n, "finish").attempt.score)[0] for n in range(3)]
    assert errors == [errors[0], errors[0] + 1, errors[0]]


@pytest.mark.parametrize("level", LEVELS[:2], ids=lambda level: level.title)
def test_no_frame_before_the_finish_depends_on_the_clean_input(level):
    settings = Settings([*READING_OPTIONS, *LESSON.challenge.own_options()], level.options)
    challenge = LESSON.challenge(LESSON.read([level.text], settings), settings)
    puzzle = result_of(challenge.steps())
    blind = replace(puzzle, clean=None, output=None)
    for moves in ("", "3,4" if puzzle.width else "3"):
        view = View({"moves": moves})
        assert challenge.ending(blind, view) == challenge.ending(puzzle, view)


def test_an_own_text_gets_noise_and_is_hidden_until_the_finish():
    text = "the cat sat on the mat " * 4
    play = game("denoise", Example("", text, ""))
    noisy, clean, _ = boards(play)
    assert noisy != clean == list(text.replace(" ", "␣"))
    assert play().attempt.hides_input
    assert not play("finish").attempt.hides_input
    assert not game("denoise", LEVELS[0])().attempt.hides_input


def test_of_a_large_picture_a_part_with_some_ink_is_played():
    greys = bytes(255 * (x < 36 or y < 36) for y in range(60) for x in range(60))
    play = game("denoise", Example("", as_pgm(Picture(60, 60, greys)), ""))
    _, clean, _ = boards(play)
    assert len(clean) == 13 * 14
    assert 60 < clean.count("1") < 120
    assert "all 3,600 pixels" in plain(play().sentence)
    assert play("*13 12").attempt.moves
    assert "a row from 0 to 13" in plain(play("*14 0").attempt.refusal)


def test_a_mark_shows_its_context_and_the_hint_suits_the_board():
    levels = lesson_named("denoise").challenge.examples
    marked = game("denoise", levels[0])("13")
    assert "Its context 1□1 occurs 36 times" in plain(marked.sentence)
    for level in levels:
        scene = game("denoise", level)()
        assert ("pixel" in scene.attempt.how) == ("picture" in scene.pictures[0].title)
