"""The registry. A lesson named here gets its page, its command and the shared tests."""

import importlib
import importlib.util
from collections.abc import Sequence

from repetend.errors import InputError
from repetend.kit.lesson import Lesson
from repetend.kit.task import Task
from repetend.messages import say

# In teaching order. A lesson is imported when it is first opened, to keep start-up short.
MODULES = (
    "sequitur",
    "pointers",
    "motifs",
    "common",
    "extensible",
    "substitute",
    "denoise",
    "compare",
    "cluster",
)


def lesson_named(name: str) -> Lesson:
    if name not in MODULES:
        raise InputError(
            say(
                "There is no lesson {name}. Choose one of: {names}.",
                name=repr(name),
                names=", ".join(MODULES),
            )
        )
    lesson: Lesson = importlib.import_module(f".{name}", __name__).LESSON
    return lesson


def all_lessons() -> list[Lesson]:
    return [lesson_named(name) for name in MODULES]


def tasks_of(name: str) -> Sequence[Task]:
    """A lesson has tasks if its folder has an `exercise.py`."""
    module = f"{__name__}.{name}.exercise"
    has_tasks = name in MODULES and importlib.util.find_spec(module)
    return importlib.import_module(module).TASKS if has_tasks else ()
