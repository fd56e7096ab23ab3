"""Making the parts of a picture answer to the reader's finger, or stop answering."""

from collections.abc import Callable, Mapping
from dataclasses import is_dataclass, replace
from operator import is_
from typing import Any, TypeVar

from repetend.frames import Cell, Chart, HeatMap, Link, Panel, Placed, Raster, Scene, Tape

from .view import select

ANSWER, MOVE = "answer", "move"  # the parts of the view that a question and a challenge hear
FLAT = (str, int, float, type(None), Cell)
Drawn = TypeVar("Drawn", bound=Panel | Scene)


def pointable(drawn: Drawn, values: Mapping[str, object], key: str = ANSWER) -> Drawn:
    """Pointing at the cell, row or tile with one of these ids gives its value."""

    def change(item: Any) -> object:
        is_wanted = hasattr(item, "go") and getattr(item, "id", None) in values
        return replace(item, go=select(key, values[item.id])) if is_wanted else item

    return _rebuilt(drawn, change)


def selectable(tape: Tape, numbers: Mapping[str, int], key: str = ANSWER) -> Tape:
    """The reader may select a stretch that begins and ends on cells with these ids."""

    def change(item: object) -> object:
        if isinstance(item, Placed) and item.id in numbers:
            return replace(item, end=numbers[item.id], go=None)
        return item

    return replace(_rebuilt(tape, change), selects=key)


def stilled(scene: Scene, *, hears: bool) -> Scene:
    """Nothing in it leads away from the question. If it `hears`, it still takes an answer."""
    kept = f"view.{ANSWER}" if hears else ""

    def change(item: Any) -> object:
        if isinstance(item, Link) and kept not in item.go:
            return item.label
        if isinstance(item, Panel):
            return _stilled_panel(item, hears=hears)
        if isinstance(item, Placed) and item.end is not None and not hears:
            return replace(item, end=None)
        return replace(item, go=None) if getattr(item, "go", None) and kept not in item.go else item

    return _rebuilt(replace(scene, status=None, sound=None), change)


def _stilled_panel(panel: Panel, *, hears: bool) -> Panel:
    actions = [action for action in panel.actions if isinstance(action, Link)]
    panel = replace(panel, pager=None, actions=actions or ())
    if isinstance(panel, Tape):
        return replace(panel, drag="", selects=panel.selects if hears else "")
    if isinstance(panel, Chart) and not hears:
        return replace(panel, asks=None)
    if isinstance(panel, Raster | HeatMap) and not (hears and panel.key.endswith(ANSWER)):
        return replace(panel, key="")
    return panel


def _rebuilt(drawn: Drawn, change: Callable[[Any], object]) -> Drawn:
    """A copy in which `change` has seen every record but the cells, the innermost first."""

    def copy(item: Any) -> Any:
        if isinstance(item, list | tuple):
            parts = [part if isinstance(part, FLAT) else copy(part) for part in item]
            return item if all(map(is_, parts, item)) else parts
        if not is_dataclass(item) or isinstance(item, type):
            return item
        changed = {
            name: new
            for name in item.__dataclass_fields__
            if not isinstance(old := getattr(item, name), FLAT) and (new := copy(old)) is not old
        }
        return change(replace(item, **changed) if changed else item)

    rebuilt: Drawn = copy(drawn)
    return rebuilt
