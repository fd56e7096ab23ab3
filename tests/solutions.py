"""Right solutions to the exercises, written differently from the lessons' own code."""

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
}
