"""What a merge is, and whether a motif is covered."""

from collections.abc import Sequence
from itertools import groupby

from repetend.frames import Cell, Question, Rich, Scene
from repetend.kit.patterns import GAP, pattern_cell
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look

LONGEST_ASKED = 26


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

    prompt, none = "What is the merge of these copies?", "There is none"
    if not solid:
        choices = [
            right(none, "No column has equal letters."),
            wrong(
                named(columns),
                "A pattern needs a letter at both ends, so don't cares alone are none.",
            ),
        ]
        return ask("merge: none", prompt, scene, choices) if len(columns) % 3 == 0 else None
    runs = [list(run) for is_gap, run in groupby(columns, GAP.__eq__) if not is_gap]
    merge = columns[solid[0] : solid[-1] + 1]
    choices = [
        right(
            named(merge),
            "Equal columns keep their letter, the others are don't cares, and the ends are "
            "trimmed.",
        ),
        wrong(
            named(columns),
            "A pattern starts and ends with a letter, so outer don't cares are trimmed.",
        ),
        wrong(
            named([columns[at] for at in solid]),
            "A column that differs stays, as a don't care. It keeps the letters apart.",
        ),
        wrong(
            named(max(runs, key=len)),
            "A merge does not stop at a mismatch. It takes every equal column.",
        ),
        wrong(none, "At least one column has equal letters, and even one letter is a pattern."),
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
    reason = (
        f"Each of its occurrences lies inside a more specific motif that the {basis} basis allows."
    )
    if witness is not None:
        reason = f"No motif that the {basis} basis allows covers its occurrence at {witness}."
        reason += " A cover would occur less often, and so be no motif." * fewest
    stays, goes = "Yes, it is", "No, other motifs cover it"
    choices = [right(stays, reason), wrong(goes, f"Every occurrence would need a cover. {reason}")]
    if witness is None:
        choices = [right(goes, reason), wrong(stays, f"Being maximal is not enough. {reason}")]
    return ask(
        f"{basis}: {witness is not None}", ("Is ", name, f" in the {basis} basis?"), scene, choices
    )
