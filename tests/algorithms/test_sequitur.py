import random
from collections import Counter, defaultdict

import pytest
import sksequitur
from hypothesis import example, given
from hypothesis import strategies as st

import repetend
from repetend.algorithms.sequitur import broken
from repetend.algorithms.sequitur.grammar import Rule, bodies, expansion
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.algorithms.steps import result_of
from repetend.lessons.sequitur.drawing.invariants import repeated_pair
from support import data_file, vectors

texts = st.sampled_from(["a", "ab", "abc", "abcd"]).flatmap(lambda abc: st.text(abc, max_size=70))


def all_rules(parser):
    return [parser.start, *parser.rules.values()]


def digram_places(parser):
    places = defaultdict(list)
    for node in (node for rule in all_rules(parser) for node in rule if node.starts_digram()):
        places[node.digram()].append(node)
    return places


def has_repeat(parser):
    return any(
        len(nodes) > 2 or (len(nodes) == 2 and nodes[0].next is not nodes[1])
        for nodes in digram_places(parser).values()
    )


def generated(text):
    return bodies(result_of(Sequitur().parse(text)).start)


def peer_grammar(text):
    grammar, numbers = sksequitur.parse(text), {}

    def number(rule):
        if rule not in numbers:
            numbers[rule] = len(numbers)
            for item in grammar[rule]:
                if isinstance(item, int):
                    number(item)

    number(0)
    return [[numbers.get(item, item) for item in grammar[rule]] for rule in numbers]


@pytest.mark.parametrize("vector", vectors("sequitur"), ids=lambda vector: vector["text"][:20])
def test_vectors(vector):
    assert (
        generated(vector["text"]) == repetend.sequitur(vector["text"])["rules"] == vector["rules"]
    )


def test_equals_the_peer_on_random_strings():
    dice = random.Random(1997)
    randoms = ["".join(dice.choices("abcd"[: 2 + n % 3], k=n % 90)) for n in range(2000)]
    for text in ["aaabaaaaa", "aaabaccbaaab", *randoms]:
        assert generated(text) == repetend.sequitur(text)["rules"] == peer_grammar(text), text


@given(texts)
@example("abbbabcbb")
@example("aaababaa")
def test_the_four_invariants_hold_after_every_symbol(text):
    parser = Sequitur()
    for count, symbol in enumerate(text, 1):
        result_of(parser.read(symbol))
        assert "".join(expansion(parser.start)) == text[:count]
        assert not has_repeat(parser)
        symbols = [node.symbol for rule in all_rules(parser) for node in rule]
        uses = Counter(symbol for symbol in symbols if isinstance(symbol, Rule))
        assert uses == {rule: rule.uses for rule in parser.rules.values()}
        assert all(used >= 2 for used in uses.values())
        places = digram_places(parser)
        assert parser.index.keys() == places.keys()
        assert all(node in places[digram] for digram, node in parser.index.items())


@given(texts)
def test_the_lessons_quick_check_of_uniqueness_equals_a_full_scan(text):
    parser = Sequitur()
    for event in parser.parse(text):
        assert bool(repeated_pair(parser)) == has_repeat(parser), event


@pytest.mark.parametrize("text", ["a" * 4000, "ab" * 2000, "".join(map(str, range(1300)))], ids=len)
def test_the_events_are_linear_in_the_input(text):
    assert sum(1 for _ in Sequitur().parse(text)) < 16 * len(text)


@pytest.mark.parametrize(
    ("name", "rules", "size"),
    [
        ("calgary/book1", 27_365, 188_682),
        ("canterbury/alice29.txt", 7_396, 41_749),
        ("dna/lambda_virus.fa", 1_542, 12_839),
        ("rhymes/peaseporridge.txt", 12, 74),
    ],
)
def test_real_files(name, rules, size):
    content = data_file(name).read_bytes()
    if name.endswith(".fa"):
        content = b"".join(content.splitlines()[1:])
    grammar = repetend.sequitur(content)
    assert (len(grammar["rules"]) - 1, grammar["size"]) == (rules, size)


@given(texts)
def test_the_tuned_parser_equals_the_generator(text):
    assert repetend.sequitur(text)["rules"] == generated(text)


def test_the_tuned_parser_equals_the_generator_on_a_book():
    book = data_file("canterbury/alice29.txt").read_bytes()
    assert repetend.sequitur(book)["rules"] == generated(book.decode("latin-1"))


def test_a_terminal_is_never_taken_for_a_rule():
    assert repetend.sequitur("1212")["rules"] == [[1, 1], ["1", "2"]]
    assert repetend.sequitur(["S", "1", "S", "1"])["rules"] == [[1, 1], ["S", "1"]]


@pytest.mark.parametrize(
    "variant", [broken.WithoutUtility, broken.WithoutOverlapCheck, broken.WithoutWholeRuleCheck]
)
@given(text=texts)
def test_a_broken_run_ends_and_spells_the_text_or_says_that_it_does_not(variant, text):
    parser = result_of(variant().parse(text))
    spelled = "".join(expansion(parser.start))
    if parser.start in parser.harmed:
        assert spelled != text[: parser.start.length]
    else:
        assert spelled == text


@pytest.mark.parametrize("variant", [broken.CheckingEarly, broken.CheckingTwice])
@given(text=texts)
def test_a_mistimed_check_stops_the_run_at_its_harm_or_changes_nothing(variant, text):
    parser = variant()
    seen = list(parser.parse(text))
    assert "".join(expansion(parser.start)) == text[: parser.start.length]
    if parser.harmed:
        assert isinstance(seen[-1], broken.Endless | broken.OwnTwin)
    else:
        assert bodies(parser.start) == repetend.sequitur(text)["rules"]
