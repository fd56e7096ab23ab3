"""How many of a rare symbol were sent, and how many DUDE must see to keep it."""

from bisect import bisect_left
from dataclasses import replace
from fractions import Fraction

from repetend.engines.denoise.channel import Channel, Counts, SymmetricChannel
from repetend.frames import Box, Panel, Question, Rich, Row, Scene, Span, Table, Tape
from repetend.kit.answers import Form, near, whole
from repetend.kit.counts import times
from repetend.kit.questions import ask_for
from repetend.messages import passage, say, verbatim

from ..drawing.artist import FEW, Artist
from ..drawing.counts import ROWS, chances, losses, weighing
from ..drawing.sequence import noisy_row
from ..narration.decisions import Decision
from ..narration.figures import brief, exactly

EXACT_UP_TO, LEEWAY = 40, 0.05  # A larger count may be off by this share.
FEWEST_SEEN, MOST_COUNT = 6, 10**7


def fewest_kept(channel: Channel, counts: Counts, z: int) -> int | None:
    """The least count at which z is kept, if DUDE changes a lone z and keeps a common one."""

    def is_kept(count: int) -> bool:
        return channel.decide({**counts, z: count}, z) == z

    plenty = 3 * (sum(counts.values()) - counts[z])
    if not plenty or is_kept(1) or not is_kept(plenty):
        return None
    return bisect_left(range(plenty), True, 1, key=is_kept)


def a_count_near(least: int) -> Form[int]:
    if least <= EXACT_UP_TO:
        return whole(1, MOST_COUNT)
    how = say("Type a whole number. It may be {share:.0%} off.", share=LEEWAY)
    return replace(
        whole(1, MOST_COUNT, how), agrees=lambda given, right: abs(given - right) <= LEEWAY * right
    )


def about_a_rare_symbol(
    artist: Artist, decision: Decision, k: int, position: int
) -> Question | None:
    """Asked at the first two places where a context holds a symbol that is not its commonest."""
    channel, counts, z = decision.channel, decision.counts, decision.z
    if counts[z] == max(counts.values()) or sum(counts.values()) < FEWEST_SEEN:
        return None
    if len(counts) >= ROWS or not (channel.size <= FEW or isinstance(channel, SymmetricChannel)):
        return None  # The counts, the channel or the loss could not be shown whole.
    problem = artist.setup.problem
    window, start = problem.noisy[position - k : position + k + 1], problem.positions(k).start - k
    first = problem.noisy.find(window, start)
    if position - k not in (first, problem.noisy.find(window, first + 1)):
        return None
    if not (row := noisy_row(artist, range(position - k, position + k + 1))):
        return None
    row.boxes = [
        Box("context", Span(0, position - k, position + k), "solid", 3),
        Box("here", Span(0, position, position)),
    ]
    told = say(
        "Position {position} holds {symbol}, in the context {context}.",
        position=position,
        symbol=artist.symbol(z),
        context=artist.context(position, k),
    )
    scene = _evidence(artist, decision, row, told)
    # The step before must not have shown this context's sums.
    is_fresh = position - 1 < start + k or problem.context(k, position - 1) != problem.context(
        k, position
    )
    sent = _how_many_sent(artist, decision, scene, told) if is_fresh else None
    if position - k == first:
        return sent or _how_many_to_keep(artist, decision, scene)
    return _how_many_to_keep(artist, decision, scene) if sent else None


def _evidence(artist: Artist, decision: Decision, top: Tape, told: Rich) -> Scene:
    channel, counts = decision.channel, decision.counts
    rows = [Row(str(x), [artist.symbol(x), f"{counts[x]:,}"]) for x in sorted(counts)]
    held = Table(
        title=say("Counts in its context"),
        head=[say("Symbol"), say("Seen")],
        rows=[*rows, Row("all", [say("In all"), f"{sum(counts.values()):,}"])],
        align=verbatim("Lr"),
        height=ROWS,
    )
    panels: list[Panel] = [top, held, chances(artist, channel, counts)]
    if channel.loss:
        return Scene(told, [*panels, losses(artist, channel.loss)], split=0.35)
    alike = say("Every error in the output costs the same.")
    return Scene(passage(told, alike), panels, split=0.35)


