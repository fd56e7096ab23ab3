import re
from dataclasses import dataclass

from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.kit.options import Choice, Integer, MatrixFile, Option, Phrase, Share, Switch


@dataclass(frozen=True)
class AutoOrNumber(Option[int | None]):
    control = "number"

    def parse(self, text: str) -> int | None:
        if not re.fullmatch(r"auto|[0-9]{1,9}", text.strip()):
            raise self.refusal(text, "a whole number from 0 to 999,999,999, or auto")
        return None if "auto" in text else int(text)


@dataclass(frozen=True)
class Stretch(Option[tuple[int, int | None]]):
    def parse(self, text: str) -> tuple[int, int | None]:
        match = re.fullmatch(r"\s*(?:([0-9]{0,15})\s*:\s*([0-9]{0,15})\s*)?", text)
        if not match:
            raise self.refusal(text, "two positions from 0 up, as in 10:20, which leaves out 20")
        return int(match[1] or 0), int(match[2]) if match[2] else None


FLIP = Share("flip", "Flip", "the chance that the channel changes a symbol", default="0.1")
CHANNEL = MatrixFile(
    "channel", "Channel", "a table of the chance that each row arrives as each column"
)
LOSS = MatrixFile(
    "loss", "Loss", "a table of the loss when a row was sent and a column is answered"
)
ALPHABET = Phrase("alphabet", "Alphabet", "the symbols, if there are more than the text has")
K = AutoOrNumber("k", "k", "the symbols of context on each side, or auto", default="auto")
MAX_K = Integer("max-k", "Largest k", "the largest k that is tried", 1, 64, default="12")
ESTIMATOR = Choice(
    "estimator",
    "Estimator",
    "what chooses k: l1, l2 or l3",
    (("l1", "L̂₁"), ("l2", "L̂₂"), ("l3", "L̂₃")),
    default="l3",
)
RANGE = Stretch("range", "Range", "denoise only the positions I:J, with J left out", per_input=True)
WAYS = (("fingerprint", "fingerprints"), ("doubling", "doubling"), ("suffix-tree", "suffix tree"))
NAMING = Choice(
    "naming", "Naming", "fingerprint, doubling or suffix-tree", (("", "fastest"), *WAYS)
)
NAMING_SHOWN = Choice(NAMING.name, NAMING.label, NAMING.help, WAYS, default="fingerprint")
MODULUS = Integer(
    "modulus", "Modulus", "of the fingerprints; 0 for a large prime", 0, LARGE_MODULUS, default="0"
)
CLEAN = Switch("clean", "Add noise", "take the text as clean, and send it through the channel")
WIDTH = Integer(
    "width",
    "Picture width",
    "draw the text as a picture this wide; 0 for none",
    0,
    200,
    default="0",
    per_input=True,
)
