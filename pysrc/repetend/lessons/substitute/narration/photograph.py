"""What is said of a real picture, and of where the method falls short."""

from repetend.algorithms.bits import width
from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.photographs import FIRST_FEW, Trial
from repetend.algorithms.substitute.pictures import Lost
from repetend.frames import Cell, Rich
from repetend.kit import counts
from repetend.kit.extensible import named
from repetend.kit.prose import percent
from repetend.kit.symbols import Look
from repetend.messages import passage, say, say_n

from ..drawing.photograph import CLAIMED_LOST, CLAIMED_RESTORED, Photograph


def opening(photo: Photograph) -> Rich:
    return say(
        "This picture has {width} × {height} pixels, in {greys} greys, so a pixel takes "
        "{bits}. We write a grey as one digit, from 0 for black to {white} for white, and read "
        "the rows as one long text.",
        width=photo.picture.width,
        height=photo.picture.height,
        greys=photo.greys,
        bits=counts.bits(width(photo.greys)),
        white=Cell(f"{photo.greys - 1:x}", "pattern"),
    )


def taken(event: Lost) -> Rich:
    motif = event.phase.motif
    fits = say(
        "The motif {motif} fits in {places} places, and saves about {bits}.",
        motif=named(Look("characters"), motif.pattern, 24),
        places=len(motif.kept),  # never under two
        bits=counts.bits(round(motif.gain)),
    )
    if not event.holes:
        return passage(fits, say("It loses no pixel."))
    lost = say_n(
        "The {n} pixel under its gaps is not sent, and becomes a hole.",
        "The {n} pixels under its gaps are not sent, and become holes.",
        len(event.holes),
    )
    return passage(fits, lost)


def sent(run: Compression, bits: int) -> str:
    more, lost = len(run.phases) - FIRST_FEW, len(run.lost())
    others = say_n("{n} more motif is taken.", "{n} more motifs are taken.", more)
    size = say("The whole stream has {bits}.", bits=counts.bits(bits))
    if lost:
        back = say(
            "The decoder gets a picture in which {share} of the pixels are holes.",
            share=percent(lost / len(run.source)),
        )
    else:
        back = say("The decoder gets back every pixel.")
    return passage(others if more > 0 else "", size, back)


def judged(trial: Trial) -> str:
    total = len(trial.restored)
    if not trial.lost:
        return say("No pixel was lost, so the picture is exact.")
    return say(
        "The guesses get {right} of the holes exactly right. With the pixels that were sent, "
        "{exact} of the picture is exact, and {near} is at most one grey away.",
        right=percent(1 - (total - trial.exact) / trial.lost),
        exact=percent(trial.exact / total),
        near=percent(trial.near / total),
    )


def weighed(copy: Photograph, trial: Trial) -> str:
    total, limit = len(copy.digits), float(trial.run.scheme.max_loss)
    bits = counts.bits(len(trial.stream))
    if not limit:
        return say(
            "What does the loss buy? We try several loss limits on a copy of {width} × {height} "
            "pixels. At 0, nothing may be lost, and the motifs need {bits}. Also losing nothing, "
            "zlib needs {zlib}.",
            width=copy.picture.width,
            height=copy.picture.height,
            bits=bits,
            zlib=copy.zlib_bits,
        )
    return say(
        "At a limit of {limit:g}, the copy takes {bits} and loses {lost} of its pixels. After "
        "guessing, {exact} are exact.",
        limit=limit,
        bits=bits,
        lost=percent(trial.lost / total),
        exact=percent(trial.exact / total),
    )


def beside_zlib(photo: Photograph, bits: int) -> str:
    ours, theirs = counts.bits(bits), photo.zlib_bits
    if bits > theirs:
        return say(
            "The whole picture takes {ours}. That falls short of zlib, which needs {theirs} and "
            "loses nothing.",
            ours=ours,
            theirs=theirs,
        )
    return say(
        "The whole picture takes {ours}, while zlib needs {theirs} and loses nothing.",
        ours=ours,
        theirs=theirs,
    )


def beside_the_claim(trial: Trial) -> str:
    total = len(trial.restored)
    claim = say(
        "On their own pictures, the method's authors lose about {lost}% and restore over "
        "{restored}%.",
        lost=CLAIMED_LOST,
        restored=CLAIMED_RESTORED,
    )
    lost, exact = percent(trial.lost / total), f"{100 * trial.exact / total:.1f}"
    if 100 * trial.exact <= CLAIMED_RESTORED * total:
        ours = say(
            "We lose {lost}, and reach only {exact}%.",
            lost=lost,
            exact=exact,
        )
    elif 100 * trial.lost < (CLAIMED_LOST - 5) * total:
        ours = say(
            "We reach {exact}%, but with less to restore: we lose {lost}.", lost=lost, exact=exact
        )
    else:
        ours = say(
            "We match that, with {lost} lost and {exact} exact.", lost=lost, exact=f"{exact}%"
        )
    return passage(claim, ours)
