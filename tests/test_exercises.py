import ast
import csv
import functools
import io
import itertools
import json
import os
import re
import select
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import repetend
from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.grading import checker, native, watch
from repetend.grading.pictures import pictures_of
from repetend.lessons import MODULES, lesson_named, tasks_of
from repetend.playback import open_run
from repetend.terminal import spreadsheet
from solutions import RECURSIONS, SOLUTIONS
from support import refusal

MISTAKES = [
    ("sequitur", "items.count(name) == 1 or ", "", "used only once"),
    ("sequitur", " or len(rules[name]) == 1", "", "fewer than two symbols"),
    ("sequitur", "while mend(rules):", "while False:", "occurs twice"),
    (
        "sequitur",
        "rules = {0: list(text)}",
        "if text == 'aaa': return [[1, 1], ['a', 'a']]\n    rules = {0: list(text)}",
        "overlap was counted",
    ),
    ("sequitur", "rules = {0: list(text)}", "return [[1], [1, 1]]", "use itself"),
    ("pointers", "text.rfind", "text.find", "oldest copy"),
    ("pointers", "0, at + length)", "0, at)", "stopped at the current position"),
    ("pointers", "length >= b", "length > b", "exactly b"),
    ("pointers", "[at - start, length]", "[start, length]", "not the position"),
    ("pointers", "[at - start, length]", "[length, at - start]", "in that order"),
    ("pointers", "    return tokens", "", "return missing"),
    ("motifs", "found[shift] = merge", "found[shift] = ''.join(columns)", "not trimmed"),
    ("motifs", '.strip(".")', "", "not trimmed, and shifts"),
    ("motifs", "if merge:", "if True:", "Leave it out"),
    ("motifs", "if merge:", "if merge[1:]:", "single letter"),
    ("motifs", " if not is_tiled(x, found - {x}, text)", "", "all the merges"),
    (
        "motifs",
        "if not is_tiled(x, found - {x}, text)",
        "if occurrences(x, text) == {min(i for i in range(len(text) - k) if text[i] == text[i "
        "+ k]) + d"
        " for k, y in merges(text).items() if y == x for d in (0, k)}",
        "can still be tiled",
    ),
    ("denoise", "(a, b), (c, d) = channel", "(a, c), (b, d) = channel", "transposed"),
    ("denoise", "u = [m[0] * d - m[1] * c, m[1] * a - m[0] * b]", "u = m", "Undo the channel"),
    ("denoise", "u[1 - z] * (b, c)[1 - z] > u[z] * (a, d)[z]", "m[1 - z] > m[z]", "majority vote"),
    ("common", "(same[0], same[0] + shift)", "(same[0] + shift, same[0])", "position in s first"),
    ("common", "range(1 - len(s), len(t))", "range(len(t))", "negative shifts"),
    ("common", "same := agreeing", "same := shift and agreeing", "Shift 0"),
    ("common", "(same[0], same[0] + shift)", "(max(0, -shift), max(0, shift))", "overlap begins"),
    ("common", "found.setdefault(merge, [])", "found[merge] = []; found[merge]", "not replace"),
    ("common", " if has_witness(x, s, t)", "", "whole weak basis"),
    ("common", " or bare_in_t", "", "Only s was"),
    ("common", "bare_in_s or ", "", "Only t was"),
    ("common", "return bare_in_s or bare_in_t", "return not partners", "One witness"),
    ("extensible", "end - 1", "end", "one position after"),
    ("extensible", "found = set(", "found = list(", "listed twice"),
    ("extensible", "range(1, max_gap + 1)", "range(max_gap + 1)", "hid nothing"),
    ("extensible", "range(1, max_gap + 1)", "range(1, max_gap)", "stopped short"),
    ("extensible", "range(1, max_gap + 1)", "range(1, max_gap + 2)", "too far"),
    ("extensible", "end in found", "end in sorted(found)[:1]", "Only the shortest"),
    ("extensible", "end in found", "end in sorted(found)[-1:]", "Only the longest"),
    (
        "extensible",
        "end in found",
        "end in found if not spans or first > spans[-1][1]",
        "may overlap",
    ),
    ("extensible", "len(dict(spans))", "len(spans)", "different starts"),
    ("extensible", ">= quorum", "> 0", "all the cells. Drop"),
    ("extensible", ">= quorum", "> quorum", "exactly quorum"),
    ("extensible", '[dots, "-"] if dots else [dots]', "[dots]", "dash is missing"),
    ("extensible", " if dots else [dots]", "", "neighbouring letters"),
    ("substitute", "first >= free", "True", "overlap were counted"),
    ("substitute", "import log2", "import log as log2", "base 2"),
    ("substitute", "last + 1 - first", "last - first", "includes its last"),
    ("substitute", "(s - m)", "(f * m - m)", "not f × m"),
    ("substitute", ' + f * motif.count("-")', "", "not paid for"),
    ("substitute", " + log2(f)", "", "Take off log f"),
    ("substitute", "log2(m) + ", "", "Take off log m"),
    ("substitute", '"", 0', '"", -999', "not above 0"),
    ("substitute", "<= max_loss", "<= 1", "loses more"),
    ("substitute", "<= max_loss", "< max_loss", "exactly max_loss"),
    ("substitute", "reversed(", "list(", "have moved"),
    (
        "substitute",
        "reversed(apart(motifs.get(best, []))):\n        del left[first : last + 1]",
        "motifs.get(best, []):\n        left[first : last + 1] = [''] * (last + 1 - first)",
        "was cut too",
    ),
    ("substitute", "left[first : last + 1]", "left[first:last]", "left behind"),
    ("cluster", "small, large =", "large, small =", "were swapped"),
    ("cluster", "= sorted(", "= list(", "not always the smaller"),
    ("cluster", "/ large", "// large", "not with //"),
    ("cluster", "0 if i == j else ", "", "diagonal"),
    ("cluster", "texts[min(i, j)], texts[max(i, j)]", "texts[i], texts[j]", "C(yx)"),
    ("cluster", "0 if i == j", "0 if i >= j", "Half of the table"),
    ("cluster", "min(far,", "max(far,", "farthest groups"),
    ("cluster", "(p * u + q * v) / (p + q)", "min(u, v)", "nearest texts"),
    ("cluster", "(p * u + q * v) / (p + q)", "max(u, v)", "farthest texts"),
    ("cluster", "(p * u + q * v) / (p + q)", "u + v", "added up"),
    ("cluster", "(p * u + q * v) / (p + q)", "(u + v) / 2", "mean of two means"),
]


