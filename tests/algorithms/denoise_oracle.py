"""DUDE and its estimators, straight from their formulas."""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import permutations
from math import prod


def determinant(rows):
    def sign(order):
        return (-1) ** sum(a > b for i, a in enumerate(order) for b in order[i + 1 :])

    orders = permutations(range(len(rows)))
    return sum(
        sign(order) * prod(row[at] for row, at in zip(rows, order, strict=True)) for order in orders
    )


class Oracle:
    """In exact fractions."""

    def __init__(self, text, chances, loss, k, span):
        self.text, self.chances, self.symbols = text, chances, range(len(chances))
        self.loss = loss or [[int(x != y) for y in self.symbols] for x in self.symbols]
        self.inverse = [
            [self.cofactor(x, z) / determinant(chances) for x in self.symbols] for z in self.symbols
        ]
        self.context = {
            at: (*text[at - k : at], *text[at + 1 : at + k + 1])
            for at in span
            if k <= at < len(text) - k
        }
        self.counts = defaultdict(Counter)
        for at, context in self.context.items():
            self.counts[context][text[at]] += 1
        self.output = [
            self.decide(self.counts[self.context[at]], z) if at in self.context else z
            for at, z in enumerate(text)
        ]

    def cofactor(self, row, column):
        minor = [
            entries[:column] + entries[column + 1 :]
            for at, entries in enumerate(self.chances)
            if at != row
        ]
        return (-1) ** (row + column) * determinant(minor)

    def risk(self, counts, z, y):
        sent = [
            sum(counts[seen] * self.inverse[seen][x] for seen in self.symbols) for x in self.symbols
        ]
        return sum(sent[x] * self.chances[x][z] * self.loss[x][y] for x in self.symbols)

    def decide(self, counts, z):
        return min(self.symbols, key=lambda y: (self.risk(counts, z, y), y != z, y))

    def l1(self):
        risks = (
            self.risk(counts, z, self.decide(counts, z))
            for counts in self.counts.values()
            for z in self.symbols
        )
        return sum(risks) / len(self.context)

    def l2(self, power=1):
        pairs = Counter((self.output[at], self.text[at]) for at in self.context)
        answers = Counter(self.output[at] for at in self.context)
        return sum(
            abs(self.chances[y][z] - Fraction(pairs[y, z], answers[y] or 1)) ** power
            for y in self.symbols
            for z in self.symbols
        )

    def l3(self):
        total = 0
        for at, context in self.context.items():
            for z in self.symbols:
                answer = self.decide(
                    self.counts[context] - Counter([self.text[at]]) + Counter([z]), z
                )
                total += sum(
                    self.inverse[self.text[at]][x] * self.chances[x][z] * self.loss[x][answer]
                    for x in self.symbols
                )
        return total / len(self.context)
