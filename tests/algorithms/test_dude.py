import csv
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import permutations
from math import prod

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.steps import result_of
from repetend.engines.denoise.channel import MatrixChannel, SymmetricChannel, flip_rows
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.estimators import ESTIMATORS, Search, trial
from repetend.engines.denoise.methods import Run
from repetend.engines.denoise.sources import markov, sent_through
from repetend.engines.denoise.suffix_tree import tree_for_queries
from repetend.lessons import lesson_named
from support import command_json, refusal, sentences, vectors

NAMINGS = [None, "fingerprint", "doubling", "suffix-tree"]


def determinant(rows):
    def sign(order):
        return (-1) ** sum(a > b for i, a in enumerate(order) for b in order[i + 1 :])

    orders = permutations(range(len(rows)))
    return sum(
        sign(order) * prod(row[at] for row, at in zip(rows, order, strict=True)) for order in orders
    )


class Oracle:
    """The note's formulas, in exact fractions."""

    def __init__(self, text, chances, loss, k, span):
        self.text, self.chances, self.symbols = text, chances, range(len(chances))
        self.loss = loss or [[int(x != y) for y in self.symbols] for x in self.symbols]
        self.inverse = [
            [self.cofactor(x, z) / determinant(chances) for x in self.symbols] for z in self.symbols
        ]
        self.context = {
            at: (*text[at - k : at], *text[at + 1 : at + k + 1])
            for at in span
            if k <= at < len(text) - k
        }
        self.counts = defaultdict(Counter)
        for at, context in self.context.items():
            self.counts[context][text[at]] += 1
        self.output = [
            self.decide(self.counts[self.context[at]], z) if at in self.context else z
            for at, z in enumerate(text)
        ]

    def cofactor(self, row, column):
        minor = [
            entries[:column] + entries[column + 1 :]
            for at, entries in enumerate(self.chances)
            if at != row
        ]
        return (-1) ** (row + column) * determinant(minor)

    def risk(self, counts, z, y):
        sent = [
            sum(counts[seen] * self.inverse[seen][x] for seen in self.symbols) for x in self.symbols
        ]
        return sum(sent[x] * self.chances[x][z] * self.loss[x][y] for x in self.symbols)

    def decide(self, counts, z):
        return min(self.symbols, key=lambda y: (self.risk(counts, z, y), y != z, y))

    def l1(self):
        risks = (
            self.risk(counts, z, self.decide(counts, z))
            for counts in self.counts.values()
            for z in self.symbols
        )
        return sum(risks) / len(self.context)

    def l2(self):
        pairs = Counter((self.output[at], self.text[at]) for at in self.context)
        answers = Counter(self.output[at] for at in self.context)
        return sum(
            abs(self.chances[y][z] - Fraction(pairs[y, z], answers[y] or 1))
            for y in self.symbols
            for z in self.symbols
        )

    def l3(self):
        total = 0
        for at, context in self.context.items():
            for z in self.symbols:
                answer = self.decide(
                    self.counts[context] - Counter([self.text[at]]) + Counter([z]), z
                )
                total += sum(
                    self.inverse[self.text[at]][x] * self.chances[x][z] * self.loss[x][answer]
                    for x in self.symbols
                )
        return total / len(self.context)


