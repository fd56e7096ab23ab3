"""What the lesson on motif bases says is true."""

import random
import re
from math import comb

import pytest

import repetend
from algorithms import motif_oracle as oracle
from repetend.algorithms.motifs.census import s_string, t_string
from repetend.algorithms.steps import result_of
from repetend.frames import plain
from repetend.kit.options import Settings
from repetend.kit.questions import letters
from repetend.lessons import lesson_named
from repetend.playback import open_run
from repetend.playback.cursor import END
from support import scenes, sentences

LESSON = lesson_named("motifs")
PAPER = "CACACATACATAC"
TEXTS = [
    letters(random.Random(seed), ["AC", "AAC", "ACG"][seed % 3], 2 + seed % 8) for seed in range(24)
]
SEARCHES = ["merges", "tiling", "bases", "regenerate", "higher-quorum"]
PATTERN = r"[A-Z](?:[A-Z∘]*[A-Z])?"
PLACES = r"\d+(?:, \d+)*(?: and \d+(?: more)?)?"
OCCURS = rf"\b({PATTERN})(?:\. That is new, and occurs|, which occurs| occurs|,) at ({PLACES})"
IS_FOUND = rf"motif ({PATTERN}), which [a-z ]+ at ({PLACES})\.(?: It also occurs at ({PLACES}))?"


def last_scene(text, chapter, **options):
    options = {name: str(value) for name, value in options.items()}
    return result_of(open_run(LESSON, chapter, text, options)[0].scene(END, {}))


def ending(text, chapter, **options):
    return plain(last_scene(text, chapter, **options).sentence)


def found(text, kind, quorum=2):
    motifs = repetend.motifs(text, kind=kind, quorum=quorum)["motifs"]
    return {motif["pattern"]: motif["positions"] for motif in motifs}


def occurrences(pattern, text):
    return sorted(oracle.occurrences(pattern.replace("∘", "."), text))


def names_all(places, expected):
    numbers = [int(number) for number in re.findall(r"\d+", places)]
    more = numbers.pop() if places.endswith("more") else 0
    return numbers == expected[: len(numbers)] and len(numbers) + more == len(expected)


def test_a_shift_finds_a_merge_at_fewer_places_than_it_occurs():
    told = sentences("motifs", PAPER, "merges")[-2]
    assert told.endswith("C, which this shift finds at 0 and 12. It also occurs at 2, 4 and 8.")
    assert "The merge at shift 12 is C, found at 0 and 12." in sentences("motifs", PAPER, "tiling")


@pytest.mark.parametrize("chapter", SEARCHES)
def test_where_a_motif_is_said_to_occur_are_all_its_occurrences(chapter):
    claims = 0
    for number, text in enumerate(TEXTS):
        for told in sentences("motifs", text, chapter, quorum=2 + number % 2):
            assert not re.search(
                r"\b1 (\w+ )?(motifs|merges|columns)|shifts [\d, and]+ gives", told
            )
            for pattern, places in re.findall(OCCURS, told):
                assert names_all(places, occurrences(pattern, text)), (text, told)
                claims += 1
            for pattern, places, others in re.findall(IS_FOUND, told):
                named = set(map(int, re.findall(r"\d+", places)))
                assert named <= set(occurrences(pattern, text))
                assert names_all(
                    others, [at for at in occurrences(pattern, text) if at not in named]
                )
                claims += 1
    assert claims >= 10


def test_the_covers_that_are_named_cover_the_motif_and_there_are_others_only_if_so():
    whole = cut = 0
    for text in [*TEXTS, "ACAAATAAAAA", "ABAABAAABAAAAB", "ABACADAEABACAD"]:
        for told in sentences("motifs", text, "bases"):
            claim = re.fullmatch(r"(\S+) is not \w+: it is covered by [a-z ]+, (.*)\.", told)
            if not claim or "…" in told:
                continue
            motif, covers = claim[1].replace("∘", "."), re.findall(PATTERN, claim[2])
            covered = {
                at + offset
                for cover in covers
                for at in occurrences(cover, text)
                for offset in occurrences(motif, cover.replace("∘", "."))
            }
            if claim[2].endswith("others"):
                assert len(set(covers)) == 3, (text, told)
                cut += 1
            else:
                assert sorted(covered) == occurrences(motif, text), (text, told)
                whole += 1
    assert whole > 20
    assert cut


