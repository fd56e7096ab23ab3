"""The reader finds an occurrence that is not drawn yet."""

from dataclasses import replace

from repetend.engines.motifs.strand import Packed, bits, lowest
from repetend.frames import Box, Link, Question, Rich, Scene, Span, Tape
from repetend.kit.answers import Form, read_whole
from repetend.kit.motifs.artist import Artist, Layer
from repetend.kit.motifs.narration import positions_in
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.pointing import ANSWER, pointable
from repetend.kit.questions import ask_for
from repetend.kit.view import TAPE_COLUMNS, View, select
from repetend.messages import passage, say

MOST_DRAWN = 4
NONE = say("none")
NOWHERE = -1
RULE = say("Only its letters must match. A ∘ matches any letter, and occurrences may overlap.")


def another_occurrence(artist: Artist, motif: Packed, sentence: Rich) -> Question | None:
    """`motif` has only the occurrences that are known."""
    prompt = say("Where else does {motif} occur?", motif=artist.name(motif))
    return _search(artist, motif, sentence, prompt, "", may_fail=False)


def quick_test(artist: Artist, merge: Packed) -> Question | None:
    """To find a single letter is no work."""
    if merge.solid == 1:
        return None
    name = artist.name(merge)
    sentence = say(
        "Its shifts found {merge} at {places}. The quick test searches the whole text for it.",
        merge=name,
        places=positions_in(merge.at),
    )
    prompt = say("Which occurrence of {merge}, if any, makes the quick test drop it?", merge=name)
    rule = say("The quick test drops a merge that also occurs where no shift found it.")
    return _search(artist, merge, sentence, prompt, rule, may_fail=True)


def _search(
    artist: Artist, motif: Packed, sentence: Rich, prompt: Rich, rule: str, *, may_fail: bool
) -> Question | None:
    size = len(artist.strand.text)
    if size > TAPE_COLUMNS or motif.at.bit_count() > MOST_DRAWN:
        return None
    unknown = artist.strand.located(motif).at & ~motif.at
    tape = at_occurrences(artist, say("Where it has been found"), motif, View())
    if tape.pager or not (unknown or may_fail):
        return None
    asking = pointable(tape, {f"text:{at}": at for at in range(size)})
    how = say("Point at its first letter in the text, or type its position.")
    if may_fail:
        asking = replace(asking, actions=[Link(say("There is none"), select(ANSWER, NONE))])
        how = passage(how, say("If there is none, type “{none}”.", none=NONE))

    def read(typed: str) -> int:
        is_none = may_fail and typed.strip().casefold() == NONE.casefold()
        return NOWHERE if is_none else read_whole(typed, 0, size - 1)

    def played_out(start: int) -> Scene:
        if start != NOWHERE:
            return _tried(artist, motif, start, tape)
        told = say(
            "You would keep it, but it also fits the text at {place}, where no shift found it.",
            place=lowest(unknown),
        )
        return Scene(told, [_laid(artist, motif, say("Missed"), lowest(unknown), None, tape)])

    found = say("It also occurs at {places}.", places=positions_in(unknown))
    return ask_for(
        "occurrence:another" if unknown else "occurrence:none",
        prompt,
        Scene(sentence, [asking]),
        Form(how, read, lambda at: NONE if at == NOWHERE else str(at), numeric=not may_fail),
        list(bits(unknown)) or [NOWHERE],
        passage(found if unknown else say("It occurs nowhere else, so it stays."), rule or RULE),
        played_out,
    )


def _tried(artist: Artist, motif: Packed, start: int, tape: Tape) -> Scene:
    text, cell = artist.strand.text, artist.look.cell
    fault: int | None = None
    told: Rich = say("The occurrence at {place} has been found already.", place=start)
    for at, letter in enumerate(motif.pattern, start):
        if at >= len(text):
            fault = start + len(motif) - 1
            told = say("Laid at {place}, it runs off the end of the text.", place=start)
            break
        if letter and letter != text[at]:
            fault = at
            told = say(
                "Laid at {place}, it needs {letter} at position {position}, but the text has "
                "{other} there.",
                place=start,
                letter=cell(letter),
                position=at,
                other=cell(text[at] or ""),
            )
            break
    return Scene(told, [_laid(artist, motif, say("Yours"), start, fault, tape)])


def _laid(
    artist: Artist, motif: Packed, label: str, start: int, fault: int | None, tape: Tape
) -> Tape:
    """The motif goes straight under the text. With no one column at fault, all of it is marked."""
    shown = range(max(tape.columns[1], start + len(motif)))
    layer = Layer(label, motif.pattern, start)
    track = artist.track("yours", layer, shown, lambda at: "bad" if at == fault else "")
    first, last = (start, start + len(motif) - 1) if fault is None else (fault, fault)
    lowered = [replace(box, span=replace(box.span, track=box.span.track + 1)) for box in tape.boxes]
    return replace(
        tape,
        tracks=[tape.tracks[0], track, *tape.tracks[1:]],
        columns=(0, shown.stop),
        boxes=[*lowered, Box("fault", Span(0, first, last, 2), "bad")],
    )
