"""`repetend.substitute`."""

from typing import Literal, TypedDict, cast

from .extensible import ExtensibleMotif
from .texts import Symbols
from .through_lessons import solve


class Phase(ExtensibleMotif):
    gain: float
    loss: float


class Compressed(TypedDict):
    phases: list[Phase]
    decoded: str
    stream: str
    bits: int
    lost: int
    complete: bool


def substitute(  # noqa: PLR0913 - one for each option of the command
    text: Symbols,
    *,
    scheme: Literal["list", "dictionary"] = "list",
    max_loss: float = 0.2,
    lossless: bool = False,
    dictionary_size: int = 256,
    quorum: int = 2,
    max_gap: int = 2,
    rigid: bool = False,
    budget: int | None = None,
) -> Compressed:
    """Compress by greedy substitution of extensible motifs, and decode the stream again."""
    options = {"quorum": quorum, "max-gap": max_gap, "rigid": rigid, "budget": budget}
    choices = {
        "scheme": scheme,
        "max-loss": max_loss,
        "lossless": lossless,
        "dictionary-size": dictionary_size,
    }
    return cast("Compressed", solve("substitute", text, options | choices))
