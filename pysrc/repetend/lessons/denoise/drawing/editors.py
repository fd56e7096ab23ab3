"""The channel and the loss as they stand, for their editors."""

from repetend.api.denoise.setup import Setup
from repetend.engines.denoise.channel import hamming
from repetend.messages import say

from ..narration.figures import exactly
from ..options import CHANNEL, LOSS

LARGEST_EDITED = 8


def tables(setup: Setup) -> dict[str, list[list[str]]]:
    channel, codes = setup.problem.channel, range(len(setup.alphabet))
    if not 1 < len(codes) <= LARGEST_EDITED:
        return {}
    matrices = {
        CHANNEL.name: [[channel.exact_chance(x, z) for z in codes] for x in codes],
        LOSS.name: channel.loss or hamming(len(codes)),
    }
    labels = [symbol.replace(" ", "␣") for symbol in setup.alphabet]
    return {
        name: [
            [say("sent"), *labels],
            *([label, *map(exactly, row)] for label, row in zip(labels, rows, strict=True)),
        ]
        for name, rows in matrices.items()
    }
