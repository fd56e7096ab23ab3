import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import log, log2
from typing import Any

from repetend.algorithms.extensible.patterns import Rules, Spans
from repetend.algorithms.substitute.gain import Candidate, Scheme, apart, appraise
from repetend.algorithms.substitute.gain import gain as terms_of
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.ranking import motifs_of
from repetend.frames import Box, Panel, Rich, Row, Span, Tape, Track
from repetend.kit.comparison import (
    LOOK,
    Side,
    extent,
    first_difference,
    on_each_side,
    spelled,
)
from repetend.kit.extensible import named
from repetend.kit.task import (
    TOLERANCE,
    Arguments,
    Results,
    Task,
    as_number,
    is_close,
    without_a_piece,
)
from repetend.kit.view import View
from repetend.kit.written_patterns import laid, pattern_of, spans_of
from repetend.messages import passage, say, verbatim

from .drawing.gains import formula
from .drawing.text import text_left

Motifs = Mapping[str, Spans]
Outcome = tuple[str, str]  # the motif that is taken, and the text that is left

RULES = Rules()
MOST_MOTIFS = 4


def _scheme(text: str) -> Scheme:
    return Scheme(tuple(sorted(set(text))), RULES)


def _appraised(text: str, motif: str, spans: Spans) -> Candidate:
    candidate = appraise(pattern_of(motif), spans, len(text), _scheme(text))
    assert candidate
    return candidate


def gain(text: str, motif: str, spans: Spans) -> float:
    return _appraised(text, motif, spans).gain


def with_overlaps(text: str, motif: str, spans: Spans) -> float:
    s = sum(last - first + 1 for first, last in spans)
    return sum(terms_of(len(motif), motif.count("-"), len(spans), s, 0, len(text), _scheme(text)))


def off_by(error: Callable[[Candidate], float]) -> Callable[[str, str, Spans], float]:
    """`error` is in bits."""
    return lambda *given: gain(*given) + error(_appraised(*given))


def covering(symbols: Callable[[Candidate], int]) -> Callable[[str, str, Spans], float]:
    """With this number in the place of s."""

    def mistaken(text: str, motif: str, spans: Spans) -> float:
        found = _appraised(text, motif, spans)
        return found.gain + (symbols(found) - found.covered) * log2(len(set(text)))

    return mistaken


def _gain_cases(text: str, motif: str) -> list[Arguments]:
    """None, unless the motif has two occurrences apart."""
    spans = spans_of(text, motif, RULES.max_gap)
    return [(text, motif, spans)] if len(apart(spans)) > 1 else []


def _repetitive(dice: random.Random) -> tuple[str, str]:
    """A text, and a motif that was planted in it."""
    word = dice.sample("abcdefgh", dice.randint(3, 6))
    word[dice.randrange(1, len(word) - 1)] = dice.choice([".", "-", word[0]])
    word[-1] = dice.choice([word[-1], word[-1], word[0]])
    pieces = []
    for _ in range(dice.randint(2, 3)):
        hidden = {".": 1, "-": dice.randint(1, 2)}
        pieces += [
            "".join(dice.choices("wxyz", k=hidden[one])) if one in hidden else one for one in word
        ]
        pieces += dice.choices("stuv", k=dice.randint(0, 1))
    return "".join(pieces), "".join(word)


def _ranked(text: str, motifs: Motifs) -> list[Candidate]:
    found = [_appraised(text, motif, spans) for motif, spans in motifs.items()]
    return sorted(found, key=lambda candidate: -candidate.gain)


def _without(text: str, spans: Sequence[tuple[int, int]]) -> str:
    cut = {at for first, last in spans for at in range(first, last + 1)}
    return "".join(symbol for at, symbol in enumerate(text) if at not in cut)


def taking(
    is_allowed: Callable[[Candidate, Fraction], bool],
    cut: Callable[[str, Candidate, Spans], str] = lambda text, best, _: _without(text, best.kept),
) -> Callable[[str, Motifs, float], Outcome]:
    def phase(text: str, motifs: Motifs, max_loss: float) -> Outcome:
        for best in _ranked(text, motifs):
            if is_allowed(best, Fraction(str(max_loss))):
                motif = best.pattern.written()
                return motif, cut(text, best, motifs[motif])
        return "", text

    return phase


def _is_worth_taking(candidate: Candidate, limit: Fraction) -> bool:
    return candidate.loss <= limit and candidate.gain > 0


def _cut_as_it_shrinks(text: str, best: Candidate, _: Spans) -> str:
    for first, last in best.kept:
        text = text[:first] + text[last + 1 :]
    return text


