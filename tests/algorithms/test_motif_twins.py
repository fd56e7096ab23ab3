"""Each plain search for motifs is right by the definitions, and its twin yields the same events."""

import random
from dataclasses import fields

import pytest

from algorithms import motif_oracle as oracle
from repetend.algorithms.motifs import bases, census, common, generation, merges, tiling
from repetend.algorithms.steps import result_of
from repetend.engines.budget import Budget
from repetend.engines.motifs import census as census_twin
from repetend.engines.motifs.bases import Bases
from repetend.engines.motifs.common import Common
from repetend.engines.motifs.generation import Generation
from repetend.engines.motifs.merges import Merges
from repetend.engines.motifs.strand import Strand
from repetend.engines.motifs.tiling import Tiling
from repetend.kit.questions import letters


def texts(seed, count, longest):
    dice = random.Random(seed)
    alphabets = dice.choices(["A", "AC", "AAC", "ACG", "ACGT"], k=count)
    return ["", *(letters(dice, abc, dice.randint(1, longest)) for abc in alphabets)]


def written(steps, parts=("pattern", "positions")):
    """Each event as it is when yielded, since a twin goes on to change its motifs."""

    def value(item):
        if hasattr(item, "pattern"):
            return [getattr(item, part) for part in parts]
        return list(map(value, item)) if isinstance(item, list) else item

    return [
        (type(event), [value(getattr(event, field.name)) for field in fields(event)])
        for event in steps
        if not isinstance(event, float)
    ]


def dotted(pattern):
    return "".join(item or "." for item in pattern)


def spelled(motifs):
    return {dotted(motif.pattern): motif.positions for motif in motifs}


@pytest.mark.parametrize(
    ("plain", "engine", "twin"),
    [
        (merges.merges, Merges, Merges.build),
        (tiling.tiling_basis, Tiling, Tiling.find_basis),
        (bases.three_bases, Bases, Bases.classify),
        (generation.regenerate, Generation, Generation.all_maximal),
        (generation.next_basis, Generation, Generation.raise_quorum),
    ],
)
def test_a_twin_yields_the_same_events(plain, engine, twin):
    for number, text in enumerate(texts(plain.__name__, 75, 14)):
        quorum = 2 + number % 3
        assert written(plain(text, quorum)) == written(twin(engine(Strand(text), quorum))), text


@pytest.mark.parametrize("name", ["weak_basis", "strong_basis"])
def test_a_twin_for_two_strings_yields_the_same_events(name):
    for s, t in zip(texts(1, 100, 10), texts(2, 100, 10)[::-1], strict=True):
        plain, twin = getattr(common, name)(s, t), getattr(Common(s, t, Budget()), name)()
        assert written(plain, ["pattern"]) == written(twin, ["pattern"]), (s, t)


@pytest.mark.parametrize(
    ("kind", "finder"),
    [
        ("maximal", bases.maximal_motifs),
        ("irredundant", census.irredundant_motifs),
        ("tiling", census.tiling_motifs),
    ],
)
def test_the_twin_of_the_census_counts_the_same(kind, finder):
    trials = {x: (text, 2 + x % 2) for x, text in enumerate(texts(kind, 15, 14))}
    assert written(census.census(trials, finder)) == written(census_twin.census(trials, kind))


def test_the_plain_searches_return_what_the_definitions_give():
    for number, text in enumerate(texts(3, 40, 9)):
        quorum = 2 + number % 2
        kinds = oracle.all_kinds(text, quorum)
        three = result_of(bases.three_bases(text, quorum))
        assert list(map(spelled, three)) == [kinds[basis] for basis in bases.BASES]
        assert spelled(result_of(merges.merges(text, quorum))).keys() == kinds["merges"].keys()
        assert spelled(result_of(tiling.tiling_basis(text, quorum))) == kinds["tiling"]
        assert spelled(result_of(generation.regenerate(text, quorum))) == kinds["maximal"]
        higher = oracle.all_kinds(text, quorum + 1)["tiling"]
        assert spelled(result_of(generation.next_basis(text, quorum))) == higher


def test_the_plain_searches_of_two_strings_return_what_the_definitions_give():
    for s, t in zip(texts(4, 40, 7), texts(5, 40, 7), strict=True):
        weak, strong = result_of(common.weak_basis(s, t)), result_of(common.strong_basis(s, t))
        assert {dotted(x): pairs for x, pairs in weak.items()} == oracle.weak_basis(s, t)
        assert {dotted(x): places for x, *places in strong} == oracle.strong_basis(s, t)
