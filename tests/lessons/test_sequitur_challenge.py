import random
import re

import pytest

import repetend
from lessons.playing import game
from lessons.questioning import numbers
from repetend.algorithms.sequitur.by_hand import after_naming, repeats, size, spelled
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.kit.questions import letters
from repetend.lessons.sequitur.examples import LEVELS, invent_level


def played(text, *moves):
    return game("sequitur", Example("", text, ""))(*moves)


def top(scene):
    return "".join(one.cell.text for track in scene.pictures[0].tracks for one in track.cells)


@pytest.mark.parametrize(
    ("level", "moves", "margin"),
    [
        (0, ["ing"], 0),
        (1, ["tobeor", "1not"], 0),
        (2, ["nanabana", "na"], 3),
        (3, ["abc", "bac"], 1),
        (4, ["CCG", "CTACA", "CT"], 1),
    ],
)
def test_each_level_is_solved_and_the_last_three_are_won(level, moves, margin):
    text = LEVELS[level].text
    scene = played(text, *(f"*{move}" for move in moves), "finish")
    rival = repetend.sequitur(text)["size"]
    assert numbers(scene.attempt.score) == [rival - margin, rival]
    assert scene.attempt.solved
    assert plain(scene.sentence).startswith("You win" if margin else "You are level")


def sizes_reached(grammar, worth):
    """By always taking a repeat of the most worth, whichever way ties are broken."""
    options = [(one, after_naming(grammar, one)) for one in repeats(grammar)]
    best = max((worth(*option) for option in options), default=0)
    ends = [sizes_reached(option[1], worth) for option in options if worth(*option) == best]
    return set().union(*ends) or {size(grammar)}


@pytest.mark.parametrize(
    ("level", "worth"), [(3, lambda phrase, _: len(phrase)), (4, lambda _, after: -size(after))]
)
def test_the_habit_that_a_level_warns_of_does_not_win_it(level, worth):
    text = LEVELS[level].text
    assert min(sizes_reached({0: tuple(text)}, worth)) >= repetend.sequitur(text)["size"]


def test_a_seeded_level_can_be_won():
    for seed in range(4):
        text = invent_level(random.Random(seed)).text
        reached = sizes_reached({0: tuple(text)}, lambda _, after: -size(after))
        assert min(reached) < repetend.sequitur(text)["size"]


def test_the_repeats_are_those_that_a_pattern_finds_and_naming_them_keeps_the_text():
    dice = random.Random(1)
    for text in (letters(dice, "aab", dice.randint(0, 14)) for _ in range(60)):
        grammar = {0: tuple(text)}
        parts = {text[at:stop] for at in range(len(text)) for stop in range(at + 2, len(text) + 1)}
        found = sorted(map("".join, repeats(grammar)))
        assert found == sorted(part for part in parts if text.count(part) > 1)
        while left := list(repeats(grammar)):
            grammar = after_naming(grammar, dice.choice(left))
            items = [item for body in grammar.values() for item in body]
            assert "".join(spelled(grammar, grammar[0])) == text
            assert all(items.count(rule) > 1 < len(grammar[rule]) for rule in grammar if rule)


def test_a_repeat_can_be_selected_in_a_rules_body():
    scene = played("abcdxabcdybc", "0-3", "7-8")
    assert top(scene) == "1x1y2"
    assert "10 − 2 + 2 = 10" in plain(scene.sentence)


def test_a_rule_left_with_one_use_is_inlined_and_the_numbers_add_up():
    scene = played("abcabc", "*ab", "*abc")
    assert re.search(
        r"6 − 2 \+ 2 = 6\. Then <1> is inlined, which makes it 5", plain(scene.sentence)
    )
    assert numbers(scene.attempt.score) == [5, 5]


def test_of_overlapping_copies_the_selected_one_is_taken_unless_that_costs_a_use():
    assert top(played("aaabaa", "1-2")) == "a1b1"
    assert top(played("aaabaa", "*aa")) == "1ab1"
    assert top(played("aaaa", "1-2")) == "11"


@pytest.mark.parametrize(
    ("move", "why"),
    [
        ("0-0", "one symbol"),
        ("0-1", "only once"),
        ("*ccc", "overlap"),
        ("*bx", "cannot reach into a rule"),
        ("6-7", "spans two"),
        ("*(7)a", "There is no rule 7."),
        ("*a2", "neither a symbol of the text nor a rule"),
    ],
)
def test_a_refusal_names_its_cause(move, why):
    assert why in plain(played("abxabcccc", "*ab", move).attempt.refusal)


@pytest.mark.parametrize(
    ("level", "moves", "told"),
    [
        (0, [], "[i][n][g] still repeats"),
        (0, ["*ing"], "does not prove that none is smaller"),
        (2, ["*na"], "this text has one of size 9"),
        (2, ["*nanabana"], "no rule for nanabana"),
        (3, ["*cbac"], "It has a rule for abca, and you have none"),
    ],
)
def test_the_last_sentence_explains_this_result(level, moves, told):
    assert told in plain(played(LEVELS[level].text, *moves, "finish").sentence)
