"""DUDE's changes, judged against the clean text."""

from bisect import bisect_left
from collections.abc import Mapping
from fractions import Fraction
from typing import Literal

from repetend.api.denoise.setup import Setup
from repetend.frames import Mark, Note, Notes
from repetend.messages import say, say_n

Changes = Mapping[int, int]
Fate = Literal["", "mended", "missed", "spoiled"]


def fate(setup: Setup, position: int, changes: Changes) -> Fate:
    """Nothing, if the symbol was right all along or the clean text is unknown."""
    if setup.clean is None:
        return ""
    sent, seen = ord(setup.clean[position]), ord(setup.problem.noisy[position])
    if changes.get(position, seen) == sent:
        return "mended" if position in changes else ""
    return "spoiled" if seen == sent else "missed"


def mark_of(setup: Setup, position: int, changes: Changes) -> Mark:
    if became := fate(setup, position, changes):
        return "good" if became == "mended" else "bad"
    return "focus" if position in changes else ""


def fates(setup: Setup, changes: Changes, decided: int | None = None) -> tuple[int, int, int]:
    """Errors mended, errors missed and symbols spoiled, in the range and before `decided`."""
    clean, noisy, span = setup.clean or "", setup.problem.noisy, setup.problem.span
    mended = spoiled = 0
    for position, answer in changes.items() if clean else ():
        if answer == ord(clean[position]):
            mended += 1
        elif noisy[position] == clean[position]:
            spoiled += 1
    stop = span.stop if decided is None else min(decided, span.stop)
    struck = max(0, bisect_left(setup.errors, stop) - bisect_left(setup.errors, span.start))
    return mended, struck - mended, spoiled


def true_loss(setup: Setup, changes: Changes) -> Fraction:
    """For each symbol of the range."""
    clean, noisy, span = setup.clean or "", setup.problem.noisy, setup.problem.span
    loss, size = setup.problem.channel.loss, max(1, len(span))
    if loss is None:
        return Fraction(sum(fates(setup, changes)[1:]), size)
    pairs = [
        (ord(clean[at]), changes.get(at, ord(noisy[at])))
        for at in {*setup.errors, *changes}
        if at in span
    ]
    when_right = sum(
        row[x] * clean.count(chr(x), span.start, span.stop) for x, row in enumerate(loss)
    )
    return Fraction(when_right + sum(loss[x][y] - loss[x][x] for x, y in pairs), size)


def score(setup: Setup, changes: Changes, decided: int | None = None) -> Notes:
    if setup.clean is None:
        told = say("{changed} so far. The clean text is unknown.", changed=len(changes))
        return Notes(title=say("Changes"), notes=[Note(told)])
    mended, missed, spoiled = fates(setup, changes, decided)
    errors = sum(fates(setup, {}))
    title = say_n("The noise made {n} error", "The noise made {n} errors", errors)
    if setup.problem.is_part:
        title = say_n(
            "The noise made {n} error in the range",
            "The noise made {n} errors in the range",
            errors,
        )
    failed = say("{missed} missed, {spoiled} spoiled", missed=missed, spoiled=spoiled)
    notes = [
        Note(say("{mended} mended", mended=mended), "good" if mended else "faint"),
        Note(failed, "bad" if missed or spoiled else "faint"),
    ]
    return Notes(title=title, notes=notes)
