"""The options, and the problem that they pose."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from repetend.algorithms.picture import BLACK, WHITE, Picture
from repetend.api.denoise import arguments
from repetend.api.denoise.pictures import PictureSetup, pose_picture
from repetend.api.denoise.setup import Setup, pose
from repetend.engines.denoise.denoiser import Problem
from repetend.engines.denoise.estimators import automatic_k
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.inputs.pictures.faults import check_size
from repetend.inputs.tables import Matrix, read_matrix
from repetend.kit.options import (
    SEED,
    Choice,
    Integer,
    MatrixFile,
    Option,
    Phrase,
    Settings,
    Share,
    Switch,
)
from repetend.messages import say

from .examples import SOURCES


@dataclass(frozen=True)
class AutoOrNumber(Option[int | None]):
    control = "number"

    def parse(self, text: str) -> int | None:
        return arguments.k_of(text)

    def placeholder(self) -> str:
        return "{N,auto}"


@dataclass(frozen=True)
class ShareOrBlank(Option[Fraction | None]):
    control = "number"

    def parse(self, text: str) -> Fraction | None:
        return arguments.FLIP.checked(text) if text.strip() else None


@dataclass(frozen=True)
class Stretch(Option[arguments.Ends]):
    def parse(self, text: str) -> arguments.Ends:
        first, colon, last = map(str.strip, text.partition(":"))
        if (ends := arguments.ends_of(first, last)) and (colon or not first):
            return ends
        raise self.refusal(text, say("two positions from 0 up, as in 10:20, which leaves out 20"))

    def placeholder(self) -> str:
        return "I:J"


FLIP = Share(
    "flip",
    say("Flip"),
    say("the chance that the channel changes a symbol"),
    default=arguments.FLIP.default,
)
OWN_FLIP = ShareOrBlank(
    FLIP.name,
    FLIP.label,
    say("the chance that the channel changes a symbol; blank for the source's own noise"),
)
CHANNEL = MatrixFile(
    "channel", say("Channel"), say("a table of the chance that each row arrives as each column")
)
LOSS = MatrixFile(
    "loss", say("Loss"), say("a table of the loss when a row was sent and a column is answered")
)
ALPHABET = Phrase(
    "alphabet", say("Alphabet"), say("the symbols, if there are more than the text has")
)
K = AutoOrNumber("k", "k", say("the symbols of context on each side, or auto"), default="auto")
MAX_K = Integer.of(arguments.MAX_K, say("Largest k"), say("the largest k that is tried"))
ESTIMATOR = Choice(
    "estimator",
    say("Estimator"),
    say("the estimate of the loss that chooses k"),
    (("l1", "L̂₁"), ("l2", "L̂₂"), ("l3", "L̂₃")),
    default=arguments.ESTIMATOR.default,
)
NORM = Choice(
    "norm",
    say("Norm of L̂₂"),
    say("how L̂₂ adds up the gaps between two channels"),
    (("l1", say("ℓ₁: sum of the gaps")), ("frobenius", say("Frobenius: root of their squares"))),
    default=arguments.NORM.default,
)
RANGE = Stretch(
    "range", say("Range"), say("denoise only the positions I:J, with J left out"), per_input=True
)
WAYS = (
    ("fingerprint", say("fingerprints")),
    ("doubling", say("doubling")),
    ("suffix-tree", say("suffix tree")),
)
NAMING = Choice(
    "naming",
    say("Naming"),
    say("how equal contexts get one name; the fastest way, unless you choose"),
    (("", say("fastest")), *WAYS),
)
NAMING_SHOWN = Choice(NAMING.name, NAMING.label, NAMING.help, WAYS, default="fingerprint")
MODULUS = Integer(
    "modulus",
    say("Modulus"),
    say("the modulus of the fingerprints; 0 for a large prime"),
    0,
    LARGE_MODULUS,
    default="0",
)
CLEAN = Switch(
    "clean", say("Add noise"), say("take the text as clean, and send it through the channel")
)
WIDTH = Integer(
    "width",
    say("Picture width"),
    say("draw the text as a picture this wide; 0 for none"),
    0,
    200,
    default="0",
    per_input=True,
)
ROW_LENGTH = replace(WIDTH, help=say("the length of a row of a typed picture; 0 for a square"))
NEIGHBOURS = Choice(
    "neighbours",
    say("Neighbours"),
    say("the pixels in the context of a picture's pixel"),
    (("auto", say("auto")), *((size, size) for size in arguments.NEIGHBOURS.values[1:])),
    default=arguments.NEIGHBOURS.default,
)
SOURCE = Choice(
    "source",
    say("Source"),
    say("what the experiment denoises"),
    (
        *((name, source.title) for name, source in SOURCES.items()),
        ("text", say("The text in the box")),
        ("letters", say("Its letters, a to z")),
    ),
    default="symmetric",
)
LENGTH = Integer(
    "length",
    say("Length"),
    say("the length of a generated source"),
    100,
    arguments.LIMIT,
    default="20000",
)
SHARED = (FLIP, CHANNEL, LOSS, ALPHABET, CLEAN, SEED, RANGE, K, ESTIMATOR, NORM, MAX_K)


def all_but(*others: Option[Any]) -> tuple[Option[Any], ...]:
    return tuple(option for option in SHARED if option not in others)


def setup_from(text: Text, settings: Settings) -> Setup:
    noise = table_from(settings, CHANNEL) or settings[FLIP]
    return setup_with(text, settings, noise, settings[SEED] if settings[CLEAN] else None)


def setup_with(text: Text, settings: Settings, noise: Matrix | Fraction, seed: int | None) -> Setup:
    named: Sequence[str] = ()
    if not isinstance(noise, Matrix):  # A channel has its own alphabet.
        named = arguments.alphabet_of(settings[ALPHABET], text.unit)
    whole = _posed(text.symbols, named, noise, table_from(settings, LOSS), seed)
    return whole.within(*settings[RANGE])


def picture_from(text: Text, settings: Settings, loss: Matrix | None = None) -> PictureSetup:
    picture = picture_in(text, settings)
    noise = table_from(settings, CHANNEL) or settings[FLIP]
    return _pictured(picture, noise, loss, settings[SEED] if settings[CLEAN] else None)


def picture_in(text: Text, settings: Settings) -> Picture:
    return text.picture or _typed(text.symbols, settings[ROW_LENGTH])


@functools.lru_cache(2)
def _typed(symbols: Sequence[str], width: int) -> Picture:
    """A line is a row, and a single line is folded. White is 0, a full stop or a space."""
    lines = [
        bytes(WHITE if symbol in ("0", ".", " ") else BLACK for symbol in line)
        for line in (symbols.splitlines() if isinstance(symbols, str) else [symbols])
    ]
    if len(lines) == 1:
        width = width or max(1, math.isqrt(len(lines[0])))
        lines = [lines[0][at : at + width] for at in range(0, len(lines[0]), width)]
    width = max(map(len, lines), default=0)
    if width:
        check_size(width, len(lines), arguments.MOST_PIXELS)
    return Picture(width, len(lines), b"".join(line.ljust(width, bytes([WHITE])) for line in lines))


def table_from(settings: Settings, option: MatrixFile) -> Matrix | None:
    return _read(settings[option], option.name) if settings[option] else None


def k_from(problem: Problem, settings: Settings) -> Work[int]:
    if (k := settings[K]) is not None:
        return k
    return (yield from automatic_k(problem, settings[MAX_K], *estimator_from(settings)))


class Search(NamedTuple):
    """The largest k, the estimator that chooses, and the norm of L̂₂."""

    most: int
    by: str
    norm: str


def search_from(settings: Settings) -> Search:
    return Search(settings[MAX_K], settings[ESTIMATOR], settings[NORM])


def estimator_from(settings: Settings) -> tuple[str, str]:
    """Its name and its norm, which only L̂₂ reads."""
    name = settings[ESTIMATOR]
    return name, settings[NORM] if name == "l2" else NORM.default


# A run is started several times, and its replays share their work.
_posed = functools.lru_cache(2)(pose)
_pictured = functools.lru_cache(4)(pose_picture)
_read = functools.lru_cache(2)(read_matrix)
