import csv
import random
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import repetend
from algorithms.denoise_oracle import Oracle, determinant
from repetend.algorithms.denoise import estimators, naming, ranges, suffix_tree
from repetend.algorithms.denoise.estimators import choose_k
from repetend.algorithms.denoise.passes import dude
from repetend.algorithms.steps import result_of
from repetend.api.denoise import solve
from repetend.engines.denoise import plain, tuned
from repetend.engines.denoise.channel import MatrixChannel, SymmetricChannel, flip_rows
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.effort import efforts
from repetend.engines.denoise.estimators import ESTIMATORS, best_k, trial, try_each
from repetend.engines.denoise.methods import by_naming, by_queries, in_two_passes
from repetend.engines.denoise.naming import LARGE_MODULUS, collide, fingerprints
from repetend.engines.denoise.sources import markov, sent_through
from repetend.engines.denoise.suffix_tree import prepared
from support import command_json, refusal, vectors

NAMINGS = [None, "fingerprint", "doubling", "suffix-tree"]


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


@pytest.mark.parametrize("way", NAMINGS)
def test_vectors(way):
    for vector in vectors("denoise"):
        symbols = vector["alphabet"]
        channel = {
            x: dict(zip(symbols, row, strict=True))
            for x, row in zip(symbols, vector["channel"], strict=True)
        }
        result = repetend.denoise(
            vector["text"], channel=channel, k=vector["k"], span=vector["range"], naming=way
        )
        assert result["output"] == vector["output"]


@given(cases())
def test_every_way_to_denoise_equals_the_oracle(case):
    problem, k, oracle = case
    for way in ("", *NAMINGS[1:]):
        assert result_of(solve(problem, k, way)).output() == oracle.output


def recorded(steps):
    """Each event as it stood when it was yielded, and the result."""

    def frozen(value):
        if isinstance(value, suffix_tree.Tree):
            return [list(column) for column in vars(value).values()]
        return list(value) if isinstance(value, list) else value

    events = []
    try:
        while True:
            if not isinstance(event := next(steps), float):
                fields = event.__dataclass_fields__
                events.append((type(event), *(frozen(getattr(event, name)) for name in fields)))
    except StopIteration as stop:
        return events, stop.value


def plain_arguments(problem, k):
    return plain.text_of(problem), k, plain.model_of(problem.channel), problem.span


@settings(max_examples=80)
@given(cases())
def test_the_two_passes_equal_their_twin_and_the_oracle(case):
    problem, k, oracle = case
    events, output = recorded(dude(*plain_arguments(problem, k)))
    twin_events, denoiser = recorded(in_two_passes(problem, k))
    assert events == twin_events
    assert output == denoiser.output() == oracle.output


@settings(max_examples=80)
@given(cases())
def test_each_naming_and_the_range_query_equal_their_twins_and_the_oracle(case):
    problem, k, oracle = case
    assume(k and problem.positions(k))
    arguments = plain_arguments(problem, k)
    ways = {
        "fingerprint": lambda text, k: naming.fingerprints(
            text, k, problem.channel.size, LARGE_MODULUS
        ),
        "doubling": naming.doubling,
        "suffix-tree": suffix_tree.cut_tree,
    }
    pairs = [
        (naming.dude_by_names(*arguments, way), by_naming(problem, k, name))
        for name, way in ways.items()
    ]
    for steps, twin in [*pairs, (ranges.dude_in_range(*arguments), by_queries(problem, k))]:
        (events, output), (twin_events, result) = recorded(steps), recorded(twin)
        assert events == twin_events
        assert output == result.denoiser.output() == oracle.output


@settings(max_examples=80)
@given(cases(), st.sampled_from(ESTIMATORS), st.sampled_from(["l1", "frobenius"]))
def test_the_choice_of_k_equals_its_twin(case, by, norm):
    problem = case[0]
    events, k = recorded(choose_k(*plain_arguments(problem, 3), by, norm))
    twin_events, trials = recorded(try_each(problem, 3, ESTIMATORS, norm, with_output=True))
    assert (events, k) == (twin_events, best_k(trials, by))


def test_a_collision_is_found_just_where_there_is_one():
    dice, found = random.Random(1), []
    for _ in range(400):
        text = "".join(dice.choices("\0\1", k=dice.randint(1, 4))) * 4 + dice.choice("\0\1")
        k = dice.randint(1, 5)
        names = result_of(fingerprints(text, k, 2, dice.choice([1, 2, 3, 5, 7, 31])))
        pieces = {text[at : at + k] for at in range(len(names))}
        found.append(result_of(collide(text, names, k)))
        assert found[-1] == (len(set(names)) < len(pieces))
    assert 50 < sum(found) < 350


@given(cases())
def test_each_estimator_equals_its_formula(case):
    problem, k, oracle = case
    assume(problem.positions(k))
    estimates = result_of(trial(problem, k, ESTIMATORS, False)).estimates
    assert estimates == {"l1": oracle.l1(), "l2": oracle.l2(), "l3": oracle.l3()}
    frobenius = result_of(trial(problem, k, ("l2",), False, "frobenius")).estimates["l2"]
    assert float(frobenius) ** 2 == pytest.approx(float(oracle.l2(power=2)))


