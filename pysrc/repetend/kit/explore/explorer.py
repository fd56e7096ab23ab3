"""A chapter with no steps: it searches the whole input, and shows what it found."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar, Never

from repetend.engines.work import Work
from repetend.frames import Cell, Panel, Passages, Rich, Scene
from repetend.kit.chapter import Chapter
from repetend.kit.view import View
from repetend.messages import passage, say

from .findings import Findings
from .overview import overview, reading_at
from .passages import excerpt, passages
from .results import matching, results_table


class Explorer(Chapter[object, Findings]):
    name = "explore"
    title = say("Explore")
    why: ClassVar[Sequence[str]] = ()
    main_events = ()

    @abstractmethod
    def steps(self) -> Work[Findings]: ...

    def opening(self, view: View) -> Never:
        raise TypeError(self.name)

    def scene(self, event: object, view: View) -> Never:
        raise TypeError(self.name)

    def ending(self, findings: Findings, view: View) -> Scene:
        listed = matching(findings, view)
        chosen = listed[0] if listed else None
        if view.get("chosen") and listed:
            wanted = view.number("chosen", listed[0], len(findings.names))
            chosen = wanted if wanted in listed else chosen
        pictures = [
            overview(findings, chosen, view),
            results_table(findings, listed, chosen, view),
            _close_up(findings, chosen, view),
        ]
        return Scene(
            passage(findings.caveat, self._told(findings, chosen, view)),
            pictures,
            split=0.36,
            working=() if chosen is None else findings.working(chosen),
        )

    def _told(self, findings: Findings, chosen: int | None, view: View) -> Rich:
        if chosen is not None:
            return findings.sentence(chosen)
        if not self.text:
            return say("Type some text in the box above, or open a file.")
        if not findings.names:
            return findings.nothing_found()
        typed = Cell(view.get("find")[:40], "pattern")
        return say("No result matches {text}. Try a shorter piece of it.", text=typed)


def _close_up(findings: Findings, chosen: int | None, view: View) -> Panel:
    for lane in reversed(range(len(findings.lanes))):
        if (position := reading_at(findings, lane, view)) is not None:
            return excerpt(findings, lane, position, chosen)
    if chosen is None:
        return Passages(title=say("Its places"), passages=[], empty=say("No result is chosen."))
    panel = findings.detail(chosen, view) or passages(findings, chosen, view)
    panel.actions = findings.actions(chosen)
    return panel
