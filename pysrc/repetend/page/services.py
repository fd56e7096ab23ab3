"""What the page can ask for besides frames: exports, worksheets and new exercises."""

import json
import random
import re
import textwrap
from collections.abc import Mapping, Sequence
from itertools import islice

from repetend.engines.work import Work
from repetend.frames import Rich, Scene, Table
from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.report import Report
from repetend.messages import say
from repetend.playback import Playback, open_run

from . import latex

MOST_QUESTIONS, QUESTIONS_SEEN = 8, 60


def report_of(lesson: Lesson, source: str | bytes, options: Mapping[str, str]) -> Work[Report]:
    settings = Settings(lesson.all_options(), options)
    return lesson.solve(lesson.read([source], settings), settings)


def as_json(report: Report) -> str:
    return json.dumps(report.data()) + "\n"


def as_latex(report: Report, scene: Scene) -> str:
    tables = [panel for panel in scene.pictures if isinstance(panel, Table)]
    result = (
        report.table() if report.table else (row for line in report.lines() for row in _rows(line))
    )
    return latex.document(
        [
            (say("The result"), list(result)),
            *(
                (
                    say("{title}, at this step", title=table.title),
                    [*[table.head] * bool(table.head), *(row.cells for row in table.rows)],
                )
                for table in tables
            ),
        ]
    )


def _rows(line: str) -> Sequence[Sequence[Rich]]:
    """A report's columns are two spaces apart."""
    return [re.split(" {2,}", part, maxsplit=1) for part in textwrap.wrap(line, 90)]


def worksheet_steps(playback: Playback) -> Work[list[int]]:
    """A few steps that have questions, of as many different cases as there are."""
    cases: dict[str, list[int]] = {}
    for item in playback.questions():
        if isinstance(item, float):
            yield item
            continue
        cases.setdefault(item[1].case, []).append(item[0])
        if sum(map(len, cases.values())) == QUESTIONS_SEEN:
            break
    by_turns = (
        steps[turn]
        for turn in range(MOST_QUESTIONS)
        for steps in cases.values()
        if turn < len(steps)
    )
    return sorted(islice(by_turns, MOST_QUESTIONS))


def another(lesson: Lesson, chapter: str, seed: str) -> Work[Example]:
    """Of some seeded inputs, the one whose questions cover the most cases."""
    dice, kind, tried = random.Random(seed), lesson.chapter_named(chapter), []
    for number in range(kind.inputs_to_try):
        example = lesson.invented(kind, dice)
        playback = open_run(lesson, chapter, example.source, example.options)[0]
        cases = set()
        for item in playback.questions():
            if not isinstance(item, float):
                cases.add(item[1].case)
            yield number / kind.inputs_to_try
        tried.append((len(cases), example))
    return max(tried, key=lambda item: item[0])[1]
