"""From symbols, a channel and a loss to a denoising problem."""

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
from repetend.inputs.tables import MOST_SYMBOLS, Matrix
from repetend.messages import say

ROUNDING = Fraction(1, 10**9)  # A spreadsheet saves a third as 0.333333333333333.


@dataclass(frozen=True)
class Setup:
    alphabet: Sequence[str]
    problem: Problem
    clean: str | None = None  # for the pictures only: the denoiser never sees it
    errors: Sequence[int] = ()  # where the noise struck

    def within(self, start: int, stop: int | None) -> "Setup":
        size = len(self.problem.noisy)
        stop = size if stop is None else stop
        if max(start, stop) > size:
            raise InputError(
                say(
                    "The range {start:d}:{stop:d} is outside the input. Give I:J with 0 ≤ I < J ≤ "
                    "{size:d}.",
                    start=start,
                    stop=stop,
                    size=size,
                )
            )
        if size and start >= stop:
            raise InputError(
                say(
                    "The range {start:d}:{stop:d} is empty. Give I:J with 0 ≤ I < J ≤ {size:d}.",
                    start=start,
                    stop=stop,
                    size=size,
                )
            )
        return replace(self, problem=replace(self.problem, span=range(start, stop)))


def pose(
    text: Sequence[str],
    named: Sequence[str],
    noise: Matrix | Fraction,
    loss: Matrix | None,
    seed: int | None = None,
) -> Setup:
    """`noise` is a channel or a flip. With a seed, the text is clean and is sent through it."""
    is_matrix = isinstance(noise, Matrix)
    alphabet = (
        noise.symbols
        if isinstance(noise, Matrix)
        else list(dict.fromkeys(named)) or sorted(set(text))
    )
    coded = _coded(text, alphabet, is_matrix=is_matrix)
    losses = _loss_rows(loss, alphabet) if loss else None
    channel = (
        MatrixChannel(_chances(noise), losses)
        if isinstance(noise, Matrix)
        else _flipping(len(alphabet), noise, losses)
    )
    if seed is None:
        return Setup(alphabet, Problem(coded, channel, range(len(coded))))
    return with_noise(alphabet, coded, channel, seed)


def with_noise(alphabet: Sequence[str], clean: str, channel: Channel, seed: int) -> Setup:
    noisy = sent_through(channel, clean, seed)
    errors = [at for at, (sent, got) in enumerate(zip(clean, noisy, strict=True)) if sent != got]
    return Setup(alphabet, Problem(noisy, channel, range(len(noisy))), clean, errors)


def check_invertible(size: int, flip: Fraction) -> None:
    if flip == Fraction(size - 1, size):
        raise InputError(
            say(
                "A flip of {flip:g} on {size} symbols cannot be inverted: what arrives does not "
                "depend on what was sent. Choose another flip.",
                flip=float(flip),
                size=size,
            )
        )


def _coded(text: Sequence[str], alphabet: Sequence[str], *, is_matrix: bool) -> str:
    codes = {symbol: chr(code) for code, symbol in enumerate(alphabet)}
    try:
        return "".join(map(codes.__getitem__, text))
    except KeyError as missing:
        symbol, position = repr(missing.args[0][:20]), text.index(missing.args[0])
    if is_matrix:
        raise InputError(
            say(
                "The symbol {symbol} at position {position} is not in the channel. Add it there, "
                "or take it out of the input.",
                symbol=symbol,
                position=position,
            )
        )
    raise InputError(
        say(
            "The symbol {symbol} at position {position} is not in the alphabet. Add it there, or "
            "take it out of the input.",
            symbol=symbol,
            position=position,
        )
    )


def _flipping(size: int, flip: Fraction, loss: Rows | None) -> Channel:
    if size < 2:  # There is nothing to flip to.
        return MatrixChannel([[Fraction(1)]], loss) if loss else SymmetricChannel(size, Fraction(0))
    check_invertible(size, flip)
    if loss is None and flip < Fraction(size - 1, size):
        return SymmetricChannel(size, flip)
    if size > MOST_SYMBOLS:
        raise InputError(
            say(
                "On more than {most} symbols, the flip must be under {limit}.",
                most=MOST_SYMBOLS,
                limit=f"{size - 1}/{size}",
            )
        )
    return MatrixChannel(flip_rows(size, flip), loss)


def _chances(matrix: Matrix) -> Rows:
    for symbol, row in zip(matrix.symbols, matrix.rows, strict=True):
        if abs(sum(row, Fraction(-1))) > ROUNDING:
            raise InputError(
                say(
                    "Row {symbol} of the channel sums to {total:.10g}, not 1. Correct it; "
                    "fractions such as 1/3 are allowed.",
                    symbol=repr(symbol[:20]),
                    total=float(sum(row)),
                )
            )
    return [[entry / sum(row) for entry in row] for row in matrix.rows]


def _loss_rows(matrix: Matrix, alphabet: Sequence[str]) -> Rows:
    if lacking := [symbol for symbol in alphabet if symbol not in matrix.symbols]:
        raise InputError(
            say(
                "The loss table lacks the symbol {symbol}. Give it a row and a column.",
                symbol=repr(lacking[0][:20]),
            )
        )
    order = [matrix.symbols.index(symbol) for symbol in alphabet]
    return [[matrix.rows[x][y] for y in order] for x in order]
