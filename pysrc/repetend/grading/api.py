"""`repetend.check`."""

from typing import TypedDict

from repetend.errors import InputError
from repetend.messages import say

from .native import check_apart


class Checked(TypedDict):
    passed: bool
    message: str


def check(lesson: str, code: str) -> Checked:
    """Check a student's solution to a lesson's exercise. The code runs with the caller's rights."""
    if not (isinstance(lesson, str) and isinstance(code, str)):
        raise InputError(say("Give the lesson's name and the student's code, each as a str."))
    verdict = check_apart(lesson, code)
    # The keys that are not declared have always come too, and programs may read them.
    return {**verdict.in_words(), "passed": verdict.passed, "message": verdict.message}  # type: ignore[typeddict-item]
