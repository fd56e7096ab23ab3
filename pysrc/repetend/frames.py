"""The frame and its panels: the one contract with the page.

`site/frame-types.js` is written from these types. A field at its default is left out of the JSON,
and so is one that has no `repr`.
"""

from __future__ import annotations

import dataclasses
import functools
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

Mark = Literal["", "focus", "good", "bad", "solid", "faint", "unread", "gone"]
Shape = Literal["symbol", "rule", "gap", "dash", "pattern", "text"]
Go = Mapping[str, str]
"""Changes to the page's link, such as `{"step": "4"}` or `{"view.index": "2"}`."""


@dataclass(frozen=True, slots=True)
class Cell:
    """A symbol, a rule or a pattern. It looks the same in sentences, tables and tapes."""

    text: str
    shape: Shape = "symbol"
    colour: int | None = None
    key: str = ""  # Pointing at a cell lights all that share its key.
    mark: Mark = ""


@dataclass(frozen=True, slots=True)
class Link:
    label: Rich
    go: Go
    sound: Sequence[int] = ()  # MIDI notes that it plays


Rich = str | Cell | Link | Sequence["Rich"]


@dataclass(frozen=True, slots=True)
class Strip:
    """The part of a long input that is in sight. A click on the whole sets `view.KEY`."""

    key: str
    first: int
    stop: int
    size: int


@dataclass(frozen=True, slots=True)
class Pager:
    label: str
    previous: Go | None = None
    next: Go | None = None
    strip: Strip | None = None


@dataclass(slots=True, kw_only=True)
class Panel:
    title: str
    note: Rich = ""
    pager: Pager | None = None
    weight: float = 1  # its share of the width, among the pictures in its row
    empty: str = ""  # shown when there is nothing to draw
    actions: Sequence[Link] = ()  # buttons


@dataclass(frozen=True, slots=True)
class Placed:
    """A cell on a tape, centred over `span` columns."""

    id: str
    cell: Cell
    column: int
    span: int = 1
    go: Go | None = None
    end: int | None = None  # its number, if a stretch that the reader selects may end on it


@dataclass(frozen=True, slots=True)
class Track:
    label: Rich
    cells: Sequence[Placed]
    rule: bool = False  # a line above it, as over the answer to a sum


@dataclass(frozen=True, slots=True)
class Span:
    """Columns `first` to `last`, on `tracks` tracks from `track` down."""

    track: int
    first: int
    last: int
    tracks: int = 1


@dataclass(frozen=True, slots=True)
class Box:
    id: str
    span: Span
    mark: Mark = "focus"
    colour: int | None = None
    label: str = ""
    go: Go | None = None


@dataclass(frozen=True, slots=True)
class Arc:
    """A curve over the tracks; if `straight`, an arrow along the track of `start`."""

    id: str
    start: Span
    end: Span
    mark: Mark = "focus"
    label: str = ""
    straight: bool = False


@dataclass(frozen=True, slots=True)
class Edge:
    parent: str
    child: str
    dashed: bool = False


@dataclass(slots=True, kw_only=True)
class Tape(Panel):
    """Tracks of cells that share their columns."""

    tracks: Sequence[Track]
    columns: tuple[int, int]  # from the first, up to the second
    boxes: Sequence[Box] = ()
    arcs: Sequence[Arc] = ()
    edges: Sequence[Edge] = ()
    ruler: tuple[int, int] | None = None  # the columns that get their number
    headroom: bool = False  # keeps room for arcs, so that nothing jumps when one comes
    drag: str = ""  # the option that a drag over the columns sets, as I:J
    selects: str = ""  # Selecting a stretch sets `view.SELECTS` to the numbers of its ends, as I-J.
    wrapped_from: int | None = None  # if the tracks are lines of one text, its first position


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    cells: Sequence[Rich]
    mark: Mark = ""
    go: Go | None = None
    ticks: Sequence[float] = ()  # among results: where it occurs, as shares of the input
    sound: Sequence[int] = ()