def _how_many_sent(
    artist: Artist, decision: Decision, scene: Scene, opening: Rich
) -> Question | None:
    """Asked where one formula serves, since every other symbol turns into z with one chance."""
    channel, z, symbol = decision.channel, decision.z, artist.symbol(decision.z)
    strays = {channel.exact_chance(x, z) for x, _ in channel.alike({z: 1}) if x != z}
    seen, total, sent = decision.counts[z], sum(decision.counts.values()), decision.sent(z)
    within = 0.05 if total < 100 else 1
    if len(strays) != 1 or sent <= 0 or abs(sent - seen) <= 2 * within:
        return None
    flip, kept = strays.pop(), channel.exact_chance(z, z)
    prompt = say(
        "Work backwards. Of the {total} symbols in this context, how many do you estimate were "
        "sent as {symbol}?",
        total=total,
        symbol=symbol,
    )
    why = say(
        "Noise alone makes {flip} × {total} = {noise}, and each {symbol} that was sent adds "
        "{kept} − {flip} to that. So ({seen} − {noise}) ÷ {gain} = {sent} were sent, "
        "and {real} of those arrived unchanged.",
        flip=exactly(flip),
        total=total,
        noise=brief(flip * total),
        symbol=symbol,
        kept=exactly(kept),
        seen=seen,
        gain=brief(kept - flip),
        sent=brief(sent),
        real=brief(sent * kept, 2),
    )

    def played_out(given: float) -> Scene:
        guess = Fraction(given).limit_denominator(1000)
        expected = guess * kept + (total - guess) * flip
        labels: list[Rich] = [symbol, say("anything else")]
        parts = zip(labels, (guess, total - guess), (kept, flip), strict=True)
        rows = [
            Row(str(at), [label, brief(count), exactly(chance), brief(count * chance)])
            for at, (label, count, chance) in enumerate(parts)
        ]
        rows.append(Row("expected", [say("To expect"), "", "", brief(expected)], "bad"))
        rows.append(Row("seen", [say("Really seen"), "", "", f"{seen:,}"]))
        table = Table(
            title=say("Your estimate, sent through the channel"),
            head=[
                say("Sent as"),
                say("Number"),
                say("× chance"),
                say("= arrive as {symbol}", symbol=symbol),
            ],
            rows=rows,
            align=verbatim("Lrrr"),
            height=ROWS,
            weight=2,
        )
        slips = {
            Fraction(seen): say("The count that we see has noise in it."),
            seen - flip * total: say("You found the surplus, which must still be divided."),
        }
        told = say(
            "Had {guess} been sent as {symbol}, we would expect to see {expected}. But we saw "
            "{seen}.",
            guess=brief(guess),
            symbol=symbol,
            expected=brief(expected),
            seen=seen,
        )
        slip = next((slips[number] for number in slips if abs(number - guess) <= within), "")
        return replace(scene, sentence=passage(told, slip), pictures=[*scene.pictures[:2], table])

    hint = say(
        "We saw {symbol} {times}. Some were sent as {symbol} and kept, and the rest were flipped "
        "from something else.",
        symbol=symbol,
        times=times(seen),
    )
    hinted = replace(scene, sentence=passage(opening, hint))
    return ask_for("sent", prompt, hinted, near(within, 2), [float(sent)], why, played_out)


def _how_many_to_keep(artist: Artist, decision: Decision, scene: Scene) -> Question | None:
    channel, counts, z = decision.channel, decision.counts, decision.z
    if not (least := fewest_kept(channel, counts, z)):
        return None
    symbol = artist.symbol(z)

    def with_count(count: int) -> Decision:
        return Decision(channel, {**counts, z: count}, z)

    def played_out(given: int) -> Scene:
        tried = with_count(given)
        if tried.answer != z:
            verdict = say(
                "So DUDE would change it to {answer}.", answer=artist.symbol(tried.answer)
            )
        elif given >= max(counts[x] for x in counts if x != z) > least:
            verdict = say("But {least} are enough: DUDE is no majority vote.", least=least)
        else:
            verdict = say("But {least} are enough to keep it.", least=least)
        tables = [
            replace(
                weighing(artist, with_count(count)),
                title=say("If it were seen {times}", times=times(count)),
                note=note,
            )
            for count, note in ((given, say("your answer")), (least, say("the fewest")))
        ]
        return Scene(passage(_weighed(artist, tried), verdict), tables, split=0.5)

    prompt = say(
        "Suppose that the other counts stay as they are. At least how many times must {symbol} "
        "be seen in this context for DUDE to keep it?",
        symbol=symbol,
    )
    rule = say("DUDE keeps a symbol unless another is its likelier origin.")
    if channel.loss:
        rule = say("DUDE keeps a symbol unless another answer costs less.")
    why = passage(
        say("It takes {least}.", least=least),
        rule,
        _weighed(artist, with_count(least)),
        _weighed(artist, with_count(least - 1)),
    )
    case = f"fewest;changed={decision.answer != z}"
    return ask_for(case, prompt, scene, a_count_near(least), [least], why, played_out)


def _weighed(artist: Artist, decision: Decision) -> Rich:
    z, rival = decision.z, decision.rival
    own, other = (decision.written(decision.merit(y)) for y in (z, rival))
    count, symbol = decision.counts[z], artist.symbol(rival)
    if decision.channel.loss:
        return say(
            "With a count of {count}, keeping it costs {own}, and answering {rival} costs {other}.",
            count=count,
            own=own,
            rival=symbol,
            other=other,
        )
    if decision.merit(z) <= 0:
        return say("Noise alone explains a count of {count}.", count=count)
    if decision.merit(rival) <= 0:
        return say("With a count of {count}, none seem to be flips.", count=count)
    return say(
        "A count of {count} holds {own} real, and {other} flipped from {rival}.",
        count=count,
        own=own,
        other=other,
        rival=symbol,
    )
