"""The playback of an Explore chapter or a challenge, whose only step is its result."""

from collections.abc import Iterator, Mapping

from repetend.engines.work import Work
from repetend.frames import Frame, Question, Scene, to_json
from repetend.kit.explore import Findings
from repetend.kit.explore.results import as_csv
from repetend.kit.view import View

from .cursor import END
from .playback import Playback


class Still(Playback):
    @property
    def total(self) -> int | None:
        return 0 if self._counter.finished else None

    def move(self, step: int, by: int, *, main: bool = False) -> Work[int]:
        yield from ()
        return END

    def frame(self, step: int, view: Mapping[str, str] | None = None) -> Work[tuple[int, str]]:
        return END, to_json(self._ending((yield from self._result()), View(view)))

    def prepare_back(self, step: int) -> Work[None]:
        yield from ()

    def scene(self, step: int, view: Mapping[str, str]) -> Work[Scene]:
        return super().scene(END, view)

    def questions(self) -> Iterator[tuple[int, Question] | float]:
        yield from ()

    def frames(self) -> Iterator[Frame | float]:
        yield self._ending((yield from self._result()), View())

    def csv(self, view: Mapping[str, str]) -> Work[str]:
        findings = yield from self._result()
        assert isinstance(findings, Findings)
        return (yield from as_csv(findings, View(view)))