@dataclass(slots=True, kw_only=True)
class Table(Panel):
    rows: Sequence[Row]
    head: Sequence[Rich] = ()
    align: str = ""  # a letter for each column: l or r, or L for the one that takes spare room
    lanes: int = 1  # rows side by side
    height: int = 0  # lines to leave room for, so that the type keeps its size


@dataclass(frozen=True, slots=True)
class Note:
    text: Rich
    mark: Mark = ""


@dataclass(slots=True, kw_only=True)
class Notes(Panel):
    """A few lines of prose: checks that hold or fail, or the phases of a method."""

    notes: Sequence[Note]


@dataclass(frozen=True, slots=True)
class Ink:
    """How some squares of a grid are filled: a grey from 0 (black) to 255, or a mark."""

    grey: int | None = None
    mark: Mark = ""
    label: str = ""  # for the key


@dataclass(slots=True, kw_only=True)
class Grid(Panel):
    """Squares, as in a matrix or an image. Each is an index into `inks`, or -1 for none."""

    rows: Sequence[Sequence[int]]
    inks: Sequence[Ink]
    top: Sequence[str] = ()
    left: Sequence[str] = ()
    key: str = ""  # Pressing a square of an image sets `view.KEY` to its row and column, as R,C.


@dataclass(frozen=True, slots=True)
class Layer:
    """The pixels of a picture, row after row. `kit.rasters.layer` packs them."""

    label: str
    width: int
    height: int
    palette: Sequence[int]  # its greys, from 0 (black) to 255
    depth: int  # the bits of an index into the palette
    pixels: str  # those indices, in base 64
    marks: str = ""  # a bit for each pixel, in base 64
    marked: str = ""  # what the marks are


@dataclass(slots=True, kw_only=True)
class Raster(Panel):
    """A large picture, or two of one size with a handle that wipes between them."""

    before: Layer
    after: Layer | None = None
    chosen: int | None = None  # a pixel that is pointed out, and kept in sight
    key: str = ""  # Choosing a pixel sets `view.KEY` to its index.


@dataclass(frozen=True, slots=True)
class Ring:
    label: str
    items: Sequence[Rich]
    pager: Pager | None = None


@dataclass(slots=True, kw_only=True)
class Rings(Panel):
    """Sets inside sets, the outermost first."""

    rings: Sequence[Ring]


@dataclass(frozen=True, slots=True)
class Tile:
    """A few pixels, with a character for each.

    0 is white and 1 is black. They are . and : when faded, and ○ and ● when ringed.
    ? is a pixel that is left out, + is one of any colour, and a space is none.
    """

    id: str
    rows: Sequence[str]
    lines: Sequence[str]  # written under it
    about: str  # for a screen reader
    mark: Mark = ""
    go: Go | None = None


@dataclass(slots=True, kw_only=True)
class Tiles(Panel):
    tiles: Sequence[Tile]
    room: int = 0  # the tiles to leave room for, so that they keep their size


@dataclass(frozen=True, slots=True)
class Point:
    x: float
    y: float
    mark: Mark = ""
    go: Go | None = None
    label: str = ""  # a few characters, written over it


@dataclass(frozen=True, slots=True)
class Series:
    """Measured points; if `law`, a dashed curve with no points."""

    label: str
    points: Sequence[Point]
    colour: int
    law: bool = False
    loose: bool = False  # No line joins its points.


@dataclass(frozen=True, slots=True)
class Axis:
    label: str
    low: float
    high: float
    log: bool = False
    whole: bool = True  # whether its ticks are whole numbers


@dataclass(slots=True, kw_only=True)
class Chart(Panel):
    x: Axis
    y: Axis
    series: Sequence[Series]
    guide: tuple[float, str] | None = None  # an upright line at this x, and its label
    asks: float | None = None  # Pointing at a height over this x sets `view.answer` to it.


