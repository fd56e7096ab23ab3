"""A question in an article. It has choices, or an answer to type, or one to uncover."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .prose import Prose
from .values import filled


@dataclass(frozen=True)
class Question:
    ask: str
    why: str = ""
    answers: Sequence[str] = ()
    choices: Sequence[Mapping[str, Any]] = ()


def question_json(question: Question, prose: Prose) -> dict[str, object]:
    has_a_right_choice = any(choice.get("right") for choice in question.choices)
    assert has_a_right_choice if question.choices else question.why, "It needs an answer."
    return {
        "kind": "question",
        "ask": prose.line(question.ask),
        "choices": [
            {
                "label": prose.unmarked(choice["label"]),
                "why": prose.line(choice["why"]),
                "right": choice.get("right", False),
            }
            for choice in question.choices
        ],
        "answers": [filled(answer, prose.names) for answer in question.answers],
        "why": prose.blocks(question.why),
    }