@pytest.mark.parametrize("chapter", ["tiling", "bases", "regenerate"])
def test_the_working_accounts_for_every_occurrence(chapter):
    checked = 0
    for text in ["AAAATATA", *TEXTS[:8]]:
        for scene in scenes("motifs", text, chapter):
            told, working = plain(scene.sentence), " ".join(map(plain, scene.working))
            if early := re.search(
                rf"motif ({PATTERN}) does cover .* (\d+)\. .* at (\d+),", working
            ):
                assert int(early[3]) in occurrences(early[1], text)
                assert int(early[3]) < int(early[2])
            covered = (
                rf"is at ({PLACES})\. \S+ starts where|(?:covered at|to get|finds it at) ({PLACES})"
            )
            if (parts := re.findall(covered, working)) and not re.search(
                r"\d more|Further", working
            ):
                motif = re.search(rf"({PATTERN})(?: starts|\. That is new)", f"{working} {told}")[1]
                named = set(map(int, re.findall(r"\d+", str(parts))))
                assert sorted(named) == occurrences(motif, text), (text, working)
                checked += 1
    assert checked > 3


def test_a_cover_is_more_specific_and_need_not_be_longer():
    steps = list(repetend.steps("motifs", PAPER, chapter="bases"))
    assert re.match(r"CA∘AC is not primitive: .* more specific motifs .*CATAC", steps[21].sentence)
    assert not any("longer" in step.sentence + step.pseudocode for step in steps)


def test_the_endings_count_what_the_definitions_give():
    for text in TEXTS:
        size = {kind: len(motifs) for kind, motifs in oracle.all_kinds(text, 2).items()}
        if size["maximal"] < 2:
            continue
        bases = [size[kind] for kind in ("maximal", "irredundant", "primitive", "tiling")]
        assert list(map(int, re.findall(r"\d+", ending(text, "bases")))) == bases
        assert f"gave {size['merges']} " in ending(text, "merges")
        assert f"has {size['tiling']} motif" in ending(text, "tiling")
        assert re.findall(r"\d+", ending(text, "regenerate"))[-1] == str(size["maximal"])


@pytest.mark.parametrize("chapter", SEARCHES)
def test_a_spent_budget_never_passes_a_part_off_as_the_whole(chapter):
    whole = last_scene(PAPER, chapter)
    for budget in (1, 10, 30, 50):
        scene = last_scene(PAPER, chapter, budget=budget)
        told = plain(scene.sentence)
        assert told.startswith("The work budget ran out"), budget
        assert re.search("so far|certainly|before that", told)
        assert not re.search(r"These [01] |Of \d| has \d|need not", told)
        if chapter == "bases":
            assert all(ring.label.endswith("so far") for ring in scene.pictures[0].rings)
        else:
            assert scene.pictures[1].title.endswith("so far")
            assert not whole.pictures[1].title.endswith("so far")


@pytest.mark.parametrize("chapter", ["regenerate", "higher-quorum"])
def test_a_basis_that_was_cut_short_is_not_called_the_basis(chapter):
    for budget in (10, 50):
        first = scenes("motifs", PAPER, chapter, budget=budget)[1]
        assert "cut short" in plain(first.sentence)
        assert first.pictures[1].title.endswith("so far")


def test_a_half_judged_motif_is_in_no_ring():
    kinds = oracle.all_kinds("CACATACAT", 2)
    seen = set()
    for budget in range(1, 260, 3):
        rings = last_scene("CACATACAT", "bases", budget=budget).pictures[0].rings
        for depth, ring in enumerate(rings):
            for pattern in (plain(item).replace("∘", ".") for item in ring.items):
                assert depth == sum(
                    pattern in kinds[x] for x in ("irredundant", "primitive", "tiling")
                )
                seen.add(depth)
    assert len(seen) > 1


def test_a_report_says_when_its_count_is_partial():
    def headline(**options):
        settings = Settings(LESSON.all_options(), options)
        return result_of(LESSON.solve(LESSON.read([PAPER], settings), settings)).headline

    assert headline() == "2 tiling motifs."
    assert headline(budget="10").startswith("Found so far: 0 tiling motifs.")


