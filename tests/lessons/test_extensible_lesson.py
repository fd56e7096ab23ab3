"""What the lesson on extensible motifs says is true."""

import random
import re

import pytest

import repetend
from algorithms import extensible_oracle as oracle
from repetend.cli import main
from repetend.frames import plain
from repetend.lessons import lesson_named
from support import scenes, sentences

EXAMPLES = {example.title: example for example in lesson_named("extensible").examples}
DICE = random.Random(5)
SEEDED = [
    "".join(DICE.choices(DICE.choice(["ab", "abc", "abcd"]), k=DICE.randint(4, 9)))
    for _ in range(40)
]


def spans(pattern, text, most=2):
    expression = re.compile(pattern.replace("∘", ".").replace("⋯", f".{{1,{most}}}"))
    places = range(len(text))
    return {(a, b) for a in places for b in places if expression.fullmatch(text[a : b + 1])}


def starts(pattern, text):
    return {first for first, _ in spans(pattern, text)}


def new_starts(longer, pattern, text):
    """For each start of a pattern, where its extension on the left starts."""
    link = longer.removesuffix(pattern).replace("∘", ".").replace("⋯", ".{1,2}")
    return [
        {at for at in range(first) if re.fullmatch(link, text[at:first])}
        for first in starts(pattern, text)
    ]


def story(title):
    example = EXAMPLES[title]
    return sentences("extensible", example.text, "grow", **example.options)


def motifs_in(title):
    return [
        re.search(r"(?:cell|gives) (.+?)(?: and keeps|\.)", told)[1]
        for told in story(title)
        if "it is maximal" in told
    ]


def test_each_verdict_of_the_search_is_true():
    seen = set()
    for text in SEEDED:
        maximal = set()
        for told in sentences("extensible", text, "grow")[1:-1]:
            pattern = re.search(r"(?:cell|gives) ([a-d∘⋯]+)", told)[1]
            if kept := re.search(r"keeps (\d+) of", told):
                assert int(kept[1]) == len(starts(pattern, text))
            assert ("under the quorum" in told) == (len(starts(pattern, text)) < 2)
            if same := re.search(r": (\S+) has the same occurrences", told):
                assert spans(same[1], text) == spans(pattern, text)
            if "stretch" in told:
                assert ("One of its dashes" in told) == (pattern.count("⋯") > 1)
                seen.add("One of" in told)
            if left := re.search(r"extends left, to (\S+),", told):
                new = new_starts(left[1], pattern, text)
                meet = len(set().union(*new)) < sum(map(len, new))
                assert all(new)
                assert ("But two starts meet" in told, told.endswith("is cut.")) == (meet, not meet)
                seen.add("meet" if meet else "apart")
            if "it is maximal" in told:
                maximal.add(pattern.replace("∘", ".").replace("⋯", "-"))
        assert maximal == set(oracle.maximal_motifs(text, 2, 2, False))
    assert seen == {True, False, "meet", "apart"}


def test_the_pseudocode_states_the_real_rule_for_cutting_on_the_left():
    steps = list(repetend.steps("extensible", "aabbbb", chapter="grow"))
    on_left = [step for step in steps if "extends left" in step.sentence]
    assert {step.sentence.endswith("is cut.") for step in on_left} == {True, False}
    for step in on_left:
        assert step.pseudocode.endswith("no two starts meet: cut") == step.sentence.endswith(
            "is cut."
        )


def test_the_working_lists_the_real_starts_and_where_they_move():
    moved = 0
    for text in SEEDED[:12]:
        for scene in scenes("extensible", text, "grow")[1:-1]:
            pattern = re.search(r"(?:cell|gives) ([a-d∘⋯]+)", plain(scene.sentence))[1]
            lines = [plain(line) for line in scene.working]
            assert f"That makes {len(starts(pattern, text))}," in lines[1]
            for old, new in re.findall(r"(\d+) → ([\d/]+)", lines[-1]):
                ends = {last for first, last in spans(pattern, text) if first == int(old)}
                longer = spans(lines[-1].split()[1], text)
                assert {(int(at), end) for at in new.split("/") for end in ends} <= longer
                moved += 1
    assert moved


def test_the_longest_motif_stays_in_the_tree():
    tree = scenes("extensible", EXAMPLES["Every kind of cut"].text, "grow")[-2].pictures[1]
    assert "xabc⋯d⋯b" in [branch.cell.text for branch in tree.branches]


def test_no_branch_is_promised_that_may_never_come():
    assert not any("own branch" in told for told in story("Every kind of cut"))


def test_a_dash_names_or_counts_all_the_cells_that_it_takes():
    for text in ("abbbbbb", *SEEDED[:12]):
        for told in sentences("extensible", text, max_gap=5):
            if found := re.match(r"(\S+) takes the occurrences of (.+?)\. ", told):
                widths = {last - first for first, last in spans(found[1], text, 5)}
                more = re.search(r"(\d+) more", found[2])
                assert len(re.findall("∘+", found[2])) + int(more[1] if more else 0) == len(widths)


@pytest.mark.parametrize(
    ("text", "gap", "counted", "dropped"),
    [
        ("a", 0, "The scan found no cell", "There is no cell to drop."),
        ("ab", 0, "The only cell starts", "Dropping it leaves 0."),
        ("abc", 0, "All 2 cells start", "Dropping them leaves 0."),
        ("aaa", 0, "Every cell starts", "There is no cell to drop."),
        ("abab", 0, "Of 2 cells, 1 starts", "Dropping it leaves 1."),
    ],
)
def test_counts_of_none_and_one(text, gap, counted, dropped):
    *_, first, second, _ = sentences("extensible", text, max_gap=gap)
    assert first.startswith(counted)
    assert second == dropped


@pytest.mark.parametrize(
    ("budget", "words"), [(10, "stopped before it found"), (700, "may be more")]
)
def test_a_spent_budget_is_never_stated_as_the_whole(budget, words, capsys):
    text = EXAMPLES["Every kind of cut"].text
    last = scenes("extensible", text, "grow", budget=budget)[-1]
    assert words in plain(last.sentence)
    assert "so far" in last.pictures[1].title
    main(["extensible", "--text", text, "--budget", str(budget)])
    assert "so far" in capsys.readouterr().out


def test_letters_that_recur_at_two_distances_are_not_denied():
    assert "no cell of two letters" in sentences("extensible", "abaxb", "grow")[-1]


def test_the_examples_show_what_their_notes_promise():
    assert motifs_in("One symbol, or two") == ["ab⋯d"]
    assert motifs_in("A varying word") == ["the ⋯ fox ran ∘…"]
    assert motifs_in("A protein-like family") == ["C⋯H∘C"]
    assert motifs_in("The family, rigid") == ["H∘C"]
    assert "Only H∘C is left" in EXAMPLES["The family, rigid"].watch
    cuts = " ".join(told for told in story("Every kind of cut") if told.lower().endswith("cut."))
    assert all(why in cuts for why in ("quorum", "stretch", "fits in a gap", "extends left"))
