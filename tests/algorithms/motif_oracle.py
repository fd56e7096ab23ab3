"""Motifs by brute force, straight from the paper's definitions."""

from itertools import combinations, product


def occurrences(pattern, text):
    starts = range(len(text) - len(pattern) + 1)
    return frozenset(
        at for at in starts if all(item in (".", text[at + i]) for i, item in enumerate(pattern))
    )


def patterns_in(text):
    found = set(text)
    for first, last in combinations(range(len(text)), 2):
        for inner in product(*((letter, ".") for letter in text[first + 1 : last])):
            found.add(text[first] + "".join(inner) + text[last])
    return found


def moved(places, by):
    return frozenset((side, at + by) for side, at in places)


def motif_lists(texts, quorum):
    """Each motif's places, as (which text, position)."""
    lists = {
        pattern: [occurrences(pattern, text) for text in texts] for pattern in patterns_in(texts[0])
    }
    return {
        pattern: frozenset((side, at) for side, found in enumerate(each) for at in found)
        for pattern, each in lists.items()
        if all(len(found) >= quorum for found in each)
    }


def maximal(lists):
    def spacing(pattern):
        return moved(lists[pattern], -min(lists[pattern])[1])

    alike = {}
    for pattern in lists:
        alike.setdefault(spacing(pattern), []).append(pattern)
    return {x: lists[x] for x in lists if all(occurrences(y, x) for y in alike[spacing(x)])}


def is_union(places, candidates):
    return places == frozenset().union(*(other for other in candidates if other <= places))


def tiling(motifs, size):
    shifts = range(-size, size + 1)
    return {
        x: places
        for x, places in motifs.items()
        if not is_union(places, (moved(motifs[y], d) for y in motifs if y != x for d in shifts))
    }


def merge(copies):
    columns = (column[0] if len(set(column)) == 1 else "." for column in zip(*copies, strict=False))
    return "".join(columns).strip(".")


def all_kinds(text, quorum):
    lists = motif_lists([text], quorum)
    most = maximal(lists)
    shifts = combinations(range(1, len(text)), quorum - 1)
    kinds = {
        "maximal": most,
        "tiling": tiling(most, len(text)),
        "irredundant": [
            x for x in most if not is_union(most[x], (most[y] for y in most if y != x))
        ],
        "primitive": [
            x
            for x in most
            if not is_union(most[x], (lists[y] for y in lists if not occurrences(y, x)))
        ],
        "merges": {merge([text[k:] for k in (0, *ks)]) for ks in shifts} - {""},
    }
    return {
        kind: {x: sorted(at for _, at in lists[x]) for x in found} for kind, found in kinds.items()
    }


def strong_basis(s, t):
    found = tiling(maximal(motif_lists([s, t], 1)), len(s) + len(t))
    return {x: [sorted(occurrences(x, text)) for text in (s, t)] for x in found}


def weak_basis(s, t):
    pairs = {}
    for shift in range(1 - len(s), len(t)):
        start = max(0, -shift)
        if pattern := merge([s[start:], t[start + shift :]]):
            at = next(i for i in range(start, len(s)) if s[i] == t[i + shift])
            pairs.setdefault(pattern, []).append([at, at + shift])
    return pairs
