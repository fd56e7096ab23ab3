"""Questions for Predict."""

import random
import zlib
from collections.abc import Iterable

from repetend.frames import Choice, Question, Rich, Scene, plain

MOST_CHOICES = 5


def right(label: Rich, why: Rich, cell: str = "") -> Choice:
    return Choice(label, why, True, cell)


def wrong(label: Rich, why: Rich, cell: str = "") -> Choice:
    return Choice(label, why, False, cell)


def ask(case: str, prompt: Rich, scene: Scene, choices: Iterable[Choice]) -> Question | None:
    """A mistake that happens to be right here is no choice. With none left, do not ask."""
    distinct: dict[str, Choice] = {}
    for choice in sorted(choices, key=lambda choice: not choice.right):
        distinct.setdefault(plain(choice.label), choice)
    rights = [choice for choice in distinct.values() if choice.right][: MOST_CHOICES - 2]
    wrongs = [choice for choice in distinct.values() if not choice.right][
        : MOST_CHOICES - len(rights)
    ]
    told = plain([prompt, scene.sentence])
    # The order must not tell which is right.
    mixed = sorted(
        rights + wrongs,
        key=lambda choice: (
            zlib.crc32(plain([choice.label, told]).encode()[::-1]) * 2654435761 % 9973
        ),
    )
    return Question(case, prompt, mixed, scene) if rights and wrongs else None


def letters(dice: random.Random, alphabet: str, size: int) -> str:
    return "".join(dice.choices(alphabet, k=size))
