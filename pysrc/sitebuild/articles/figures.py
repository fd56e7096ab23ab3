"""A figure: some steps of a real run, or a scene with one thing to change."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import quote, urlencode

from repetend.algorithms.steps import result_of
from repetend.frames import Scene, to_json
from repetend.kit.chapter import Example
from repetend.kit.lesson import Lesson
from repetend.playback import END

from ..runs import run_of
from .prose import Prose
from .stills import still

Json = dict[str, Any]


@dataclass(frozen=True)
class Figure:
    """The fields of a `figure` block. docs/writing-an-article.md explains them."""

    caption: str
    chapter: str = ""
    example: str = ""
    text: str | None = None
    data: str = ""
    options: Mapping[str, object] = field(default_factory=dict)
    view: Mapping[str, object] = field(default_factory=dict)
    steps: Sequence[int | str] = ("end",)
    pictures: Sequence[int] = ()
    sentences: Sequence[str] | str = ()
    draw: str = ""
    slider: str = ""
    vary: str = ""
    values: Sequence[object] = ()
    start: int = 0
    abreast: bool = False
    notes: bool = True


def figure_json(figure: Figure, lesson: Lesson, prose: Prose) -> Json:
    slides, scenes = [], list(_scenes(figure, lesson, prose.names))
    sentences = figure.sentences or [""] * len(scenes)
    sentences = [sentences] * len(scenes) if isinstance(sentences, str) else sentences
    for told, (scene, link, value) in zip(sentences, scenes, strict=True):
        panels = [*scene["pictures"], *filter(None, [scene.get("status")])]
        chosen = [panels[at - 1] for at in figure.pictures] or scene["pictures"]
        slide = {"pictures": [still(panel, notes=figure.notes) for panel in chosen], "link": link}
        if told:
            slide["html"] = prose.line(told, value=value)
        elif figure.sentences or scenes[1:]:
            slide |= still({key: scene[key] for key in ("sentence", "working") if key in scene})
        slides.append(slide | {"value": str(value)})
    return {
        "kind": "figure",
        "caption": prose.line(figure.caption),
        "slides": slides,
        "slider": figure.slider,
        "start": figure.start,
        "abreast": figure.abreast,
    }


def _scenes(
    figure: Figure, lesson: Lesson, names: Mapping[str, Any]
) -> Iterator[tuple[Json, str, object]]:
    for value in figure.values or [None]:
        varied = _with(figure, figure.vary, value)
        chapter, example = lesson.chapter_named(varied.chapter).name, _example(varied, lesson)
        view = {key: str(part) for key, part in varied.view.items()}
        if figure.draw:
            made = names[figure.draw](*[value][: len(figure.values)])
            link = _link(lesson, chapter, example, varied.steps[0], view)
            for scene in [made] if isinstance(made, Scene) else made:
                yield json.loads(to_json(scene)), link, value
            continue
        for step in varied.steps:
            wanted = END if step == "end" else int(step)
            reached, frame = result_of(run_of(lesson.name, chapter, example).frame(wanted, view))
            assert reached != END or wanted == END, f"The run ends before step {step}."
            yield json.loads(frame)["scene"], _link(lesson, chapter, example, step, view), value


def _with(figure: Figure, part: str, value: Any) -> Figure:
    if part in ("text", "chapter", "example", "data"):
        return replace(figure, **{part: value})
    if part.startswith("view."):
        return replace(figure, view={**figure.view, part.removeprefix("view."): value})
    return replace(figure, options={**figure.options, part: value}) if part else figure


def _example(figure: Figure, lesson: Lesson) -> Example:
    if figure.text is not None:
        example = Example("", figure.text, "")
    elif figure.data:
        example = Example.real(figure.data, "")
    else:
        examples = lesson.examples_for(lesson.chapter_named(figure.chapter))
        example = {item.title: item for item in examples}[figure.example or examples[0].title]
    options = {name: str(value) for name, value in figure.options.items()}
    return replace(example, options={**example.options, **options})


def _link(
    lesson: Lesson, chapter: str, example: Example, step: object, view: Mapping[str, str]
) -> str:
    source = {"data": example.data} if example.data else {"text": example.text}
    parts = {"chapter": chapter, **source, **example.options, "step": str(step)}
    parts |= {f"view.{key}": value for key, value in view.items()}
    return f"#/{lesson.name}?{urlencode(parts, quote_via=quote)}"
