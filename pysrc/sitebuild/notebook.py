"""The notebook's player as one script, which holds its styles and what it knows of the lessons."""

import json
import re
from pathlib import Path
from typing import Any

from repetend.notebook.kernel import LONGEST_TEXT_TO_SEND
from repetend.notebook.script import SCRIPT

# In a shadow root, `rem` would still follow the notebook's own type, so it becomes pixels.
REM_PX = 15
REM_PX_IN_QUERIES = 13  # A cell is narrower than a window, and should still have two columns.


def write_script(bundle: str, styles: str, catalogue: Path) -> None:
    built = {"styles": for_a_cell(styles), "catalogue": _needed(json.loads(catalogue.read_bytes()))}
    SCRIPT.parent.mkdir(exist_ok=True)
    head = json.dumps(built, ensure_ascii=False, separators=(",", ":"))
    SCRIPT.write_text(f"const BUILT = {head};\n{bundle}", "utf-8")


def _needed(catalogue: dict[str, Any]) -> dict[str, Any]:
    """A notebook has no articles, exercises or challenges, and knows only a short example."""
    for lesson in catalogue["lessons"]:
        lesson.update(article=None, tasks=[], challenge=None)
        for chapter in lesson["chapters"]:
            examples = chapter["examples"]
            examples[:] = [item for item in examples if len(item["text"]) <= LONGEST_TEXT_TO_SEND]
    return catalogue


def for_a_cell(styles: str) -> str:
    """The site's minified styles, with the player's element in the place of the window."""
    changes = {
        r"@media screen and \(prefers-color-scheme: ?dark\)\{:root:not\(\.on-paper\)": (
            "@media screen{:host([data-dark])"
        ),
        r":root\b(?!\.)": ":host",
        r"(?<=[{}])body(?=\{)": ".lesson",
        r'"?(Atkinson Hyperlegible Next|JetBrains Mono)"?': r'"Repetend \1"',
        r"(?<=\d)d?v([wh])\b": r"cq\1",
    }
    # The fonts are set aside, since base 64 can spell anything.
    parts = re.split(r"(url\([^)]*\))", styles)
    for at in range(0, len(parts), 2):
        parts[at] = re.sub(r"@media ?([^{]*(?:width|height)[^{]*)", _container_query, parts[at])
        for pattern, replacement in changes.items():
            parts[at] = re.sub(pattern, replacement, parts[at])
        parts[at] = _in_pixels(parts[at], REM_PX)
    return "".join(parts)


def _container_query(found: re.Match[str]) -> str:
    cases = (f"({case})" for case in _in_pixels(found[1], REM_PX_IN_QUERIES).split(","))
    return f"@container {' or '.join(cases)}"


def _in_pixels(styles: str, size: int) -> str:
    return re.sub(r"(\d*\.?\d+)rem\b", lambda found: f"{float(found[1]) * size:g}px", styles)
