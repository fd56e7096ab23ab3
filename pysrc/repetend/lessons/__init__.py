"""The registry. A lesson named here gets its page, its command and the shared tests."""

import importlib

from ..errors import InputError
from .kit.lesson import Lesson

# In teaching order. A lesson is imported when it is first opened, to keep start-up short.
MODULES = {
    "sequitur": ".sequitur",
    "pointers": ".pointers",
    "motifs": ".motifs",
    "common": ".common",
    "extensible": ".extensible",
    "substitute": ".substitute",
    "denoise": ".denoise",
    "compare": ".compare",
}


def lesson_named(name: str) -> Lesson:
    if name not in MODULES:
        raise InputError(f"There is no lesson {name!r}. Choose one of: {', '.join(MODULES)}.")
    lesson: Lesson = importlib.import_module(MODULES[name], __name__).LESSON
    return lesson


def all_lessons() -> list[Lesson]:
    return [lesson_named(name) for name in MODULES]
