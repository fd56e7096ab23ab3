"""Why DUDE gave an answer, and why not another."""

from fractions import Fraction

from repetend.engines.denoise.channel import Channel, Counts, SymmetricChannel
from repetend.engines.denoise.denoiser import Denoiser
from repetend.frames import Cell, Rich
from repetend.messages import passage, say, say_n

from ..drawing.artist import Artist
from ..drawing.score import fate
from .figures import figure, places_to_tell


def expected_loss(channel: Channel, counts: Counts, z: int, y: int) -> Fraction:
    """For one position: the risk is summed over the times that z was seen in the context."""
    return Fraction(channel.risk(counts, z, y), channel.risk_scale * counts[z])


def decision(artist: Artist, denoiser: Denoiser, position: int) -> Rich:
    channel, counts = denoiser.problem.channel, denoiser.counts_at(position)
    z = ord(artist.noisy[position])
    answer = denoiser.changes.get(position, z)
    context, symbol = artist.context(position, denoiser.k), artist.symbol(z)
    if isinstance(channel, SymmetricChannel) and channel.size == 2 and counts.get(1 - z):
        reason = _by_threshold(channel, Fraction(counts[z], counts[1 - z]), context, symbol)
    else:
        share = say_n(
            "In {context}, {symbol} stands {count} of {n} time.",
            "In {context}, {symbol} stands {count} of {n} times.",
            sum(counts.values()),
            context=context,
            symbol=symbol,
            count=counts[z],
        )
        if answer == z:
            reason = passage(share, say("No other answer expects less loss."))
        else:
            reason = passage(share, say("Another answer expects less loss."))
    became = fate(artist.setup, position, denoiser.changes)
    if answer == z:
        return passage(reason, say("It stays: missed.") if became == "missed" else say("It stays."))
    return passage(reason, _change(artist.symbol(answer), became))


def _by_threshold(channel: SymmetricChannel, ratio: Fraction, context: Cell, symbol: Cell) -> Rich:
    same, other = channel.same, channel.other
    threshold = Fraction(2 * same * other, same**2 + other**2)
    places = places_to_tell(ratio, [threshold])
    times, limit = figure(ratio, places), figure(threshold, places)
    if ratio == threshold:
        return say(
            "In {context}, {symbol} is {ratio} times as common as the other symbol, exactly at "
            "the threshold. A tie keeps it.",
            context=context,
            symbol=symbol,
            ratio=times,
        )
    if ratio < threshold:
        return say(
            "In {context}, {symbol} is {ratio} times as common as the other symbol, under the "
            "threshold of {limit}.",
            context=context,
            symbol=symbol,
            ratio=times,
            limit=limit,
        )
    return say(
        "In {context}, {symbol} is {ratio} times as common as the other symbol, not under the "
        "threshold of {limit}.",
        context=context,
        symbol=symbol,
        ratio=times,
        limit=limit,
    )


def _change(answer: Cell, became: str) -> Rich:
    if became == "mended":
        return say("It becomes {answer}: mended.", answer=answer)
    if became == "missed":
        return say("It becomes {answer}: missed.", answer=answer)
    if became == "spoiled":
        return say("It becomes {answer}: spoiled.", answer=answer)
    return say("It becomes {answer}.", answer=answer)


def why_not(channel: Channel, counts: Counts, z: int, y: int) -> str:
    """Why y is not the answer to z."""
    answer = channel.decide(counts, z)
    own, least = (expected_loss(channel, counts, z, x) for x in (y, answer))
    places = places_to_tell(least, [own])
    loss, best = figure(own, places), figure(least, places)
    if own == least and answer == z:
        return say("That expects a loss of {loss} too, but a tie keeps what was seen.", loss=loss)
    if own == least:
        return say(
            "That expects a loss of {loss} too, but a tie goes to the first in the alphabet.",
            loss=loss,
        )
    return passage(
        say("That expects a loss of {loss}, and the best answer {best}.", loss=loss, best=best),
        _cause(channel, counts, z, y, answer),
    )


def _cause(channel: Channel, counts: Counts, z: int, y: int, answer: int) -> str:
    """An answer's weight is its count with the noise undone, times its chance to arrive as z."""
    sent, best_sent = channel.undone(counts, y), channel.undone(counts, answer)
    chance, best_chance = channel.chance(y, z), channel.chance(answer, z)
    if sent * chance >= best_sent * best_chance:
        return say("It is no less likely to have been sent, but the loss table makes it costlier.")
    lead = counts.get(y, 0) - counts.get(answer, 0)
    if lead < 0 and sent < best_sent:
        if y == z and chance > best_chance:
            return say("What we see counts for much, but here it is too rare.")
        return say("It is rarer in this context than the best answer.")
    if lead > 0 and chance < best_chance:
        return say("Being commoner is not enough, since it arrives less often as what we see.")
    return say("The counts alone do not decide: this channel makes another symbol likelier.")
