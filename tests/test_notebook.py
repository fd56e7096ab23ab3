"""`repetend.show`, from Python's side. tests/browser/test_notebook.py drives the player itself."""

import json
import re
import subprocess
import sys

import nbclient
import nbformat
import pytest
from bs4 import BeautifulSoup

import repetend
from repetend.notebook import kernel, saved, script
from repetend.playback.given import given_in_python
from support import ENVIRONMENT, ROOT, STEPPING, jupyter_environment

LONG = "".join(str(number * number) for number in range(400))


@pytest.fixture
def show(monkeypatch):
    """Python's side does not read the script, so these tests need no build."""
    monkeypatch.setattr(repetend.notebook, "read_script", lambda: "export default {};")
    return repetend.show


def page_of(player):
    return BeautifulSoup(player._repr_mimebundle_()[0]["text/html"], "html.parser")


def sentence_of(player):
    return player._repr_mimebundle_()[0]["text/plain"].partition("\n")[2]


def session_of(lesson, text=None, chapter=None):
    return kernel.KernelSession(given_in_python(lesson, text, chapter, None, {}))


def request_for(session, step, **changes):
    run = session.shown["run"] | changes
    return {"id": 1, "run": run, "step": step, "move": 0, "main": False, "view": {}}


def order(session, ticket, **parts):
    return session.obey({"client": "a", "ticket": ticket, **parts})


def finish(session, ticket, request):
    answers = order(session, ticket, request=request)
    while not answers or answers[-1]["kind"] != "idle":
        answers += order(session, ticket)
    return answers


@pytest.mark.parametrize(
    ("lesson", "text", "options"),
    [
        ("motifs", "CACACATACATAC", {"chapter": "tiling", "quorum": 2}),
        ("sequitur", ["to", "be", "or", "to", "be"], {}),
        ("pointers", b"abababab", {"min_length": 2}),
        ("common", ["x", "yy", "z"], {"other": ["yy", "z"]}),
        ("cluster", {"one": "the cat sat", "two": "the rat sat", "owl": "six owls"}, {}),
        ("denoise", repetend.read_picture(b"P1 9 3 000000000 000010000 000000000"), {}),
        ("sequitur", None, {"data": "melody", "first": 5}),
    ],
)
def test_the_player_is_at_the_step_that_steps_gives(show, lesson, text, options):
    steps = list(repetend.steps(lesson, text, **options))
    player = show(lesson, text, step=1, **options)
    assert (player.step, sentence_of(player)) == (1, steps[1].sentence)
    for wanted, step in (("end", steps[-1]), (2, steps[2]), (10**30, steps[-1]), (0, steps[0])):
        player.step = wanted
        assert (player.step, sentence_of(player)) == (step.number, step.sentence)
        lit = page_of(player).select("pre mark")
        assert "".join(line.text.strip() for line in lit) == step.line


@pytest.mark.parametrize("step", [-1, 1.0, True, "3", "last", None, [1]])
def test_a_bad_step_is_refused_and_moves_nothing(show, step):
    player = show("sequitur", "abab", step=1)
    with pytest.raises(repetend.InputError, match=r"step cannot be .* from 0 up"):
        player.step = step
    assert player.step == 1
    with pytest.raises(repetend.InputError, match="step cannot be"):
        show("sequitur", step=step)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("abab", {"chapter": "nothing"}, "no chapter 'nothing'"),
        ("abab", {"colour": 1}, "no option colour"),
        ("abab", {"first": -1}, "first cannot be '-1'"),
        ("abab", {"chapter": "challenge"}, "played on the site"),
        (5, {}, "of type int"),
    ],
)
def test_bad_input_is_raised_in_the_cell(show, text, options, cause):
    with pytest.raises(repetend.InputError, match=cause):
        show("sequitur", text, **options)


def test_without_the_extra_it_says_what_to_install_and_the_rest_works():
    program = "import repetend as r; print(r.sequitur('aa')['rules']); r.show('sequitur')"
    command = [sys.executable, "-S", "-c", program]
    done = subprocess.run(command, env=ENVIRONMENT, text=True, capture_output=True, check=False)
    assert done.stdout == "[['a', 'a']]\n"
    assert "pip install 'repetend[notebook]'" in done.stderr.splitlines()[-1]


def test_a_clone_that_was_never_built_says_how_to_build(monkeypatch, tmp_path):
    monkeypatch.setattr(script, "SCRIPT", tmp_path / "player.js")
    with pytest.raises(FileNotFoundError, match=r"python3 build\.py site"):
        repetend.show("sequitur")


def test_the_saved_step_holds_its_tables(show):
    page = page_of(show("sequitur", "abab", step="end"))
    rows = [[cell.text for cell in row.select("th, td") if cell.text] for row in page.select("tr")]
    assert ["Input", "a", "b", "a", "b"] in rows
    assert ["<1> →", "ab"] in [row[:2] for row in rows]


