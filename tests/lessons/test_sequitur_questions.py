"""The right answers are what the parser goes on to do."""

import pytest

from lessons.questioning import assert_answers_are, numbers, pointed_at, questions_of
from repetend.algorithms.sequitur import events
from repetend.algorithms.sequitur.grammar import expansion
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import plain
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from repetend.lessons.sequitur.chapters.break_it import VARIANTS


def truth(example, step, question):
    parser = VARIANTS.get(example.options.get("without"), Sequitur)()
    run = parser.parse(example.text)
    event = [next(run) for _ in range(step)][-1]
    if isinstance(event, events.LookedUp):
        return [
            f"{rule.number or 'S'} {at}"
            for rule in (parser.start, *parser.rules.values())
            for at, node in enumerate(rule)
            if node is event.twin
        ] or ["none"]
    for _ in range({events.Made: 2, events.Reused: 1}.get(type(event), 0)):
        next(later for later in run if isinstance(later, events.Replaced))
    prompt, rules = plain(question.prompt), parser.rules.values()
    if "how often" in prompt:
        return [str(parser.rules[numbers(prompt)[0]].uses)]
    if "only once" in prompt:
        return [str(rule.number) for rule in rules if rule.uses == 1] or ["none"]
    if "one symbol" in prompt:
        return [str(rule.number) for rule in rules if len(list(rule)) == 1] or ["none"]
    if "spell" in prompt:
        return ["".join(expansion(parser.start))]
    return ["".join(str(getattr(node.symbol, "number", node.symbol)) for node in parser.start)]


@pytest.mark.parametrize(("chapter", "inputs"), [("parse", 12), ("break", 40)])
def test_the_answers_are_what_the_parser_does(chapter, inputs):
    assert_answers_are(truth, "sequitur", chapter, inputs)


def asked(text, step, without=None, **options):
    lesson = lesson_named("sequitur")
    chapter = lesson.chapter_named("break" if without else "parse")
    example = Example("", text, "", {"without": without} if without else options)
    return next(one for at, one in questions_of(lesson, chapter, example) if at == step)


@pytest.mark.parametrize(
    ("text", "without", "step", "answer", "told"),
    [
        ("abcdbcabcd", None, 15, "S 0", "is [a][b], not [b][c]"),
        ("abcdbcabcd", None, 15, "s4", "the new digram itself"),
        ("abcdbcabcd", None, 16, "abcd1", "[b][c] still occurs twice"),
        ("abcdbcabcd", None, 16, "a11", "differ at position 3"),
        ("abcdbcabcd", None, 32, "S 0", "The earlier ab of the input is no longer one digram"),
        ("abcdbcabcd", None, 35, "none", "also at place 0 of rule <1>"),
        ("abcdbcabcd", None, 35, "S 1", "a use of rule <1>"),
        ("abcdbcabcd", None, 36, "a1d1a2", "<2> has the same body as rule <1>"),
        ("abcdbcabcd", None, 51, "2", "body counts once"),
        ("abcdbcabcd", None, 51, "0", "body counts too"),
        ("baaa", None, 9, "none", "The two overlap"),
        ("baaa", None, 10, "b11", "spelled it twice"),
        ("baaa", None, 10, "b1a", "used only once"),
        ("baaab", "overlap", 10, "baaa", "That is what S should spell"),
        ("ABCABC", "utility", 24, "2", "<2> is used twice"),
        ("abxabyab", "whole-rule", 30, "2", "the body of <2> is [a][b]"),
        ("abab", "early-ban", 11, "S 2", "keeps only one place"),
        ("abab", "twice-ban", 16, "none", "the first look-up put it there"),
    ],
)
def test_a_wrong_answer_is_told_why_it_fails(text, without, step, answer, told):
    assert told in plain(asked(text, step, without).judge(answer).scene.sentence)


def test_every_symbol_of_every_body_can_be_pointed_at():
    offered = pointed_at(asked("abcdbcabcd", 35).scene)
    assert set(offered) == {*(f"S {at}" for at in range(7)), "1 0", "1 1", "none"}


@pytest.mark.parametrize(
    ("text", "options", "right", "wrong"),
    [
        ("abab", {}, ["11", "1 1", "(1)<1>"], "1"),
        ("1212", {}, ["(1)(1)"], "11"),
        ("to tot to tot", {"words": "1"}, ["1 1"], "to tot 1"),
    ],
)
def test_a_rule_is_never_taken_for_a_symbol(text, options, right, wrong):
    question = asked(text, 10, **options)
    assert all(question.judge(typed).right for typed in right)
    assert question.judge(wrong).scene


def test_a_grammar_that_would_not_fit_is_not_asked_about():
    lesson, text = lesson_named("sequitur"), "abcdefghijklmnopqrstuvwxyzABCab"
    assert not list(questions_of(lesson, lesson.chapters[0], Example("", text, "")))
