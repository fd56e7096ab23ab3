"""A step as plain HTML, for a notebook that is read without a kernel.

GitHub drops every style and script from an output, so the elements alone must carry the meaning.
"""

import html
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from repetend.frames import Cell, Rich, plain
from repetend.lessons import lesson_named
from repetend.messages import say, verbatim

from .kernel import KernelSession

Json = dict[str, Any]  # a part of a frame, as the views get it
Rows = Iterable[Sequence[str]]
LIT_MARKS = ("focus", "solid", "good", "bad")
LEFT = verbatim(' style="text-align: left"')  # Jupyter sets tables flush right.


def forms_of(session: KernelSession) -> dict[str, str]:
    run, frame = session.shown["run"], session.frame
    lesson = lesson_named(run["lesson"])
    chapter = lesson.chapter_named(run["chapter"]).title
    if session.shown["step"] == "end":
        title = say("{lesson} · {chapter} · The result", lesson=lesson.title, chapter=chapter)
    else:
        title = say(
            "{lesson} · {chapter} · Step {step}",
            lesson=lesson.title,
            chapter=chapter,
            step=session.step,
        )
    unready = say("This step was still being worked out. Run the cell to see it.")
    sentence = frame["scene"]["sentence"] if frame else unready
    parts = [_tag("p", _tag("b", _marked_up(title))), _tag("p", _marked_up(sentence))]
    parts += _frame(frame) if frame else ()
    return {
        "text/plain": f"{title}\n{plain(_rich(sentence))}",
        "text/html": _tag("div", "\n".join(parts)),
    }


def _frame(frame: Json) -> Iterator[str]:
    scene = frame["scene"]
    for line in filter(None, [scene.get("problem"), *scene.get("working", ())]):
        yield _tag("p", _marked_up(line))
    for panel in filter(None, [*scene["pictures"], scene.get("status")]):
        yield from _panel(panel)
    if not any(panel["kind"] == "results" for panel in scene["pictures"]):
        yield _code(frame["source"])


def _code(source: Json) -> str:
    lines = source["listings"][source["listing"]]["code"].splitlines()
    written = (
        "→ " + _tag("b", _tag("mark", html.escape(line)))
        if number == source.get("line")
        else "  " + html.escape(line)
        for number, line in enumerate(lines)
    )
    return _tag("pre", "\n".join(written))


def _panel(panel: Json) -> Iterator[str]:
    asides = filter(None, [panel.get("note"), panel.get("pager", {}).get("label")])
    heading = [_tag("b", _marked_up(panel["title"])), *map(_marked_up, asides)]
    yield _tag("p", " · ".join(heading))
    if panel["kind"] not in ROWS:
        yield _tag("p", _tag("i", _marked_up(say("Run the cell to see this picture."))))
    elif rows := ["".join(row) for row in ROWS[panel["kind"]](panel)]:
        yield _tag("table", "".join(_tag("tr", row) for row in rows))
    else:
        yield _tag("p", _marked_up(panel.get("empty", "")))


def _table(panel: Json) -> Rows:
    rows = panel["rows"]
    if rows and "head" in panel:  # The last heading of the results is over a drawing.
        yield [_heading(name) for name in panel["head"][: max(len(row["cells"]) for row in rows)]]
    for row in rows:
        yield [_datum(cell, row.get("mark")) for cell in row["cells"]]


def _tape(panel: Json) -> Rows:
    first, stop = panel["columns"]
    for track in (track for track in panel["tracks"] if track["cells"]):
        row, column = [_heading(track["label"])], first
        for placed in sorted(track["cells"], key=lambda placed: placed["column"]):
            start = max(column, placed["column"])
            end = min(stop, placed["column"] + placed.get("span", 1))
            if start < end:
                row += [_datum("")] * (start - column)
                row.append(_tag("td", _marked_up(placed["cell"]), f' colspan="{end - start}"'))
                column = end
        yield [*row, *[_datum("")] * (stop - column)]


def _bars(panel: Json) -> Rows:
    for bar in panel["bars"]:
        value = "" if bar["value"] is None else f"{round(bar['value'], 1):,}"
        yield [
            _datum(part, bar.get("mark")) for part in (bar["label"], value, bar.get("remark", ""))
        ]


def _heat_map(panel: Json) -> Rows:
    names = [_heading(leaf["label"]) for leaf in panel["leaves"]]
    yield [_heading(""), *names]
    for name, values in zip(names, panel["values"], strict=False):
        yield [name, *(_datum("" if value is None else f"{value:.3f}") for value in values)]


def _passages(panel: Json) -> Rows:
    for place in panel["passages"]:
        match = {"text": place["match"], "shape": "text", "mark": "focus"}
        yield [_datum(place["label"]), _datum([place["before"], match, place["after"]])]


ROWS: dict[str, Callable[[Json], Rows]] = {
    "table": _table,
    "results": _table,
    "tape": _tape,
    "bars": _bars,
    "heatmap": _heat_map,
    "passages": _passages,
    "excerpt": lambda panel: [[_datum(panel["parts"])]],
    "notes": lambda panel: ([_datum(note["text"], note.get("mark"))] for note in panel["notes"]),
    "rings": lambda panel: (
        [_heading(ring["label"]), _tag("td", ", ".join(map(_marked_up, ring["items"])), LEFT)]
        for ring in panel["rings"]
    ),
}


def _heading(text: object) -> str:
    return _tag("th", _marked_up(text), LEFT)


def _datum(text: object, mark: str | None = None) -> str:
    return _tag("td", _as_marked(_marked_up(text), mark), LEFT)


def _marked_up(text: Any) -> str:
    if isinstance(text, str):
        # Two dollar signs in the reader's text would be set as a formula.
        return html.escape(text).replace("$", _tag("span", "$"))
    if isinstance(text, list):
        return "".join(map(_marked_up, text))
    if "label" in text:
        return _marked_up(text["label"])
    written = plain(_rich(text)) if text.get("shape") == "rule" else text["text"]
    return _as_marked(_tag("code", html.escape(written)), text.get("mark"))


def _as_marked(markup: str, mark: str | None) -> str:
    if mark == "gone":
        return _tag("s", markup)
    return _tag("b", _tag("ins", markup)) if mark in LIT_MARKS else markup


def _rich(text: Any) -> Rich:
    if isinstance(text, str):
        return text
    if isinstance(text, list):
        return [_rich(part) for part in text]
    return _rich(text["label"]) if "label" in text else Cell(**text)


def _tag(name: str, markup: str, attributes: str = "") -> str:
    return f"<{name}{attributes}>{markup}</{name}>"
