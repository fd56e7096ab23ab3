import pytest

import repetend
from repetend.algorithms.steps import result_of
from repetend.grading import checker
from repetend.lessons import tasks_of
from solutions import SOLUTIONS
from support import command, refusal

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
]


def checked(lesson, code):
    return result_of(checker.check(code, tasks_of(lesson)))


@pytest.mark.parametrize("lesson", SOLUTIONS)
def test_a_right_solution_passes_and_the_starter_does_not(lesson):
    assert checked(lesson, SOLUTIONS[lesson]).passed
    assert not checked(lesson, "\n".join(task.starter for task in tasks_of(lesson))).passed


@pytest.mark.parametrize(
    ("lesson", "right", "wrong", "named"), MISTAKES, ids=[item[3] for item in MISTAKES]
)
def test_each_mistake_is_named(lesson, right, wrong, named):
    assert right in SOLUTIONS[lesson]
    verdict = checked(lesson, SOLUTIONS[lesson].replace(right, wrong))
    assert not verdict.passed
    assert named in verdict.hint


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


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("while True: pass", "Is a loop endless?"),
        ("return encode(text, b)", "recursed too deeply"),
        ("return bytearray(10**12)", "too much memory"),
        ("raise SystemExit(0)", "raised SystemExit"),
        ("import os; os._exit(0)", "ended Python"),
    ],
)
def test_runaway_code_fails_with_its_reason(body, said, monkeypatch):
    if "endless" in said:
        monkeypatch.setattr("repetend.grading.native.SECONDS", 2)
    verdict = repetend.check("pointers", f"def encode(text, b):\n    {body}\n")
    assert not verdict["passed"]
    assert said in verdict["message"]


def test_the_command_has_a_status_for_a_grader(tmp_path):
    for code, status in (
        (SOLUTIONS["motifs"], 0),
        (SOLUTIONS["motifs"].replace("if merge:", "if 1:"), 1),
    ):
        (tmp_path / "mine.py").write_text(code)
        assert command("check", "motifs", tmp_path / "mine.py")[0] == status
    assert "no exercise 'compare'" in refusal("check", "compare", tmp_path / "mine.py")
