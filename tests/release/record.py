"""Record what a release does. Run it in `tests`, against a checkout of that release:

PYTHONPATH=CHECKOUT/pysrc python -m release.record CHECKOUT/.cache/site

It overwrites `recorded`. A value there changes only for a corrected wrong result.
"""

import json
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

import repetend
from browser.driver import Driver, new_profile, script
from release import cases, observe
from repetend.lessons import all_lessons
from sitebuild.browsers import find_chromium
from support import serving


def write(name, rows):
    lines = ",\n".join(json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows)
    (observe.RECORDED / f"{name}.json").write_text(f"[\n{lines}\n]\n", "utf-8")


def run_of(lesson, chapter, text, options):
    return {"lesson": lesson.name, "chapter": chapter.name, "text": text, "options": options}


def commands():
    chapters = {lesson.name: [item.name for item in lesson.chapters] for lesson in all_lessons()}
    for words in sorted(cases.commands(chapters)):
        files = {word: cases.FILES[word] for word in words if word in cases.FILES}
        yield {"words": words, "files": files, "gives": observe.command(words, files)}


def chapters():
    for lesson in all_lessons():
        for chapter in lesson.chapters:
            first = lesson.examples_for(chapter)[0]
            defaults = {option.name: option.default for option in chapter.own_options()}
            run = run_of(lesson, chapter, first.text, first.options)
            yield {"run": run, "is_first": chapter is lesson.chapters[0], "defaults": defaults}


def steps():
    for lesson in all_lessons():
        for chapter in lesson.chapters:
            inputs = [(item.text, item.options) for item in lesson.examples_for(chapter)]
            if chapter.name not in ("growth", "counts", "experiments", "pictures"):
                inputs += cases.own_inputs(lesson.name)
            for run in (run_of(lesson, chapter, *given) for given in inputs):
                yield {"run": run, "gives": observe.steps(run)}


def offered(value):
    """The views that a frame's pagers and links lead to."""
    if isinstance(value, dict):
        for go in filter(None, map(value.get, ("go", "next", "previous"))):
            if all(key.startswith("view.") for key in go):
                yield {key[5:]: part for key, part in go.items() if part}
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from offered(part)


def views():
    """For each chapter and each key, one link in which that key changes what is shown."""
    for lesson in all_lessons():
        for chapter in lesson.chapters:
            text, options = cases.long_input(lesson.name)
            options = options | ({"naming": "doubling"} if chapter.name == "naming" else {})
            if lesson.name == "motifs":
                text = (
                    text[:31] if chapter.name != "bases" else "ACGTGGTCAGATTCGA" + "bdefhijklmnop"
                )
            run, seen = run_of(lesson, chapter, text, options), set()
            last = observe.steps(run)["steps"]
            for step in ["end", *sorted({last * part // 40 for part in range(40)})]:
                frame = observe.answers(run, step)["frame"]["frame"]
                usual = observe.shown(run, step, {})
                for view in reversed(list(offered(frame))):
                    if (*view,) not in seen and (gives := observe.shown(run, step, view)) != usual:
                        seen.add((*view,))
                        yield {"run": run, "step": step, "view": view, "gives": gives}


def stored(site):
    site.open("pointers/write")
    site.page.get_by_role("textbox", name="Your code").fill("# déjà vu\nb = 4")
    drafts = site.page.evaluate("({...localStorage})")
    site.open("pointers", chapter="bits", **{"min-length": 3})
    content = "déjà vu, ".encode("cp1252") * 5
    site.choose_file({"name": "old-notes.txt", "mimeType": "text/plain", "buffer": content})
    site.page.get_by_text("45 characters").wait_for()
    site.slide_to(4)
    links = [site.page.url.split("#")[1]]
    site.button("Share").click()
    saved = json.loads(site.download("Save this step").read_text("utf-8"))
    site.open("sequitur")
    site.type("la" * 10_001)
    site.says("20,002")
    site.button("Next step").click()
    site.at_step(1)
    links.append(site.page.url.split("#")[1])
    kept = site.page.evaluate(script("kept_inputs.js"), [])
    yield {"drafts": drafts, "saved step": saved, "kept": kept, "links": links}


if __name__ == "__main__":
    write("commands", commands())
    write("calls", ({"call": call, "gives": observe.call(call)} for call in cases.calls()))
    names = sorted(set(repetend.__all__) - {"InputError"})
    write("signatures", ({"function": name, "gives": observe.parameters(name)} for name in names))
    for part in (chapters, steps, views):
        write(part.__name__, part())
    with serving(Path(sys.argv[1])) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        write("stored", stored(Driver(new_profile(browser), address)))
