"""Which cell two positions give, which cells a dash saves, and where a dash starts."""

from itertools import accumulate

from repetend.algorithms.extensible.cells import Cells, Combined, Scanned, dashed
from repetend.algorithms.extensible.patterns import DASH, Pattern
from repetend.frames import Question, Rich, Scene, Table, Tape
from repetend.kit.answers import Form, RefusedError
from repetend.kit.pointing import pointable
from repetend.kit.prose import listed
from repetend.kit.questions import ask_for
from repetend.kit.view import View
from repetend.messages import passage, say, say_n

from ..drawing.cell_table import cell_table
from ..drawing.occurrences import spans_in_words
from .board import MOST_SPANS, Board, Misfit
from .forms import KEYS, positions

ASKED_CELLS = ((0, 3), (4, 6))  # Two gaps, and then the scan holds no more surprises.


def which_cell(board: Board, event: Scanned) -> Question | None:
    cell, (*earlier, (first, last)) = event.cell, event.cells[event.cell]
    if (first, last) not in ASKED_CELLS or not board.spelling.can_type(cell):
        return None
    text, between = board.plain([first, last]), last - first - 1
    if last >= text.columns[1]:
        return None
    before = {one: spans for one, spans in {**event.cells, cell: earlier}.items() if spans}
    table = cell_table(board.look, before, View())

    def played_out(given: Pattern) -> Scene:
        widths = [between if gap == DASH else gap for gap in given.gaps]
        places = list(accumulate((width + 1 for width in widths), initial=first))
        wrong = int(given.letters[0] == cell.letters[0])
        misfit = Misfit(given, places, wrong, [places[wrong]])
        fault = _fault_of_cell(board, given, misfit, last)
        return _scene(fault, board.failing(text, misfit), table)

    why = say_n(
        "The cell is {cell}. Its two letters stay, and the one symbol between them becomes a "
        "don't care.",
        "The cell is {cell}. Its two letters stay, and each of the {n} symbols between them "
        "becomes a don't care.",
        between,
        cell=board.name(cell),
    )
    told = say("The scan is at positions {first} and {last}.", first=first, last=last)
    prompt = say("Which cell do positions {first} and {last} give?", first=first, last=last)
    form = Form(KEYS, board.spelling.read, board.spelling.write)
    return ask_for("cell", prompt, _scene(told, text, table), form, [cell], why, played_out)


def _fault_of_cell(board: Board, given: Pattern, misfit: Misfit, last: int) -> Rich:
    name = board.name(given)
    if given.letters[2:]:
        return say(
            "{yours} has {n} letters, and a cell has only two. Whatever lies between them is "
            "hidden, so that the cell can fit other places too.",
            yours=name,
            n=len(given.letters),
        )
    if DASH in given.gaps:
        return say(
            "{yours} does not say how many symbols lie between. The scan notes that number, with "
            "a don't care for each. Dashes come later.",
            yours=name,
        )
    if misfit.places[1] != last:
        return say(
            "Laid at {first}, {yours} ends at {end}, and not at {last}. Count only the symbols "
            "between the two letters.",
            first=misfit.places[0],
            yours=name,
            end=misfit.places[1],
            last=last,
        )
    return passage(say("{yours} does not fit here.", yours=name), board.lacks(misfit))


def about_dash(board: Board, event: Combined) -> Question | None:
    if not board.is_whole:
        return None
    rigid = {cell: spans for cell, spans in event.cells.items() if DASH not in cell.gaps}
    table = cell_table(board.look, rigid, View())
    if table.pager:
        return None
    pooled, support, quorum = dashed(rigid), board.rules.support, board.rules.quorum
    saved = [
        cell
        for cell, spans in rigid.items()
        if cell.gaps[0] and support(spans) < quorum <= support(pooled[_with_dash(cell)])
    ]
    dashes_made = [cell for cell in map(_with_dash, saved) if cell in event.cells]
    if set(dashes_made) == {event.cell} and all(map(board.spelling.can_type, rigid)):
        return _which_is_saved(board, rigid, table, saved, event.cell)
    # Where the two letters also stand side by side, a reader is tempted to count that.
    is_tempting = Pattern(event.cell.letters, (0,)) in rigid
    if is_tempting and len(event.cells[event.cell]) <= MOST_SPANS:
        return _where_it_starts(board, event, table)
    return None


