"""The reader is bound by greedy's own rules, and can beat it on the later levels."""

import random

import pytest

import repetend
from lessons.playing import game
from repetend.algorithms.extensible.patterns import Rules
from repetend.algorithms.substitute.ranking import motifs_of
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons.substitute.examples import EXAMPLES, LEVELS, invent_level

SOLUTIONS = [
    ["my old .at;"],
    ["row␣⋯␣is␣full;"],
    [" snow", "drop", "fall", "rain"],
    [" leather,", " lorry, yellow"],
    ["es;send - ", "pack 12 ", "appl"],
]


def played(text, *moves, **options):
    return game("substitute", Example("", text, "", options))(*moves)


def typed(motifs):
    return [f"*{motif}" for motif in motifs]


def totals(scene):
    """The gains, the symbols lost and the real bits: the reader's, and then greedy's."""
    rows = scene.pictures[0].rows
    return [[float(cell.replace("−", "-")) for cell in row.cells[1:]] for row in rows]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        *((example.text, {}) for example in (*LEVELS, invent_level(random.Random(0)))),
        (EXAMPLES[0].text, {"lossless": True}),
        (EXAMPLES[0].text, {"scheme": "dictionary"}),
        (EXAMPLES[0].text, {"rigid": True, "quorum": 3}),
        (EXAMPLES[3].text, {"max_loss": 1}),
        (EXAMPLES[4].text, {"max_gap": 3}),
        ("see a.b-c\\d\nsee a.b-c\\d\n", {}),
    ],
)
def test_replaying_greedys_motifs_gives_exactly_its_result(text, options):
    greedy = repetend.substitute(text, **options)
    linked = {
        name.replace("_", "-"): "1" if value is True else str(value)
        for name, value in options.items()
    }
    moves = typed(phase["pattern"].replace("\n", "↵") for phase in greedy["phases"])
    scene = played(text, *moves, "finish", **linked)
    gains = round(sum(round(phase["gain"], 2) for phase in greedy["phases"]), 2)
    assert totals(scene) == [[gains, greedy["lost"], greedy["bits"]]] * 2
    assert plain(scene.sentence).startswith("You are level")
    assert scene.attempt.solved


@pytest.mark.parametrize("level", range(5))
def test_each_level_is_solved_and_the_last_three_are_won_in_real_bits_too(level):
    scene = played(LEVELS[level].text, *typed(SOLUTIONS[level]), "finish")
    (gains, lost, bits), (its_gains, its_lost, its_bits) = totals(scene)
    assert scene.attempt.solved
    if level < 2:
        assert "none did better" in plain(scene.sentence)
        return
    assert gains > max(its_gains + 10, (30, 100, 50)[level - 2])
    assert (lost <= its_lost, bits < its_bits) == (True, True)
    assert "never asks what a motif leaves" in plain(scene.sentence)


@pytest.mark.parametrize("level", [2, 3, 4])
def test_those_wins_need_only_motifs_that_greedy_weighs(level):
    text = LEVELS[level].text
    for done, motif in enumerate(SOLUTIONS[level]):
        tape = played(text, *typed(SOLUTIONS[level][:done])).pictures[0]
        left = [placed.cell.text for track in tape.tracks for placed in track.cells]
        candidates = [pattern.written() for pattern in motifs_of(tuple(left), Rules())]
        assert motif.replace(" ", "␣") in candidates


def test_a_selection_counts_positions_in_the_text_that_is_left():
    text = LEVELS[2].text
    selected, written = played(text, "8-12", "7-4"), played(text, "* snow", "*drop")
    assert (selected.pictures, selected.sentence) == (written.pictures, written.sentence)
    assert plain(selected.attempt.score) == "You save 26.08 bits. Greedy saves 22.12."


def test_a_move_shows_the_terms_of_its_gain():
    scene = played("grey day, a gray day, a grey day", "*gr∘y day", "*, a ")
    assert [row.cells[-1] for row in scene.pictures[2].rows] == [
        "+24.00",
        "−14.00",
        "−7.00",
        "3.00",
    ]


def test_words_are_typed_with_spaces_between():
    text = "we go up it now we go to it now"
    scene = played(text, "*we go . it now", words="1")
    assert "It covers 10 symbols" in plain(scene.sentence)


@pytest.mark.parametrize(
    ("moves", "options", "why"),
    [
        (["*a"], {}, "at least two symbols"),
        (["*ab."], {}, "begin or end with a gap"),
        (["*a...e"], {}, "at most D = 2, but yours has 3"),
        (["*a" + "." * 99 + "e"], {}, "yours has 99"),
        (["*a.-e"], {}, "A dash is a whole gap"),
        (["*ab-de"], {"rigid": "1"}, "Rigid"),
        (["*ba"], {}, "does not occur"),
        (["*abc"], {}, "only once"),
        (["*zz"], {}, "overlap"),
        (["*ab"], {"quorum": "3"}, "only 2 places"),
        (["*b.de"], {}, "lose 2 of the 8 symbols"),
        (["*ab.de"], {"max-loss": "0.19"}, "the loss limit is 0.19"),
        (["*ab", "*de"], {"scheme": "dictionary", "dictionary-size": "1"}, "full"),
        (["*de", "1-4"], {"scheme": "dictionary"}, "holds a pointer"),
    ],
)
def test_a_motif_that_no_phase_could_take_is_refused(moves, options, why):
    attempt = played("abcdeabxdezzz", *moves, **options).attempt
    assert why in plain(attempt.refusal)
    assert attempt.moves == "\n".join(moves[:-1])


def test_a_loss_just_at_the_limit_is_allowed():
    assert played("abcdeabxdezzz", "*ab.de").attempt.moves


@pytest.mark.parametrize(
    ("text", "motifs", "why"),
    [
        (LEVELS[2].text, [" snowdrop", "fall", "rain"], "can be beaten by at least 12.12"),
        (LEVELS[2].text, [" snowdrop"], "before phase 2, when fall would still have gained"),
        (LEVELS[2].text, ["drop"], "gained 17.18 to your"),
        ("abcxyzab", ["ab"], "cost more than they saved"),
        ("abcdefghabcdefgha", ["abcdefgh"], "never saw abcdefgh"),
    ],
)
def test_the_ending_says_why_the_results_differ(text, motifs, why):
    scene = played(text, *typed(motifs), "finish")
    assert why in plain(scene.sentence)
    assert scene.attempt.solved == ("Greedy wins" not in plain(scene.sentence))
