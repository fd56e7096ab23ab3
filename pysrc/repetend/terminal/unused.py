"""Name each option that was given and had no effect, so that none is ignored in silence."""

from collections.abc import Iterator

from repetend.inputs import Text
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.reading import READING_OPTIONS
from repetend.messages import passage, say


def notes_on_options(
    lesson: Lesson, text: Text, for_result: Settings, for_steps: Settings | None
) -> Iterator[str]:
    """Call this after the run, when the settings know what was read."""
    reading = {option.name for option in READING_OPTIONS}
    of_result = reading | {option.name for option in lesson.report_options}
    narrated = for_steps.used | reading if for_steps else set()
    for name in for_result.given:
        if name in for_result.used | narrated and name not in text.unused:
            if for_steps and name not in narrated:
                yield say("The option --{name} affects the result, but not these steps.", name=name)
        elif for_steps or name in of_result:
            yield say("The option --{name} has no effect on this run.", name=name)
        else:
            yield say("The option --{name} has no effect without --steps.", name=name)
    for problem in for_steps.problems if for_steps else ():
        yield passage(str(problem), say("These steps use its default."))