def test_the_readers_text_stays_text(show):
    words = ["<img/src=x>", "</table>", "&lt;", "$x$"] * 2
    page = page_of(show("sequitur", words, step="end"))
    assert page.select("img") == []
    assert set(words) <= {cell.text for cell in page.select("code")}


@pytest.mark.parametrize(("lesson", "chapter"), STEPPING)
def test_every_chapter_can_be_saved(lesson, chapter):
    if lesson.examples_for(chapter)[0].data:
        pytest.skip("its first example is a real input")
    session = session_of(lesson.name, chapter=chapter.name)
    session.go_to(2, waits=True)
    page = BeautifulSoup(saved.forms_of(session)["text/html"], "html.parser")
    titles = {title.text for title in page.select("p > b")}
    assert {panel["title"] for panel in session.frame["scene"]["pictures"]} <= titles
    assert page.select_one("pre").text.lstrip().startswith("def ")


def test_long_work_is_left_to_a_view_which_can_cancel_it(monkeypatch):
    session = session_of("sequitur", LONG)
    session.go_to(3, waits=True)
    monkeypatch.setattr(kernel, "PATIENCE", -1)
    monkeypatch.setattr(kernel, "SLICE", 0)
    session.go_to(5000, waits=False)
    ticket = session.shown["ticket"]
    order(session, ticket)
    assert (session.step, session.frame) == (5000, None)
    assert "still being worked out" in saved.forms_of(session)["text/html"]
    order(session, ticket, cancel=True)
    assert session.step == 3
    assert order(session, ticket)[-1]["kind"] == "idle"
    finish(session, "a:1", request_for(session, 5000))
    assert session.step == 5000
    assert session.frame


def test_work_that_was_overtaken_ends_and_cannot_cancel_the_newer():
    session = session_of("sequitur", "abab")
    order(session, "a:1", request=request_for(session, 1))
    order(session, "b:1", request=request_for(session, 2))
    assert order(session, "a:1") == order(session, "a:1", cancel=True) == [{"kind": "idle"}]
    assert (session.step, session.shown["ticket"]) == (2, "b:1")


def test_a_link_in_a_picture_keeps_an_input_that_only_python_has():
    session = session_of("compare", ["to", "be", "to", "be"])
    request = request_for(session, "end", lesson="sequitur", chapter="parse")
    finish(session, "a:1", request)
    last = list(repetend.steps("sequitur", ["to", "be", "to", "be"]))[-1]
    assert saved.forms_of(session)["text/plain"].endswith(last.sentence)
    assert session.step == last.number


def test_an_interrupt_leaves_the_run_whole(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    session = session_of("sequitur", "abcabc")
    session.go_to(1, waits=True)
    with monkeypatch.context() as patch:
        patch.setattr(type(session._opened[1]._cursor.chapter), "follow", interrupt)
        with pytest.raises(KeyboardInterrupt):
            session.go_to(9, waits=True)
    assert session.step == 1
    session.go_to(9, waits=True)
    ninth = list(repetend.steps("sequitur", "abcabc"))[9]
    assert saved.forms_of(session)["text/plain"].endswith(ninth.sentence)


@pytest.mark.built
def test_the_script_is_fitted_to_a_cell_and_is_no_part_of_the_site():
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    assert list(built_site().rglob("*notebook*")) == []
    built = json.loads(script.read_script().partition(";\n")[0].removeprefix("const BUILT = "))
    styles = re.sub(r"url\(\"?data:[^)]*\)", "", built["styles"])
    of_the_window = r"url\(|:root|\bbody\b|\d(rem|d?v[wh])\b|@media[^{]*(width|height|scheme)"
    assert re.findall(of_the_window, styles) == []


@pytest.mark.built
def test_the_example_runs_and_can_be_read_without_a_kernel(tmp_path):
    from sitebuild.assemble import built_site  # noqa: PLC0415

    built_site()
    book = nbformat.read(ROOT / "docs/example.ipynb", as_version=4)
    with pytest.MonkeyPatch.context() as patch:
        for name, value in jupyter_environment(tmp_path).items():
            patch.setenv(name, value)
        nbclient.execute(book, cwd=tmp_path)
    printed, small, step, real = (cell.outputs[0] for cell in book.cells if "outputs" in cell)
    assert printed.text.splitlines()[0].partition(" ")[2] in small.data["text/plain"]
    assert int(step.data["text/plain"]) == len(list(repetend.steps("sequitur", "abcdabcd"))) - 1
    assert "Captain Ahab" in BeautifulSoup(real.data["text/html"], "html.parser").text
    assert "application/vnd.jupyter.widget-view+json" in real.data


def test_the_examples_of_the_manual_run(show):
    page = (ROOT / "docs/notebooks.md").read_text("utf-8")
    names = {}
    for block in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(block, names)
    assert f"player.step  # {names['player'].step}\n" in page
    calls = re.findall(r"\| `(repetend\.show.*)` \|", page)
    assert len(calls) == 4
    assert all(sentence_of(eval(call, names)) for call in calls)