def _which_is_saved(
    board: Board, rigid: Cells, table: Table, saved: list[Pattern], dash: Pattern
) -> Question:
    rules, spelling = board.rules, board.spelling

    def read(typed: str) -> Pattern:
        if (cell := spelling.read(typed)) not in rigid:
            raise RefusedError(say("{cell} is not in the table.", cell=board.name(cell)))
        return cell

    def played_out(cell: Pattern) -> Scene:
        pooled = _with_dash(cell)
        spans = board.matcher.spans(pooled)
        tape = board.showing(
            say("Your cell, and its letters with a dash"),
            (say("Yours"), cell, rigid[cell]),
            (say("Dash"), pooled, spans),
        )
        tape = board.marked(tape, sorted({first for first, _ in rigid[cell]}))
        marked = cell_table(board.look, rigid, View(), cell)
        return _scene(_not_saved(board, cell, rigid), tape, marked)

    why = say(
        "{dash} pools {cells}, which gives it the spans {spans}. A dash takes the occurrences of "
        "every cell with the same two letters and at least one don't care.",
        dash=board.name(dash),
        cells=listed(
            [board.name(cell) for cell in rigid if cell.gaps[0] and _with_dash(cell) == dash]
        ),
        spans=spans_in_words(board.matcher.spans(dash)),
    )
    prompt = say(
        "Find a cell that is under the quorum of {quorum}, but reaches it once its don't cares "
        "become a dash.",
        quorum=rules.quorum,
    )
    choosing = pointable(table, {repr(cell): spelling.write(cell) for cell in rigid})
    scene = _scene(_on_dashes(board), board.plain(), choosing)
    form = Form(
        say("Point at it in the table, or type it, with “.” for a don't care."),
        read,
        spelling.write,
    )
    return ask_for("saved", prompt, scene, form, saved, why, played_out)


def _not_saved(board: Board, cell: Pattern, rigid: Cells) -> Rich:
    rules, name, dash = board.rules, board.name(cell), _with_dash(cell)
    if rules.support(rigid[cell]) >= rules.quorum:
        return say("{cell} reaches the quorum by itself, so it needs no dash.", cell=name)
    if not cell.gaps[0]:
        return say(
            "{cell} has nothing between its letters, and a dash must hide at least one symbol. So "
            "{dash} does not take its occurrences.",
            cell=name,
            dash=board.name(dash),
        )
    adjacent = Pattern(cell.letters, (0,))
    spans = board.matcher.spans(dash)
    return passage(
        say("With a dash, {cell} becomes {dash}.", cell=name, dash=board.name(dash)),
        board.counted(rules.support(spans)),
        say("{cell} cannot help, as a dash must hide something.", cell=board.name(adjacent))
        if adjacent in rigid
        else "",
    )


def _where_it_starts(board: Board, event: Combined, table: Table) -> Question:
    dash, spans = event.cell, event.cells[event.cell]
    starts, name = frozenset(first for first, _ in spans), board.name(dash)

    def played_out(given: frozenset[int]) -> Scene:
        kept = say("Yours"), dash, [span for span in spans if span[0] in given]
        if given < starts:
            first, last = next(span for span in spans if span[0] not in given)
            tape = board.showing(say("Your starts"), kept, (say("Missed"), dash, [(first, last)]))
            missed = say_n(
                "You left out {first}. There the dash hides {n} symbol, and {dash} ends at {last}.",
                "You left out {first}. There the dash hides {n} symbols, and {dash} ends at "
                "{last}.",
                last - first - 1,
                first=first,
                dash=name,
                last=last,
            )
            return _scene(missed, board.marked(tape, [first]), table)
        start = min(given - starts)
        misfit = board.misfit(dash, start)
        assert misfit
        is_adjacent = tuple(board.text[start : start + 2]) == dash.letters
        fault = passage(
            say("{dash} does not start at {start}.", dash=name, start=start),
            say("The letters stand side by side there, and a dash must hide something.")
            if is_adjacent
            else "",
            board.lacks(misfit),
        )
        return _scene(fault, board.failing(board.showing(say("Your starts"), kept), misfit), table)

    why = say_n(
        "{dash} starts only at {starts}. A dash hides from 1 to {most} symbols, and never none.",
        "{dash} starts at {starts}. A dash hides from 1 to {most} symbols, and never none.",
        len(starts),
        dash=name,
        starts=listed(sorted(starts)),
        most=board.rules.max_gap,
    )
    prompt = say("The next cell is {dash}. Where does it start?", dash=name)
    scene = _scene(_on_dashes(board), board.plain(), table)
    case = "starts" if len(starts) == len(spans) else "shared-start"
    return ask_for(case, prompt, scene, positions(len(board.text)), [starts], why, played_out)


def _on_dashes(board: Board) -> str:
    return say(
        "The scan is over, and the table holds its cells. Now come the cells with a dash, which "
        "hides from 1 to {most} symbols.",
        most=board.rules.max_gap,
    )


def _with_dash(cell: Pattern) -> Pattern:
    return Pattern(cell.letters, (DASH,))


def _scene(sentence: Rich, text: Tape, table: Table) -> Scene:
    return Scene(sentence, [text, table], split=0.4)
