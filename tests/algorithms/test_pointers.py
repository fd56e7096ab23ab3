import bz2
import lzma
import zlib
from itertools import islice
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.bitstream import BitReader, fibonacci
from repetend.algorithms.pointers.decoder import Decoder
from repetend.algorithms.pointers.dictionary import DictionaryEncoder
from repetend.algorithms.pointers.encoder import Encoder
from repetend.algorithms.pointers.growth import FAMILIES, Experiment, random_bits, repeat_formula
from repetend.algorithms.pointers.stream import BitWriter
from repetend.algorithms.pointers.tuned import tokens_of
from repetend.algorithms.sequitur import stream as grammar_stream
from repetend.algorithms.suffixes import common_prefixes, suffix_array
from repetend.algorithms.work import finish
from repetend.lessons import lesson_named
from support import data_file, refusal, scenes, vectors

pieces = st.sampled_from(["a", "b", "c", "ab", "a" * 40, "ab" * 25, "😀"])
texts = st.one_of(st.text("ab", max_size=60), st.lists(pieces, max_size=12).map("".join))
lengths = st.integers(1, 6)


def by_definition(text, b):
    tokens, at = [], 0
    while at < len(text):
        matches = [
            (
                max(
                    size
                    for size in range(len(text) - at + 1)
                    if text.startswith(text[at : at + size], start)
                ),
                start,
            )
            for start in range(at)
        ]
        length, start = max(matches, default=(0, 0))
        tokens.append((at - start, length) if length >= b else text[at])
        at += length if length >= b else 1
    return tokens


def by_rfind(text, b):
    """The definition again, fast enough for some thousands of symbols."""
    tokens, at = [], 0
    while at < len(text):
        length, start = 0, 0
        while (
            at + length < len(text)
            and (found := text.rfind(text[at : at + length + 1], 0, at + length)) >= 0
        ):
            length, start = length + 1, found
        tokens.append((at - start, length) if length >= b else text[at])
        at += length if length >= b else 1
    return tokens


@pytest.mark.parametrize("vector", vectors("pointers"), ids=lambda vector: vector["text"][:20])
def test_vectors(vector):
    assert (
        repetend.pointers(vector["text"], min_length=vector["min_length"])["tokens"]
        == vector["tokens"]
    )


@given(texts, lengths)
def test_every_search_gives_the_tokens_of_the_definition(text, b):
    expected = by_definition(text, b)
    assert finish(Encoder(text, b).encode()) == expected
    assert finish(DictionaryEncoder(text, b).encode_by_dictionary()).tokens == expected
    assert finish(tokens_of(text, b)) == finish(tokens_of(tuple(text), b)) == expected


@pytest.mark.parametrize("family", FAMILIES)
def test_the_tuned_search_on_long_inputs(family):
    text = FAMILIES[family](9000, 1) + "2" + FAMILIES[family](3, 2) + "3" + FAMILIES[family](900, 3)
    assert finish(tokens_of(text, 2)) == by_rfind(text, 2)


@pytest.mark.parametrize("name", ["artificial/random.txt", "calgary/book1"])
def test_the_tuned_search_on_real_files(name):
    text = data_file(name).read_text("latin-1")[:40_000]
    assert finish(tokens_of(text, 4)) == by_rfind(text, 4)


@given(texts)
def test_the_suffix_array_and_its_common_prefixes(text):
    order, rank = finish(suffix_array(text))
    assert order == sorted(range(len(text)), key=lambda at: text[at:])
    for at, shared in islice(enumerate(finish(common_prefixes(text, order, rank))), 1, None):
        one, other = text[order[at - 1] :], text[order[at] :]
        assert one[:shared] == other[:shared]
        assert one[: shared + 1] != other[: shared + 1]


@given(texts, lengths)
def test_tokens_and_bits_decode_to_the_input(text, b):
    plain, thrifty = (finish(BitWriter(text, b, thrifty=on).write()) for on in (False, True))
    assert len(thrifty.bits()) <= len(plain.bits())
    for writer in (plain, thrifty):
        assert finish(Decoder("").from_tokens(writer.tokens)).text == list(text)
        assert finish(Decoder(sorted(set(text))).from_bits(writer.bits())).text == list(text)