def _phase_case(text: str, max_loss: float) -> Arguments:
    """A few of the motifs that the lesson finds, its choice among them, and no close call."""
    mined = {one.written(): spans for one, spans in motifs_of(tuple(text), RULES).items()}
    mined = {motif: mined[motif] for motif in sorted(mined) if len(apart(mined[motif])) > 1}
    ranked = _ranked(text, mined)
    allowed = [one for one in ranked if one.loss <= Fraction(str(max_loss))]
    chosen: list[Candidate] = []
    for one in (*allowed[:2], *ranked):
        if all(abs(one.gain - other) > TOLERANCE for other in (0, *(x.gain for x in chosen))):
            chosen.append(one)
    names = sorted(one.pattern.written() for one in chosen[:MOST_MOTIFS])
    return text, {motif: mined[motif] for motif in names}, max_loss


def smaller_phase(text: str, motifs: Motifs, max_loss: float) -> Iterator[Arguments]:
    for dropped in motifs:
        yield text, {motif: motifs[motif] for motif in motifs if motif != dropped}, max_loss
    for shorter in without_a_piece(text):
        _, found, _ = _phase_case(shorter, max_loss)
        yield shorter, found, max_loss


def _as_outcome(result: Any) -> Outcome:
    motif, left = result
    if isinstance(result, str) or not isinstance(motif, str):
        raise TypeError
    return motif, "".join(left)


def draw_gain(results: Results, text: str, motif: str, spans: Spans) -> list[Panel]:
    """The spans that count, and G term by term, over the student's G."""
    found = _appraised(text, motif, spans)
    run = Compression(text, _scheme(text), range(len(text)))
    dropped = [span for span in spans if span not in found.kept]
    tape = text_left(LOOK, run, View(), found, dropped=dropped)
    note = passage(
        say("The spans of {motif} that are kept.", motif=named(LOOK, found.pattern)),
        say("A dashed one overlaps, and is not kept.") if dropped else "",
    )
    table = formula(found, run)
    rows = list(table.rows)
    if results.actual is not None:
        error = say("off by {bits:+.3g}", bits=results.actual - results.expected)
        theirs = say("{bits:.5g}", bits=results.actual)
        rows.append(Row("yours", [say("✕ yours"), "G", error, theirs], "bad"))
    return [replace(tape, note=note), replace(table, title=say("Expected"), rows=rows)]


@on_each_side
def draw_phase(side: Side, text: str, motifs: Motifs, _: float) -> Tape:
    """The text, the motif where it is cut out, and what is left."""
    (motif, left), (their_motif, their_left) = side.result, side.other
    tracks, boxes = [Track(say("Text"), spelled("text", text))], []
    note: Rich = say("No motif is taken.")
    if motif:
        found = _appraised(text, motif, motifs[motif])
        name, label = named(LOOK, found.pattern), say("Motif")
        cells = [cell for span in found.kept for cell in laid(text, motif, RULES.max_gap, span)]
        tracks.append(Track(label if motif == their_motif else side.signed(label), cells))
        mark = "solid" if motif == their_motif else side.mark
        boxes += [Box(str(span), Span(1, *span), mark, name.colour) for span in found.kept]
        note = say(
            "{motif} gains {gain:.2f} bits, and its loss is {d}/{s}.",
            motif=name,
            gain=found.gain,
            d=found.on_gaps,
            s=found.covered,
        )
    odd, label = first_difference(left, their_left), say("Left")
    if left != their_left:
        last = max(odd, len(left) - 1)
        boxes.append(Box("odd", Span(len(tracks), odd, last), side.mark))
        label = side.signed(label)
    tracks.append(Track(label, spelled("left", left)))
    return Tape(
        title=side.title,
        note=note,
        tracks=tracks,
        columns=extent(tracks),
        boxes=boxes,
        ruler=(0, len(text)),
        empty=say("The text is empty."),
    )


