import random
from fractions import Fraction

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import repetend
from algorithms import extensible_oracle as oracle
from repetend.algorithms.bit_reader import BitReader, CutOffError
from repetend.algorithms.extensible.miner import mine
from repetend.algorithms.extensible.patterns import Rules
from repetend.algorithms.steps import result_of
from repetend.algorithms.substitute.decoder import decoded, decoder_for
from repetend.algorithms.substitute.encoder import encode
from repetend.algorithms.substitute.gain import Scheme, appraise
from repetend.algorithms.substitute.greedy import compress
from repetend.algorithms.substitute.pictures import guess
from repetend.engines.budget import Budget
from repetend.engines.extensible import search
from repetend.engines.extensible.matcher import Matcher
from repetend.engines.extensible.miner import Miner
from repetend.engines.substitute.greedy import Substitution, compressed, is_small
from repetend.engines.substitute.twins import TwinMiner
from repetend.lessons.substitute.examples import NOTICES
from support import data_file, refusal, scenes, sentences, vectors

short = st.sampled_from(["ab", "abc", "abcd#"]).flatmap(
    lambda abc: st.text(abc, min_size=4, max_size=10)
)
phrases = st.lists(
    st.sampled_from(["abcde", "abxde", "abxyde", "fgh", "q", "ab"]), min_size=2, max_size=7
).map("".join)
runs = st.lists(
    st.sampled_from(["aaaaa", "aaa", "a", "b", "cb", "ab", "#"]), min_size=3, max_size=7
).map(lambda parts: "".join(parts)[:15])
schemes = st.sampled_from(["list", "dictionary"])


def mined(text, quorum=2, most=2, rigid=False):
    walled = [None if letter == "#" else letter for letter in text]
    miner = result_of(Miner(Matcher(walled, Rules(quorum, most, rigid)), Budget()).mine())
    return {pattern.written(): list(map(list, spans)) for pattern, spans in miner.motifs}


def compression(text, scheme, lossless, budget=10**8):
    rules = Scheme(
        tuple(sorted(set(text))),
        Rules(),
        4 if scheme == "dictionary" else None,
        Fraction(1, 2),
        lossless,
    )
    return result_of(compressed(text, rules, budget))


def events_of(steps):
    return [event for event in steps if not isinstance(event, float)]


def test_the_fast_miner_yields_the_events_of_the_plain_one():
    dice, kinds = random.Random(1), set()
    for _ in range(150):
        letters = dice.choices(dice.choice(["ab", "abc", "abcd#"]), k=dice.randint(0, 11))
        text = [None if letter == "#" else letter for letter in letters]
        rules = Rules(dice.randint(2, 3), dice.randint(0, 4), dice.random() < 0.2)
        events = list(mine(text, rules))
        assert events_of(search.mine_fast(text, rules, Budget())) == events, (text, rules)
        kinds |= set(map(type, events))
    assert len(kinds) == 6


def test_the_fast_substitution_yields_the_events_of_the_plain_one():
    dice, phases = random.Random(2), 0
    for _ in range(60):
        parts = ["abcde", "abxde", "abxyde", "fghij", "fgij", "q", "ab"]
        text = "".join(dice.choices(parts, k=dice.randint(0, 6)))
        scheme = Scheme(
            tuple(sorted(set(text))),
            Rules(dice.choice([2, 2, 3]), dice.randint(0, 3), dice.random() < 0.2),
            dice.choice([None, None, 1, 4]),
            dice.choice([Fraction(0), Fraction(1, 5), Fraction(1)]),
            dice.random() < 0.3,
        )
        if is_small(text, scheme, 10**8):
            assert events_of(Substitution(text, scheme, 10**8).compress()) == list(
                compress(text, scheme)
            )
            run = result_of(compress(text, scheme))
            assert result_of(compressed(text, scheme, 10**8)) == run
            phases += len(run.phases)
    assert phases > 25


def test_the_plain_code_runs_only_where_it_is_quick_and_no_budget_would_stop_it():
    scheme = Scheme(tuple(sorted(set(NOTICES))), Rules())
    assert is_small(NOTICES, scheme, 10**8)
    assert not is_small(NOTICES, scheme, 1000)
    assert search.is_small("abab", Rules())
    assert not search.is_small("abab", Rules(), budget=10)
    assert not search.is_small("a" * 30, Rules())


@pytest.mark.parametrize("vector", vectors("extensible"), ids=lambda vector: vector["text"])
def test_mining_vectors(vector):
    result = repetend.extensible(
        vector["text"], **{key: vector[key] for key in ("quorum", "max_gap", "rigid")}
    )
    assert [(x["pattern"], x["spans"]) for x in result["motifs"]] == sorted(
        vector["motifs"].items()
    )


@settings(max_examples=300)
@given(short, st.integers(2, 3), st.integers(0, 4), st.booleans())
@example("baababbbab", 2, 3, False)
@example("aaxbc", 2, 2, False)  # a-bc is maximal, though the cell bc is under the quorum
def test_mining_equals_the_definitions(text, quorum, most, rigid):
    assert mined(text, quorum, most, rigid) == oracle.maximal_motifs(text, quorum, most, rigid)


@pytest.mark.parametrize("vector", vectors("substitute"), ids=lambda vector: vector["text"])
def test_substitution_vectors(vector):
    result = repetend.substitute(
        vector["text"], **{key: vector[key] for key in ("quorum", "max_gap", "max_loss")}
    )
    rounded = [
        phase | {key: round(phase[key], 4) for key in ("gain", "loss")}
        for phase in result["phases"]
    ]
    assert rounded == vector["phases"]


