"""The reader points at the occurrence that has no cover, or at the letter that makes one."""

import re
from dataclasses import replace
from itertools import product

from repetend.frames import Mark, Question, Rich, Scene
from repetend.inputs.numbers import FULL_WIDTH
from repetend.messages import passage, say, say_n

from ... import counts
from ...answers import Form, RefusedError, position, quoted
from ...pointing import pointable
from ...prose import listed
from ...questions import ask_for
from .lineup import Lineup, Marks, Occurrence

FEWEST_LETTERS = 4  # to choose from


def about_covers(lineup: Lineup, sentence: Rich) -> Question | None:
    """It asks only where a guess is at least as likely to be wrong as right."""
    if witnesses := lineup.witnesses():
        is_fair = 2 * len(witnesses) <= len(lineup.rows)
        return which_witness(lineup, witnesses, sentence) if is_fair else None
    return about_a_covered_row(lineup, sentence)


def about_a_covered_row(lineup: Lineup, sentence: Rich) -> Question | None:
    covered = filter(lineup.covering, lineup.rows)
    hardest = min(covered, key=lambda row: len(lineup.covering(row)))
    further = sum(not lineup.is_own(at) for at in hardest.offsets)
    is_fair = further >= max(FEWEST_LETTERS, 2 * len(lineup.covering(hardest)))
    return which_letter(lineup, hardest, sentence) if is_fair else None


def which_witness(lineup: Lineup, witnesses: list[Occurrence], sentence: Rich) -> Question:
    def played_out(row: Occurrence) -> Scene:
        offset = lineup.covering(row)[0]
        told = passage(
            say(
                "The occurrence at {place} is no witness: look at its letter in the marked column.",
                place=row.name,
            ),
            shown_to_cover(lineup, row, offset),
        )
        marks = marked(lineup.sharers(row, offset), [offset], "bad")
        return Scene(told, [lineup.draw(None, marks, offset)])

    found = say_n(
        "The occurrence at {places} has no cover, so the motif is kept.",
        "The occurrences at {places} have no cover, so the motif is kept.",
        len(witnesses),
        places=listed([row.name for row in witnesses]),
    )
    cells = {lineup.cell_id(row, at): row.name for row in lineup.rows for at in row.offsets}
    return ask_for(
        f"witness:{lineup.basis}",
        say("Which occurrence is a witness, with no cover that counts?"),
        Scene(sentence, [pointable(lineup.draw(), cells)]),
        row_of(lineup),
        witnesses,
        passage(found, rule(lineup)),
        played_out,
    )


def which_letter(lineup: Lineup, row: Occurrence, sentence: Rich) -> Question:
    def played_out(place: int) -> Scene:
        offset = place - row.start
        sharers = lineup.sharers(row, offset)
        marks = marked(sharers, [offset], "bad")
        if lineup.verdict(row, offset) == "grows":
            earlier = [at for at in lineup.agreed(sharers) if at < 0]
            marks |= marked(sharers, earlier, "focus")
        return Scene(why_no_cover(lineup, row, offset), [lineup.draw(row, marks, offset)])

    offsets = lineup.covering(row)
    cells = {lineup.cell_id(row, at): row.start + at for at in row.offsets}
    how = say("Point at it in the top row, or type its position.")
    return ask_for(
        f"cover:{lineup.basis}",
        task(lineup, row),
        Scene(sentence, [pointable(lineup.draw(row), cells)]),
        replace(position(0, len(row.text) - 1), how=how),
        [row.start + at for at in offsets],
        passage(
            say(
                "The letter at position {position} makes a cover.", position=row.start + offsets[0]
            ),
            shown_to_cover(lineup, row, offsets[0]),
            rule(lineup),
        ),
        played_out,
    )


def task(lineup: Lineup, row: Occurrence) -> Rich:
    motif = lineup.artist.spelled(lineup.pattern)
    if lineup.basis == "irredundant":
        return say(
            "Add one letter of the top row to {motif}, and let the result grow until it is "
            "maximal. Which letter gives the occurrence at {place} a cover that counts?",
            motif=motif,
            place=row.name,
        )
    return say(
        "Add one letter of the top row to {motif}, to make a more specific motif. Which letter "
        "gives the occurrence at {place} a cover that counts?",
        motif=motif,
        place=row.name,
    )


