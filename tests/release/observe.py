"""What a program or a link can rely on, free of all wording.

The recorder and the tests both look through these functions, one at the release and one at today.
"""

import contextlib
import inspect
import io
import json
import re
import tempfile
from fractions import Fraction
from pathlib import Path

import repetend
from repetend.cli import main

try:
    from repetend.page.worker import Session
except ImportError:  # The recorder runs at the release, which had it here.
    from repetend.worker import Session

RECORDED = Path(__file__).with_name("recorded")
DEPENDS_ON_ITS_BUILD = ("zlib", "bz2", "lzma")


def recorded(name):
    return json.loads((RECORDED / f"{name}.json").read_text("utf-8"))


def promised(result):
    """Of a partial answer only the keys are promised, and of a sentence only that it is there."""
    if not isinstance(result, dict):
        return result
    if result.get("complete") is False or result.get("name") in DEPENDS_ON_ITS_BUILD:
        return {"keys": sorted(result)}
    kept = dict(result)
    if "methods" in kept:
        kept["methods"] = list(map(promised, kept["methods"]))
    if "steps" in kept:
        kept["steps"] = len(kept["steps"])
    if "message" in kept:
        kept = {"keys": sorted(kept), "passed": kept["passed"]}
    return kept


def command(words, files):
    """`files` maps a name among the words to its bytes, as Latin-1."""
    printed = io.StringIO()
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, content in files.items():
            Path(name).write_bytes(content.encode("latin-1"))
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
            status = main([*words, "--json"])
    return {"status": status, "json": promised(json.loads(printed.getvalue() or "null"))}


def call(expression):
    try:
        public = {name: getattr(repetend, name) for name in repetend.__all__}
        result = eval(expression, {**public, "Fraction": Fraction})
    except repetend.InputError:
        return "InputError"
    # The repr tells a list from a tuple, and 1 from 1.0 and True.
    return repr(_in_order(promised(result)))


def _in_order(value):
    if isinstance(value, dict):
        return {key: _in_order(value[key]) for key in sorted(value)}
    return list(map(_in_order, value)) if type(value) is list else value


def parameters(function):
    listed = inspect.signature(getattr(repetend, function)).parameters.values()
    return [[item.name, item.kind.name, repr(item.default)] for item in listed]


def answers(run, step, view=None):
    """The worker's messages, as the page would get them, up to a frame and a whole count."""
    session, last = Session(), {}
    request = {"id": 1, "run": run, "step": step, "move": 0, "main": False, "view": view or {}}
    session.ask(json.dumps(request))
    while not ("frame" in last and (step != 0 or last["count"]["complete"])):
        last |= {message["kind"]: message for message in json.loads(session.work(1))}
        assert "problem" not in last, last["problem"]
    return last


def steps(run):
    count = answers(run, 0)["count"]
    return {"steps": count["steps"], "marks": count["marks"]}


def shown(run, step, view):
    """Where each picture is paged to, and what is selected in it."""
    return [
        _place(panel) for panel in answers(run, step, view)["frame"]["frame"]["scene"]["pictures"]
    ]


def _place(panel):
    pagers = [part.get("pager") for part in (panel, *panel.get("rings", ()))]
    rows = panel.get("rows", ()) if panel["kind"] == "table" else ()
    return {
        "from": [pager and re.search(r"[\d,]+", pager["label"])[0] for pager in pagers],
        "rows": [row["id"] for row in rows],
        "focus": [row["id"] for row in rows if row.get("mark") == "focus"],
        "boxes": sorted(box["span"]["first"] for box in panel.get("boxes", ())),
    }
