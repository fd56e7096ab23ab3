"""The heuristic has no plain twin, so it is held to the definitions and to the decoder."""

import bz2
import lzma
import random
import zlib
from collections import deque
from fractions import Fraction

import pytest

import repetend
from repetend.algorithms.bit_reader import BitReader
from repetend.algorithms.extensible.patterns import DASH, Rules
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import decoded, decoder_for
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Scheme, appraise
from repetend.algorithms.substitute.greedy import alignments, spelled, substituted, use_of
from repetend.algorithms.substitute.phases import Compression
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.substitute.greedy import compressed
from repetend.engines.substitute.heuristic import Heuristic
from repetend.engines.substitute.packing import packings
from repetend.lessons.substitute.examples import NOTICES, invent
from support import command, command_json, data_file

# The last three would mean something in a regular expression.
PARTS = ["abcdefg", "abxdefg", "abxydefg", "hijklm", "hiqqlm", "aaaaaa", "\n", ".*", "\\"]


def scheme_of(text, **options):
    return Scheme(tuple(sorted(set(text))), **{"rules": Rules(), **options})


def by_heuristic(text, scheme):
    return result_of(Heuristic(Compression(text, scheme, range(len(text)))).compress())


def seeded_runs(count):
    dice = random.Random(1)
    for _ in range(count):
        text = "".join(dice.choices(PARTS, k=dice.randint(0, 30)))
        scheme = scheme_of(
            text,
            rules=Rules(dice.choice([2, 2, 4]), dice.randint(0, 4), dice.random() < 0.2),
            dictionary_size=dice.choice([None, None, 2, 300]),
            max_loss=Fraction(dice.choice([0, 2, 5, 10]), 10),
            lossless=dice.random() < 0.3,
        )
        yield by_heuristic(text, scheme)


def test_each_phase_has_the_occurrences_and_the_gain_of_the_definitions():
    gaps = set()
    for run in seeded_runs(80):
        left, scheme, rules = range(len(run.source)), run.scheme, run.scheme.rules
        assert len(run.phases) <= (scheme.dictionary_size or len(run.source))
        for number, phase in enumerate(run.phases):
            text, motif = spelled(left, run.source), phase.motif
            spans = Matcher(text, rules).spans(motif.pattern)
            assert motif == appraise(motif.pattern, spans, len(text), scheme)
            assert motif.gain > 0
            assert motif.loss <= scheme.max_loss
            assert rules.support(spans) >= rules.quorum
            for gap in motif.pattern.gaps:
                assert rules.has_dashes if gap == DASH else gap <= rules.max_gap
                gaps.add(gap)
            ways = alignments(motif, text, scheme)
            assert phase.uses == [use_of(way, left, number) for way in ways]
            left = substituted(left, phase, scheme)
        assert list(left) == list(run.left)
    assert gaps >= {0, 1, 2, DASH}


def test_the_stream_decodes_to_all_that_is_not_reported_lost():
    for run in seeded_runs(80):
        lost = run.lost()
        kept = [None if at in lost else symbol for at, symbol in enumerate(run.source)]
        assert decoded(encode(run), run.scheme) == kept
        assert not run.complete


def test_it_gains_nearly_as_much_as_the_full_search():
    dice, gains = random.Random(2), [0, 0]
    for text in (NOTICES, *(invent(dice).text for _ in range(12))):
        scheme = scheme_of(text)
        exact, guessed = result_of(compressed(text, scheme, 10**8)), by_heuristic(text, scheme)
        assert exact.complete
        for side, run in enumerate((exact, guessed)):
            gains[side] += sum(phase.motif.gain for phase in run.phases)
    assert gains[1] > 0.9 * gains[0]


def test_a_motif_is_found_that_has_no_two_letters_side_by_side():
    dice = random.Random(3)
    noise = [chr(code) for code in dice.sample(range(0x100, 0x900), 400)]
    text = "".join(letter + noise.pop() for letter in "abcdefgh" * 20 + "ijklmnop" * 20)
    assert by_heuristic(text, scheme_of(text, max_loss=Fraction(1, 2))).lost()
    assert not by_heuristic(text, scheme_of(text, max_loss=Fraction(2, 5))).phases


def test_it_finishes_a_run_whose_budget_is_spent():
    dice = random.Random(4)
    words = ["".join(dice.choices("abcdefghijklmnop", k=12)) for _ in range(40)]
    text = "".join(dice.sample(words * 3, 120))
    result = repetend.substitute(text, lossless=True, budget=1)
    assert len(result["phases"]) > 30
    assert (result["decoded"], result["complete"]) == (text, False)


def test_a_long_text_has_no_use_for_a_budget_and_a_longer_one_is_refused():
    status, output, _ = command("substitute", "-", "--summary", stdin=b"abcdefg" * 800)
    assert (status, "only likely motifs" in output, "budget" in output) == (0, True, False)
    with pytest.raises(repetend.InputError, match="100,000"):
        repetend.substitute("a" * 100_001)


def test_english_shrinks_and_packing_shrinks_it_more():
    text = " ".join(data_file("canterbury/alice29.txt").read_text().split())[:10_000]
    result = repetend.substitute(text, lossless=True, pack=True)
    assert result["decoded"].replace("\\", "") == text
    assert result["packed"]["bits"] < result["bits"] < 0.8 * 7 * len(text)


class Unpacker(BitReader):
    """It takes symbols and pointers from the bytes, and every other field from the bits."""

    def __init__(self, packed, scheme):
        unzip = {
            "zlib": zlib.decompressobj,
            "bz2": bz2.BZ2Decompressor,
            "lzma": lzma.LZMADecompressor,
        }[packed.name]()
        sent = packed.left + packed.rest.encode()
        self.letters = len(scheme.alphabet)
        is_narrow = self.letters + (scheme.dictionary_size or 0) <= 256
        left = unzip.decompress(sent).decode("latin-1" if is_narrow else "utf-8")
        self.numbers = deque(map(ord, left))
        super().__init__(unzip.unused_data.decode())

    def fixed(self, label, size, most=None):
        if label == "flag":
            return self.numbers[0] >= self.letters
        if label in ("symbol", "pointer"):
            return self.numbers.popleft() - self.letters * (label == "pointer")
        return super().fixed(label, size, most)


def test_each_packing_decodes_as_the_stream_does():
    wide = "".join(map(chr, range(0x100, 0x300))) + NOTICES
    for run in (*seeded_runs(12), by_heuristic(wide, scheme_of(wide))):
        stream, scheme = encode(run), run.scheme
        for packed in packings(stream, scheme):
            reader = Unpacker(packed, scheme)
            assert result_of(decoder_for(scheme)(reader, scheme)) == decoded(stream, scheme)
            assert (reader.has_more(), len(reader.numbers)) == (False, 0)
            assert packed.bits == 8 * len(packed.left) + reader.position


def test_pack_adds_the_best_of_three_and_changes_nothing_else():
    result = repetend.substitute(NOTICES, pack=True)
    assert command_json("substitute", "--text", NOTICES, "--pack") == result
    best = result.pop("packed")
    assert result == repetend.substitute(NOTICES)
    sizes = {one.name: one.bits for one in packings(result["stream"], scheme_of(NOTICES))}
    assert list(sizes) == ["zlib", "bz2", "lzma"]
    assert best == {"name": "zlib", "bits": min(sizes.values())}
