"""Right solutions, written differently from the lessons' own code, and wrong ones."""

SOLUTIONS = {
    # Re-Pair, with a clean-up: another grammar than Sequitur's, which keeps the same invariants.
    "sequitur": """
def sequitur(text):
    rules = {0: list(text)}
    while mend(rules):
        pass
    index = {name: at for at, name in enumerate(rules)}
    return tuple(tuple(index.get(item, item) for item in body) for body in rules.values())

def mend(rules):
    items = [item for body in rules.values() for item in body]
    for name in list(rules)[1:]:
        if items.count(name) == 1 or len(rules[name]) == 1:
            body = rules.pop(name)
            for other, old in rules.items():
                rules[other] = [new for item in old for new in (body if item == name else [item])]
            return True
    seen = {}
    for name, body in rules.items():
        for at in range(len(body) - 1):
            owner, first = seen.setdefault((body[at], body[at + 1]), (name, at))
            if owner != name or at - first > 1:
                new = max(rules) + 1
                rules[new] = body[at : at + 2]
                body[at : at + 2] = [new]
                rules[owner][first : first + 2] = [new]
                return True
""",
    "pointers": """
def encode(text, b):
    tokens, at = [], 0
    while at < len(text):
        length = start = 0
        while at + length < len(text):
            found = text.rfind(text[at : at + length + 1], 0, at + length)
            if found < 0:
                break
            length, start = length + 1, found
        if length >= b:
            tokens.append([at - start, length])
            at += length
        else:
            tokens.append(text[at])
            at += 1
    return tokens
""",
    "motifs": """
def merges(text):
    found = {}
    for shift in range(1, len(text)):
        columns = [text[i] if text[i] == text[i + shift] else "." for i in range(len(text) - shift)]
        merge = "".join(columns).strip(".")
        if merge:
            found[shift] = merge
    return found

def occurrences(x, text):
    starts = range(len(text) - len(x) + 1)
    return {at for at in starts if all(c in (".", text[at + i]) for i, c in enumerate(x))}

def is_tiled(x, others, text):
    covered = {at + d for y in others for at in occurrences(y, text) for d in occurrences(x, y)}
    return covered == occurrences(x, text)

def tiling_basis(text):
    found = set(merges(text).values())
    return {x for x in found if not is_tiled(x, found - {x}, text)}
""",
    "denoise": """
def denoise(text, channel, k):
    (a, b), (c, d) = channel
    output = list(text)
    for i in range(k, len(text) - k):
        windows = [text[j - k : j + k + 1] for j in range(k, len(text) - k)]
        m = [windows.count(text[i - k : i] + z + text[i + 1 : i + k + 1]) for z in "01"]
        u = [m[0] * d - m[1] * c, m[1] * a - m[0] * b]
        z = int(text[i])
        if u[1 - z] * (b, c)[1 - z] > u[z] * (a, d)[z]:
            output[i] = str(1 - z)
    return "".join(output)
""",
    "common": """
def agreeing(s, t, shift):
    return [i for i in range(len(s)) if 0 <= i + shift < len(t) and s[i] == t[i + shift]]

def weak_basis(s, t):
    found = {}
    for shift in range(1 - len(s), len(t)):
        if same := agreeing(s, t, shift):
            merge = "".join(s[i] if i in same else "." for i in range(same[0], same[-1] + 1))
            found.setdefault(merge, []).append((same[0], same[0] + shift))
    return found

def occurrences(x, text):
    starts = range(len(text) - len(x) + 1)
    return [at for at in starts if all(c in (".", text[at + i]) for i, c in enumerate(x))]

def has_witness(x, s, t):
    in_s, in_t, letters = occurrences(x, s), occurrences(x, t), len(x) - x.count(".")
    partners = [(i, j) for i in in_s for j in in_t if len(agreeing(s, t, j - i)) > letters]
    bare_in_s = set(in_s) - {i for i, _ in partners}
    bare_in_t = set(in_t) - {j for _, j in partners}
    return bare_in_s or bare_in_t

def strong_basis(s, t):
    return [x for x in weak_basis(s, t) if has_witness(x, s, t)]
""",
    "extensible": """
def ends(text, pattern, at, max_gap):
    if not pattern:
        return [at]
    if pattern[0] == "-":
        widths = range(1, max_gap + 1)
    else:
        widths = [1] if at < len(text) and pattern[0] in (".", text[at]) else []
    return [end for width in widths for end in ends(text, pattern[1:], at + width, max_gap)]

def occurrences(text, pattern, max_gap):
    spans = []
    for first in range(len(text)):
        found = set(ends(text, pattern, first, max_gap))
        spans += [(first, end - 1) for end in found]
    return spans

def cells(text, max_gap, quorum):
    found = {}
    for first in range(len(text)):
        for last in range(first + 1, min(len(text), first + max_gap + 2)):
            dots = "." * (last - first - 1)
            for gap in [dots, "-"] if dots else [dots]:
                found.setdefault(text[first] + gap + text[last], []).append([first, last])
    return {cell: spans for cell, spans in found.items() if len(dict(spans)) >= quorum}
""",
    "substitute": """
from math import log2

def apart(spans):
    free, kept = 0, []
    for first, last in spans:
        if first >= free:
            kept.append((first, last))
            free = last + 1
    return kept

def covered(spans):
    return sum(last + 1 - first for first, last in apart(spans))

def gain(text, motif, spans):
    f, m, s = len(apart(spans)), len(motif), covered(spans)
    costs = log2(m) + f * log2(len(text)) + log2(f) + f * motif.count("-")
    return (s - m) * log2(len(set(text))) - costs

def phase(text, motifs, max_loss):
    best, most = "", 0
    for motif, spans in motifs.items():
        d = covered(spans) - len(apart(spans)) * sum(map(str.isalpha, motif))
        if d / covered(spans) <= max_loss and gain(text, motif, spans) > most:
            best, most = motif, gain(text, motif, spans)
    left = list(text)
    for first, last in reversed(apart(motifs.get(best, []))):
        del left[first : last + 1]
    return best, "".join(left)
""",
    # The means are kept up to date at each join, and never worked out from the squares.
    "cluster": """
import zlib

def size(text):
    return len(zlib.compress(text.encode(), 9))

def distance(x, y):
    small, large = sorted([size(x), size(y)])
    return (size(x + y) - small) / large

def distances(texts):
    def square(i, j):
        return 0 if i == j else distance(texts[min(i, j)], texts[max(i, j)])
    return [[square(i, j) for j in range(len(texts))] for i in range(len(texts))]

def tree(texts):
    table = distances(texts)
    weight = dict.fromkeys(range(len(texts)), 1)
    far = {(i, j): table[i][j] for i in weight for j in weight if i != j}
    while far:
        a, b = new = min(far, key=far.get)
        p, q = weight.pop(a), weight.pop(b)
        for c in weight:
            u, v = far[a, c], far[b, c]
            far[c, new] = far[new, c] = (p * u + q * v) / (p + q)
        weight[new] = p + q
        far = {pair: value for pair, value in far.items() if a not in pair and b not in pair}
    return new
""",
}

ENCODE = "def encode(text, b):\n    "
AGAIN = "try:\n        return encode(text, b)\n    "
# Each is a way for a recursion to run away.
RECURSIONS = {
    "plain": ENCODE + "return encode(text, b)",
    "mutual": ENCODE + "return other(text)\ndef other(text): return encode(text, 1)",
    "doubling": ENCODE + "return encode(text + text, b)",
    "squaring": ENCODE + "return encode(text, b * b)",
    "raised limit": ENCODE + "__import__('sys').setrecursionlimit(10**8); encode(text, b)",
    "caught": ENCODE + AGAIN + "except:\n        return []",
    "retried": ENCODE + AGAIN + "except:\n        return encode(text, b)",
    "retried in a loop": ENCODE + "while True:\n      " + AGAIN + "  except:\n        pass",
    "renamed": ENCODE + AGAIN + "except BaseException:\n        raise ValueError",
    "cached": "@__import__('functools').cache\n" + ENCODE + "return encode(text, b + 1)",
    "sorting": ENCODE + "return sorted('ab', key=lambda _: encode(text, b))",
    "attribute": "class A:\n    def __getattr__(self, _): return self.x\n" + ENCODE + "A().x",
    "generator": ENCODE + "yield from encode(text, b)",
}
