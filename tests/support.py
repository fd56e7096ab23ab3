"""What tests of every kind share."""

import contextlib
import io
import json
import os
import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pytest

from repetend import read_picture
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.cli import main
from repetend.frames import Scene, plain
from repetend.inputs import Reading
from repetend.inputs.library import FOLDER, LIBRARY, content_of
from repetend.inputs.pictures.netpbm import as_pgm
from repetend.inputs.several import read_several
from repetend.kit.explore import Explorer
from repetend.lessons import MODULES, all_lessons, lesson_named
from repetend.playback import open_run
from repetend.terminal.hosting import make_server

ROOT = Path(__file__).parents[1]
DATA = ROOT.parent / "shared/data"

AWKWARD = ["", "a", "a" * 9, "abcdefg", "1212", "    ", "שלום שלום", "👩‍🔬🇫🇷👩‍🔬🇫🇷", ".-\\∘.-\\∘"]
CHAPTERS = [
    pytest.param(lesson, chapter, id=f"{lesson.name}-{chapter.name}")
    for lesson in all_lessons()
    for chapter in lesson.chapters
]


STEPPING = [row for row in CHAPTERS if not issubclass(row.values[1], Explorer)]
EXPLORING = [row for row in CHAPTERS if issubclass(row.values[1], Explorer)]
WITH_ARTICLES = [
    name for name in MODULES if (ROOT / "pysrc/repetend/lessons" / name / "article.md").exists()
]


def vectors(name):
    return json.loads((ROOT / "tests/vectors" / f"{name}.json").read_text("utf-8"))


def data_file(name):
    if not (DATA / name).exists():
        pytest.skip(f"the corpus file {name} is not in ../shared/data")
    return DATA / name


def is_fetched(name):
    """Plain pytest may run before the first build, which fetches some of the library."""
    return (FOLDER / LIBRARY[name].file).exists()


def real_input(name):
    if not is_fetched(name):
        pytest.skip(f"the build has not fetched {name}")
    return content_of(name)


def examples_of(lesson, chapter):
    """Real inputs and long generated ones are cut short, for the tests that run them many times."""
    return [
        cut_short(item) if item.data else at_usual_length(item)
        for item in lesson.examples_for(chapter)
        if not item.data or is_fetched(item.data)
    ]


def at_usual_length(example):
    options = {name: value for name, value in example.options.items() if name != "length"}
    return replace(example, options=options)


def cut_short(example):
    """Of a picture, the middle is kept, and the example's `text` is then a file's bytes."""
    if example.data in ("languages", "mammals"):
        items = read_several(example.source, Reading(first=150), 10**6, 40).items
        text = "\n".join(f"{name}: {item.symbols}" for name, item in items)
        return replace(example, data="", text=text)
    if not LIBRARY[example.data].is_picture:
        text, options = example.source.decode()[:8000], {**example.options, "first": "800"}
        return replace(example, data="", text=text, options=options)
    whole, width, height = read_picture(example.source), 32, 24
    left, top = (whole.width - width) // 2, (whole.height - height) // 2
    greys = b"".join(row[left : left + width] for row in whole.rows()[top : top + height])
    options = {**example.options, "budget": "20000"}  # The whole is too large to be mined at all.
    return replace(example, data="", text=as_pgm(Picture(width, height, greys)), options=options)


def typed_for(name, text):
    """What to type into a lesson to try it on a text. One that takes several gets three."""
    if not lesson_named(name).most_texts:
        return text
    return f"== 1 ==\n{text}.\n== 2 ==\n.{text}\n== 3 ==\n{text} {text}."


def playback_of(lesson, chapter, example):
    return open_run(lesson, chapter.name, example.source, example.options)[0]


_playbacks = {}


def shared_playback(lesson, chapter, example):
    """One for all the tests that only look at its frames, so that its search is made once."""
    key = lesson.name, chapter.name, repr(example)
    if key not in _playbacks:
        _playbacks[key] = playback_of(lesson, chapter, example)
    return _playbacks[key]


def spread(playback, most):
    """Every step, or `most` of them from first to last."""
    result_of(playback.count())
    return spread_over(playback.total, most)


def spread_over(last, most):
    return sorted({round(at * last / (most - 1)) for at in range(most)})


def scenes(lesson, text, chapter=None, **options):
    options = {name.replace("_", "-"): str(value) for name, value in options.items()}
    playback, _, settings = open_run(lesson_named(lesson), chapter, text, options)
    assert not settings.problems
    return [scene for scene in playback.scenes() if isinstance(scene, Scene)]


def sentences(lesson, text, chapter=None, **options):
    return [plain(scene.sentence) for scene in scenes(lesson, text, chapter, **options)]


COMMAND = [sys.executable, "-m", "repetend"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT / "pysrc"), "PYTHONUTF8": "1"}


def command(*words, stdin=b"", **variables):
    done = subprocess.run(
        [*COMMAND, *map(str, words)],
        input=stdin,
        capture_output=True,
        env=ENVIRONMENT | variables,
        check=False,
    )
    return done.returncode, done.stdout.decode(errors="replace"), done.stderr.decode()


def _outcome(*words, **more):
    """A process is started only for what needs one: standard input, or a variable."""
    if more:
        return command(*words, **more)
    output, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(errors):
        status = main(list(map(str, words)))
    return status, output.getvalue(), errors.getvalue()


def command_json(*words, **more):
    status, output, errors = _outcome(*words, "--json", **more)
    assert status == 0, errors
    return json.loads(output)


def refusal(*words, **more):
    status, output, errors = _outcome(*words, **more)
    assert (status, output, errors.count("\n")) == (2, "", 1), errors
    return errors


@contextlib.contextmanager
def serving(folder):
    with make_server(folder, 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield "http://{}:{}/".format(*server.server_address)
        finally:
            server.shutdown()


def jupyter_environment(folder):
    """Jupyter then reads and writes nothing of the user's, and its kernel is this Python."""
    homes = {"JUPYTER_CONFIG_DIR": "config", "JUPYTER_DATA_DIR": "data", "IPYTHONDIR": "ipython"}
    homes |= {"JUPYTER_RUNTIME_DIR": "runtime"}
    return ENVIRONMENT | {name: str(folder / home) for name, home in homes.items()}
