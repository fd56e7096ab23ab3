"""`repetend.denoise`."""

import csv
import io
from collections.abc import Mapping
from fractions import Fraction
from typing import Literal, TypedDict, cast

from .texts import Symbols
from .through_lessons import solve


class Denoised(TypedDict):
    output: str
    k: int
    changed: int


Matrix = Mapping[str, Mapping[str, float | Fraction]]
"""A row for each symbol sent, and in it a number for each symbol received or answered."""


def denoise(  # noqa: PLR0913 - one for each option of the command
    text: Symbols,
    *,
    flip: float | Fraction = 0.1,
    channel: Matrix | None = None,
    loss: Matrix | None = None,
    alphabet: str | None = None,
    k: int | None = None,
    estimator: Literal["l1", "l2", "l3"] = "l3",
    max_k: int = 12,
    span: tuple[int, int] | None = None,
    naming: Literal["fingerprint", "doubling", "suffix-tree"] | None = None,
) -> Denoised:
    """Mend a noisy text with DUDE. With no `k`, the estimator chooses one."""
    model = {"flip": flip, "channel": _csv(channel), "loss": _csv(loss), "alphabet": alphabet}
    method = {"k": k, "estimator": estimator, "max-k": max_k, "naming": naming}
    return cast(
        "Denoised",
        solve("denoise", text, {**model, **method, "range": span and "{}:{}".format(*span)}),
    )


def _csv(matrix: Matrix | None) -> str | None:
    if matrix is None:
        return None
    table = io.StringIO()
    columns = list(dict.fromkeys([*matrix, *(symbol for row in matrix.values() for symbol in row)]))
    rows = ([sent, *(row.get(symbol, 0) for symbol in columns)] for sent, row in matrix.items())
    csv.writer(table).writerows([["sent", *columns], *rows])
    return table.getvalue()