def marked(rows: list[Occurrence], offsets: list[int], mark: Mark) -> Marks:
    return dict.fromkeys(product(rows, offsets), mark)


def row_of(lineup: Lineup) -> Form[Occurrence]:
    """“3 in s” may also be typed as “3s” or “s 3”."""

    def parts(name: str) -> list[str]:
        return sorted(
            re.findall(r"-?\d+|(?<![a-z])[st](?![a-z])", name.translate(FULL_WIDTH).lower())
        )

    def read(typed: str) -> Occurrence:
        for row in lineup.rows:
            if parts(typed) == parts(f"{row.start} {row.string}"):
                return row
        names = listed([row.name for row in lineup.rows])
        raise RefusedError(
            say("{typed} names no row. The rows are at {names}.", typed=quoted(typed), names=names)
        )

    if lineup.rows[0].string:
        how = say("Point at its row, or type its position and its string, as in “2 in t”.")
    else:
        how = say("Point at its row, or type its position.")
    return Form(how, read, lambda row: row.name, numeric=not lineup.rows[0].string)


def shown_to_cover(lineup: Lineup, row: Occurrence, offset: int) -> Rich:
    partners = [other.name for other in lineup.sharers(row, offset) if other is not row]
    name = lineup.grown if lineup.basis == "irredundant" else lineup.with_letter
    return say_n(
        "The row at {partners} has the same letter in that column, so {cover} covers both.",
        "The rows at {partners} have the same letter in that column, so {cover} covers them all.",
        len(partners),
        partners=listed(partners),
        cover=name(row, offset),
    )


def why_no_cover(lineup: Lineup, row: Occurrence, offset: int) -> Rich:
    verdict, pattern = lineup.verdict(row, offset), lineup.with_letter(row, offset)
    if verdict == "own":
        return say("The motif has that letter already. A cover must have at least one letter more.")
    if verdict == "rare" and row.string:
        return say(
            "That makes {pattern}. No other row has that letter in that column, so it occurs "
            "only in {string}, and is no common motif.",
            pattern=pattern,
            string=row.string,
        )
    if verdict == "rare":
        return say(
            "That makes {pattern}, which occurs only {times}. With a quorum of {quorum} it is no "
            "motif, so it covers nothing.",
            pattern=pattern,
            times=counts.times(len(lineup.sharers(row, offset))),
            quorum=lineup.quorum,
        )
    if verdict == "one-sided":
        return say(
            "That makes {pattern}. It repeats, but only in {string}. A cover must be common to "
            "both strings.",
            pattern=pattern,
            string=row.string,
        )
    if verdict == "earlier":
        return say(
            "That makes {pattern}. It is a cover, but it starts to the left of the motif, and "
            "only the tiling test counts such a cover.",
            pattern=pattern,
        )
    return say(
        "That makes {pattern}, which is not maximal: its rows also agree further left, so it "
        "grows into {grown}. The irredundant test does not count it.",
        pattern=pattern,
        grown=lineup.grown(row, offset),
    )


def rule(lineup: Lineup) -> str:
    if lineup.rows[0].string:
        return say(
            "A row is covered if a row of the other string has one of its further letters, in "
            "the same column. A row of its own string is no help."
        )
    shared = say_n(
        "A row is covered if another row has one of its further letters, in the same column.",
        "A row is covered if {n} other rows have one of its further letters, in the same column.",
        lineup.quorum - 1,
    )
    limits = {
        "irredundant": say(
            "In the irredundant test, the rows with that letter must not agree anywhere to the "
            "left of the motif."
        ),
        "primitive": say("In the primitive test, that column must not be left of the motif."),
        "tiling": say("In the tiling test, any column will do."),
    }
    return passage(shared, limits[lineup.basis])
