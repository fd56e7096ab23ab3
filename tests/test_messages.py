"""Every text that a reader sees is a whole message that gettext can extract."""

import ast
import json
import re
import string
import subprocess
import sys

import pytest

from repetend.frames import Cell, plain
from repetend.kit.prose import listed, percent
from repetend.lessons import MODULES
from repetend.messages import passage, say, say_n
from support import ENVIRONMENT, ROOT

PACKAGE = ROOT / "pysrc/repetend"
FILES = sorted(PACKAGE.rglob("*.py"))
MESSAGES = {"say": 1, "say_n": 2}
NOT_PROSE = {
    "verbatim": slice(None),
    "Example": slice(1, 2),
    "ask_which": slice(1),
    "cast": slice(1),
}
NOT_PROSE |= {"TypeVar": slice(None), "ParamSpec": slice(None), "ask_for": slice(1)}
NOT_PROSE |= {"ask_height": slice(1)}
PROSE = re.compile(
    r"[A-Za-z]{2}[,.:;]? [A-Za-z{]|[A-Za-z}] [A-Za-z]{2}|^([A-Z][a-z]{2,}|At|No|In)\.?$"
)


def calls(tree, names):
    return [
        node
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and ast.unparse(node.func) in names
    ]


def faults_in_messages(tree):
    for call in calls(tree, MESSAGES):
        forms = call.args[: MESSAGES[call.func.id]]
        if not all(isinstance(form, ast.Constant) for form in forms):
            yield call.lineno, "is not a literal"
            continue
        places = {name for form in forms for _, name, _, _ in string.Formatter().parse(form.value)}
        given = {keyword.arg for keyword in call.keywords}
        if places - {None, *"n"[: len(forms) - 1]} != given:
            yield call.lineno, "has other places than it is given"
        if any(form.value != form.value.strip() or form.value[0] in ",;.:" for form in forms):
            yield call.lineno, "is a fragment"
    for node in ast.walk(tree):
        parts = [node.left, node.right] if isinstance(node, ast.BinOp) else []
        parts += [node.value] if isinstance(node, ast.FormattedValue | ast.AugAssign) else []
        if any(isinstance(part, ast.Call) and ast.unparse(part.func) in MESSAGES for part in parts):
            yield node.lineno, "is glued to something"


def stray_prose(tree):
    excused = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            excused.append(node)
        elif isinstance(node, ast.Call):
            name = ast.unparse(node.func)
            excused += node.args[: MESSAGES.get(name, 0)] + node.args[NOT_PROSE.get(name, slice(0))]
            excused += node.args[:1] if name.startswith("re.") else []
        elif isinstance(node, ast.Subscript) and ast.unparse(node.value) == "Sequence":
            excused.append(node.slice)
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            excused.append(node)
        excused += filter(None, (getattr(node, name, None) for name in ("annotation", "returns")))
    skipped = {inner for node in excused for inner in ast.walk(node)}
    for node in ast.walk(tree):
        text = node.value if isinstance(node, ast.Constant) else None
        if isinstance(node, ast.JoinedStr):
            text = "".join(x.value if isinstance(x, ast.Constant) else "{}" for x in node.values)
        if isinstance(text, str) and node not in skipped and PROSE.search(text):
            yield node.lineno, text


def faults(source):
    tree = ast.parse(source)
    return [*faults_in_messages(tree), *stray_prose(tree)]


def test_all_prose_is_in_whole_messages():
    found = {str(file.relative_to(PACKAGE)): faults(file.read_text("utf-8")) for file in FILES}
    assert {name: lines for name, lines in found.items() if lines} == {}


@pytest.mark.parametrize(
    "source",
    [
        'x = "It is new."',
        'x = f"{n} motifs"',
        "x = say(text)",
        'x = say("At {at}.", place=3)',
        'x = say(", and it is new.")',
        'x = say("It is new.") * flag',
        'x = say("It is") + rest',
    ],
)
def test_the_check_sees_each_kind_of_fault(source):
    assert faults(source)


def test_every_lesson_runs_with_every_message_changed_and_shows_no_english():
    program = [sys.executable, ROOT / "tests/pseudo_language.py", *MODULES]
    english = json.loads(subprocess.check_output(program, env=ENVIRONMENT))
    assert english == {name: [] for name in MODULES}


def test_places_are_filled_once_and_keep_their_kind():
    assert say("At {at}, {text}.", at=-1234, text="{at}") == "At −1,234, {at}."
    assert say("It is {cell}.", cell=Cell("a")) == ["It is ", Cell("a"), "."]
    assert [say_n("{n} bit", "{n} bits", n) for n in range(3)] == ["0 bits", "1 bit", "2 bits"]
    assert passage("One.", "", "Two.") == "One. Two."


def test_a_list_says_how_many_it_leaves_out():
    assert [listed(range(n), 3) for n in range(5)] == [
        "",
        "0",
        "0 and 1",
        "0, 1 and 2",
        "0, 1 and 2 more",
    ]
    assert plain(listed([Cell("a")], total=4)) == "[a] and 3 more"


def test_a_percentage_is_never_rounded_to_nothing_or_to_all():
    shares = (0, 0.004, 0.5, 0.996, 1)
    assert list(map(percent, shares)) == ["0%", "under 1%", "50%", "over 99%", "100%"]
