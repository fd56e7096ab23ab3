"""Extensible motifs and substitution by brute force, straight from the definitions.

A pattern is a tuple in which letters and gaps alternate. A gap is "", some dots, or "-".
"""

from functools import cache
from math import log2


def all_gaps(most, rigid):
    return ["." * dots for dots in range(most + 1)] + ["-"] * (most >= 2 and not rigid)


def most_apart(spans):
    """Try each span as the first, where the product is greedy."""

    @cache
    def after(end):
        return max((1 + after(last) for first, last in spans if first > end), default=0)

    return after(-1)


def maximal_motifs(text, quorum, most, rigid, apart=False):
    """A # in the text is a pointer, which nothing may span."""
    gaps, letters = all_gaps(most, rigid), sorted(set(text) - {"#"})

    def widths(gap):
        return range(1, most + 1) if gap == "-" else [len(gap)]

    def takes(span, gap, letter, side):
        ends = (span[side > 0] + side * (width + 1) for width in widths(gap))
        grown = {
            (min(span[0], at), max(span[1], at))
            for at in ends
            if 0 <= at < len(text) and text[at] == letter
        }
        return {(first, last) for first, last in grown if "#" not in text[first:last]}

    @cache
    def spans(pattern):
        if len(pattern) == 1:
            return {(at, at) for at, letter in enumerate(text) if letter == pattern[0]}
        return {grown for span in spans(pattern[:-2]) for grown in takes(span, *pattern[-2:], +1)}

    def is_motif(pattern):
        if apart:
            return most_apart(spans(pattern)) >= quorum
        return len({first for first, _ in spans(pattern)}) >= quorum

    def is_maximal(pattern):
        fills = [(left, letter, right) for left in gaps for letter in letters for right in gaps]
        for at in range(1, len(pattern), 2):
            tightenings = [(gap,) for gap in gaps if pattern[at] == "-" != gap]
            for new in tightenings + fills:
                if spans(pattern[:at] + new + pattern[at + 1 :]) == spans(pattern):
                    return False
        return not any(
            is_motif(longer) and all(takes(span, gap, letter, side) for span in spans(pattern))
            for gap in gaps
            for letter in letters
            for side, longer in ((+1, (*pattern, gap, letter)), (-1, (letter, gap, *pattern)))
        )

    motifs = [(letter,) for letter in letters]
    for pattern in motifs:
        motifs += filter(is_motif, [(*pattern, gap, letter) for gap in gaps for letter in letters])
    return {"".join(x): sorted(map(list, spans(x))) for x in motifs if len(x) > 1 and is_maximal(x)}


def phases(text, mine, scheme, max_loss, lossless):
    """With D = 2 and a dictionary of 4."""
    symbol, found = log2(len(set(text))), []
    while scheme == "list" or len(found) < 4:
        candidates = []
        for pattern, spans in (mine(text) | mine(text, most=0)).items():
            kept = []
            for span in spans:
                kept += [span] * (not kept or span[0] > kept[-1][1])
            f, m, dashes = len(kept), len(pattern), pattern.count("-")
            s = sum(last - first + 1 for first, last in kept)
            d = s - f * (m - dashes - pattern.count("."))
            gain = (s - m) * symbol - log2(m) - f * (dashes + log2(len(text))) - log2(f)
            if scheme == "dictionary":
                gain = s * (symbol + 1) - (m * symbol + f * dashes + log2(m) + f * 3)
            gain = round(gain - d * symbol * lossless, 9)
            if f >= 2 and gain > 0 and (lossless or d / s <= max_loss):
                candidates.append((-gain, pattern, kept))
        if not candidates:
            break
        found.append(min(candidates)[1:])
        for first, last in reversed(found[-1][1]):
            text = text[:first] + "#" * (scheme == "dictionary") + text[last + 1 :]
    return found