TASKS = (
    Task(
        title=say("1. The gain"),
        function="gain",
        statement=(
            say(
                "You get a text, a motif and its spans. In the motif, “.” is a don't care and “-” "
                "is a dash. A span is the pair (first, last) of the first and last positions of an "
                "occurrence. The spans are sorted. Go through them in order, and keep each that "
                "overlaps none that you have kept. At least two will be kept."
            ),
            say(
                "Let n be the length of the text, and Σ the number of different symbols in it. "
                "Let f be the number of spans kept, and s the number of symbols that they cover. "
                "Let m be len(motif), and Dₘ its number of dashes. With logs to base 2, return "
                "the gain, not rounded:"
            ),
            say("G = s log Σ − (m log Σ + log m) − (f log n + log f) − f Dₘ"),
            say(
                "The last term pays one bit for each dash in each span, since a dash hides one "
                "symbol or two. gain('abcdabcd', 'abcd', [(0, 3), (4, 7)]) is 16 − 10 − 7 = −1."
            ),
        ),
        starter=verbatim(
            "from math import log2\n\n\n"
            "def gain(text, motif, spans):\n"
            '    """Return the bits that cutting the motif out saves."""\n'
            "    return 0\n"
        ),
        hints=(
            say(
                "Write apart(spans) first, since you will need it again. It keeps a span whose "
                "first position is past the last of the span that it kept before."
            ),
            say("A span covers last − first + 1 symbols, and those under its gaps count too."),
            say("Σ is len(set(text)), and Dₘ is motif.count('-')."),
        ),
        fixed=[
            case
            for text, motif in (
                ("abcdabcd", "abcd"),
                ("graygreygray", "gr.y"),
                ("abxcdabyzcd", "ab-cd"),
                ("abababab", "aba"),
                ("axbbayb", "a-b"),
                ("aaaaa", "aa"),
            )
            for case in _gain_cases(text, motif)
        ],
        invent=lambda dice: _gain_cases(*_repetitive(dice))[0],
        solve=gain,
        link=lambda text, *_: {"text": text, "max-loss": "1"},
        draw=draw_gain,
        tidy=as_number,
        agree=is_close,
        smaller=lambda text, motif, _: (
            case for shorter in without_a_piece(text) for case in _gain_cases(shorter, motif)
        ),
        mistakes={
            say(
                "Spans that overlap were counted. A symbol can be cut out only once."
            ): with_overlaps,
            say("The logs are to base 2. Use math.log2, and not math.log."): (
                lambda *given: gain(*given) * log(2)
            ),
            say(
                "A span includes its last position, so it covers last − first + 1 symbols."
            ): covering(lambda found: found.covered - len(found.kept)),
            say("s is not f × m when a dash stretches. Add up the lengths of the spans."): covering(
                lambda found: len(found.kept) * found.pattern.size()
            ),
            say("The dashes were not paid for. Take off f × Dₘ bits."): off_by(
                lambda found: -found.terms.dashes
            ),
            say("The number of spans must be sent too. Take off log f."): off_by(
                lambda found: log2(len(found.kept))
            ),
            say("The size of the motif must be sent too. Take off log m."): off_by(
                lambda found: log2(found.pattern.size())
            ),
        },
    ),
    Task(
        title=say("2. One phase"),
        function="phase",
        statement=(
            say(
                "motifs is a dict from some motifs of the text to their spans. Keep each one's "
                "spans apart, as before. Its loss is d ÷ s, where d counts the covered symbols "
                "that lie under a don't care or a dash. Of the motifs whose loss is at most "
                "max_loss, take the one with the greatest gain. No two gains are equal."
            ),
            say(
                "Cut its kept spans out of the text, and return the pair (motif, text that is "
                "left). If no such motif has a gain above 0, return ('', text). "
                "phase('abcdefXabcdef', {{'abcdef': [(0, 5), (7, 12)]}}, 0.2) is ('abcdef', 'X')."
            ),
        ),
        starter=verbatim(
            "def phase(text, motifs, max_loss):\n"
            '    """Return the best motif, and the text without it."""\n'
            '    return "", text\n'
        ),
        hints=(
            say("Each span spells all the letters of the motif. So d is s − f × its letters."),
            say("Drop the motifs that lose too much before you look for the greatest gain."),
            say("Cut from right to left, so that the positions of the other spans stay true."),
        ),
        fixed=[
            ("abcdefXabcdef", {"abcdef": [(0, 5), (7, 12)]}, 0.2),
            ("abc", {}, 0.2),
            ("abXab", {"ab": [(0, 1), (3, 4)]}, 0.2),
            ("abxcdabycdabzcd", {"ab.cd": [(0, 4), (5, 9), (10, 14)]}, 0.2),
            ("abcdeabcdeabcdeabcdeabX", {"abcdeab": [(0, 6), (5, 11), (10, 16), (15, 21)]}, 0),
        ],
        invent=lambda dice: _phase_case(_repetitive(dice)[0], dice.choice([0, 0.2, 0.25, 0.5])),
        solve=taking(_is_worth_taking),
        link=lambda text, _, max_loss: {"text": text, "max-loss": str(max_loss)},
        draw=draw_phase,
        tidy=_as_outcome,
        smaller=smaller_phase,
        mistakes={
            say("This motif's gain is not above 0, so cutting it out would cost bits."): taking(
                lambda found, limit: found.loss <= limit
            ),
            say("This motif loses more than max_loss, so it may not be taken."): taking(
                lambda found, _: found.gain > 0
            ),
            say("A loss of exactly max_loss is allowed."): taking(
                lambda found, limit: found.gain > 0 and found.loss < limit
            ),
            say("After one cut, the later positions have moved. Cut from right to left."): taking(
                _is_worth_taking, _cut_as_it_shrinks
            ),
            say(
                "A span that overlaps a kept one was cut too. Cut only those that you kept."
            ): taking(_is_worth_taking, lambda text, _, spans: _without(text, spans)),
            say("The last symbol of each span was left behind. It is cut out too."): taking(
                _is_worth_taking,
                lambda text, best, _: _without(text, [(a, b - 1) for a, b in best.kept]),
            ),
        },
    ),
)