def test_a_smaller_basis_draws_no_moral_against_itself():
    outcomes = set()
    for text in [*TEXTS, "ACAAATAAAAA"]:
        if new := len(found(text, "tiling", 3)):
            outcomes.add(is_smaller := new < len(found(text, "tiling")))
            assert ("need not mean a smaller" in ending(text, "higher-quorum")) != is_smaller
    assert outcomes == {True, False}


def test_reverse_reads_the_text_backwards():
    backwards = sentences("motifs", PAPER[::-1], "bases")
    assert sentences("motifs", PAPER, "bases", reverse=1) == backwards
    assert backwards != sentences("motifs", PAPER, "bases")


def test_a_short_text_runs_the_plain_code_unless_the_budget_would_run_out():
    def is_twin(text, **options):
        frames = open_run(LESSON, "tiling", text, options)[0].frames()
        return [frame for frame in frames if not isinstance(frame, float)][1].source.twin

    assert [is_twin(PAPER), is_twin(PAPER, budget="20"), is_twin("AB" * 25)] == [False, True, True]


def chart(name, text=""):
    """What was counted, and then the bounds."""
    lines = sorted(last_scene(text, "counts", chart=name).pictures[0].series, key=lambda x: x.law)
    return [{point.x: point.y for point in series.points} for series in lines]


def test_the_charts_bear_out_their_morals():
    counts, basis, bound = chart("maximal")
    assert all(bound[k] <= count == 2**k - 1 for k, count in counts.items())
    assert basis == {k: k for k in counts}
    assert "the tiling basis grows by only one" in ending("", "counts", chart="maximal")
    counts, basis, bound, line = chart("irredundant")
    assert all(count >= bound[k] for k, count in counts.items())
    assert all(basis[k] == len(found(s_string(k), "tiling")) <= line[k] for k in counts)
    assert counts[5] < line[5] < line[9] < counts[9]
    assert "at least C(k − 2, 2)" in ending("", "counts", chart="irredundant")
    counts, low, high = chart("quorum")
    assert all(low[q] <= count <= high[q] for q, count in counts.items())
    assert all(counts[q] == comb(7, q - 1) for q in (2, 3, 4))
    counts, bound = chart("tiling", PAPER)
    assert all(count == len(found(PAPER[:n], "tiling")) <= bound[n] for n, count in counts.items())


def test_an_empty_text_has_no_counts_to_speak_of():
    assert all("empty text" in told for told in sentences("motifs", "", "counts", chart="tiling"))


def test_the_first_example_has_a_motif_in_each_ring_and_a_colour_for_each():
    text = LESSON.examples_for(LESSON.chapter_named("bases"))[0].text
    rings = last_scene(text, "bases").pictures[0].rings
    assert [len(ring.items) for ring in rings] == [1, 1, 1, 2]
    assert len({item.label.colour for ring in rings for item in ring.items}) == 5


def test_the_planted_site_is_found_and_stands_out():
    example = LESSON.examples[-1]
    table = last_scene(example.text, "tiling", **example.options).pictures[1]
    best, second = ([plain(cell) for cell in row.cells] for row in table.rows[:2])
    assert best == ["TA∘AAT", "1, 10 and 18", "5", "3"]
    assert int(second[2]) < 5
    assert "AAT has grown into the maximal motif TA∘AAT." in ending(
        example.text, "maximal", **example.options
    )


def test_the_other_examples_show_what_their_notes_promise():
    paper, no_merge, committee, quorums, t4, s7, _ = (example.text for example in LESSON.examples)
    assert [len(found(paper, kind)) for kind in ("merges", "irredundant", "primitive")] == [6, 8, 4]
    assert "AC" not in found(no_merge, "merges")
    assert (
        "AC is primitive, because its occurrence at 11 has no cover that starts there. "
        "CACAC covers it, but starts earlier."
    ) in sentences("motifs", no_merge, "bases")
    assert list(found(committee, "maximal")) == ["M..T.E"]
    assert not found(quorums, "tiling").keys() & found(quorums, "tiling", 3).keys()
    assert len(found(quorums, "tiling", 3)) == 6
    assert (t4, len(found(t4, "maximal")), len(found(t4, "tiling"))) == (t_string(4), 15, 4)
    assert (s7, len(found(s7, "irredundant")), len(found(s7, "tiling"))) == (s_string(7), 42, 7)
