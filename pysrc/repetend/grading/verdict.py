"""What a check finds."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from repetend.kit.task import Arguments, Results, Task


class Failure(NamedTuple):
    """What a picture of a failing input is drawn from."""

    task: Task
    arguments: Arguments
    results: Results


@dataclass(frozen=True)
class Verdict:
    passed: bool
    message: str
    done: Sequence[str] = field(default_factory=list)  # the tasks that passed before
    call: str = ""
    expected: str = ""
    actual: str = ""
    hint: str = ""
    trace: str = ""
    printed: str = ""
    go: dict[str, str] | None = None
    exhausted: bool = False  # It ran out of time, memory or stack, so it is not run again.
    failure: Failure | None = None

    def in_words(self) -> dict[str, object]:
        """The keys that programs read."""
        return {name: value for name, value in vars(self).items() if name != "failure"}
