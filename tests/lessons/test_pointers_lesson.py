"""What the sentences on pointers claim is so."""

import random
import re

import repetend
from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.pointers.decoder import decode_bits
from repetend.algorithms.steps import result_of
from repetend.engines.pointers.decoding import decoded
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from support import sentences


def seeded(count):
    dice = random.Random(1)
    for _ in range(count):
        text = letters(dice, dice.choice(["a", "ab", "aabc"]), dice.randint(1, 24))
        yield text, dice.randint(1, 5)


def test_the_last_step_counts_what_the_pointers_cover():
    assert sentences("pointers", "aa", min_length=1)[-1] == (
        "2 symbols became 1 literal and 1 pointer. The pointer covers 1 symbol."
    )
    for text, b in seeded(60):
        tokens = repetend.pointers(text, min_length=b)["tokens"]
        covered = sum(token[1] for token in tokens if isinstance(token, list))
        said = re.search(r"covers? (\d+)", sentences("pointers", text, min_length=b)[-1])
        assert (int(said[1]) if said else 0) == covered


def test_the_moral_of_the_bits_follows_from_the_sizes():
    morals = set()
    for text, b in seeded(200):
        last = sentences("pointers", text, "bits", min_length=b)[-1]
        size, plain = map(int, re.findall(r"\d+", last))
        moral = "pay here" if size < plain else "just what" if size == plain else "cost more"
        if repetend.pointers(text, min_length=b)["tokens"] == list(text):
            moral = "no pointer"
        assert moral in last
        morals.add(moral)
    assert len(morals) == 4


def test_random_bits_seldom_decode_as_the_chapter_says():
    dice = random.Random(1)
    runs = (decode_bits(BitReader(letters(dice, "01", 40)), "abcd") for _ in range(500))
    assert 0 < sum(result_of(decoded(run, float))[1] is None for run in runs) < 50
    assert "seldom decode" in lesson_named("pointers").chapter_named("decode").why[-1]


def test_each_example_shows_what_its_note_promises():
    longest, tie, chase, rhyme, costly = (item.text for item in lesson_named("pointers").examples)
    assert "The copy at 0 is the longest, with 7 symbols." in sentences("pointers", longest)
    assert any("2 copies tie at length 4" in told for told in sentences("pointers", tie))
    assert repetend.pointers(chase)["tokens"][2] == [2, 8]
    at_4, at_2 = (repetend.pointers(rhyme, min_length=b)["tokens"] for b in (4, 2))
    assert sum(isinstance(x, list) for x in at_2) > sum(isinstance(x, list) for x in at_4)
    assert any("It saves nothing" in told for told in sentences("pointers", costly, "bits"))
