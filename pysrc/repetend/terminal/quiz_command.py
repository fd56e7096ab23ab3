"""`repetend quiz`."""

import json
import sys
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from repetend.errors import InputError
from repetend.frames import plain
from repetend.kit.prose import listed
from repetend.lessons import lesson_named
from repetend.messages import passage, say, say_n
from repetend.playback.quiz import Asked, quiz

from .arguments import Parser
from .files import printable

MOST_QUESTIONS = 1000


def run(words: Sequence[str]) -> None:
    parser = Parser("quiz", say("Print Predict's questions on seeded inputs, with their key."))
    parser.add_argument("lesson", metavar="LESSON")
    parser.add_argument("--chapter", metavar="NAME", help=say("ask only about this chapter"))
    parser.add_argument(
        "--count", metavar="N", type=int, default=10, help=say("how many questions (default: 10)")
    )
    parser.add_argument(
        "--seed", metavar="N", type=int, default=1, help=say("which inputs (default: 1)")
    )
    parser.add_argument(
        "--site", metavar="URL", default="", help=say("the site's address, to begin each link")
    )
    parser.add_argument("--json", action="store_true", help=say("print one JSON object"))
    flags = parser.read(words)
    if not 1 <= flags.count <= MOST_QUESTIONS:
        raise InputError(say("The count must be from 1 to {most}.", most=MOST_QUESTIONS))
    lesson = lesson_named(flags.lesson)
    asking = [chapter for chapter in lesson.chapters if chapter.asked_events]
    chapters = asking if flags.chapter is None else [lesson.chapter_named(flags.chapter)]
    if not (chapters and chapters[0] in asking):
        names = listed([chapter.name for chapter in asking], len(asking))
        others = say("These have some: {names}.", names=names) if asking else ""
        raise InputError(passage(say("This chapter has no questions."), others))
    found, site = quiz(lesson, chapters, flags.count, flags.seed), flags.site.partition("#")[0]
    if len(found) < flags.count:
        few = say_n("There is only {n} question.", "There are only {n} questions.", len(found))
        print("repetend:", few, file=sys.stderr)
    if flags.json:
        print(json.dumps({"questions": [_as_data(asked, site) for asked in found]}))
    else:
        print("\n".join(map(printable, _as_lines(found, site))))


def _as_data(asked: Asked, site: str) -> dict[str, object]:
    question = asked.question
    return {
        "link": site + asked.link,
        "chapter": asked.chapter.name,
        "situation": plain(question.scene.sentence),
        "prompt": plain(question.prompt),
        "choices": [
            {"label": plain(choice.label), "right": choice.right, "why": plain(choice.why)}
            for choice in question.choices
        ],
        "answers": list(question.answers),
        "why": plain(question.why),
    }


def _as_lines(found: Sequence[Asked], site: str) -> Iterator[str]:
    for number, asked in enumerate(found, 1):
        yield f"{number}. {asked.chapter.title}"
        yield from map(_indented, _question_lines(asked, site))
        yield ""
    yield say("Key")
    for number, asked in enumerate(found, 1):
        question = asked.question
        letters = [ascii_uppercase[at] for at, one in enumerate(question.choices) if one.right]
        yield f"{number}. {' | '.join(letters or question.answers)}"
        yield _indented(plain(question.why))


def _question_lines(asked: Asked, site: str) -> Iterator[str]:
    question = asked.question
    if asked.example.text:
        yield say("Input: {text}", text=" / ".join(asked.example.text.splitlines()))
    yield plain(passage(question.scene.sentence, question.prompt))
    for letter, choice in zip(ascii_uppercase, question.choices, strict=False):
        yield f"{letter}. {plain(choice.label)}"
    yield say("Its pictures: {link}", link=site + asked.link)


def _indented(line: str) -> str:
    return f"   {line}"