TASKS = [
    pytest.param(lesson, task, id=task.function)
    for lesson in SOLUTIONS
    for task in tasks_of(lesson)
]
KEYS = {"passed", "message", "done", "call", "expected", "actual", "hint", "trace", "printed"}
KEYS |= {"go", "exhausted"}


def checked(lesson, code):
    return result_of(checker.check(code, tasks_of(lesson)))


def encoding(body):
    return f"import os, sys\ndef encode(text, b):\n    {body}\n"


def marks_in(value):
    """A difference has a sign in its label, a frame or a dashed line, and not only a colour."""
    return re.findall(r'▸|✕|"mark": "bad"', json.dumps(value, ensure_ascii=False))


@pytest.mark.parametrize("lesson", [name for name in MODULES if tasks_of(name)])
def test_a_right_solution_passes(lesson):
    assert checked(lesson, SOLUTIONS[lesson]).passed


@pytest.mark.parametrize(("lesson", "task"), TASKS)
def test_a_starter_fails_and_is_accused_of_no_particular_mistake(lesson, task):
    verdict = result_of(checker.check(SOLUTIONS[lesson] + task.starter, [task]))
    assert verdict.message == f"{task.function} gives a wrong result."
    assert verdict.hint not in task.mistakes
    assert pictures_of(verdict.failure)


def test_the_examples_in_the_statements_are_right():
    shown = r"\b(\w+)(\('.*?\)) is (\[.*?\]|\{.*?\}|\(.*?\))(?=\.|, because)"
    tasks = [task for lesson in SOLUTIONS for task in tasks_of(lesson)]
    examples = [
        (task, *one) for task in tasks for one in re.findall(shown, " ".join(task.statement))
    ]
    assert len(examples) == 8
    for task, name, given, result in examples:
        arguments = ast.literal_eval(given[:-1] + ",)")
        assert name == task.function
        assert task.tidy(task.solve(*arguments)) == task.tidy(ast.literal_eval(result))


@pytest.mark.parametrize(
    ("lesson", "right", "wrong", "named"), MISTAKES, ids=[item[3] for item in MISTAKES]
)
def test_each_mistake_is_named_drawn_and_linked(lesson, right, wrong, named):
    assert right in SOLUTIONS[lesson]
    tasks = [task for task in tasks_of(lesson) if named in " ".join(task.mistakes)]
    code = SOLUTIONS[lesson].replace(right, wrong)
    verdict = result_of(checker.check(code, tasks or tasks_of(lesson)))
    assert not verdict.passed
    assert named in verdict.hint
    pictures = pictures_of(verdict.failure)
    if named in ("use itself", "return missing"):
        assert [picture["title"] for picture in pictures] == ["Expected"]
    else:
        assert len(pictures) == 2
        assert marks_in(pictures)
    options = dict(verdict.go)
    text, chapter = options.pop("text"), options.pop("chapter", None)
    assert options.keys() <= {option.name for option in lesson_named(lesson).all_options()}
    assert not open_run(lesson_named(lesson), chapter, text, options)[2].problems


