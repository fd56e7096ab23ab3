from itertools import islice
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.bits import fibonacci, width
from repetend.algorithms.pointers import growth
from repetend.algorithms.pointers.decoder import decode, decode_bits
from repetend.algorithms.pointers.dictionary import encode_faster
from repetend.algorithms.pointers.encoder import SentLiteral, SentPointer, encode
from repetend.algorithms.pointers.families import FAMILIES, random_bits
from repetend.algorithms.pointers.growth import repeat_formula
from repetend.algorithms.sequitur.stream import grammar_bits, grammar_from
from repetend.algorithms.steps import result_of
from repetend.engines.pointers import growth as fast_growth
from repetend.engines.pointers.decoding import decoded as decoded_as_far_as_possible
from repetend.engines.pointers.search import send_tokens, tokens_of, written
from repetend.engines.pointers.tally import tally_of
from repetend.engines.suffixes import common_prefixes, suffix_array
from repetend.engines.work import events_of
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
    assert result_of(encode(text, b)) == expected
    assert result_of(encode_faster(text, b)) == expected
    assert result_of(tokens_of(text, b)) == result_of(tokens_of(tuple(text), b)) == expected


@pytest.mark.parametrize("family", FAMILIES)
def test_the_tuned_search_on_long_inputs(family):
    text = FAMILIES[family](9000, 1) + "2" + FAMILIES[family](3, 2) + "3" + FAMILIES[family](900, 3)
    assert result_of(tokens_of(text, 2)) == by_rfind(text, 2)


@pytest.mark.parametrize("name", ["artificial/random.txt", "calgary/book1"])
def test_the_tuned_search_on_real_files(name):
    text = data_file(name).read_text("latin-1")[:40_000]
    assert result_of(tokens_of(text, 4)) == by_rfind(text, 4)


@given(texts)
def test_the_suffix_array_and_its_common_prefixes(text):
    order, rank = result_of(suffix_array(text))
    assert order == sorted(range(len(text)), key=lambda at: text[at:])
    for at, shared in islice(enumerate(result_of(common_prefixes(text, order, rank))), 1, None):
        one, other = text[order[at - 1] :], text[order[at] :]
        assert one[:shared] == other[:shared]
        assert one[: shared + 1] != other[: shared + 1]


@given(texts, lengths)
def test_tokens_and_bits_decode_to_the_input(text, b):
    both = [result_of(written(text, b, thrifty=on)) for on in (False, True)]
    assert both[1][1].size <= both[0][1].size
    for tokens, stream in both:
        assert result_of(decode(tokens)) == list(text)
        assert result_of(decode_bits(BitReader(stream.bits()), sorted(set(text)))) == list(text)


@given(texts, lengths)
def test_the_twin_sends_each_token_where_the_plain_encoder_does(text, b):
    def sent(events):
        kept = (event for event in events if isinstance(event, SentPointer | SentLiteral))
        return [(type(event), event.position, event.token) for event in kept]

    assert sent(send_tokens(text, b)) == sent(encode(text, b))


@pytest.mark.parametrize("b", [1, 4, 6])
def test_the_twins_of_the_experiments_measure_the_same(b):
    for family in FAMILIES.values():
        twin = result_of(events_of(fast_growth.measure_lengths(family, [1, 33, 90], b, 2)))
        assert twin == list(growth.measure_lengths(family, [1, 33, 90], b, 2))
    twin = result_of(events_of(fast_growth.measure_repeats([15, 30], b, 2)))
    assert twin == list(growth.measure_repeats([15, 30], b, 2))


@given(st.text("abc", max_size=30), lengths)
def test_the_tally_counts_the_comparisons_that_the_plain_search_makes(text, b):
    compared = []

    class Symbol(str):
        __slots__ = ()
        __hash__ = str.__hash__

        def __ne__(self, other):
            compared.append(self)
            return str.__ne__(self, other)

    result_of(encode(list(map(Symbol, text)), b))
    assert result_of(tally_of(text, b)).plain_total == len(compared)


def test_a_width_is_the_fewest_bits_that_suffice():
    sizes = [*range(2, 600), *(2**power + more for power in range(2, 40) for more in (0, 1))]
    assert all(2 ** (width(size) - 1) < size <= 2 ** width(size) for size in sizes)


def test_the_bit_layout():
    assert [fibonacci(number) for number in (1, 2, 3, 4, 12)] == [
        "11",
        "011",
        "0011",
        "1011",
        "101011",
    ]
    assert all(BitReader(fibonacci(n) + "1").fibonacci("", 999) == n for n in range(1, 999))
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
    runs = [result_of(events_of(fast_growth.measure_repeats([n], b, seed)))[0] for seed in range(5)]
    means = mean(run.value for run in runs), mean(run.pointed for run in runs)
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
    steps = decode_bits(BitReader(bits.replace(" ", "")), "ab")
    assert "".join(result_of(decoded_as_far_as_possible(steps, float))[0]) == decoded
    assert message in scenes("pointers", "ab", "decode", bits=bits)[-1].problem


def test_a_minimum_length_under_one_is_refused():
    assert "min-length cannot be '0'" in refusal("pointers", "--text", "a", "--min-length", "0")


@given(texts)
def test_a_grammar_decodes_from_its_bits(text):
    rules, alphabet = repetend.sequitur(text)["rules"], sorted(set(text))
    assert grammar_from(grammar_bits(rules, alphabet), alphabet) == rules
