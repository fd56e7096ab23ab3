"""What each rule of the engine's grammar spells, and where."""

from collections.abc import Mapping, Sequence

Coded = Mapping[int, Sequence[int]]  # from a rule to its symbols, of which terminals come first


def lengths_of(bodies: Coded, terminals: int) -> dict[int, int]:
    """Of every symbol. Each rule comes after those that it uses."""
    lengths = dict.fromkeys(range(terminals), 1)
    stack = [terminals]
    while stack:
        body = bodies[stack[-1]]
        if unknown := dict.fromkeys(item for item in body if item not in lengths):
            stack += unknown
        else:
            lengths[stack.pop()] = sum(map(lengths.__getitem__, body))
    return lengths


def starts_of(bodies: Coded, lengths: Mapping[int, int], terminals: int) -> dict[int, list[int]]:
    """Every position at which a rule stands, however deep inside other rules."""
    starts: dict[int, list[int]] = {rule: [] for rule in bodies}
    starts[terminals].append(0)
    for rule in reversed([symbol for symbol in lengths if symbol >= terminals]):
        own, offset = starts[rule], 0
        own.sort()
        for item in bodies[rule]:
            if item > terminals:
                starts[item] += [start + offset for start in own]
            offset += lengths[item]
    return starts
