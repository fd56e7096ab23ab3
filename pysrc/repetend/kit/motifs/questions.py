"""What a merge is, and whether a motif is covered."""

from collections.abc import Sequence
from itertools import groupby

from repetend.frames import Cell, Question, Rich, Scene
from repetend.messages import passage, say

from ..patterns import GAP, pattern_cell
from ..questions import ask, right, wrong
from ..symbols import Look

LONGEST_ASKED = 26
BASIS_NAMES = {
    "irredundant": say("the irredundant basis"),
    "primitive": say("the primitive basis"),
    "tiling": say("the tiling basis"),
    "strong": say("the strong basis"),
}


def which_merge(look: Look, copies: Sequence[Sequence[str]], scene: Scene) -> Question | None:
    """The copies are given from their first shared column on."""
    if min(map(len, copies)) > LONGEST_ASKED:
        return None
    columns = [
        look.glyph(own[0]) if len(set(own)) == 1 else GAP for own in zip(*copies, strict=False)
    ]
    solid = [at for at, glyph in enumerate(columns) if glyph != GAP]

    def named(glyphs: Sequence[str]) -> Cell:
        return Cell(pattern_cell(look, glyphs, 400).text, "pattern")

    prompt, none = say("What is the merge of these copies?"), say("There is none")
    if not solid:
        choices = [
            right(none, say("No column has equal letters.")),
            wrong(
                named(columns),
                say("A pattern needs a letter at both ends, so don't cares alone are none."),
            ),
        ]
        return ask("merge: none", prompt, scene, choices) if len(columns) % 3 == 0 else None
    runs = [list(run) for is_gap, run in groupby(columns, GAP.__eq__) if not is_gap]
    merge = columns[solid[0] : solid[-1] + 1]
    choices = [
        right(
            named(merge),
            say(
                "Equal columns keep their letter, the others are don't cares, and the ends are "
                "trimmed."
            ),
        ),
        wrong(
            named(columns),
            say("A pattern starts and ends with a letter, so outer don't cares are trimmed."),
        ),
        wrong(
            named([columns[at] for at in solid]),
            say(
                "A column that differs stays, as a don't care. It keeps the letters at their "
                "distance."
            ),
        ),
        wrong(
            named(max(runs, key=len)),
            say("A merge does not stop at a mismatch. It takes every equal column."),
        ),
        wrong(
            none, say("At least one column has equal letters, and even one letter is a pattern.")
        ),
    ]
    return ask(
        f"merge: {'trimmed' if merge != columns else 'gaps' if runs[1:] else 'solid'}",
        prompt,
        scene,
        choices,
    )


def is_it_covered(
    name: Rich, basis: str, witness: str | None, fewest: bool, scene: Scene
) -> Question | None:
    """`witness` is where an occurrence has no cover. `fewest` is true if none could be rarer."""
    called = BASIS_NAMES[basis]
    stays, goes = say("Yes, it is"), say("No, other motifs cover it")
    if witness is None:
        reason = say(
            "Each of its occurrences lies inside a more specific motif that {basis} allows.",
            basis=called,
        )
        choices = [
            right(goes, reason),
            wrong(stays, passage(say("Being maximal is not enough."), reason)),
        ]
    else:
        reason = passage(
            say(
                "No motif that {basis} allows covers its occurrence at {place}.",
                basis=called,
                place=witness,
            ),
            say("A cover would occur less often, and so be no motif.") if fewest else "",
        )
        choices = [
            right(stays, reason),
            wrong(goes, passage(say("Every occurrence would need a cover."), reason)),
        ]
    prompt = say("Is {motif} in {basis}?", motif=name, basis=called)
    return ask(f"{basis}: {witness is not None}", prompt, scene, choices)
