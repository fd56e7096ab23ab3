"""A picture of the player, as a figure shows it: with nothing that would change the run."""

from collections.abc import Iterable, Iterator
from typing import Any

CONTROLS = ("go", "pager", "actions", "drag")
GAP = "∘"


def still(part: Any, *, notes: bool = True) -> Any:
    if isinstance(part, list):
        return [still(item) for item in part]
    if not isinstance(part, dict):
        return part
    if part.keys() >= {"label", "go"} and "id" not in part:
        return "" if "view.made" in part["go"] else still(part["label"])
    kept = {name: still(value) for name, value in part.items() if name not in CONTROLS}
    if part.get("kind") == "raster":
        kept.pop("key", None)
    if not notes or part.get("kind") == "overview":  # An overview's note says how to drag it.
        kept.pop("note", None)
    return kept


def lights_in(panel: dict[str, Any], names: Iterable[str]) -> dict[str, list[str]]:
    """For each name in the prose, the cells of a tape that spell it."""
    tracks = [track["cells"] for track in panel.get("tracks", ())]
    found = {name: [id_ for cells in tracks for id_ in _spelling(name, cells)] for name in names}
    return {name: ids for name, ids in sorted(found.items()) if ids}


def _spelling(name: str, cells: list[dict[str, Any]]) -> Iterator[str]:
    items = name.split() if " " in name else list(name)
    for start in range(len(cells) - len(items) + 1):
        pairs = list(zip(items, cells[start:], strict=False))
        if all(item in (GAP, placed["cell"]["text"]) for item, placed in pairs):
            yield from (placed["id"] for item, placed in pairs if item != GAP)
