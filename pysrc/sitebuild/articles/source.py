"""An article's Markdown file, cut into its head, its prose and its blocks of TOML."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import repetend.lessons

LESSONS = Path(repetend.lessons.__file__).resolve().parent
BLOCK = re.compile(r"^```(head|figure|question|terms)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class Block:
    kind: str
    line: int
    prose: str
    fields: dict[str, Any]


def file_of(lesson: str) -> Path:
    return LESSONS / lesson / "article.md"


def blocks_of(lesson: str) -> list[Block]:
    """A lesson with no article has none."""
    file = file_of(lesson)
    text = file.read_text("utf-8") if file.exists() else ""
    blocks, done = [], 0

    def line_at(position: int) -> int:
        return text.count("\n", 0, position) + 1

    for found in BLOCK.finditer(text):
        blocks.append(Block("prose", line_at(done), text[done : found.start()], {}))
        try:
            blocks.append(Block(found[1], line_at(found.start()), "", tomllib.loads(found[2])))
        except tomllib.TOMLDecodeError as error:
            error.add_note(f"In the block at line {line_at(found.start())} of {file}")
            raise
        done = found.end()
    blocks.append(Block("prose", line_at(done), text[done:], {}))
    return [block for block in blocks if block.kind != "prose" or block.prose.strip()]
