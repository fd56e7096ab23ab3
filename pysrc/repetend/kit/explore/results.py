"""The ranked list, as a table that pages and as a spreadsheet."""

import csv
import io
from collections.abc import Sequence

from repetend.engines.work import Work
from repetend.frames import Results, Row
from repetend.kit.view import View
from repetend.messages import say

from .findings import Findings
from .overview import thinned

ROWS, TICKS = 8, 60
MOST_PLACES_LISTED = 1000  # A spreadsheet's cell holds about 32,000 characters.
FORMULA_SIGNS = tuple("=+-@＝＋－＠")


def order_in(findings: Findings, view: View) -> str:
    wanted = view.get("order")
    return wanted if wanted in findings.orders else next(iter(findings.orders))


def matching(findings: Findings, view: View) -> Sequence[int]:
    """The results that Find leaves, in the chosen order."""
    ranking = findings.orders[order_in(findings, view)].ranking
    typed, searched = findings.folded(view.get("find")), findings.searched
    return [result for result in ranking if typed in searched[result]] if typed else ranking


def results_table(
    findings: Findings, listed: Sequence[int], chosen: int | None, view: View
) -> Results:
    focus = listed.index(chosen) if chosen is not None and chosen in listed else 0
    shown, pager = view.page("results", len(listed), ROWS, focus)
    title = findings.counted(len(findings.names))
    if view.get("find"):
        title = say("{found} of {results}", found=len(listed), results=title)
    return Results(
        title=title,
        head=[*findings.head, say("Where")],
        rows=[_row(findings, listed[at], is_chosen=listed[at] == chosen) for at in shown],
        height=ROWS,
        find=view.get("find"),
        orders=[(name, order.label) for name, order in findings.orders.items()],
        order=order_in(findings, view),
        pager=pager,
        empty=say("No result matches.") if findings.names else say("Nothing was found."),
    )


def _row(findings: Findings, result: int, *, is_chosen: bool) -> Row:
    """With two inputs, the strip shows them end to end."""
    size, offset, ticks = sum(map(len, findings.lanes)), 0, []
    for lane, symbols in enumerate(findings.lanes):
        places = thinned(findings.places(result, lane), range(len(symbols)), TICKS)
        ticks += [round((offset + first) / size, 3) for first, _ in places]
        offset += len(symbols)
    figures = [f"{x:,}" if isinstance(x, int) else f"{x:,.1f}" for x in findings.figures(result)]
    return Row(
        str(result),
        [findings.cell(result), *figures],
        "focus" if is_chosen else "",
        {
            "view.chosen": str(result),
            "view.places": "",
            "view.columns": "",
            "view.at": "",
            "view.at2": "",
        },
        ticks=ticks,
        sound=findings.sound(result),
    )


def as_csv(findings: Findings, view: View) -> Work[str]:
    """Every result that Find leaves. The byte-order mark tells a spreadsheet that it is UTF-8."""
    listed, table = matching(findings, view), io.StringIO()
    writer = csv.writer(table, quoting=csv.QUOTE_NONNUMERIC)
    starts = [say("Starts in s"), say("Starts in t")] if findings.lanes[1:] else [say("Starts")]
    writer.writerow([*findings.head, *starts])
    for done, result in enumerate(listed):
        places = (findings.places(result, lane) for lane in range(len(findings.lanes)))
        figures = (round(figure, 3) for figure in findings.figures(result))
        writer.writerow([as_text(findings.names[result]), *figures, *map(_starts, places)])
        if done % 500 == 0:
            yield done / len(listed)
    return "\ufeff" + table.getvalue()


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that begins like a formula. An apostrophe stops that."""
    return "'" + cell if cell.lstrip().startswith(FORMULA_SIGNS) else cell


def _starts(places: Sequence[tuple[int, int]]) -> str:
    more = ["…"] if len(places) > MOST_PLACES_LISTED else []
    return " ".join([*(str(first) for first, _ in places[:MOST_PLACES_LISTED]), *more])
