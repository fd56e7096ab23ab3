"""Each chapter in a longer language, made from the catalogue, hides and misses no text."""

import functools
import json
import os
import subprocess
import sys

import pytest
from babel.messages.mofile import write_mo
from playwright.sync_api import expect

from browser.driver import Driver, new_profile, script
from pseudo_language import english_words, lengthened, translate
from repetend.kit.chapter import Example
from repetend.lessons import MODULES, all_lessons
from repetend.playback.quiz import quiz
from support import ENVIRONMENT, ROOT

pytestmark = pytest.mark.built
STEPS = 6
SAID = "(message) => repetendTranslation.gettext(message)"
TRANSLATION = """((strings) => { self.repetendTranslation = {
  gettext: (message) => strings[message] ?? message,
  ngettext: (one, many, n) => strings[one]?.[n === 1 ? 0 : 1] ?? many,
} })(%s)"""


@pytest.fixture(scope="module")
def translated(launch, built, tmp_path_factory):
    from sitebuild.messages import all_uses, catalogue_of  # noqa: PLC0415 - it needs node

    catalogue, compiled = translate(catalogue_of(all_uses())), tmp_path_factory.mktemp("mo") / "mo"
    with compiled.open("wb") as file:
        write_mo(file, catalogue)
    strings = {item.id[0] if item.pluralizable else item.id: item.string for item in catalogue}
    program = [sys.executable, "-m", "browser.translated_site", built, compiled]
    path = os.pathsep.join(str(ROOT / folder) for folder in ("pysrc", "tests"))
    with subprocess.Popen(
        program,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=ENVIRONMENT | {"PYTHONPATH": path},
    ) as host:
        profile = new_profile(launch("chromium", is_brief=False))
        site = Driver(profile, host.stdout.readline().decode().strip())
        site.page.add_init_script(TRANSLATION % json.dumps(strings))
        yield site
        site.page.context.close()


@pytest.fixture
def site(translated):
    translated.reset()
    yield translated
    assert translated.faults == []


def button(site, english):
    return site.button(lengthened(english))


@functools.cache
def not_messages():
    """An article's title is translated with its file, and some examples are named by their text."""
    from sitebuild.articles.source import blocks_of  # noqa: PLC0415

    return {head.fields["title"] for name in MODULES for head in blocks_of(name)[:1]} | {
        example.text
        for lesson in all_lessons()
        for chapter in lesson.chapters
        for example in lesson.examples_for(chapter)
    }


def faults_at(site, example):
    """The words of the input are nobody's to translate."""
    seen = site.page.evaluate(script("language_faults.js"))
    layout = site.page.evaluate(script("layout_faults.js"), None)
    own = " ".join([example.text, *example.options.values()])
    missed = [
        f'"{text.strip()[:80]}" has English: {word}'
        for text in seen["texts"]
        for word in english_words(text)
        if word not in own and text.strip() not in not_messages()
    ]
    return [*missed, *seen["cut"], *layout]


def faults_of_steps(site, lesson, chapter):
    example = lesson.examples_for(chapter)[0]
    site.open(lesson.name, chapter=chapter.name)
    for step in site.spread(STEPS):
        site.slide_to(step)
        yield from faults_at(site, example)


def faults_of_a_question(site, lesson, chapter):
    (asked,) = quiz(lesson, [chapter], 1, seed=1)
    site.follow(asked.link)
    button(site, "Skip").wait_for()
    yield from faults_at(site, asked.example)
    wrong = [at for at, choice in enumerate(asked.question.choices, 1) if not choice.right]
    if wrong:
        site.page.keyboard.press(str(wrong[0]))
    else:
        answer = asked.question.answers[0]  # It may be a message, such as “none”.
        site.page.locator(".entry-row input").fill(site.page.evaluate(SAID, answer))
        site.page.keyboard.press("Enter")
    site.page.locator(".verdict.good, .verdict.bad").wait_for()
    yield from faults_at(site, asked.example)


def faults_of_a_challenge(site, lesson, challenge):
    for level in (challenge.examples[0], challenge.examples[-1]):
        site.open(f"{lesson.name}/challenge", text=level.text, **level.options)
        move = site.page.locator(".entry-row input")
        move.fill("?")
        yield from faults_at(site, level)
        move.press("Enter")
        site.page.locator(".verdict").wait_for()
        yield from faults_at(site, level)
        button(site, challenge.finish).click()
        expect(move).to_have_count(0)
        yield from faults_at(site, level)


@pytest.mark.parametrize("lesson", all_lessons(), ids=lambda lesson: lesson.name)
@pytest.mark.usefixtures("unpainted")
def test_no_text_is_missed_or_clipped(site, lesson):
    tours = [(faults_of_steps, chapter) for chapter in lesson.chapters]
    tours += [(faults_of_a_question, item) for item in lesson.chapters if item.asked_events]
    tours += [(faults_of_a_challenge, lesson.challenge)] if lesson.challenge else []
    faults = {
        f"{chapter.name}: {fault}"
        for tour, chapter in tours
        for fault in tour(site, lesson, chapter)
    }
    assert not faults, "\n".join(" ".join(fault.split()) for fault in sorted(faults))


@pytest.mark.parametrize("opener", ["Share", "Export"])
def test_no_text_of_a_dialog_is_missed_or_clipped(site, opener):
    site.open("sequitur", text="abab", step=5)
    site.at_step(5)
    button(site, opener).click()
    expect(site.page.get_by_role("dialog")).to_be_visible()
    assert faults_at(site, Example("", "abab", "")) == []


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        ("title.textContent = 'The grammar'", '"The grammar" has English'),
        ("title.title = 'Look here'", '"Look here" has English'),
        ("title.style.cssText = 'width: 2em; overflow: hidden'", "is cut off by h2"),
        ("title.closest('.card').querySelector('text.label').setAttribute('x', -999)", "by svg"),
        ("note.style.cssText = 'position: absolute; text-align: left'", "runs into"),
        ("document.documentElement.lang = 'en'", "is cut off by nav"),
    ],
)
def test_the_check_sees_each_kind_of_fault(site, damage, fault):
    site.open("denoise", chapter="choose-k", step=3)
    site.at_step(3)
    nothing_typed = Example("", "", "")
    assert faults_at(site, nothing_typed) == []
    parts = "document.querySelectorAll('.pictures header > *')"
    site.page.evaluate(f"() => {{ const [title, note] = {parts}; {damage} }}")
    found = faults_at(site, nothing_typed)
    site.page.goto("about:blank")
    assert any(fault in one for one in found), found
