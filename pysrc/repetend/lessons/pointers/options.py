from dataclasses import replace

from repetend.api import pointers
from repetend.kit.options import Binary, Choice, Integer, Switch
from repetend.messages import say

from .examples import CLAIMS

MIN_LENGTH = Integer.of(
    pointers.MIN_LENGTH, say("Minimum b"), say("the shortest copy that gets a pointer")
)
SMALL_MIN_LENGTH = replace(MIN_LENGTH, high=16)
THRIFTY = Switch(
    "thrifty", say("Only if shorter"), say("keep a pointer only where it takes fewer bits")
)
SOURCE = Choice(
    "from",
    say("From"),
    say("decode tokens or bits"),
    (("tokens", say("tokens")), ("bits", say("bits"))),
    default="tokens",
)
OWN_BITS = Binary(
    "bits", say("Your bits"), say("bits to decode, over the alphabet of the text"), per_input=True
)
CHART = Choice(
    "chart",
    say("Chart"),
    say("the family of inputs, or the share of repeats"),
    (
        *((name, claim.title) for name, claim in CLAIMS.items()),
        ("repeats", say("Share of repeats")),
    ),
    default="repetitive",
)