@st.composite
def cases(draw):
    size = draw(st.integers(2, 4))
    square = st.lists(
        st.lists(st.integers(0, 4), min_size=size, max_size=size), min_size=size, max_size=size
    )
    loss = None
    if draw(st.booleans()):
        flip = Fraction(draw(st.integers(0, 4)), 10)
        chances, channel = flip_rows(size, flip), SymmetricChannel(size, flip)
    else:
        weights = [
            [weight + (x == z) * draw(st.sampled_from([1, 8])) for z, weight in enumerate(row)]
            for x, row in enumerate(draw(square))
        ]
        chances = [[Fraction(weight, sum(row)) for weight in row] for row in weights]
        assume(determinant(chances))
        loss = draw(st.none() | square.map(lambda rows: [list(map(Fraction, row)) for row in rows]))
        channel = MatrixChannel(chances, loss)
    runs = draw(
        st.lists(
            st.tuples(st.integers(0, size - 1), st.sampled_from([1, 1, 2, 9])),
            min_size=2,
            max_size=12,
        )
    )
    text = [symbol for symbol, length in runs for _ in range(length)]
    span = draw(
        st.just(range(len(text)))
        | st.builds(
            range, st.integers(0, len(text) // 2), st.integers(len(text) // 2 + 1, len(text))
        )
    )
    k = draw(st.sampled_from([0, 1, 1, 2, 3, 5, 26]))
    return Problem("".join(map(chr, text)), channel, span), k, Oracle(text, chances, loss, k, span)


@pytest.mark.parametrize("naming", NAMINGS)
def test_vectors(naming):
    for vector in vectors("dude"):
        symbols = vector["alphabet"]
        channel = {
            x: dict(zip(symbols, row, strict=True))
            for x, row in zip(symbols, vector["channel"], strict=True)
        }
        result = repetend.denoise(
            vector["text"], channel=channel, k=vector["k"], span=vector["range"], naming=naming
        )
        assert result["output"] == vector["output"]


@given(cases())
def test_every_way_to_denoise_equals_the_oracle(case):
    problem, k, oracle = case
    ways = [
        Run(problem, k).fastest(),
        Run(problem, k).in_two_passes(),
        Run(problem, k).by_queries(),
    ]
    for way in [*ways, *(Run(problem, k).by_naming(naming) for naming in NAMINGS[1:])]:
        assert result_of(way).denoiser.output() == oracle.output


@given(cases())
def test_each_estimator_equals_its_formula(case):
    problem, k, oracle = case
    assume(problem.positions(k))
    estimates = result_of(trial(problem, k, tuple(ESTIMATORS), False)).estimates
    assert estimates == {"l1": oracle.l1(), "l2": oracle.l2(), "l3": oracle.l3()}


def test_long_contexts_are_named_exactly():
    channel = SymmetricChannel(2, Fraction(1, 10))
    noisy = ("\0" * 90 + "\1") * 3 + "\0" * 900
    problem = Problem(noisy, channel, range(5, len(noisy)))
    expected = Oracle(list(map(ord, noisy)), flip_rows(2, channel.flip), None, 70, problem.span)
    assert (
        result_of(Run(problem, 70).fastest()).denoiser.output()
        == expected.output
        != list(map(ord, noisy))
    )


def test_an_exact_tie_keeps_the_symbol():
    for channel in (
        SymmetricChannel(2, Fraction(3, 10)),
        MatrixChannel(flip_rows(2, Fraction(3, 10))),
    ):
        assert [channel.decide({0: zeros, 1: 21}, 1) for zeros in (29, 30)] == [1, 0]


def test_a_query_on_a_deep_tree_takes_few_hops():
    tree = result_of(tree_for_queries("a" * 20_000))
    assert max(len(tree.climb(start, 3)) for start in range(0, 19_000, 37)) < 3 * 15


def test_the_automatic_k_is_close_to_the_best():
    channel, clean = SymmetricChannel(2, Fraction(1, 10)), markov(100_000, 0.05, 1)
    noisy = sent_through(channel, clean, 1)
    search = result_of(
        Search(Problem(noisy, channel, range(len(noisy))), 8).try_each(("l3",), with_output=True)
    )
    errors = [
        sum(
            tried.changes.get(at, ord(z)) != ord(x)
            for at, (x, z) in enumerate(zip(clean, noisy, strict=True))
        )
        for tried in search.trials
    ]
    assert errors[search.best("l3") - 1] <= 1.1 * min(errors)
    assert min(errors) / len(noisy) == pytest.approx(0.0303, abs=0.003)


def last_sentence(chapter, number):
    lesson = lesson_named("denoise")
    example = lesson.examples_for(lesson.chapter_named(chapter))[number]
    return sentences("denoise", example.text, chapter, **example.options)[-1]


def test_the_examples_show_what_they_promise():
    assert "mended 3 errors, missed 0 and spoiled 0" in last_sentence("decide", 0)
    assert "Collisions merged" in last_sentence("naming", 1)
    assert "altered 0" not in last_sentence("naming", 1)
    assert "the true best is 11" in last_sentence("experiments", 2)
    assert "little or no gain" in last_sentence("experiments", 3)


def test_a_k_that_is_too_large_changes_nothing_and_says_why():
    assert command_json("denoise", "--text", "0001000", "--k", 4)["output"] == "0001000"
    assert "no position has 4 symbols on both sides" in sentences("denoise", "0001000", k=4)[-1]


@pytest.mark.parametrize(
    ("rows", "words", "cause"),
    [
        (None, ["--flip", "0.5"], "0.5 on 2 symbols cannot be inverted"),
        (None, ["--range", "2:9"], "range 2:9 is outside the input"),
        (None, ["--alphabet", "0"], "'1' at position 2 is not in the alphabet"),
        ([["0", 0.5, 0.5], ["1", 0.5, 0.5]], [], "cannot be inverted"),
        ([["0", 0.9, 0.2], ["1", 0.1, 0.9]], [], "Row '0' of the channel sums to 1.1"),
        ([["0", 1.1, -0.1], ["1", 0.1, 0.9]], [], "negative"),
        ([["0", 0.9, 0.1], ["2", 0.1, 0.9]], [], "'1' at position 2 is not in the channel"),
    ],
)
def test_bad_input(tmp_path, rows, words, cause):
    if rows:
        with (tmp_path / "channel.csv").open("w") as file:
            csv.writer(file).writerows([["", rows[0][0], rows[1][0]], *rows])
        words = ["--channel", tmp_path / "channel.csv"]
    assert cause in refusal("denoise", "--text", "0010", *words)