def test_the_charted_work_is_what_the_plain_estimators_do(monkeypatch):
    noisy, calls = "".join(random.Random(1).choices("\0\1\2\3\4", k=60)), []
    problem = Problem(noisy, SymmetricChannel(5, Fraction(1, 10)), range(5, 50))
    monkeypatch.setattr(estimators, "answer", lambda *given: calls.append(given) or 0)
    for effort in efforts(problem, (2, 5)):
        model = plain.model_of(SymmetricChannel(effort.alphabet, Fraction(1, 10)))
        merged = bytes(ord(code) % effort.alphabet for code in noisy)
        tally = estimators.trial(merged, 1, model, problem.span)[1]
        unshared = tuple((m, 1) for m, contexts in tally for _ in range(contexts))
        calls.clear()
        estimators.channel_misfit(model, unshared, "l1")
        assert len(calls) == effort.l2
        estimators.unbiased_loss(model, unshared)
        assert len(calls) == effort.l2 + effort.l3


def test_long_contexts_are_named_exactly():
    channel = SymmetricChannel(2, Fraction(1, 10))
    noisy = ("\0" * 90 + "\1") * 3 + "\0" * 900
    problem = Problem(noisy, channel, range(5, len(noisy)))
    expected = Oracle(list(map(ord, noisy)), flip_rows(2, channel.flip), None, 70, problem.span)
    assert (
        result_of(tuned.denoised(problem, 70)).output() == expected.output != list(map(ord, noisy))
    )


def test_an_exact_tie_keeps_the_symbol():
    for channel in (
        SymmetricChannel(2, Fraction(3, 10)),
        MatrixChannel(flip_rows(2, Fraction(3, 10))),
    ):
        assert [channel.decide({0: zeros, 1: 21}, 1) for zeros in (29, 30)] == [1, 0]


def test_a_query_on_a_deep_tree_takes_few_hops():
    tree, jump = result_of(prepared("a" * 20_000))
    assert max(len(ranges.climb(tree, jump, start, 3)) for start in range(0, 19_000, 37)) < 3 * 15


def test_the_automatic_k_is_close_to_the_best():
    channel, clean = SymmetricChannel(2, Fraction(1, 10)), markov(100_000, 0.05, 1)
    noisy = sent_through(channel, clean, 1)
    trials = result_of(
        try_each(Problem(noisy, channel, range(len(noisy))), 8, ("l3",), with_output=True)
    )
    errors = [
        sum(
            tried.changes.get(at, ord(z)) != ord(x)
            for at, (x, z) in enumerate(zip(clean, noisy, strict=True))
        )
        for tried in trials
    ]
    assert errors[best_k(trials, "l3") - 1] <= 1.1 * min(errors)
    assert min(errors) / len(noisy) == pytest.approx(0.0303, abs=0.003)


def test_a_k_that_is_too_large_changes_nothing():
    assert command_json("denoise", "--text", "0001000", "--k", 4)["output"] == "0001000"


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


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"channel": [[1, 0], [0, 1]]}, "channel cannot be of type list"),
        ({"loss": "sent,0,1"}, "loss cannot be of type str"),
        ({"channel": {}}, "channel has 0 rows"),
        ({"loss": {str(row): {} for row in range(65)}}, "loss has 65 rows"),
        ({"channel": {"0": [1, 0], "1": [0, 1]}}, "Row '0' of the channel cannot be of type list"),
        ({"channel": {"0": {"0": 0.9, "1": 0.1}}}, "channel has no row for '1'"),
        ({"channel": {"0": {"0": 1}, 0: {"0": 1}}}, "two keys for '0'"),
        ({"channel": {None: {"0": 1}}}, "key of type NoneType"),
        *(
            (
                {"loss": {"0": {"1": entry}, "1": {}}},
                "row '0' of the loss, the entry for '1' is not a",
            )
            for entry in (None, True, "x", [1], float("nan"), float("inf"), 10**5000, 1j)
        ),
        ({"loss": {"0": {"1": -1}, "1": {}}}, "entry for '1' is negative"),
        ({"loss": {"0": {}}}, "lacks the symbol '1'"),
        *(
            ({"span": span}, "option span cannot be")
            for span in (3, "13", (), (1,), (1, 2, 3), (-1, 2), (0.5, 2), (True, 2), range(1, 4))
        ),
        ({"span": (0, 10**5000)}, "option span cannot be"),
        ({"span": (3, 3)}, "range 3:3 is empty"),
        *(({"alphabet": bad}, "option alphabet cannot be") for bad in (10, [0, 1], {"0", "1"})),
        *(({"k": bad}, "option k cannot be") for bad in (True, 1.5, 10**5000)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_malformed_argument_is_refused_with_its_cause(given, cause):
    with pytest.raises(repetend.InputError, match=cause):
        repetend.denoise("0010", **given)


def test_typed_arguments_need_not_survive_a_table_or_a_string():
    for rare, common in (("", "x"), (" a", "a"), ("␣", " "), ("e\u0301", "\n"), ('"', ",")):
        text = [common] * 7 + [rare] + [common] * 7
        channel = {rare: {rare: 0.9, common: "10%"}, common: {rare: Fraction(1, 10), common: 0.9}}
        assert repetend.denoise(text, k=1, channel=channel)["changed"] == 1
    bits = "0000000100000000"
    assert repetend.denoise(bits, k=1, channel={0: {0: 1}, 1: {0: 0.2, 1: 0.8}})["changed"] == 0
    for alphabet in ("01", ["0", "1"]):
        with pytest.raises(repetend.InputError, match="on 2 symbols cannot be inverted"):
            repetend.denoise(bits, flip=0.5, alphabet=alphabet)
