"""Which motif a phase takes, and how much its gaps hide."""

from collections.abc import Callable
from dataclasses import replace

from repetend.algorithms.extensible.patterns import DASH
from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.phases import Compression, Phase
from repetend.frames import Question, Rich, Row, Scene, Table
from repetend.kit import counts
from repetend.kit.answers import whole
from repetend.kit.extensible import named
from repetend.kit.questions import Offer, ask_for, ask_which, jumbled
from repetend.kit.symbols import Look
from repetend.kit.view import View
from repetend.messages import passage, say, say_n, verbatim

from ..drawing.gains import counted, figure, formula, prices
from ..drawing.text import text_left

NAMES = "1234"
CLEAR_LEAD = 2  # bits; a closer race cannot be told without a calculator
MOST_OCCURRENCES = 6


def which_motif(look: Look, run: Compression) -> Question | None:
    best, scheme = run.ranking.best[0], run.scheme
    rivals = _tempting(run)
    if len(rivals) < 2:
        return None
    offered = {motif.pattern.written(): motif for motif in (best, *rivals)}
    mixed = [offered[pattern] for pattern in jumbled(offered, best.covered)]
    motifs = dict(zip(NAMES, mixed, strict=False))
    table = _counts_of(look, motifs, run)

    def played_out(motif: Candidate) -> Scene:
        text = text_left(look, run, View(), motif)
        gains = Table(
            title=say("What each would gain"),
            rows=[
                Row(
                    name,
                    [name, named(look, one.pattern, 14), _gain_if_allowed(one, run)],
                    "bad" if one is motif else "good" if one is best else "",
                )
                for name, one in motifs.items()
            ],
            align="lLr",
            height=len(NAMES) + 1,
        )
        terms = replace(formula(motif, run), title=say("Your motif's gain, in bits"))
        return Scene(_falls_short(motif, best, run), [text, gains, terms], split=0.47)

    why = say(
        "It takes {motif}, which gains {gain:,.2f} bits. A gain is what the s covered symbols "
        "save, less the cost of the |m| items and of the f places.",
        motif=named(look, best.pattern, 22),
        gain=best.gain,
    )
    told = say(
        "Each motif has |m| items and f occurrences. They cover s symbols, and d of those fall "
        "under gaps. Its loss is d / s."
    )
    return ask_which(
        "gain-limit" if run.ranking.too_lossy in rivals else "gain",
        say("Which of these motifs does this phase take? A rough sum is enough."),
        Scene(told, [text_left(look, run, View()), table, prices(run)], split=0.47),
        [Offer(name, named(look, motif.pattern, 22), motif) for name, motif in motifs.items()],
        best,
        passage(why, _limit(run) if scheme.max_loss and run.ranking.too_lossy in rivals else ""),
        played_out,
    )


def _tempting(run: Compression) -> list[Candidate]:
    """Rivals that a rule of thumb would pick, and then the runners-up."""
    best, lossy = run.ranking.best[0], run.ranking.too_lossy
    lesser = [motif for motif in run.ranking.best if motif.gain <= best.gain - CLEAR_LEAD]
    tempting = [*([lossy] if lossy and lossy.gain > best.gain / 2 else []), *lesser]
    rules_of_thumb: list[Callable[[Candidate], int]] = [
        lambda motif: motif.covered,
        lambda motif: motif.pattern.size(),
        lambda motif: len(motif.kept),
    ]
    traps = [max(tempting, key=measure) for measure in rules_of_thumb if tempting]
    if not any(
        motif.covered >= best.covered or motif.pattern.size() > best.pattern.size()
        for motif in traps
    ):
        return []  # Picking the biggest would do.
    return list(dict.fromkeys([*traps, *tempting]))[: len(NAMES) - 1]


def _limit(run: Compression) -> str:
    return say("The loss d / s may be at most {limit:g}.", limit=float(run.scheme.max_loss))


def _counts_of(look: Look, motifs: dict[str, Candidate], run: Compression) -> Table:
    def row(name: str, motif: Candidate) -> Row:
        numbers = motif.pattern.size(), len(motif.kept), motif.covered, motif.on_gaps
        return Row(name, [name, named(look, motif.pattern, 22), *(f"{x:,}" for x in numbers)])

    return Table(
        title=say("Motifs found in phase {phase}", phase=len(run.phases) + 1),
        head=["", say("Motif"), "|m|", "f", "s", "d"],
        rows=[row(name, motif) for name, motif in motifs.items()],
        align=verbatim("lLrrrr"),
        height=len(NAMES) + 1,
        weight=1.4,
    )