@dataclass(frozen=True, slots=True)
class Branch:
    id: str
    parent: str  # empty for the root
    cell: Cell
    remark: str = ""  # drawn after a leaf


@dataclass(slots=True, kw_only=True)
class Tree(Panel):
    """A tree that grows from left to right."""

    branches: Sequence[Branch]


@dataclass(frozen=True, slots=True)
class Leaf:
    id: str
    label: str
    mark: Mark = ""


@dataclass(frozen=True, slots=True)
class Fork:
    id: str
    parts: Sequence[str]  # the ids of two leaves or earlier forks
    height: float
    mark: Mark = ""


@dataclass(slots=True, kw_only=True)
class Dendrogram(Panel):
    """Leaves, from the top down, and forks that join them at heights along an axis."""

    leaves: Sequence[Leaf]
    forks: Sequence[Fork]
    axis: Axis


@dataclass(slots=True, kw_only=True)
class HeatMap(Panel):
    """A value for every two leaves. The lowest have most colour."""

    leaves: Sequence[Leaf]
    values: Sequence[Sequence[float | None]]
    boxes: Sequence[Box] = ()  # whose tracks are rows
    key: str = ""  # Choosing a square sets this option to the ids of its leaves, as I,J,
    go: Go | None = None  # and makes these changes too.


@dataclass(frozen=True, slots=True)
class Bar:
    label: Rich
    value: float | None  # None for a bar that is not drawn
    remark: str = ""
    mark: Mark = ""
    overhead: float = 0  # a part of the value that is drawn apart


@dataclass(slots=True, kw_only=True)
class Bars(Panel):
    bars: Sequence[Bar]
    high: float = 0  # the value of a full bar, if more than the longest
    guide: tuple[float, str] | None = None


@dataclass(frozen=True, slots=True)
class Lane:
    """An input from `first` up to `stop`. A drag sets `view.zoomKEY`, and a click `view.atKEY`."""

    key: str
    label: str
    first: int
    stop: int
    shades: str  # a digit for each equal part: 0 if nothing there is repeated, and 9 if most is
    marks: Sequence[tuple[int, int]]  # the places of the chosen result
    borders: Sequence[int] = ()  # between records
    cursor: int | None = None


@dataclass(slots=True, kw_only=True)
class Overview(Panel):
    """Links are arcs over one lane, or ribbons from the first of two lanes to the second."""

    lanes: Sequence[Lane]
    links: Sequence[tuple[int, int]]
    chosen: Sequence[tuple[int, int]]


@dataclass(slots=True, kw_only=True)
class Results(Panel):
    """A ranked table, with a Find box and a choice of order, which set those parts of the view."""

    head: Sequence[str]
    rows: Sequence[Row]
    height: int
    find: str
    orders: Sequence[tuple[str, str]]  # the name and the label of each
    order: str


@dataclass(frozen=True, slots=True)
class Passage:
    label: Rich
    before: str
    match: str
    after: str


@dataclass(slots=True, kw_only=True)
class Passages(Panel):
    """The places of one phrase, under each other, with the text on both sides."""

    passages: Sequence[Passage]
    height: int = 0
    wraps: bool = False  # There are so few that each can be a paragraph.


@dataclass(slots=True, kw_only=True)
class Excerpt(Panel):
    """Running text."""

    parts: Sequence[Rich]


@dataclass(frozen=True, slots=True)
class Attempt:
    """How the reader stands in a challenge."""

    moves: str  # those that count, as `view.moves` holds them
    score: Rich
    how: str  # what a typed move looks like
    finish: str  # the label of the button that ends the attempt
    refusal: Rich = ""  # why the newest move does not count
    finished: bool = False
    solved: bool = False
    hides_input: bool = False  # The input box would give the game away.


