"""What the lessons on extensible motifs share: their paper, their options, a pattern's name."""

from collections.abc import Iterable
from itertools import islice

from repetend.algorithms.extensible.patterns import DASH, DOT, Item, Pattern, Rules
from repetend.api import extensible
from repetend.frames import Cell
from repetend.messages import say

from . import patterns
from .options import Integer, Settings, Switch
from .symbols import Look

SOURCE = say(
    "Apostolico, Comin and Parida, Mining, compressing and classifying with extensible motifs"
)

QUORUM = Integer.of(
    extensible.QUORUM, say("Quorum K"), say("the fewest places where a motif starts")
)
MAX_GAP = Integer.of(
    extensible.MAX_GAP, say("Gap D"), say("the most symbols that one gap may hide")
)
RIGID = Switch("rigid", say("Rigid"), say("allow don't cares, but no dashes"))


def rules_from(settings: Settings) -> Rules:
    most = settings[MAX_GAP]
    return Rules(settings[QUORUM], most, Rules(max_gap=most).has_dashes and settings[RIGID])


def named(look: Look, items: Pattern | Iterable[Item], most: int = 20) -> Cell:
    marks: dict[Item, str] = {DOT: patterns.GAP, DASH: patterns.DASH}
    listing = items.items() if isinstance(items, Pattern) else items
    glyphs = [marks.get(item) or look.glyph(str(item)) for item in islice(listing, 200)]
    return patterns.pattern_cell(look, glyphs, most)
