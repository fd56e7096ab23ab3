import io
import json

import pytest

from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.lessons import MODULES
from repetend.terminal import progress
from support import AWKWARD, command, command_json, refusal, typed_for


def test_the_default_output_is_for_a_person():
    assert command("sequitur", "--text", "ABCABC")[1].splitlines() == [
        "S → <1> <1>",
        "<1> → [A] [B] [C]",
        "S and 1 other rule: 5 symbols for an input of 6.",
    ]


def test_json_from_text_a_file_and_standard_input(tmp_path):
    (tmp_path / "in").write_text("abab\n")
    for source in (["--text", "abab"], [tmp_path / "in"], ["-"]):
        assert command_json("sequitur", *source, stdin=b"abab")["rules"] == [[1, 1], ["a", "b"]]


def test_summary_counts_the_rules_and_leaves_them_out():
    assert command_json("sequitur", "--text", "abab", "--summary") == {"count": 1, "size": 4}


def test_words_and_bytes():
    words = command_json("sequitur", "--words", "--text", "to be\nto  be")
    assert words["rules"] == [[1, 1], ["to", "be"]]
    untouched = command_json("sequitur", "--bytes", "-", stdin=b"\xff\r\n")
    assert untouched["rules"] == [["\xff", "\r", "\n"]]


def test_an_empty_input_has_an_empty_grammar():
    assert command_json("sequitur", "--text", "")["rules"] == [[]]


def test_steps_prints_the_narration():
    assert "[a][b]" in command("sequitur", "--text", "abab", "--steps")[1]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["sequitur", "no-such-file"], "no-such-file"),
        (["sequel", "--text", "a"], "no lesson 'sequel'"),
        (["sequitur", "--text", "a", "--colour"], "--colour"),
        (["sequitur"], "one input"),
        (["sequitur", "--text", "a", "--words", "--bytes"], "words and bytes"),
        ([], "Name a lesson"),
    ],
)
def test_bad_input_gets_one_line_that_names_the_cause(words, cause):
    assert cause in refusal(*words)


@pytest.mark.parametrize("at_terminal", [True, False])
def test_progress_shows_only_at_a_terminal(monkeypatch, at_terminal):
    def work():
        yield 0.5
        return "done"

    screen = io.StringIO()
    screen.isatty = lambda: at_terminal
    monkeypatch.setattr("sys.stderr", screen)
    monkeypatch.setattr(progress, "FIRST_AFTER", -1)
    assert result_of(progress.with_progress(work())) == "done"
    assert ("50%" in screen.getvalue()) == at_terminal


@pytest.mark.parametrize("lesson", MODULES)
def test_every_lesson_has_a_result_for_awkward_inputs(lesson, capsys):
    for text in AWKWARD:
        words = [
            lesson,
            "--text",
            typed_for(lesson, text),
            *["--with", text] * (lesson == "common"),
        ]
        assert main([*words, "--json"]) == 0
        assert json.loads(capsys.readouterr().out)
        assert main(words) == 0
        assert capsys.readouterr().out.strip()
