"""The stricter quorum, the borders of records, and the order by information."""

import random
from itertools import accumulate
from math import log2

import pytest

import repetend
from algorithms import extensible_oracle as oracle
from repetend.algorithms.extensible.miner import mine
from repetend.algorithms.extensible.patterns import Rules
from repetend.engines.budget import Budget
from repetend.engines.extensible.search import mine_fast
from support import vectors


def spans_of(result):
    return {motif["pattern"]: motif["spans"] for motif in result["motifs"]}


def seeded(dice, most):
    return "".join(dice.choices(dice.choice(["AC", "ACG", "AAC"]), k=dice.randint(0, most)))


def test_the_vectors():
    for vector in vectors("extensible-apart"):
        options = {key: vector[key] for key in ("quorum", "max_gap")}
        result = repetend.extensible(vector["text"], apart=True, **options)
        assert spans_of(result) == vector["motifs"], vector


def test_apart_equals_the_definitions():
    dice = random.Random(1)
    for _ in range(200):
        text, quorum, gap = seeded(dice, 14), dice.randint(2, 3), dice.randint(0, 4)
        rigid = dice.random() < 0.2
        result = repetend.extensible(text, quorum=quorum, max_gap=gap, rigid=rigid, apart=True)
        assert spans_of(result) == oracle.maximal_motifs(text, quorum, gap, rigid, apart=True)


def test_the_fast_miner_yields_the_events_of_the_plain_one():
    dice, kinds = random.Random(2), set()
    for _ in range(150):
        text, borders = seeded(dice, 13), frozenset(dice.sample(range(1, 13), dice.randint(0, 2)))
        rules = Rules(dice.randint(2, 3), dice.randint(0, 3), False, dice.random() < 0.7, borders)
        events = list(mine(text, rules))
        fast = [event for event in mine_fast(text, rules, Budget()) if not isinstance(event, float)]
        assert fast == events, (text, rules)
        kinds |= {type(event) for event in events if rules.apart}
    assert len(kinds) == 5


@pytest.mark.parametrize("apart", [False, True])
def test_no_occurrence_crosses_a_record_and_positions_run_on(apart):
    dice = random.Random(3)
    for _ in range(50):
        records = ["ACGA", *(seeded(dice, 5) for _ in range(3))]
        fasta = "".join(f">s{at} a remark\n{letters}\n" for at, letters in enumerate(records))
        walled = "#".join(records)
        expected = {
            pattern: [[at - walled.count("#", 0, at) for at in span] for span in spans]
            for pattern, spans in oracle.maximal_motifs(walled, 2, 2, False, apart).items()
        }
        result = repetend.extensible(fasta, record="all", apart=apart)
        assert spans_of(result) == expected
        starts = accumulate(map(len, records[:-1]), initial=0)
        assert result["records"] == [{"name": f"s{n}", "start": at} for n, at in enumerate(starts)]


def test_information_puts_the_best_first_and_ties_in_order():
    dice = random.Random(4)
    for _ in range(40):
        text, gap, apart = seeded(dice, 12), dice.randint(0, 3), dice.random() < 0.5
        expected = []
        for pattern, spans in spans_of(repetend.extensible(text, max_gap=gap, apart=apart)).items():
            bits = sum(map(str.isalpha, pattern)) * log2(len(set(text)))
            bits -= pattern.count("-") * log2(gap or 1)
            score = round(oracle.most_apart(spans) * bits, 9)
            expected.append({"pattern": pattern, "spans": spans, "score": score})
        expected.sort(key=lambda motif: (-motif["score"], motif["pattern"]))
        result = repetend.extensible(text, max_gap=gap, apart=apart, sort="information", top=4)
        assert result == {"motifs": expected[:4], "complete": True}


def test_apart_raises_the_limit_and_the_refusal_offers_it():
    symbols = list(map(str, range(20_001)))
    assert repetend.extensible(symbols[:-1], max_gap=0, apart=True)["complete"]
    with pytest.raises(repetend.InputError, match=r"5,000 symbols\. With the option apart.*20,000"):
        repetend.extensible(symbols[:5001])
    with pytest.raises(repetend.InputError, match=r"limit of 20,000 symbols\.$"):
        repetend.extensible(symbols, apart=True)
