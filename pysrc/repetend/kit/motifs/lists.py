"""Lists of motifs: one that grows during a search, and the one that it ends with."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from repetend.engines.motifs.strand import Packed
from repetend.frames import Link, Mark, Rich, Row, Table
from repetend.messages import say, verbatim

from ..view import View, select
from .artist import Artist
from .narration import where

ROWS = 5
BY_LETTERS, BY_OCCURRENCES = verbatim(("solid letters", "occurrences"))  # as in links


def growing_list(
    artist: Artist,
    heading: tuple[str, str],
    motifs: Sequence[Packed],
    view: View,
    focus: int = -1,
    *,
    remark: Callable[[int], tuple[Rich, Mark]] | None = None,
    most: int = 18,
) -> Table:
    """The page that holds the focus, or else the newest. A heading is a view's key and a title."""
    key, title = heading
    shown, pager = view.page(
        key, len(motifs), ROWS, focus if focus >= 0 else len(motifs), fill=True
    )
    rows = []
    for at in shown:
        said, mark = remark(at) if remark else (say("at {places}", places=where(motifs[at], 4)), "")
        cells = [artist.name(motifs[at], most), said]
        rows.append(Row(str(at), cells, mark or ("focus" if at == focus else "")))
    return Table(
        title=title, rows=rows, align="Lr", height=ROWS, pager=pager, empty=say("None yet.")
    )


@dataclass(frozen=True)
class Places:
    """The two columns of a result that say where a motif is, and at how many places."""

    heading: str
    count_heading: str
    of: Callable[[Packed], Rich]


OCCURRENCES = Places(say("Positions"), say("Occurrences"), where)


def result_list(
    artist: Artist,
    title: str,
    motifs: Sequence[Packed],
    view: View,
    places: Places = OCCURRENCES,
) -> tuple[Table, Packed | None]:
    """A list to page through, sort and choose from, and the motif that is chosen."""
    order = BY_OCCURRENCES if view.get("sort") == BY_OCCURRENCES else BY_LETTERS
    ordered = sorted(motifs, key=lambda x: -(x.solid if order == BY_LETTERS else x.at).bit_count())
    chosen = view.number("motif", 0, len(ordered))
    shown, pager = view.page("page", len(ordered), ROWS, chosen)
    chosen = chosen if chosen in shown else shown.start

    def row(at: int, motif: Packed) -> Row:
        sizes = [f"{mask.bit_count():,}" for mask in (motif.solid, motif.at)]
        cells = [artist.name(motif, 34), places.of(motif), *sizes]
        return Row(str(at), cells, "focus" if at == chosen else "", select("motif", at))

    def sorter(name: str, label: str) -> Link:
        changes = {"view.sort": name, "view.page": "", "view.motif": ""}
        return Link(f"{label} ↓" if name == order else label, changes)

    table = Table(
        title=title,
        head=[
            say("Motif"),
            places.heading,
            sorter(BY_LETTERS, say("Letters")),
            sorter(BY_OCCURRENCES, places.count_heading),
        ],
        rows=[row(at, ordered[at]) for at in shown],
        align=verbatim("Llrr"),
        height=ROWS,
        pager=pager,
        empty=say("None was found."),
    )
    return table, ordered[chosen] if ordered else None
