"""From a text and options to a denoising problem."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from repetend.engines.denoise.channel import (
    Channel,
    MatrixChannel,
    Rows,
    SymmetricChannel,
    flip_rows,
)
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.sources import sent_through
from repetend.errors import InputError
from repetend.inputs import Reading, Unit, read
from repetend.inputs.tables import MOST_SYMBOLS, Matrix, read_matrix
from repetend.kit.options import SEED, Settings

from .options import ALPHABET, CHANNEL, CLEAN, FLIP, LOSS, RANGE

ROUNDING = Fraction(1, 10**9)  # A spreadsheet saves a third as 0.333333333333333.


@dataclass(frozen=True)
class Setup:
    alphabet: Sequence[str]
    problem: Problem
    clean: str | None  # for the pictures only: the denoiser never sees it
    errors: Sequence[int]  # where the noise struck
    loss: Rows | None = None


def setup_from(text: Sequence[str], unit: Unit, settings: Settings) -> Setup:
    named = read(settings[ALPHABET], Reading(unit), 1_000_000).symbols
    seed = settings[SEED] if settings[CLEAN] else None
    whole = _setup(text, named, settings[FLIP], settings[CHANNEL], settings[LOSS], seed)
    start, stop = settings[RANGE]
    span = range(start, len(text) if stop is None else stop)
    if span.stop > len(text) or span.start > span.stop or (not span and text):
        raise InputError(
            f"The range {span.start}:{span.stop} is "
            f"{'outside the input' if max(span.start, span.stop) > len(text) else 'empty'}. "
            f"Give I:J with 0 ≤ I < J ≤ {len(text)}."
        )
    return replace(whole, problem=replace(whole.problem, span=span))


def with_noise(
    alphabet: Sequence[str], clean: str, channel: Channel, seed: int, loss: Rows | None = None
) -> Setup:
    noisy = sent_through(channel, clean, seed)
    errors = [at for at, (sent, got) in enumerate(zip(clean, noisy, strict=True)) if sent != got]
    return Setup(alphabet, Problem(noisy, channel, range(len(noisy))), clean, errors, loss)


@functools.lru_cache(2)  # A run is started several times, and its replays share their work.
def _setup(
    text: Sequence[str],
    named: Sequence[str],
    flip: Fraction,
    table: str | bytes,
    loss_table: str | bytes,
    seed: int | None,
) -> Setup:
    matrix = read_matrix(table, "channel") if table else None
    alphabet = matrix.symbols if matrix else list(dict.fromkeys(named)) or sorted(set(text))
    codes = {symbol: chr(code) for code, symbol in enumerate(alphabet)}
    try:
        coded = "".join(map(codes.__getitem__, text))
    except KeyError as missing:
        (symbol,) = missing.args
        raise InputError(
            f"The symbol {symbol[:20]!r} at position {text.index(symbol):,} is not in the "
            f"{'channel' if matrix else 'alphabet'}. Add it there, or take it out of the input."
        ) from None
    loss = _loss_rows(read_matrix(loss_table, "loss"), alphabet) if loss_table else None
    channel = (
        MatrixChannel(_chances(matrix), loss) if matrix else _flipping(len(alphabet), flip, loss)
    )
    if seed is None:
        return Setup(alphabet, Problem(coded, channel, range(len(coded))), None, (), loss)
    return with_noise(alphabet, coded, channel, seed, loss)


def _flipping(size: int, flip: Fraction, loss: Rows | None) -> Channel:
    if size < 2:  # There is nothing to flip to.
        return SymmetricChannel(size, Fraction(0))
    if flip == Fraction(size - 1, size):
        raise InputError(
            f"A flip of {float(flip):g} on {size} symbols cannot be inverted: what arrives "
            "does not "
            "depend on what was sent. Choose another flip."
        )
    if loss is None and flip < Fraction(size - 1, size):
        return SymmetricChannel(size, flip)
    if size > MOST_SYMBOLS:
        raise InputError(
            f"On more than {MOST_SYMBOLS} symbols, the flip must be under {size - 1}/{size}."
        )
    return MatrixChannel(flip_rows(size, flip), loss)


def _chances(matrix: Matrix) -> Rows:
    for symbol, row in zip(matrix.symbols, matrix.rows, strict=True):
        if abs(sum(row, Fraction(-1))) > ROUNDING:
            raise InputError(
                f"Row {symbol!r} of the channel sums to {float(sum(row)):.10g}, not 1. "
                "Correct it; fractions such as 1/3 are allowed."
            )
    return [[entry / sum(row) for entry in row] for row in matrix.rows]


def _loss_rows(matrix: Matrix, alphabet: Sequence[str]) -> Rows:
    if lacking := [symbol for symbol in alphabet if symbol not in matrix.symbols]:
        raise InputError(
            f"The loss table lacks the symbol {lacking[0][:20]!r}. Give it a row and a column."
        )
    order = [matrix.symbols.index(symbol) for symbol in alphabet]
    return [[matrix.rows[x][y] for y in order] for x in order]
