"""The page's side of Python. Only JSON crosses the boundary.

The worker hands over a request, then calls `work` in short slices until it is idle.
A newer request replaces an older one between two slices, which is how Cancel works.
"""

import json
import time
from collections.abc import Iterator
from dataclasses import replace
from typing import NotRequired, TypedDict

from repetend.engines.work import Work
from repetend.errors import InputError
from repetend.frames import to_json
from repetend.inputs import Text, TooLongError
from repetend.kit.lesson import WrongChapterError
from repetend.kit.options import Settings
from repetend.lessons import lesson_named, tasks_of
from repetend.messages import say
from repetend.playback import END, Playback, open_run
from repetend.playback.still import Still

HEAD_START = 0.02  # seconds of counting before a run's first frame, enough for a short run
REPORT_EVERY = 0.1


class Run(TypedDict):
    lesson: str
    chapter: str
    text: NotRequired[str]
    file: NotRequired[str]
    options: dict[str, str]
    asks: NotRequired[bool]


class Request(TypedDict):
    id: int
    run: Run
    step: int | str
    move: int
    main: bool
    view: dict[str, str]
    want: NotRequired[
        str
    ]  # if not a frame: json, latex, csv, questions, another, check or a format
    options: NotRequired[dict[str, str]]  # for that


class Session:
    def __init__(self) -> None:
        self._files: dict[str, bytes] = {}
        self._opened: tuple[Run, Playback, dict[str, object]] | None = None
        self._job: Iterator[object] | None = None
        self._id = 0
        self._outbox: list[str] = []
        self._reported = 0.0

    def keep_file(self, name: str, content: memoryview) -> None:
        self._files = {name: bytes(content)}

    def ask(self, request_json: str) -> None:
        request: Request = json.loads(request_json)
        self._id = request["id"]
        self._job = self._serve(request) if "want" in request else self._answer(request)
        self._reported = time.monotonic()

    def cancel(self) -> None:
        self._job = None

    def work(self, seconds: float) -> str:
        """Work for a while. Return the messages for the page, the last being `idle` if so."""
        deadline = time.monotonic() + seconds
        try:
            for _ in self._job or ():
                if self._outbox or time.monotonic() > deadline:
                    break
            else:
                self._job = None
        except WrongChapterError as error:
            self._fail(str(error), chapter=error.wanted)
        except InputError as error:
            self._fail(str(error), error.limit if isinstance(error, TooLongError) else None)
        except MemoryError:
            self._fail(say("This input needs more memory than the browser has. Try a shorter one."))
        if self._job is None:
            self._send("idle")
        messages, self._outbox = self._outbox, []
        return f"[{','.join(messages)}]"

    def _answer(self, request: Request) -> Iterator[object]:
        playback, about = self._open(request["run"])
        step = _step(request)

        def find() -> Iterator[float]:
            nonlocal step
            step = yield from playback.move(step, request["move"], main=request["main"])
            step, frame = yield from playback.frame(step, request["view"])
            head = self._message("frame", step="end" if step == END else step, **about)
            self._send_count(playback)
            self._outbox.append(f'{head[:-1]},"frame":{frame}}}')

        yield from self._reporting(find())
        yield None
        yield from playback.prepare_back(step) if step != END else ()
        for done in playback.count():
            if self._report_is_due():
                self._send_count(playback, done)
            yield None
        self._send_count(playback)
        yield from playback.prepare_back(step)

    def _serve(self, request: Request) -> Iterator[object]:
        def find() -> Iterator[float]:
            self._send("value", value=(yield from self._value(request)))

        return self._reporting(find())

    def _value(self, request: Request) -> Work[object]:
        # These are imported here to keep start-up short.
        from repetend.grading import checker, pictures  # noqa: PLC0415

        from . import services  # noqa: PLC0415

        run, want, options = request["run"], request["want"], request.get("options", {})
        if want == "check":
            verdict = yield from checker.check(run["text"], tasks_of(run["lesson"]))
            return {**verdict.in_words(), "pictures": pictures.pictures_of(verdict.failure)}
        lesson, playback = lesson_named(run["lesson"]), self._open(run)[0]
        if want == "another":
            return vars((yield from services.another(lesson, run["chapter"], options["seed"])))
        if want == "csv" and isinstance(playback, Still):
            return (yield from playback.csv(request["view"]))
        if want == "questions":
            return (yield from services.worksheet_steps(playback))
        report = yield from services.report_of(lesson, self._source(run), options)
        if want == "json":
            return services.as_json(report)
        if want in report.formats:
            return report.formats[want]
        report = (yield from playback.report()) or report
        return services.as_latex(
            report, (yield from playback.scene(_step(request), request["view"]))
        )

    def _reporting(self, work: Iterator[float]) -> Iterator[None]:
        for done in work:
            if self._report_is_due():
                self._send("progress", done=round(done, 3))
            yield None

    def _source(self, run: Run) -> str | bytes:
        return self._fitted(run)[0]

    def _fitted(self, run: Run) -> tuple[str | bytes, str]:
        """The input, and a note if it is a picture that the page has changed."""
        if "file" not in run:
            return run["text"], ""
        content, most_pixels = self._files[run["file"]], lesson_named(run["lesson"]).most_pixels
        if not most_pixels or run["options"].get("bytes") in ("1", "true"):
            return content, ""
        from .pictures import fitted  # noqa: PLC0415 - to keep start-up short

        return fitted(content, most_pixels)

    def _open(self, run: Run) -> tuple[Playback, dict[str, object]]:
        if self._opened is None or self._opened[0] != run:
            self._opened = None
            playback, text, settings = self._start(run)
            problems = [str(item) for item in settings.problems]
            about = {
                "note": text.note,
                "choices": text.choices,
                "problems": problems,
                "isPicture": bool(text.picture),
            }
            self._opened = run, playback, dict(about)
            deadline = time.monotonic() + HEAD_START
            for _ in playback.count():
                if time.monotonic() > deadline:
                    break
        return self._opened[1:]

    def _start(self, run: Run) -> tuple[Playback, Text, Settings]:
        source, note = self._fitted(run)
        playback, text, settings = open_run(
            lesson_named(run["lesson"]),
            run["chapter"],
            source,
            run["options"],
            asks=run.get("asks", False),
        )
        return playback, replace(text, note=note or text.note), settings

    def _report_is_due(self) -> bool:
        due = time.monotonic() > self._reported + REPORT_EVERY
        if due:
            self._reported = time.monotonic()
        return due

    def _send_count(self, playback: Playback, done: float = 0) -> None:
        self._send(
            "count",
            steps=playback.counted,
            complete=playback.total is not None,
            marks=playback.marks(),
            done=round(done, 3),
        )

    def _fail(self, message: str, limit: int | None = None, **remedy: str) -> None:
        self._job = self._opened = None
        self._send("problem", message=message, limit=limit, **remedy)

    def _send(self, kind: str, **fields: object) -> None:
        self._outbox.append(self._message(kind, **fields))

    def _message(self, kind: str, **fields: object) -> str:
        return to_json({"kind": kind, "id": self._id, **fields})


def _step(request: Request) -> int:
    return END if request["step"] == "end" else int(request["step"])