def test_the_bit_layout():
    assert [fibonacci(number) for number in (1, 2, 3, 4, 12)] == [
        "11",
        "011",
        "0011",
        "1011",
        "101011",
    ]
    assert all(BitReader(fibonacci(n) + "1").fibonacci("", 999).value == n for n in range(1, 999))
    assert repetend.pointers("ababab")["stream"] == "0 011 0 1  1 1011 011".replace(" ", "")


@pytest.mark.parametrize(("n", "ratio"), [(500, 2.01), (2000, 1.97)])
def test_random_bits_cost_what_the_note_says(n, ratio):
    sizes = [repetend.pointers(random_bits(n, seed), min_length=6)["bits"] for seed in range(20)]
    assert sum(sizes) / 20 / n == pytest.approx(ratio, abs=0.04)


@pytest.mark.parametrize(
    ("n", "b", "formula", "simulated", "covered"),
    [(100, 4, 0.927, 0.924, 0.902), (200, 6, 0.881, 0.901, 0.847), (1000, 8, 0.922, 0.941, 0.899)],
)
def test_the_share_of_repeats(n, b, formula, simulated, covered):
    runs = [finish(Experiment([n], b, seed).repeats()) for seed in range(5)]
    means = mean(run.results[n] for run in runs), mean(run.by_pointers[n] for run in runs)
    assert round(repeat_formula(n, b), 3) == formula
    assert means == pytest.approx((simulated, covered), abs=0.01)


@pytest.mark.parametrize(
    ("bits", "decoded", "message"),
    [
        ("0 011 1", "b", "cut off at bit 5, inside the literal that starts at bit 5"),
        ("0 11 0  1 11 011", "a", "distance at bit 7 points before the start"),
        ("0 11 0  1" + "0" * 60 + "11 11", "a", "length at bit 5 is past the limit"),
    ],
)
def test_bad_bits_are_decoded_as_far_as_they_go(bits, decoded, message):
    assert "".join(finish(Decoder("ab").from_bits(bits.replace(" ", ""))).text) == decoded
    assert message in scenes("pointers", "ab", "decode", bits=bits)[-1].problem


def test_a_minimum_length_under_one_is_refused():
    assert "min-length cannot be '0'" in refusal("pointers", "--text", "a", "--min-length", "0")


@given(texts)
def test_a_grammar_decodes_from_its_bits(text):
    rules, alphabet = repetend.sequitur(text)["rules"], sorted(set(text))
    assert grammar_stream.decode(grammar_stream.encode(rules, alphabet), alphabet) == rules


def test_compare_reports_the_real_streams():
    text = "gate 7 is open;gate 12 is open;gate 9 is open;"
    grammar = grammar_stream.encode(repetend.sequitur(text)["rules"], sorted(set(text)))
    assert {item["name"]: item["bits"] for item in repetend.compare(text)["methods"]} == {
        "fixed-length": 4 * len(text),
        "pointers": repetend.pointers(text)["bits"],
        "sequitur": len(grammar),
        "substitute-lossless": repetend.substitute(text, lossless=True)["bits"],
        "substitute-lossy": repetend.substitute(text)["bits"],
        "zlib": 8 * len(zlib.compress(text.encode(), 9)),
        "bz2": 8 * len(bz2.compress(text.encode())),
        "lzma": 8 * len(lzma.compress(text.encode())),
    }


def test_a_method_past_its_limit_is_left_out_and_the_others_run():
    result = repetend.compare("abc" * 2000)
    assert result["left_out"] == ["substitute-lossless", "substitute-lossy"]
    assert len(result["methods"]) == 6


def test_different_methods_win_on_the_examples():
    winners = set()
    for item in lesson_named("compare").examples:
        methods = repetend.compare(item.text, budget=item.options.get("budget"))["methods"]
        winners.add(min((x for x in methods if x["lossless"]), key=lambda x: x["bits"])["name"])
    assert winners >= {"fixed-length", "pointers", "sequitur", "substitute-lossless"}
