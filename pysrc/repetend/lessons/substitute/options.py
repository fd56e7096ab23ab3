from collections.abc import Sequence

from repetend.api.arguments import budget_of
from repetend.engines.substitute.gain import Scheme
from repetend.engines.substitute.greedy import Substitution
from repetend.inputs import Unit
from repetend.kit.budgets import budget_option
from repetend.kit.options import Choice, Integer, Settings, Share, Switch
from repetend.kit.patterns import separator
from repetend.lessons.extensible.options import MAX_GAP, QUORUM, RIGID, rules_from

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
BUDGET = budget_option(budget_of(30_000_000))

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
