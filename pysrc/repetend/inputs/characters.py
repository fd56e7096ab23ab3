"""Split text into what a reader takes for single characters.

This follows the grapheme clusters of Unicode for marks, emoji and flags. The standard
library has no segmenter, and the packages that are current need compiled code.
"""

import re
import sys
import unicodedata
from collections.abc import Sequence

JOINER = "\u200d"
FLAG_HALF = "[\U0001f1e6-\U0001f1ff]"
PICTURE = "[\u2190-\u2bff\U0001f000-\U0001faff]"


def characters(text: str) -> Sequence[str]:
    extenders = "".join(sorted(filter(_extends, set(text))))
    if not extenders and not re.search(FLAG_HALF, text):
        return text
    tail = f"(?:{JOINER}{PICTURE}|[{extenders}{JOINER}])*+"
    clusters = re.finditer(f"[\\0-\\x1f]|(?:{FLAG_HALF}{{2}}|.){tail}", text)
    return tuple(sys.intern(cluster[0]) for cluster in clusters)


def _extends(char: str) -> bool:
    return char >= "\u0300" and (
        unicodedata.category(char).startswith("M")
        or char in ("\u200c", JOINER)
        or "\U0001f3fb" <= char <= "\U0001f3ff"  # skin tones
        or "\U000e0020" <= char <= "\U000e007f"  # the tags of regional flags
    )
