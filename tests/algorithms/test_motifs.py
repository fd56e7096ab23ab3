from math import comb

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import repetend
from algorithms import motif_oracle as oracle
from repetend.algorithms.motifs.bases import BASES
from repetend.algorithms.motifs.census import s_string, t_string
from repetend.algorithms.motifs.extension import maximal_extension
from repetend.algorithms.steps import result_of
from repetend.engines.motifs.covers import covering
from repetend.engines.motifs.generation import Generation
from repetend.engines.motifs.strand import Packed, Strand
from support import command_json, data_file, refusal, vectors

KINDS = ("tiling", "primitive", "irredundant", "maximal")
quorums = st.integers(2, 4)


def texts(most):
    return st.sampled_from(["AC", "ACG"]).flatmap(
        lambda abc: st.text(abc, min_size=2, max_size=most)
    )


def found(text, kind, quorum=2, **more):
    result = repetend.motifs(text, kind=kind, quorum=quorum, **more)
    assert result["complete"]
    return {motif["pattern"]: motif["positions"] for motif in result["motifs"]}


def spelled(motifs):
    return {"".join(item or "." for item in x.pattern): x.positions for x in motifs}


@pytest.mark.parametrize("vector", vectors("motif-bases"), ids=lambda vector: vector["text"])
def test_vectors(vector):
    for kind in KINDS:
        assert found(vector["text"], kind, vector["quorum"]) == vector[kind]
    if "merges" in vector:
        merges = repetend.motifs(vector["text"], kind="merges")["motifs"]
        assert {str(k): x["pattern"] for x in merges for k in x["shifts"]} == vector["merges"]


@given(texts(11), quorums)
def test_every_kind_equals_its_definition(text, quorum):
    for kind, expected in oracle.all_kinds(text, quorum).items():
        assert found(text, kind, quorum) == expected, kind


@given(texts(18), quorums)
def test_the_bases_nest_and_the_tiling_one_is_symmetric(text, quorum):
    tiling, primitive, irredundant, maximal = (set(found(text, kind, quorum)) for kind in KINDS)
    assert tiling <= primitive <= irredundant <= maximal
    assert tiling <= set(found(text, "merges", quorum))
    assert {x[::-1] for x in found(text[::-1], "tiling", quorum)} == tiling
    assert all(any(y.endswith(x) for y in tiling) for x in primitive)


@given(texts(13), quorums)
@example("CCCCA", 2)
def test_shifted_plus_gives_the_maximal_motifs_and_the_next_basis(text, quorum):
    strand = Strand(text)
    closed = result_of(Generation(strand, quorum).all_maximal())
    assert spelled(closed.known.motifs) == found(text, "maximal", quorum)
    raised = result_of(Generation(strand, quorum).raise_quorum())
    assert spelled(raised.next_basis) == found(text, "tiling", quorum + 1)


@given(texts(13), quorums, st.sampled_from(BASES))
def test_the_covers_that_are_drawn_really_cover(text, quorum, basis):
    strand, maximal = Strand(text), found(text, "maximal", quorum)
    for pattern in maximal.keys() - found(text, basis, quorum).keys():
        positions = maximal[pattern]
        solid = sum(1 << i for i, item in enumerate(pattern) if item != ".")
        motif, covered = Packed(text, positions[0], solid, sum(1 << at for at in positions)), set()
        for cover, offset in covering(strand, motif, quorum, basis):
            ((other, places),) = spelled([cover]).items()
            assert places == sorted(oracle.occurrences(other, text))
            assert quorum <= len(places) < len(positions)
            assert basis == "tiling" or offset == 0
            assert basis == "primitive" or other in maximal
            covered |= {at + offset for at in places}
        assert sorted(covered) == positions


@given(texts(10))
def test_every_motif_grows_into_a_maximal_one(text):
    maximal = found(text, "maximal")
    for pattern in sorted(oracle.motif_lists([text], 2))[:10]:
        typed = tuple(None if x == "." else x for x in pattern)
        letters, _ = result_of(maximal_extension(typed, text, 2))
        left, right = min(letters), max(letters)
        result = "".join(letters.get(at, ".") for at in range(left, right + 1))
        assert maximal[result] == [at + left for at in sorted(oracle.occurrences(pattern, text))]


@given(texts(16), quorums, st.sampled_from([*KINDS, "merges"]), st.integers(1, 900))
def test_a_partial_answer_holds_only_true_members(text, quorum, kind, budget):
    result, whole = (
        repetend.motifs(text, kind=kind, quorum=quorum, budget=budget),
        found(text, kind, quorum),
    )
    part = {motif["pattern"]: motif["positions"] for motif in result["motifs"]}
    assert part == whole if result["complete"] else part.items() <= whole.items()


def test_the_papers_families():
    assert [len(found(s_string(7), kind)) for kind in ("irredundant", "tiling")] == [42, 7]
    assert len(found(t_string(8), "maximal")) == 2**8 - 1
    for quorum in (2, 3, 4):
        assert len(found(t_string(7), "tiling", quorum)) == comb(7, quorum - 1)
    assert found(t_string(7), "tiling", 5) == oracle.all_kinds(t_string(7), 5)["tiling"]


def test_an_exploding_search_says_that_it_is_partial():
    assert not repetend.motifs(t_string(40), kind="maximal", budget=50_000)["complete"]


def test_a_full_stop_in_the_text_is_no_dont_care():
    assert found("a.b-a.c-", "tiling") == {"a\\..\\-": [0, 4]}
    assert found(["to", "be", "or", "to", "go", "or"], "tiling") == {"to . or": [0, 3]}


def test_the_tiling_basis_of_a_genome():
    result = command_json("motifs", data_file("dna/MT-human.fa"), "--summary")
    assert result["complete"]
    assert 16_000 < result["count"] < 16_569


def common(s, t, kind):
    return {motif["pattern"]: motif for motif in repetend.common(s, t, kind=kind)["motifs"]}


@pytest.mark.parametrize("vector", vectors("common-motifs"), ids=lambda vector: vector["text"])
def test_common_vectors(vector):
    s, t = vector["text"], vector["with"]
    assert list(common(s, t, "weak")) == vector["weak"]
    assert {x: motif["positions"] for x, motif in common(s, t, "strong").items()} == vector[
        "strong"
    ]


@given(texts(9), texts(9))
def test_common_motifs_equal_their_definitions(s, t):
    strong, weak = common(s, t, "strong"), common(s, t, "weak")
    assert {x: motif["positions"] for x, motif in strong.items()} == oracle.strong_basis(s, t)
    assert {x: motif["pairs"] for x, motif in weak.items()} == oracle.weak_basis(s, t)
    for x, motif in weak.items():
        assert motif["positions"] == [sorted(oracle.occurrences(x, text)) for text in (s, t)]


def test_common_takes_a_second_file(tmp_path):
    (tmp_path / "t").write_text("xab\n")
    expected = [{"pattern": "ab", "positions": [[0], [1]]}]
    assert command_json("common", "-", tmp_path / "t", stdin=b"ab")["motifs"] == expected
    assert command_json("common", "--text", "ab", "--with", "xab")["motifs"] == expected


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["motifs", "--quorum", "1"], "quorum cannot be '1'. Give a whole number from 2"),
        (["motifs", "--quorum", "two"], "quorum cannot be 'two'"),
        (["common"], "second string is missing. Give it as the option “with”"),
    ],
)
def test_bad_options(words, cause):
    assert cause in refusal(*words, "--text", "abab")
