"""Which context changes a colour, and how many pixels of it would save that colour."""

from collections.abc import Collection
from dataclasses import replace

from repetend.api.denoise.pictures import PictureSetup
from repetend.engines.denoise.pictures import Census
from repetend.frames import Question, Scene, Tile, Tiles
from repetend.kit.questions import Offer, ask_for, ask_which, jumbled
from repetend.messages import passage, say

from ..drawing import tiles
from ..drawing.arithmetic import arithmetic
from ..drawing.results import raster
from ..narration.pictures import centres, chances
from ..narration.weights import Weighing, suspect
from .deciding import a_count_near, fewest_kept

MOST_OFFERED, MOST_SEARCHED = 4, 64
CLOSE = 0.2  # A closer call than this would take exact sums.
SPLIT = 0.45


def how_many_to_trust(setup: PictureSetup, counted: Census, key: int) -> Question | None:
    m, channel = counted.counts[key], setup.scan.channel
    z = suspect(channel, m).z
    if not (least := fewest_kept(channel, dict(enumerate(m)), z)):
        return None
    others = m[1 - z]

    def with_count(count: int) -> Weighing:
        return Weighing(channel, (others, count) if z else (count, others), z)

    def played_out(given: int) -> Scene:
        tried = with_count(given)
        if given >= others > least:
            verdict = say("But {least} are enough: DUDE is no majority vote.", least=least)
        elif given > least:
            verdict = say("But {least} are enough for DUDE to trust them.", least=least)
        elif tried.real > 0:
            verdict = say("Some are real, but not enough, so DUDE would change them all.")
        else:
            verdict = say("So DUDE would change them all.")
        shown = tiles.context_tile(counted.shape, key, tiles.counts_in_words(tried.m))
        own = Tiles(title=say("The context, with your count"), tiles=[replace(shown, mark="bad")])
        return Scene(
            passage(_split(tried), verdict), [own, arithmetic(tried)], split=0.4, beside=True
        )

    tile = tiles.context_tile(counted.shape, key, tiles.counts_in_words(m))
    picture = replace(raster(setup, tiles.example_of(setup.scan, counted, key)), note="")
    scene = Scene(
        passage(chances(setup), say("Every wrong pixel costs the same.")),
        [picture, Tiles(title=say("A context, and its centres"), tiles=[tile])],
        split=0.58,
        beside=True,
    )
    prompt = say(
        "Suppose that this context keeps its {others}. At least how many of the other colour must "
        "it have for DUDE to trust them?",
        others=centres(1 - z, others),
    )
    why = passage(
        say("It takes {least}. DUDE trusts a colour unless more are flips than real.", least=least),
        _split(with_count(least)),
    )
    return ask_for("fewest", prompt, scene, a_count_near(least), [least], why, played_out)


def which_changes(setup: PictureSetup, counted: Census, batch: Collection[int]) -> Question | None:
    """One context that changes a colour, among others that do not, or the other way round."""
    suspects = (
        (key, suspect(setup.scan.channel, counted.counts[key]))
        for key in list(batch)[:MOST_SEARCHED]
        if min(counted.counts[key])
    )
    weighed = {
        key: one for key, one in suspects if abs(one.real - one.flipped) > CLOSE * one.m[one.z]
    }
    # So that the size of the smaller count misleads, the changed are many and the kept are few.
    by_size = sorted(weighed, key=lambda key: min(counted.counts[key]))
    kept = [key for key in by_size if not weighed[key].changes]
    changed = [key for key in reversed(by_size) if weighed[key].changes]
    odd, usual = sorted((changed, kept), key=len)
    if not odd or len(usual) < 2:
        return None
    offered = jumbled([odd[0], *usual[: MOST_OFFERED - 1]], counted.counts[odd[0]])
    names = {key: say("Context {number}", number=at) for at, key in enumerate(offered, 1)}

    def listed(wrong: int | None = None) -> Tiles:
        def tile(name: str, key: int) -> Tile:
            lines = [name, *tiles.counts_in_words(counted.counts[key])]
            drawn = tiles.context_tile(counted.shape, key, lines)
            return replace(drawn, mark="bad" if key == wrong else "")

        shown = [tile(name, key) for key, name in names.items()]
        return Tiles(title=say("Contexts, and the colours at their centres"), tiles=shown)

    def played_out(key: int) -> Scene:
        verdict = say("So DUDE keeps both colours there, though one is rarer.")
        if weighed[key].changes:
            verdict = say("So DUDE changes them all.")
        told = passage(_split(weighed[key]), verdict)
        return Scene(told, [listed(key), arithmetic(weighed[key])], split=SPLIT)

    prompt = say("In just one of these contexts, DUDE keeps both colours. Which is it?")
    if odd is changed:
        prompt = say("In just one of these contexts, DUDE changes a colour. Which is it?")
    why = passage(
        say("It is context {number}.", number=offered.index(odd[0]) + 1),
        _split(weighed[odd[0]]),
        say("A colour's share of its context decides, and not its count alone."),
    )
    scene = Scene(passage(chances(setup), say("Every wrong pixel costs the same.")), [listed()])
    offers = [Offer(str(key), name, key) for key, name in names.items()]
    case = f"which;changed={odd is changed}"
    return ask_which(case, prompt, scene, offers, odd[0], why, played_out)


def _split(weighing: Weighing) -> str:
    seen = centres(weighing.z, weighing.m[weighing.z])
    if weighing.real <= 0:
        return say("Noise is enough to explain {seen} there.", seen=seen)
    if weighing.flipped <= 0:
        return say("Of {seen} there, none seem to be flips.", seen=seen)
    return say(
        "Of {seen} there, about {flipped} are flips and {real} are real.",
        seen=seen,
        flipped=weighing.written(weighing.flipped),
        real=weighing.written(weighing.real),
    )
