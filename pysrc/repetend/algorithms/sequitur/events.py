"""What Sequitur reports. A first node stands for its digram."""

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


@dataclass(slots=True)
class Joined(Event):
    """Inlining has made a digram, which is now indexed."""

    pair: Node


@dataclass(slots=True)
class Overlapped(Event):
    pair: Node
    twin: Node


@dataclass(slots=True)
class Unindexed(Event):
    pair: Node


@dataclass(slots=True)
class Inherited(Event):
    """In a run such as bbb, the surviving bb is indexed."""

    pair: Node


@dataclass(slots=True)
class Shifted(Event):
    """In a run such as bbb, the entry moves to the later bb."""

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
    rule: Rule


@dataclass(slots=True)
class Underused(Event):
    node: Node
    rule: Rule
    host: Rule


@dataclass(slots=True)
class Inlined(Event):
    rule: Rule
    host: Rule