@dataclass(frozen=True, slots=True)
class Scene:
    """What a chapter draws. The first picture goes on top, and the others under it."""

    sentence: Rich
    pictures: Sequence[Panel]
    status: Panel | None = None
    split: float = 0.55  # the first picture's share of the height; 0 puts all in one row
    beside: bool = False  # The others go beside the first picture, and `split` divides the width.
    problem: str = ""  # a fault in the input that this step has met
    tables: Mapping[str, Sequence[Sequence[str]]] | None = None  # for the editors of matrix options
    sound: Sequence[int] | None = None  # only for a tune: the MIDI notes that this step reads
    working: Sequence[Rich] = ()  # lines that derive the step's numbers, which the reader unfolds
    attempt: Attempt | None = None


@dataclass(frozen=True, slots=True)
class Part:
    """A line of pseudocode. It owns the lines of its listing from `first` up to `stop`."""

    words: str
    depth: int
    first: int
    stop: int
    off: bool = False  # It calls a check that this run has switched off.


@dataclass(frozen=True, slots=True)
class Call:
    """On this line, this name opens that listing."""

    line: int
    name: str
    listing: int


@dataclass(frozen=True, slots=True)
class Listing:
    """One function. Its lines are counted from 0, which is line `first` of the file."""

    name: str
    file: str
    first: int
    code: str
    parts: Sequence[Part]
    calls: Sequence[Call]


@dataclass(frozen=True, slots=True)
class Source:
    """An algorithm's outline, and what is lit in it."""

    listings: Sequence[Listing]
    listing: int
    part: int
    line: int | None = None  # None at the opening and the result
    callers: Sequence[tuple[int, int]] = ()  # the listing and part of each, the outermost first
    locals: Sequence[tuple[str, Rich]] = ()
    twin: bool = False  # A faster twin of this code is running.
    inexact: bool = False  # That twin may choose otherwise than this code would.


@dataclass(frozen=True, slots=True)
class Choice:
    label: Rich
    why: Rich
    right: bool = False


@dataclass(frozen=True, slots=True)
class Feedback:
    """What Python makes of `view.answer`."""

    why: Rich
    right: bool = False
    scene: Scene | None = None  # a wrong answer, played out
    unread: bool = False  # It was not understood, so it costs nothing and may be mended.


@dataclass(frozen=True, slots=True)
class Question:
    """Asked before its step is shown, over a scene that does not give the answer away."""

    case: str  # what kind of question, and which of its outcomes
    prompt: Rich
    scene: Scene
    why: Rich  # the right answer and its rule
    judge: Callable[[str], Feedback] = field(repr=False)  # good only until the run moves on
    choices: Sequence[Choice] = ()  # An answer is the number of one, from 1.
    answers: Sequence[str] = ()  # if there are no choices: the right ones, as they are typed
    how: str = ""  # how to point at such an answer, or to type it
    numeric: bool = False  # A keypad of digits is enough.


@dataclass(frozen=True, slots=True)
class Frame:
    scene: Scene
    source: Source
    question: Question | None = None
    strip: Strip | None = None
    feedback: Feedback | None = None


def to_json(value: object) -> str:
    return json.dumps(
        value,
        default=_changed_fields,
        ensure_ascii=False,
        check_circular=False,
        separators=(",", ":"),
    )


def _changed_fields(item: object) -> dict[str, object]:
    kind: type = type(item)
    changed = {}
    for name, default in _defaults(kind):  # This runs for every cell, and a loop saves a call.
        value = getattr(item, name)
        if value is not default and value != default:
            changed[name] = value
    if isinstance(item, Panel):
        changed["kind"] = kind.__name__.lower()
    return changed


@functools.cache
def _defaults(kind: type) -> list[tuple[str, object]]:
    return [(part.name, part.default) for part in dataclasses.fields(kind) if part.repr]


def plain(text: Rich) -> str:
    """Rich text for a terminal: symbols in [square] brackets and rules in <angle> ones."""
    if isinstance(text, str):
        return text
    if isinstance(text, Link):
        return plain(text.label)
    if isinstance(text, Cell):
        return {"symbol": "[{}]", "rule": "<{}>"}.get(text.shape, "{}").format(text.text)
    return "".join(map(plain, text))
