"""A long result is cut to its best few at a terminal, and nowhere else."""

import contextlib
import io
import os
import re
import shlex
import subprocess

import pytest

from repetend.cli import main
from repetend.kit.report import Report
from repetend.terminal.preview import is_long, preview
from support import COMMAND, ENVIRONMENT, command, command_json, real_input

HINT = "Add --all to see it"
TWO_GLOBINS = "--data globins --record 13 --with-record 34"
MANY_TEXTS = shlex.quote("\n".join(f"t{n}: {'ab' * n}{n**3}" for n in range(1, 25)))
LONG = {
    "sequitur --data ctcf": "used",
    "pointers --data moby-dick --first 10000": "40 symbols at 9,121, from 8,410",
    "motifs --data ctcf": "a run of 5 at 201 and 204",
    f"common {TWO_GLOBINS}": "HGKKV",
    "extensible --data ctcf --apart --quorum 7 --max-gap 4": "E⋯E  139.5 bits",
    "substitute --data photo": "78 times, gain 9401.00",
    f"denoise --text {'0' * 50}1{'0' * 4000} --k 1": "0[1 → 0]0000000000000000  at 50",
    f"cluster --text {MANY_TEXTS}": " and t",
}


@pytest.fixture(autouse=True)
def _usual_size(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("LINES", "24")


def printed(line, *, at_terminal=True):
    words, screen = shlex.split(line), io.StringIO()
    if "--data" in words:
        real_input(words[words.index("--data") + 1])
    screen.isatty = lambda: at_terminal
    with contextlib.redirect_stdout(screen):
        assert main(words) == 0
    return screen.getvalue()


def best_in(output):
    return [line[2:] for line in output.splitlines() if line.startswith("  ")]


@pytest.mark.parametrize(("line", "best"), LONG.items(), ids=[line.split()[0] for line in LONG])
def test_a_long_result_shows_its_summary_its_best_and_the_way_to_the_rest(line, best):
    shown, whole = printed(line), printed(line, at_terminal=False)
    assert " ".join(shown.split("\n\n")[0].split()) in whole
    assert best in best_in(shown)[0]
    assert HINT in shown
    assert len(shown.splitlines()) < 24
    assert HINT not in whole
    assert printed(f"{line} --all") == whole


@pytest.mark.parametrize(
    "line",
    [
        "sequitur --data melody",
        "compare --data melody",
        "sequitur --data ctcf --json",
        "sequitur --data ctcf --summary",
        "pointers --data ctcf --first 60 --steps",
        "motifs --data ctcf --top 50",
        "motifs --data ctcf --top 0",
        f"cluster --text {MANY_TEXTS} --newick",
    ],
    ids=lambda line: line[:40],
)
def test_what_is_short_or_was_asked_for_stays_whole(line):
    assert printed(line) == printed(line, at_terminal=False)


def test_the_hint_for_more_of_the_best_gives_the_same_first():
    more = printed(f"common {TWO_GLOBINS} --sort run --top 12").splitlines()
    assert best_in(printed(f"common {TWO_GLOBINS}")) == more[:10]


def test_an_order_that_was_chosen_is_kept():
    line = f"common {TWO_GLOBINS} --sort pattern"
    assert best_in(printed(line)) == printed(f"{line} --all").splitlines()[:10]


def test_a_striking_rule_has_its_number_in_the_whole_grammar():
    rules = command_json("sequitur", "--data", "ctcf")["rules"]

    def spelled(item):
        return item if isinstance(item, str) else "".join(map(spelled, rules[item]))

    shown = re.findall(r"<(\d+)>  “(\w+)”", printed("sequitur --data ctcf"))
    assert [spelled(int(number)) for number, _ in shown] == [text for _, text in shown]
    assert len(shown) == 10


def test_a_picture_is_offered_as_a_file_unless_it_was_written(tmp_path):
    line = "denoise --data photo --neighbours 4"
    assert "--out FILE" in printed(line)
    assert "--out FILE" not in printed(f"{line} --out {shlex.quote(str(tmp_path / 'a.png'))}")


def test_rows_are_counted_as_they_wrap_and_a_tall_terminal_shows_more(monkeypatch):
    assert [is_long(["x" * size]) for size in (40 * 80, 40 * 80 + 1)] == [False, True]
    assert [is_long(["x\n" * rows + "x"]) for rows in (39, 40)] == [False, True]
    monkeypatch.setenv("LINES", "60")
    assert not is_long(["x"] * 60)


def test_one_enormous_line_is_cut():
    report = Report("Done.", 0, {}, dict, list)
    assert max(map(len, preview(report, ["x" * 9999], is_saved=False))) == 160


def test_a_real_terminal_gets_the_best_few_and_a_pipe_the_whole():
    words = ["motifs", "--data", "ctcf"]
    screen, keyboard = pytest.importorskip("pty").openpty()
    with subprocess.Popen([*COMMAND, *words], stdout=keyboard, env=ENVIRONMENT):
        os.close(keyboard)
        shown = b""
        with contextlib.suppress(OSError):  # Linux ends a terminal's output with an error.
            while part := os.read(screen, 4096):
                shown += part
    os.close(screen)
    assert shown.startswith(b"679 tiling motifs.")
    assert HINT.encode() in shown
    assert len(command(*words)[1].splitlines()) == 680


def test_all_and_summary_exclude_each_other(capsys):
    assert main(["sequitur", "--text", "a", "--all", "--summary"]) == 2
    assert "--all and --summary" in capsys.readouterr().err
