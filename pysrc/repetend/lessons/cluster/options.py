import re
from dataclasses import dataclass

from repetend.api import cluster
from repetend.kit.options import Choice, Option, TextOrFile
from repetend.messages import say, verbatim


@dataclass(frozen=True)
class TwoNumbers(Option[tuple[int, int]]):
    """They are written from 1, and parsed to indices, the earlier first."""

    def parse(self, text: str) -> tuple[int, int]:
        found = re.fullmatch(r"\s*([1-9][0-9]?)[\s,:]+([1-9][0-9]?)\s*", text)
        if not found or found[1] == found[2]:
            raise self.refusal(text, self.wanted())
        earlier, later = sorted(int(number) - 1 for number in found.groups())
        return earlier, later

    def placeholder(self) -> str:
        return "I,J"

    def wanted(self) -> str:
        return say("the numbers of two different texts, such as 1,2")


COMPRESSORS = {"sequitur": say("Sequitur"), "pointers": say("Pointers"), "zlib": verbatim("zlib")}

METHOD = Choice(
    cluster.METHOD.name,
    say("Compressor"),
    say("what measures the texts"),
    tuple(COMPRESSORS.items()),
    default=cluster.METHOD.default,
)
PAIR = TwoNumbers(
    "pair", say("Pair"), say("which two texts are measured"), default="1,2", per_input=True
)
AGAINST = Choice(
    "against",
    say("Compare with"),
    say("a second compressor, whose tree stands beside the first at the last step"),
    (("", say("No other")), *COMPRESSORS.items()),
)
UNKNOWN = TextOrFile("unknown", say("Unknown text"), say("the text to rank the others against"))
