"""A motif's runs: its stretches of letters without a don't care."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from ..work import Work
from .strand import Packed, bits, lowest

MOTIFS_PER_PAUSE = 256


def longest_run(solid: int) -> range:
    """The offsets of a motif's longest run, and of several the first."""
    starts, length, step = solid, 1, 1
    while step:  # The step doubles and then halves, so that a very long run is quick too.
        if longer := starts & starts >> step:
            starts, length = longer, length + step
            step *= 2 if length == 2 * step else 1
        else:
            step //= 2
    return range(lowest(starts), lowest(starts) + length)


def runs_by_length(solid: int) -> Iterator[range]:
    while solid:
        yield (run := longest_run(solid))
        solid ^= (1 << len(run)) - 1 << run.start


def run_totals(motifs: Sequence[Packed], size: int, most: int) -> Work[list[int]]:
    """Running totals over the text of how many letters, up to `most`, a motif has from there on.

    Only letters in a row count, and at each position the motif that has the most.
    """
    reaching = [0] * most  # item k: the positions from which more than k letters follow
    for done, motif in enumerate(motifs):
        starts, positions = motif.solid, list(_few_bits(motif.at))
        for level in range(most):
            for position in positions:
                reaching[level] |= starts << position
            if not (starts := starts & starts >> 1):
                break
        if done % MOTIFS_PER_PAUSE == 0:
            yield done / len(motifs)
    lengths = [0] * size
    for length, mask in enumerate(reaching, 1):
        for position in bits(mask):
            lengths[position] = length
    return [0, *accumulate(lengths)]


def _few_bits(mask: int) -> Iterator[int]:
    """Quicker than `bits` where a long mask has only a few."""
    while mask:
        yield (position := mask.bit_length() - 1)
        mask ^= 1 << position
