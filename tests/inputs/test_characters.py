import random
import sys

import pytest
import regex

import repetend
from repetend.inputs.characters import characters

PROPERTIES = [
    *(f"GCB={name}" for name in ("Control", "CR", "LF", "Extend", "ZWJ", "SpacingMark", "Prepend")),
    *(f"GCB={name}" for name in ("Regional_Indicator", "L", "V", "T", "LV", "LVT", "Other")),
    *("InCB=Linker", "InCB=Consonant", "InCB=Extend", "Extended_Pictographic"),
]


@pytest.fixture(scope="module")
def members():
    everything = "".join(map(chr, range(sys.maxunicode + 1)))
    return {name: regex.findall(rf"\p{{{name}}}+", everything) for name in PROPERTIES}


@pytest.mark.parametrize(
    "clusters", [["क्ष", "मा"], ["ｶﾞ", "ｷﾞ"], ["น้ำ", "ใ", "จ"], ["\u0600١", "٢"], ["ᄒᆞᆫ", "글"]]
)
def test_a_character_is_never_split(clusters):
    assert list(repetend.read("".join(clusters).encode())) == clusters


def test_a_long_text_that_is_mostly_ascii_splits_as_regex_does():
    text = "Plain words.\n" * 100 + "q\u0323 क्षमा \r\n\u0301"
    assert list(characters(text)) == regex.findall(r"\X", text)


def test_seeded_mixtures_of_every_class_split_as_regex_does(members):
    dice = random.Random(29)
    pools = ["".join(runs) for runs in members.values()] + ["\u200c", "\u200d", "\u094d", "a"]
    for _ in range(8000):
        chosen = dice.sample(pools, dice.randint(1, 5))
        text = "".join(dice.choice(dice.choice(chosen)) for _ in range(dice.randint(1, 9)))
        assert list(characters(text)) == regex.findall(r"\X", text), ascii(text)


def test_both_ends_of_every_range_behave_as_in_regex(members):
    ends = sorted({run[at] for runs in members.values() for run in runs for at in (0, -1)})
    for frame in ("a{}a", "{0}{0}\u11a8", "{}\u1161", "क{}क", "क्{}क", "👩\u200d{}", "👩{}\u200d👩"):
        text = "\n".join(map(frame.format, ends))
        assert list(characters(text)) == regex.findall(r"\X", text)
