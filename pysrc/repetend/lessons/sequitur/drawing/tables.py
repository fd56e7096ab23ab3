"""The pictures of the grammar and of the digram index."""

import bisect
from dataclasses import replace
from itertools import islice

from repetend.algorithms.sequitur.grammar import Digram, Node, Rule, length
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Link, Mark, Rich, Row, Table
from repetend.kit import counts
from repetend.kit.symbols import Look
from repetend.kit.tunes import Tune, notes_in
from repetend.kit.view import View, select, watching
from repetend.messages import say

from .cells import Focus, cell, place, spelled

RULES_SHOWN = 5
ENTRIES_SHOWN = 10
SHORT_INPUT = 3000


def grammar_size(parser: Sequitur) -> int:
    return sum(1 for rule in (parser.start, *parser.rules.values()) for _ in rule)


def grammar_table(
    look: Look, parser: Sequitur, focus: Focus, view: View, tune: Tune | None
) -> Table:
    opened = {"0": parser.start}.get(view.get("rule")) or parser.rules.get(
        view.number("rule", 0, parser.rules_made + 1)
    )
    if opened:
        return _whole_body(look, opened, view)
    numbers = list(parser.rules)
    nearest = bisect.bisect_left(numbers, focus.rule.number) if focus.rule else len(numbers)
    shown, pager = view.page("grammar", len(numbers), RULES_SHOWN, nearest, fill=True)
    rules = [parser.start, *(parser.rules[numbers[at]] for at in shown)]
    read, room = parser.start.length, 6 if parser.rules_made < 100 else 4
    return Table(
        title=say("Grammar"),
        note=say(
            "size {size}, for {read} read", size=grammar_size(parser), read=counts.symbols(read)
        )
        if read < SHORT_INPUT and not pager
        else "",
        rows=[
            replace(_rule_row(look, rule, focus, room), sound=_sound(parser, rule, tune))
            for rule in rules
        ],
        align="rLlrr",
        height=RULES_SHOWN,
        pager=pager,
        weight=1.35,
    )


def _rule_row(look: Look, rule: Rule, focus: Focus, room: int) -> Row:
    name = (cell(look, rule), " →")
    if rule.number == 0:
        return Row("S", [name, _excerpt(look, rule, focus, _room(look, 2 * room))])
    made = Link("↺", watching(rule.number))
    uses = (
        say("used {times}", times=counts.times(rule.uses)) if rule.uses > 0 else say("not used yet")
    )
    nested = any(isinstance(node.symbol, Rule) for node in islice(rule, 8))
    body = _excerpt(look, rule, focus, _room(look, room))
    text = spelled(look, rule, 10) if nested and look.unit != "words" else ""
    return Row(
        str(rule.number), [name, body, text, uses, made], "focus" if rule is focus.rule else ""
    )


def _sound(parser: Sequitur, rule: Rule, tune: Tune | None) -> list[int]:
    """The notes at a place where the rule is used."""
    stack = [(parser.start, 0)] if tune and rule.number else []
    seen: set[Rule] = set()
    while stack:
        host, position = stack.pop()
        if host is rule:
            return notes_in(tune, position, position + rule.length)
        for node in host:
            if (inner := node.rule()) and inner not in seen:
                seen.add(inner)
                stack.append((inner, position))
            position += length(node.symbol)
    return []


def _room(look: Look, letters: int) -> int:
    return letters // 4 + 2 if look.unit == "words" else letters


def _excerpt(look: Look, rule: Rule, focus: Focus, room: int) -> Rich:
    """The end of S or the start of another rule, and whatever the step points at in it."""
    is_start = rule.number == 0
    nodes = list(islice(reversed(rule) if is_start else rule, room))
    marked = focus.nodes()
    far = [node for node in marked if node not in nodes and place(node)[0] is rule]
    if far:
        nodes = nodes[: max(2, room - 3)]
        far = [
            node for node in dict.fromkeys(marked) if node not in nodes and place(node)[0] is rule
        ]
    ordered = [*far, *nodes[::-1]] if is_start else [*nodes, *far]
    more = Link("…", select("rule", rule.number))
    parts: list[Rich] = []
    previous = rule.guard
    for node in ordered:
        if node.prev is not previous:
            parts.append(more)
        parts.append(cell(look, node.symbol, "focus" if node in marked else ""))
        previous = node
    return parts if previous.next.is_guard else [*parts, more]


def _whole_body(look: Look, rule: Rule, view: View) -> Table:
    nodes, room = list(rule), _room(look, 10)
    shown, pager = view.page("body", len(nodes), room * RULES_SHOWN)
    rows = [
        Row(str(at), [f"{at:,}", [cell(look, node.symbol) for node in nodes[at : at + room]]])
        for at in shown[::room]
    ]
    return Table(
        title=say("Rule {rule}", rule=str(rule.number or "S")),
        note=Link(say("All rules"), {"view.rule": "", "view.body": ""}),
        rows=rows,
        align="rL",
        height=RULES_SHOWN,
        pager=pager,
        weight=1.35,
    )


def index_table(look: Look, parser: Sequitur, focus: Focus, view: View) -> Table:
    """The newest entries, and the one that the step is about, in alphabetical order."""
    shown, pager = view.page("index", len(parser.index), ENTRIES_SHOWN)
    entries = dict(islice(reversed(parser.index.items()), shown.start, shown.stop))
    key = focus.pair.digram() if focus.pair and focus.entry else None
    if key and focus.pair and key not in entries and not view.get("index"):
        if len(entries) == ENTRIES_SHOWN:
            entries.popitem()
        entries[key] = parser.index.get(key, focus.pair)
    return Table(
        title=say("Digram index"),
        rows=[
            _entry_row(look, digram, entries[digram], focus.entry if digram == key else "")
            for digram in sorted(entries, key=_order)
        ],
        align=say("Lr"),
        lanes=2,
        height=ENTRIES_SHOWN // 2,
        pager=pager,
        weight=1.35 if look.unit == "words" else 1,
        empty=say("No digram yet."),
    )


def _order(digram: Digram) -> list[tuple[int, str]]:
    return [(item.number, "") if isinstance(item, Rule) else (0, item) for item in digram]


def _entry_row(look: Look, digram: Digram, node: Node, mark: Mark) -> Row:
    rule, position = place(node)
    said = say("far back")
    if rule:
        said = say("rule {rule}", rule=str(rule.number)) if rule.number else "S"
    if position is not None and look.unit != "words":
        said = (
            say("{symbols} into {rule}", rule=said, symbols=position)
            if position
            else say("starts {rule}", rule=said)
        )
    said = {"unread": say("absent"), "gone": say("removed")}.get(mark, said)
    return Row(repr(_order(digram)), [[cell(look, symbol) for symbol in digram], said], mark)
