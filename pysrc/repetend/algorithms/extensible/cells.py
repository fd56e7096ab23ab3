"""Cells: the patterns from which all others are joined."""

from dataclasses import dataclass

from ..steps import Steps
from .patterns import DASH, Pattern, Rules, Spans, Text

Cells = dict[Pattern, Spans]


@dataclass(slots=True)
class Scanned:
    cells: Cells
    cell: Pattern  # Its last span is the new one.


@dataclass(slots=True)
class Combined:
    cells: Cells
    cell: Pattern


@dataclass(slots=True)
class Counted:
    cells: Cells
    rare: int


@dataclass(slots=True)
class Dropped:
    cells: Cells  # those that are left
    rare: int


Event = Scanned | Combined | Counted | Dropped


def collect(text: Text, rules: Rules) -> Steps[Event, Cells]:
    """Apostolico and others, the cells that Table 1 starts
    from: Steps 1 and 2 of the initialization phase."""
    cells: Cells = {}
    #: For each two letters with 0 to D between them:
    for first, a in enumerate(text):
        near = text[first + 1 : first + rules.max_gap + 2]
        for dots, b in enumerate(near):
            last = first + dots + 1
            if a is None or b is None:  # a pointer is no letter
                break
            if last in rules.borders:  # another record begins
                break
            #: note their cell, with a ∘ for each between
            cell = Pattern((a, b), (dots,))
            cells.setdefault(cell, []).append((first, last))
            yield Scanned(cells, cell)
    #: Pool cells with ∘ and the same letters, under a dash
    if rules.has_dashes:
        for cell, spans in dashed(cells).items():
            cells[cell] = sorted(spans)
            yield Combined(cells, cell)
    #: Count each cell's starts, or its occurrences apart
    kept = [
        (cell, spans)
        for cell, spans in cells.items()
        if rules.support(spans) >= rules.quorum
    ]
    rare = len(cells) - len(kept)
    yield Counted(cells, rare)
    #: Drop those under the quorum K, and sort the rest
    cells = dict(sorted(kept, key=lambda item: item[0].gaps))
    yield Dropped(cells, rare)
    #: Return the cells that can begin a motif
    return cells


def dashed(cells: Cells) -> Cells:
    """A dash occurs wherever one dot or more do."""
    found: Cells = {}
    for (letters, (dots,)), spans in cells.items():
        if dots > 0:
            cell = Pattern(letters, (DASH,))
            found.setdefault(cell, []).extend(spans)
    return found
