from collections.abc import Sequence

from ...algorithms.substitution.gain import Scheme
from ...algorithms.substitution.greedy import Substitution
from ...inputs import Unit
from ..extensible.options import MAX_GAP, QUORUM, RIGID, rules_from
from ..kit.budgets import budget_option
from ..kit.options import Choice, Integer, Settings, Share, Switch
from ..kit.patterns import separator

SCHEME = Choice(
    "scheme",
    "Scheme",
    "list or dictionary",
    (("list", "list"), ("dictionary", "dictionary")),
    default="list",
)
DICTIONARY_SIZE = Integer(
    "dictionary-size", "Dictionary size", "the most motifs that it holds", 1, 1 << 20, default="256"
)
MAX_LOSS = Share(
    "max-loss", "Loss limit", "the share of what a motif covers that it may lose", default="0.2"
)
LOSSLESS = Switch("lossless", "Lossless", "send the symbols in the gaps too")
BUDGET = budget_option(30_000_000)

SHOWN = (SCHEME, MAX_LOSS, LOSSLESS)
QUIET = (QUORUM, MAX_GAP, RIGID, DICTIONARY_SIZE, BUDGET)


def substitution(text: Sequence[str], unit: Unit, settings: Settings) -> Substitution:
    scheme = Scheme(
        tuple(sorted(set(text))),
        rules_from(settings),
        settings[DICTIONARY_SIZE] if settings[SCHEME] == "dictionary" else None,
        settings[MAX_LOSS],
        settings[LOSSLESS],
        separator(unit),
    )
    return Substitution(text, scheme, settings[BUDGET])