def test_every_mistake_that_a_task_names_has_a_test():
    hints = [hint for lesson in SOLUTIONS for task in tasks_of(lesson) for hint in task.mistakes]
    assert all(any(item[3] in hint for item in MISTAKES) for hint in hints)


def test_a_failure_is_shrunk_and_linked():
    verdict = checked("pointers", SOLUTIONS["pointers"].replace("0, at + length)", "0, at)"))
    assert (verdict.call, verdict.expected, verdict.actual) == (
        "encode('aaa', 2)",
        "['a', [1, 2]]",
        "['a', 'a', 'a']",
    )
    assert verdict.go == {"text": "aaa", "min-length": "2"}


def test_a_picture_frames_what_is_missing_and_what_does_not_belong():
    wrong = SOLUTIONS["extensible"].replace("end - 1", "end")
    expected, yours = pictures_of(checked("extensible", wrong).failure)
    for picture, label, mark, last in ((expected, "▸ 0–3", "focus", 3), (yours, "✕ 0–4", "bad", 4)):
        assert [track["label"] for track in picture["tracks"]] == ["Text", label]
        (box,) = picture["boxes"]
        assert box.get("mark", "focus") == mark
        assert box["span"] == {"track": 1, "first": 0, "last": last}


MALFORMED = [
    *("None", "7", "'abc'", "float('nan')", "10**5000", "object()", "[None]", "[[]]", "{1: 2}"),
    *("[[1], [1]]", "[[9]]", "[(0, 10**9)]", "[(-5, -9)]", "['x' * 10**5]", "['\\ud800', '']"),
    *("{10**9: 'A'}", "{1: None}", "{'A': [(10**9, 0)]}", "{'': [(0, 0)]}", "{3: [(0, 1)]}"),
    *("[[0, float('inf')], [1e999, 0]]", "((0, 0), 9)", "('zz', 'a')", "('', 'a' * 999)"),
    *("[(0, 1)] * 2000", "(loop := [], loop.append(loop))[0]", "iter(int, 1)"),
]


@pytest.mark.parametrize(("lesson", "task"), TASKS)
def test_any_result_fails_with_words_and_with_pictures_that_a_page_can_take(lesson, task):
    for result in MALFORMED:
        trial = checker.Trial(task, lambda *_, result=result: eval(result), "")
        verdict = trial.attempt(task.fixed[0])
        assert not verdict.passed, result
        assert 0 < len(verdict.actual) <= 2001
        pictures = pictures_of(verdict.failure)
        assert "Expected" in [picture["title"] for picture in pictures], result
        json.dumps(pictures, allow_nan=False, ensure_ascii=False).encode()
        for first, stop in (one["columns"] for one in pictures if one["kind"] == "tape"):
            assert stop - first <= 120, result


def test_an_error_shows_the_students_line_and_printing_is_limited():
    verdict = checked(
        "pointers", "def encode(text, b):\n    print('x' * 9999)\n    return text[99]\n"
    )
    assert (
        verdict.trace == "line 3, in encode: return text[99]\nIndexError: string index out of range"
    )
    assert verdict.printed == "x" * 2000 + "\n… (the rest is left out)"
    assert checked("pointers", "def encode(:").trace.startswith("line 1: def encode(:\nSyntaxError")
    assert "no function encode" in checked("pointers", "").message


@pytest.mark.parametrize("kind", RECURSIONS)
def test_runaway_recursion_is_named(kind):
    before = sys.getrecursionlimit(), sys.gettrace(), sys.getprofile()
    verdict = checked("pointers", RECURSIONS[kind])
    assert "recursed too deeply" in verdict.message
    assert "calls deep" in verdict.hint
    assert verdict.trace.startswith("line ")
    assert (sys.getrecursionlimit(), sys.gettrace(), sys.getprofile()) == before


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("while True: pass", "Is a loop endless?"),
        ("for _ in range(300): pass\n    return encode(text, b)", "recursed too deeply"),
        ("while b > 9: pass\n    return encode(text, b + 1)", "Is a loop endless?"),
        ("return b > 40 or [encode(text, b + 1) for _ in 'ab']", "again and again"),
        ("return b > 9 and bytes(10**15) or encode(text, b + 1)", "recursed too deeply"),
        ("return bytes(10**15)", "too much memory"),
        ("raise SystemExit(0)", "raised SystemExit"),
    ],
)
def test_code_that_runs_out_is_told_why(body, said, monkeypatch):
    """Each look at this clock takes a thousandth of a second, so nothing depends on the machine."""
    clock = SimpleNamespace(monotonic=functools.partial(next, itertools.count(step=0.001)))
    monkeypatch.setattr(watch, "time", clock)
    assert said in checked("pointers", encoding(body)).message