def test_a_motif_over_the_loss_limit_does_not_hide_its_exact_parts():
    (phase,) = repetend.substitute("temperature=1,2,3,4,5;temperature=6,7,8,9,0;")["phases"]
    assert (phase["pattern"], round(phase["gain"], 2)) == ("temperature=", 36.36)


@given(phrases, schemes, st.sampled_from([0, 0.2, 1]), st.booleans())
def test_each_phase_takes_the_greatest_gain(text, scheme, max_loss, lossless):
    result = repetend.substitute(
        text, scheme=scheme, max_loss=max_loss, lossless=lossless, dictionary_size=4
    )
    expected = oracle.phases(text, mined, scheme, max_loss, lossless)
    assert [(phase["pattern"], phase["spans"]) for phase in result["phases"]] == expected


@settings(max_examples=200)
@given(runs, st.integers(2, 3), st.integers(2, 3), st.sampled_from([0.2, 1]))
@example("aaaaaaaabaaaaaaaacaaaaaaa", 2, 2, 0.2)
@example("aaaaz#aaaaaz", 2, 2, 1)  # The winner has twins.
@example("xbaaaaaz#xaaaaaz", 2, 2, 1)  # A family's first member is not maximal, but a later one is.
@example("xyaaab#xyaaaba", 2, 2, 1)  # No member is maximal.
def test_mining_twins_together_keeps_the_best_motif(text, quorum, most, max_loss):
    scheme = Scheme(tuple(sorted(set(text))), Rules(quorum, most), 4, max_loss)
    matcher = Matcher([None if letter == "#" else letter for letter in text], scheme.rules)
    every = result_of(Miner(matcher, Budget(), needs_two_apart=True).mine()).motifs
    some = result_of(TwinMiner(matcher, Budget(), scheme).mine()).motifs

    def best(motifs):
        found = filter(None, (appraise(*motif, len(text), scheme) for motif in motifs))
        ranks = [(-item.gain, item.pattern.written()) for item in found if item.loss <= max_loss]
        return min(ranks, default=None)

    assert dict(some).items() <= dict(every).items()
    assert best(some) == best(every)


@given(phrases, schemes, st.booleans(), st.sampled_from([1, 3000, 10**8]))
def test_decoding_differs_only_at_the_symbols_reported_lost(text, scheme, lossless, budget):
    run = compression(text, scheme, lossless, budget)
    lost, reader = set() if lossless else run.lost(), BitReader(encode(run))
    back = result_of(decoder_for(run.scheme)(reader, run.scheme))
    assert back == [None if at in lost else letter for at, letter in enumerate(text)]
    assert not reader.has_more()


@given(phrases, schemes, st.integers(1, 30))
def test_a_cut_off_stream_is_named_as_such(text, scheme, cut):
    run = compression(text, scheme, True)
    with pytest.raises(CutOffError):
        decoded(encode(run)[:-cut], run.scheme)


def test_the_notes_examples():
    phases = repetend.substitute(NOTICES)["phases"]
    assert [(x["pattern"], round(x["gain"], 2)) for x in phases] == [
        ("gate - is open;", 111.01),
        ("bus . was late,", 52.17),
    ]
    told = sentences(
        "substitute",
        "01234567 01334567 01234567 01234667 02234567 01233567 01234567",
        "pictures",
        max_loss=0.5,
    )
    assert told[1] == "The motif 0∘∘3∘∘67 gains 97.54 bits, and its gaps lose 28 pixels."
    assert "52 of 56 are exact" in told[-1]


def test_interpolation_rounds_halves_up_and_holds_the_ends():
    assert [guess(x, {1: 1, 3: 2, 6: 0}) for x in range(8)] == [1, 1, 2, 2, 1, 1, 0, 0]


def test_a_run_that_is_cut_short_still_finds_a_long_repeat():
    dice = random.Random(4)
    gene, left, right = ("".join(dice.choices("ACGT", k=size)) for size in (300, 500, 500))
    result = repetend.substitute(gene + left + gene + right, lossless=True, budget=200_000)
    assert not result["complete"]
    assert gene in result["phases"][0]["pattern"]
    assert result["decoded"] == gene + left + gene + right


@pytest.mark.parametrize("start", [0, 1000], ids=["indented title", "prose"])
def test_a_thousand_characters_of_english_are_exact(start):
    prose = data_file("canterbury/alice29.txt").read_text()[start : start + 1000]
    assert repetend.substitute(prose)["complete"]


def test_literal_marks_are_never_gaps():
    text = "a.b-c\\d/a.b-c\\d"
    assert repetend.extensible(text)["motifs"][0]["pattern"] == "a\\.b\\-c\\\\d"
    assert repetend.substitute(text)["decoded"] == "a\\.b\\-c\\\\d/a\\.b\\-c\\\\d"


def test_the_page_says_why_nothing_is_taken_and_where_a_stream_fails():
    assert "costs more than it saves" in sentences("substitute", "abxab")[-1]
    assert "cut off at bit" in scenes("substitute", NOTICES, "decode", cut=3)[-1].problem


@pytest.mark.parametrize(
    ("option", "value"), [("quorum", "1"), ("max-gap", "-1"), ("max-loss", "1.5")]
)
def test_bad_options(option, value):
    assert f"option {option} cannot be '{value}'" in refusal(
        "substitute", "--text", "abab", f"--{option}", value
    )
