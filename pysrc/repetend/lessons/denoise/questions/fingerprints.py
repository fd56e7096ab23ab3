"""The next fingerprint, rolled on from the last."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.engines.denoise.naming import base_for
from repetend.frames import Box, Question, Row, Scene, Span, Table
from repetend.kit.answers import whole
from repetend.kit.questions import ask_for
from repetend.messages import passage, say, verbatim

from ..drawing.artist import Artist
from ..drawing.sequence import noisy_row

ASKED_STARTS = (3, 6)  # The reader has then seen some rolls worked out.
LARGEST, MOST_DIGITS, LONGEST = 1000, 6, 12  # of a name, an alphabet and a piece


def next_fingerprint(
    artist: Artist, names: Sequence[int], start: int, k: int, modulus: int
) -> Question | None:
    noisy, kinds = artist.noisy, len(artist.setup.alphabet)
    if start not in ASKED_STARTS or kinds > MOST_DIGITS or not 2 <= k <= LONGEST:
        return None
    base = base_for(kinds)
    row = noisy_row(artist, range(start + k))
    if min(modulus, base**k) > LARGEST or not row:
        return None
    old, new, last = ord(noisy[start - 1]), ord(noisy[start + k - 1]), names[start - 1]
    weight, piece, wraps = pow(base, k, modulus), artist.piece(start, k), modulus <= base**k
    moved = last * base + new
    facts = [
        Row("last", [say("The name of {piece}", piece=artist.piece(start - 1, k)), f"{last:,}"]),
        Row("base", [say("The base"), f"{base:,}"]),
    ]
    power = say("The base to the power k = {k}", k=k)
    if wraps:
        facts.append(Row("modulus", [say("The modulus"), f"{modulus:,}"]))
        power = say("The remainder of the base to the power k = {k}", k=k)
    facts.append(Row("weight", [power, f"{weight:,}"]))
    known = Table(
        title=say("What is known"),
        note=artist.numbering(),
        rows=facts,
        align=verbatim("Lr"),
        height=6,
    )
    top = replace(row, boxes=[Box("piece", Span(0, start, start + k - 1))])
    told = say("The next piece is {piece}, at position {start}.", piece=piece, start=start)
    if not wraps:
        told = passage(
            told, say("The modulus is larger than any name here, so it changes nothing.")
        )

    def played_out(given: int) -> Scene:
        number = sum(
            ord(code) * base**at for at, code in enumerate(reversed(noisy[start : start + k]))
        )
        slips = {
            (last + new - old * weight) % modulus: say("The last name must move up a place first."),
            (last * base - old * weight) % modulus: say("The new digit must be added."),
            moved % modulus: say("The old digit is still in your name, and must be taken out."),
        }
        slip = slips.get(given, "")
        if wraps and given % modulus == names[start]:
            slip = say("Only the remainder is kept.")
        rows = [
            Row(
                "whole",
                [say("{piece}, read in base {base}", piece=piece, base=base), f"{number:,}"],
            ),
            *[
                Row(
                    "left",
                    [say("Its remainder by {modulus}", modulus=modulus), f"{names[start]:,}"],
                )
            ]
            * wraps,
            Row("given", [say("Your name for it"), f"{given:,}"], "bad"),
        ]
        check = Table(title=say("A check, the slow way"), rows=rows, align=verbatim("Lr"), height=6)
        failed = say(
            "Read afresh, {piece} gets the name {name}. With the name {given}, it would not match "
            "its own copies.",
            piece=piece,
            name=names[start],
            given=given,
        )
        return Scene(passage(failed, slip), [top, known, check], split=0.33)

    why = passage(
        say(
            "Move the last name up a place, add the new digit, and take the old one out: {last} × "
            "{base} + {new} − {old} × {weight} = {total}.",
            last=last,
            base=base,
            new=new,
            old=old,
            weight=weight,
            total=moved - old * weight,
        ),
        say("Its remainder by {modulus} is {name}.", modulus=modulus, name=names[start])
        if wraps
        else "",
    )
    prompt = say("Roll the fingerprint on by one symbol. What name does {piece} get?", piece=piece)
    scene = Scene(told, [top, known], split=0.33)
    case = f"roll;old={bool(old)}"
    return ask_for(case, prompt, scene, whole(0, 10**9), [names[start]], why, played_out)
