"""Write it yourself: each lesson's tasks, and the checker that runs a student's code."""

import importlib
import importlib.util
from collections.abc import Sequence

from .task import Task


def tasks_of(lesson: str) -> Sequence[Task]:
    """A lesson has tasks if this package has a module named `for_` and the lesson."""
    name = f"{__name__}.for_{lesson}"
    return (
        importlib.import_module(name).TASKS
        if lesson.isidentifier() and importlib.util.find_spec(name)
        else ()
    )
