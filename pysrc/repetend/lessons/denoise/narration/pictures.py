"""What is said of a picture and of its pixels."""

from repetend.api.denoise.pictures import PictureSetup, distance
from repetend.messages import passage, say, say_n

from .figures import exactly
from .weights import Weighing

MAJORITY, ROW = "majority", "row"
PROMPT = say("Open a picture, or type one in the box above, with 0 for white and 1 for black.")
THRESHOLDED = say(
    "This picture had greys. Those under 128 of 255 became black, and the rest white."
)
TOO_SMALL = say("The picture is so small that no pixel has all its neighbours, so none can change.")


def centres(z: int, n: int) -> str:
    if z:
        return say_n("{n} black centre", "{n} black centres", n)
    return say_n("{n} white centre", "{n} white centres", n)


def pixels(z: int, n: int) -> str:
    if z:
        return say_n("{n} black pixel", "{n} black pixels", n)
    return say_n("{n} white pixel", "{n} white pixels", n)


def rate(part: int, whole: int) -> str:
    share = part / whole
    return say("under 0.01%") if 0 < share < 0.0001 else say("{share:.2%}", share=share)


def chances(setup: PictureSetup) -> str:
    white, black = (exactly(setup.scan.channel.exact_chance(x, 1 - x)) for x in (0, 1))
    if white == black:
        return say("Noise flips each pixel with chance {flip}.", flip=white)
    return say(
        "Noise flips a white pixel with chance {white}, and a black one with chance {black}.",
        white=white,
        black=black,
    )


def opening(setup: PictureSetup, *, is_typed: bool) -> str:
    plan = say(
        "That is all DUDE is told. It must learn from the noisy picture itself which pixels are "
        "out of place."
    )
    if is_typed:
        plan = say("In a typed picture, 0, a full stop and a space are white. All else is black.")
    return passage(chances(setup), THRESHOLDED if setup.had_greys else plan)


def shaped(size: int, *, is_automatic: bool) -> str:
    why = say("More neighbours tell more, but then each colouring of them is seen less often.")
    if is_automatic:
        why = say(
            "DUDE tried each size that fits, and its estimate of the errors favours this one."
        )
    return passage(
        say("A pixel is judged by its neighbours: here, the {size} nearest pixels.", size=size), why
    )


def context_read(size: int, black: int) -> str:
    return passage(
        say(
            "The colouring of a pixel's neighbours is its context. The ringed pixel's context has "
            "{white} and {black}.",
            white=pixels(0, size - black),
            black=pixels(1, black),
        ),
        say("Choose another pixel to see its own."),
    )


def tallied(contexts: int, m: tuple[int, ...]) -> str:
    return passage(
        say_n(
            "The picture has {n} context, and DUDE counts the colours at its centre.",
            "The picture has {n} different contexts, and DUDE counts the colours at the centre of "
            "each.",
            contexts,
        ),
        say(
            "It found {white} and {black} in the marked one.",
            white=centres(0, m[0]),
            black=centres(1, m[1]),
        ),
    )


def batch(first: int, stop: int, changed: int) -> str:
    if not first:
        return say_n(
            "The commonest context changes {n} pixel.",
            "The commonest context changes {n} pixels.",
            changed,
        )
    if stop == first + 1:
        return say_n(
            "Context {last} changes {n} pixel.",
            "Context {last} changes {n} pixels.",
            changed,
            last=stop,
        )
    return say_n(
        "In all, contexts {first} to {last} change {n} pixel.",
        "In all, contexts {first} to {last} change {n} pixels.",
        changed,
        first=first + 1,
        last=stop,
    )


def verdict(weighing: Weighing) -> str:
    return passage(_reason(weighing), _answer(weighing))


def _reason(weighing: Weighing) -> str:
    seen = centres(weighing.z, weighing.m[weighing.z])
    if weighing.real < 0 and weighing.noise(weighing.z) > weighing.m[weighing.z]:
        return say(
            "The marked context has {seen}, and noise alone would make about {noise}.",
            seen=seen,
            noise=weighing.written(weighing.noise(weighing.z)),
        )
    if weighing.real <= 0:
        return say("Noise is enough to explain the marked context's {seen}.", seen=seen)
    if weighing.flipped <= 0:
        return say("Noise explains none of the marked context's {seen}.", seen=seen)
    return say(
        "Of the marked context's {seen}, about {flipped} are flips and {real} are real.",
        seen=seen,
        flipped=weighing.written(weighing.flipped),
        real=weighing.written(weighing.real),
    )


def _answer(weighing: Weighing) -> str:
    if weighing.flipped == weighing.real:
        return say("That is a tie, and a tie keeps the colour.")
    if not weighing.changes:
        return (
            say("So DUDE trusts black there.") if weighing.z else say("So DUDE trusts white there.")
        )
    if weighing.z:
        return say("Black is most likely a flip, so it turns white.")
    return say("White is most likely a flip, so it turns black.")


def where(setup: PictureSetup, pixel: int) -> str:
    row, column = divmod(pixel, setup.scan.width)
    if setup.scan.noisy[pixel]:
        return say("Row {row}, column {column} is black.", row=row, column=column)
    return say("Row {row}, column {column} is white.", row=row, column=column)


def on_the_border(setup: PictureSetup, pixel: int) -> str:
    return passage(
        where(setup, pixel),
        say("It is too near the edge to have all its neighbours, so it is copied as it is."),
    )


def fate(setup: PictureSetup, pixel: int, *, changes: bool) -> str:
    if setup.clean is None:
        return ""
    if setup.clean[pixel] != setup.scan.noisy[pixel]:
        return say("That mends an error.") if changes else say("Here that misses an error.")
    return say("Here that spoils a good pixel.") if changes else say("The clean picture agrees.")


def rival(method: str) -> str:
    about = {
        MAJORITY: say(
            "A 3×3 majority gives each pixel the commoner colour of the 9 in its square, so thin "
            "strokes are outvoted."
        ),
        ROW: say(
            "DUDE along the row sees 4 pixels to the left and 4 to the right, and nothing above "
            "or below."
        ),
    }
    sized = say("This is the same rule with {size} neighbours.", size=method)
    return passage(about.get(method, sized), say("Its output is on the left of the handle."))


def outcome(setup: PictureSetup, size: int, ours: bytes, majority: bytes, row: bytes) -> str:
    noisy, clean = setup.scan.noisy, setup.clean
    if clean is None:
        return passage(
            say_n(
                "With {size} neighbours, DUDE changed {n} pixel.",
                "With {size} neighbours, DUDE changed {n} pixels.",
                distance(noisy, ours),
                size=size,
            ),
            say(
                "The clean picture is unknown, so errors cannot be counted. Choose a pixel to ask "
                "why."
            ),
        )
    before, after, by_majority, by_row = (
        rate(distance(clean, output), len(clean)) for output in (noisy, ours, majority, row)
    )
    return say(
        "The share of wrong pixels goes from {before} to {after}. A 3×3 majority leaves "
        "{majority}, and DUDE along the row {row}. Choose a method to see it, or a pixel to ask "
        "why.",
        before=before,
        after=after,
        majority=by_majority,
        row=by_row,
    )