def test_a_deep_recursion_that_ends_passes():
    deep = "def down(n): return n and down(n - 1)\ndown(800)\n"
    assert checked("pointers", deep + SOLUTIONS["pointers"]).passed


def printed_by(capsys, *words):
    status = main(["check", *map(str, words)])
    return status, capsys.readouterr().out


def test_the_function_and_the_command_give_the_same_keys_as_ever(tmp_path, capsys):
    assert repetend.check("pointers", encoding("return []")).keys() == KEYS
    (tmp_path / "mine.py").write_text(SOLUTIONS["pointers"])
    status, output = printed_by(capsys, "pointers", tmp_path / "mine.py", "--json")
    assert (status, json.loads(output).keys()) == (0, KEYS)


def test_a_wrong_command_is_refused_before_any_row(tmp_path):
    assert "no exercise 'compare'" in refusal("check", "compare", tmp_path / "no.py", "--csv")
    assert "not both" in refusal("check", "motifs", "a.py", "--csv", "--json")
    assert "Cannot read" in refusal("check", "motifs", tmp_path / "no.py")


@pytest.mark.skipif(sys.platform != "linux", reason="it forks, and makes a named pipe")
def test_each_file_of_a_class_fails_alone(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    stray = "if not os.fork(): __import__('time').sleep(60); os._exit(0)\n    os._exit(0)"
    files = {
        "-exits.py": (encoding("os._exit(0)"), "ended Python"),
        'crashes, "hard".py': (encoding("os.kill(os.getpid(), 9)"), "ended Python"),
        "closes\nit.py": (encoding("sys.stdout.close(); os.close(1); print(1)"), "wrong result"),
        "floods é.py": (encoding("os.write(1, bytes(10**7)); 1 / 0"), "ZeroDivisionError"),
        "stray.py": (encoding(f"held = open('held', 'w')\n    {stray}"), "ended Python"),
        "=right.py": (SOLUTIONS["pointers"], "is right"),
        "picture.py": ("%PDF-1.7\n", "cannot be read"),
    }
    for name, (code, _) in files.items():
        Path(name).write_text(code, "utf-8")
    Path("folder").mkdir()
    os.mkfifo("pipe")
    os.mkfifo("held")
    held = os.open("held", os.O_RDONLY | os.O_NONBLOCK)
    said = {name: words for name, (_, words) in files.items()}
    said |= {"folder": "a folder", "pipe": "a pipe", "missing.py": "Cannot read"}
    status, output = printed_by(capsys, "pointers", *said, "--csv")
    head, *rows = csv.reader(io.StringIO(output))
    assert (status, head) == (1, ["file", "passed", "message"])
    for (name, words), (shown, passed, message) in zip(said.items(), rows, strict=True):
        assert shown == ("'" + name if name[0] in "=-" else name)
        assert passed == ("true" if name == "=right.py" else "false")
        assert words in message
    # The stray process held this pipe open, so its end shows that the process is gone.
    assert select.select([held], [], [], 30)[0]
    assert os.read(held, 1) == b""
    os.close(held)


def test_a_file_that_never_answers_is_stopped(monkeypatch):
    monkeypatch.setattr(native, "SECONDS", 1)
    verdict = repetend.check("pointers", "import time\ntime.sleep(99)")
    assert (verdict["passed"], "was stopped" in verdict["message"]) == (False, True)


def test_several_files_get_a_report_each_and_a_count(tmp_path, capsys):
    right, missing = tmp_path / "right.py", tmp_path / "missing.py"
    right.write_text(SOLUTIONS["pointers"])
    status, output = printed_by(capsys, "pointers", missing, right)
    assert status == 1
    assert output.startswith(f"{missing}\n  Cannot read")
    assert output.endswith(
        f"{right}\n  encode is right on all 67 inputs.\n\n1 of 2 files passed.\n"
    )
    assert printed_by(capsys, "pointers", "--csv", "--", right)[0] == 0


@pytest.mark.parametrize(
    "text",
    ["=1", "+1", "-1", "@A", "\t1", "\r1", "  =1", "\u3000＝1", "＋1", "－1", "＠A", "\ufeff=1"],
)
def test_no_cell_can_become_a_formula(text):
    assert next(csv.reader([spreadsheet.row(text, text)])) == ["'" + text] * 2


def test_no_formula_appears_where_cells_end_at_semicolons():
    line = spreadsheet.row("a;=1", "false", "b;=2")
    assert next(csv.reader([line], delimiter=";")) == ['a;=1,false,"b', "'=2\""]
