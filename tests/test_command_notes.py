"""The command obeys what it is given, or says that it does not."""

import json
import subprocess
import sys

import pytest

from repetend.cli import main
from support import ENVIRONMENT, command, refusal


def notes(capsys, words):
    assert main(words.split()) == 0
    return capsys.readouterr().err.splitlines()


@pytest.mark.parametrize(
    ("words", "note"),
    [
        ("pointers --text abab --chart random", "--chart has no effect without --steps"),
        ("pointers --text abab --chapter bits", "--chapter has no effect without --steps"),
        ("pointers --text abab --steps --chart random", "--chart has no effect on this run"),
        ("pointers --text abab --steps --thrifty", "--thrifty affects the result, but not these"),
        ("pointers --text ab --steps --chapter growth --min-length 17", "steps use its default"),
        ("sequitur --text abab --without overlap", "--without has no effect without --steps"),
        ("sequitur --text abab --encoding utf-16", "--encoding has no effect on this run"),
        ("sequitur --text abab --record 2", "--record has no effect on this run"),
    ],
)
def test_an_option_that_the_run_does_not_use_is_named(capsys, words, note):
    (line,) = notes(capsys, words)
    assert note in line


@pytest.mark.parametrize(
    "words",
    [
        "pointers --text abab --min-length 2 --thrifty --words",
        "pointers --text abab --steps --chapter bits --thrifty --first 9",
        "sequitur --text abab --steps --chapter break --without overlap",
        "common --text abab --with baba --steps",
    ],
)
def test_an_option_that_is_used_gets_no_note(capsys, words):
    assert notes(capsys, words) == []


@pytest.mark.parametrize("words", [["--text", "--"], ["--text=--"]])
def test_two_dashes_can_be_the_text(capsys, words):
    assert main(["sequitur", *words, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["rules"] == [["-", "-"]]


def test_two_dashes_are_a_value_like_any_other():
    assert "min-length cannot be '--'" in refusal("pointers", "--text", "a", "--min-length", "--")
    assert "'--'" in refusal("serve", "--port=--")


@pytest.mark.parametrize("encoding", ["cp1252", "cp932", "ascii"])
def test_redirected_output_is_utf_8_whatever_the_code_page(encoding):
    words = ("sequitur", "--text", "山川山川")
    assert "<1> → [山] [川]" in command(*words, PYTHONUTF8="0", PYTHONIOENCODING=encoding)[1]
    assert "'山'" in command("山", PYTHONUTF8="0", PYTHONIOENCODING=encoding)[2]


def test_a_python_without_lzma_and_bz2_leaves_their_rows_out():
    program = """
import sys
sys.modules.update(dict.fromkeys(["_lzma", "_bz2", "lzma", "bz2"]))
from repetend.cli import main
main(["substitute", "--text", "abab", "--steps", "--chapter", "decode"])
main(["compare", "--text", "abab", "--steps", "--json"])
"""
    output = subprocess.check_output([sys.executable, "-c", program], env=ENVIRONMENT)
    result = json.loads(output.splitlines()[-1])
    assert (result["left_out"], len(result["steps"])) == (["bz2", "lzma"], 10)