def _gain_if_allowed(motif: Candidate, run: Compression) -> str:
    return figure(motif.gain) if motif.loss <= run.scheme.max_loss else say("too lossy")


def _falls_short(motif: Candidate, best: Candidate, run: Compression) -> str:
    if motif.loss > run.scheme.max_loss:
        return say(
            "It would lose {lost} of the {symbols} that it covers, which is {loss:.3g}. That is "
            "over the limit of {limit:g}, so its gain does not count.",
            lost=motif.on_gaps,
            symbols=counts.symbols(motif.covered),
            loss=float(motif.loss),
            limit=float(run.scheme.max_loss),
        )
    if len(motif.kept) > len(best.kept):
        why = say("It occurs more often, but each of its {f} places has a cost.", f=len(motif.kept))
    elif motif.pattern.size() > best.pattern.size():
        why = say("It is longer, but each of its {m} items has a cost.", m=motif.pattern.size())
    elif motif.covered < best.covered:
        why = say("It covers {s} symbols, against {best}.", s=motif.covered, best=best.covered)
    else:
        why = say("It covers as much or more, but its gaps cost more to send.")
    gains = say(
        "So it gains {gain:,.2f} bits, against {best:,.2f}.", gain=motif.gain, best=best.gain
    )
    return passage(why, gains)


def how_much_in_gaps(look: Look, run: Compression, phase: Phase) -> Question | None:
    """Don't cares alone are asked about only once, since a dash is the hard part."""
    motif, name = phase.motif, named(look, phase.motif.pattern, 30)
    has_dash, f = DASH in motif.pattern.gaps, len(motif.kept)
    if not motif.on_gaps or f > MOST_OCCURRENCES or (run.phases and not has_dash):
        return None
    text = text_left(look, run, View(), motif)
    if text.pager:
        return None

    def played_out(count: int) -> Scene:
        marked = text_left(look, run, View(), motif, phase.uses)
        return Scene(_miscount(motif, count), [marked, _hidden(motif, count)], split=0.47)

    return ask_for(
        "gaps-dash" if has_dash else "gaps-dots",
        say("What is d? That is, how many symbols fall under its gaps, in the whole text?"),
        Scene(
            say("The motif {motif} will be cut out where it is outlined.", motif=name),
            [text, counted(run, motif)],
            split=0.47,
        ),
        whole(0, len(run.left)),
        [motif.on_gaps],
        say(
            "Its {f} occurrences cover s = {s} symbols, and the motif spells {letters} in each. "
            "The rest are under gaps: d = {s} − {f} × {letters} = {d}.",
            f=f,
            s=motif.covered,
            letters=len(motif.pattern.letters),
            d=motif.on_gaps,
        ),
        played_out,
    )


def _hidden(motif: Candidate, count: int) -> Table:
    letters = len(motif.pattern.letters)

    def row(key: str, label: Rich, covered: int, spelled: int, hidden: int) -> Row:
        sign = "=" if covered == spelled + hidden else "≠"
        cells = [label, str(covered), sign, str(spelled), "+", str(hidden)]
        return Row(key, cells, "" if sign == "=" else "bad")

    rows = [
        row(str(first), say("at {position}", position=first), size, letters, size - letters)
        for first, size in ((first, last - first + 1) for first, last in motif.kept)
    ]
    total = row("yours", say("your total"), motif.covered, letters * len(rows), count)
    return Table(
        title=say("Each occurrence"),
        head=["", say("Covered"), "", say("Spelled"), "", say("Hidden")],
        rows=[*rows, total],
        align=verbatim("Lrrrrr"),
    )


def _miscount(motif: Candidate, count: int) -> str:
    f, letters = len(motif.kept), len(motif.pattern.letters)
    marks = motif.pattern.size() - letters
    slips = {
        f * marks: say("That counts one symbol for each dash, but a dash can hide more."),
        marks: say("That counts the motif's gaps once, but each occurrence has its own."),
        motif.covered: say("That is s, all that it covers. The motif's own symbols are sent."),
    }
    sums = say_n(
        "With {n} symbol hidden and {spelled} spelled, the outlines would hold {total}. They hold "
        "{s}.",
        "With {n} symbols hidden and {spelled} spelled, the outlines would hold {total}. They hold "
        "{s}.",
        count,
        spelled=f * letters,
        total=count + f * letters,
        s=motif.covered,
    )
    return passage(slips.get(count, ""), sums)
