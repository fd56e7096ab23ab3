"""The text that is left, with a motif laid on it."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.extensible.patterns import Span
from repetend.algorithms.substitute.gain import Candidate
from repetend.algorithms.substitute.phases import Compression, Use
from repetend.frames import Cell, Tape
from repetend.kit.extensible import named
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.symbols import Look
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say

MOST_DROPPED = 40


def text_left(
    look: Look,
    run: Compression,
    view: View,
    motif: Candidate | None = None,
    uses: Sequence[Use] = (),
    dropped: Sequence[Span] = (),
) -> Tape:
    """Given the motif's `uses`, what lies under its gaps stands out."""
    gaps = {at for use in uses for at in use.under_gaps()}
    like = named(look, motif.pattern) if motif else Cell("")
    kept = motif.kept if motif else ()
    inside = {at for first, last in kept for at in range(first, last + 1)}
    stretches: list[Stretch] = [(*span, "unread", None) for span in dropped[:MOST_DROPPED]]
    stretches += [(*span, "solid", like.colour) for span in kept]

    def cell_at(at: int) -> tuple[str, Cell]:
        item = run.left[at]
        if isinstance(item, Use):
            name = named(look, run.phases[item.phase].motif.pattern)
            return f"in{item.origins[0]}", Cell(str(item.phase + 1), "rule", name.colour, name.key)
        is_lost = item in gaps and not run.scheme.lossless
        cell = look.cell(run.source[item], "bad" if is_lost else "")
        if at in inside and item not in gaps:
            cell = replace(cell, colour=like.colour, key=like.key)
        return f"in{item}", cell

    drawn = paragraph(
        say("The text"),
        len(run.left),
        cell_at,
        view,
        focus=kept[0][0] if kept else 0,
        stretches=stretches,
        shape=paragraph_shape(len(run.source), columns_that_fit(run.source, 0)),
    )
    drawn.empty = (
        say("Nothing is left: motifs cover it all.")
        if run.source
        else say("There is no input yet.")
    )
    return drawn
