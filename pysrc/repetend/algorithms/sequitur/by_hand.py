"""A grammar on paper, in which any repeat may become a rule.

item    a terminal (a str) or the number of a rule; S is 0
phrase  some items that stand side by side
place   a rule's number, and a position in its body
"""

from collections.abc import Iterator, Sequence

from .parser import Sequitur

Item = str | int
Phrase = tuple[Item, ...]
Grammar = dict[int, Phrase]
Place = tuple[int, int]


def on_paper(parser: Sequitur) -> Grammar:
    return {
        rule.number: tuple(
            symbol if isinstance(symbol, str) else symbol.number
            for symbol in (node.symbol for node in rule)
        )
        for rule in (parser.start, *parser.rules.values())
    }


def renumbered(grammar: Grammar) -> Grammar:
    """Close the gaps that inlined rules have left."""
    new = {rule: at for at, rule in enumerate(grammar)}
    return {
        new[rule]: tuple(
            new[item] if isinstance(item, int) else item
            for item in body
        )
        for rule, body in grammar.items()
    }


def size(grammar: Grammar) -> int:
    return sum(map(len, grammar.values()))


def spelled(grammar: Grammar, phrase: Phrase) -> list[str]:
    text = []
    for item in phrase:
        if isinstance(item, str):
            text.append(item)
        else:
            text += spelled(grammar, grammar[item])
    return text


def places(grammar: Grammar, phrase: Phrase) -> list[Place]:
    """Every place where it begins, overlapping or not."""
    return [
        (rule, at)
        for rule, body in grammar.items()
        for at in range(len(body))
        if body[at : at + len(phrase)] == phrase
    ]


def apart(found: Sequence[Place], length: int) -> list[Place]:
    """Each in turn, unless it overlaps one that is kept."""
    kept: list[Place] = []
    for rule, at in found:
        near = (x for host, x in kept if host == rule)
        if all(abs(x - at) >= length for x in near):
            kept.append((rule, at))
    return sorted(kept)


def copies(grammar: Grammar, phrase: Phrase) -> list[Place]:
    """As many places as one rule can take."""
    return apart(places(grammar, phrase), len(phrase))


def replaced(
    grammar: Grammar,
    where: Sequence[Place],
    length: int,
    by: Phrase,
) -> Grammar:
    changed = dict(grammar)
    for rule, at in sorted(where, reverse=True):
        body = changed[rule]
        changed[rule] = body[:at] + by + body[at + length :]
    return changed


def with_rule(
    grammar: Grammar, phrase: Phrase, where: Sequence[Place]
) -> Grammar:
    """The new rule has the highest number."""
    rule = max(grammar) + 1
    changed = replaced(grammar, where, len(phrase), (rule,))
    return changed | {rule: phrase}


def tidied(grammar: Grammar) -> Grammar:
    """Inline each rule that has one use, or one item."""
    for rule, body in grammar.items():
        uses = places(grammar, (rule,))
        if rule and 1 in (len(uses), len(body)):
            changed = replaced(grammar, uses, 1, body)
            del changed[rule]
            return tidied(changed)
    return grammar


def after_naming(grammar: Grammar, phrase: Phrase) -> Grammar:
    where = copies(grammar, phrase)
    return tidied(with_rule(grammar, phrase, where))


def repeats(grammar: Grammar) -> Iterator[Phrase]:
    """Each phrase that could become a rule, once."""
    for rule, body in grammar.items():
        for at in range(len(body)):
            for stop in range(at + 2, len(body) + 1):
                where = copies(grammar, body[at:stop])
                if len(where) < 2:
                    break
                if where[0] == (rule, at):
                    yield body[at:stop]


def greedily(grammar: Grammar) -> Grammar:
    """Always name the repeat that saves most at once."""
    while left := list(repeats(grammar)):
        tried = [after_naming(grammar, one) for one in left]
        grammar = min(tried, key=size)
    return grammar
