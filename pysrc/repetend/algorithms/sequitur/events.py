"""What Sequitur reports. A digram is given by its first node."""

from dataclasses import dataclass

from .grammar import Node, Rule


class Event:
    __slots__ = ()


@dataclass(slots=True)
class Read(Event):
    node: Node


@dataclass(slots=True)
class LookedUp(Event):
    pair: Node
    twin: Node | None


@dataclass(slots=True)
class Indexed(Event):
    pair: Node
    after_inlining: bool = False


@dataclass(slots=True)
class Overlapped(Event):
    pair: Node
    twin: Node


@dataclass(slots=True)
class Unindexed(Event):
    pair: Node


@dataclass(slots=True)
class Inherited(Event):
    """In a run such as bbb, the surviving bb takes the index entry of the one that goes."""

    pair: Node


@dataclass(slots=True)
class Shifted(Event):
    """In a run such as bbb, the index entry moves from the first bb to the second."""

    pair: Node


@dataclass(slots=True)
class Made(Event):
    rule: Rule
    pair: Node
    twin: Node


@dataclass(slots=True)
class Reused(Event):
    rule: Rule
    pair: Node


@dataclass(slots=True)
class Replaced(Event):
    node: Node


@dataclass(slots=True)
class Underused(Event):
    node: Node
    rule: Rule
    host: Rule


@dataclass(slots=True)
class Inlined(Event):
    rule: Rule
    host: Rule
