import random
import re

import pytest
from playwright.sync_api import expect

from repetend.algorithms.steps import result_of
from repetend.lessons import all_lessons, lesson_named
from repetend.playback import open_run
from support import data_file, typed_for

pytestmark = pytest.mark.built


@pytest.fixture(params=["chromium", "firefox"])
def browser_name(request):
    return request.param


def counted(text):
    playback = open_run(lesson_named("sequitur"), None, text, {})[0]
    result_of(playback.count())
    return playback


def test_the_home_page_shows_each_lesson_with_a_picture(site):
    site.open("")
    for lesson in all_lessons():
        card = site.page.get_by_role("listitem").filter(has_text=lesson.summary)
        expect(card.locator("picture-canvas > :is(svg, div, raster-view)")).to_be_visible()
    site.page.get_by_role("main").get_by_role("link", name="Open the player").first.click()
    site.at_step(0)
    expect(site.button("Play")).to_be_visible()


def test_typed_text_steps_in_python_by_button_and_by_key(site):
    site.open("sequitur", step=5)
    site.type("row row row")
    site.says("11 symbols")
    site.at_step(0)
    site.python_is("ready")
    history = site.page.evaluate("history.length")
    site.button("Next step").click()
    site.at_step(1)
    last = counted("row row row").total
    presses = [("ArrowRight", 2), ("PageDown", 3), ("ArrowLeft", 2), ("PageUp", 1), ("End", last)]
    for key, step in [*presses, ("ArrowLeft", last - 1), ("Home", 0), ("ArrowRight", 1)]:
        site.page.keyboard.press(key)
        site.at_step(step)
    expect(site.page).to_have_url(f"{site.url}#/sequitur?text=row%20row%20row&step=1")
    site.button("Previous step").click()
    site.at_step(0)
    assert site.page.evaluate("history.length") == history


@pytest.mark.parametrize("text", ["ABCABC", "xyzxyz"], ids=["prebuilt", "python"])
def test_stepping_by_main_event_follows_the_marks(site, text):
    site.open("sequitur", text=text)
    marks = counted(text).marks()
    expect(site.page.locator(".marks i")).to_have_count(len(marks))
    site.page.get_by_label("Move by").select_option("Main events")
    for name, step in [*(("Next step", mark) for mark in marks), ("Previous step", marks[-2])]:
        site.button(name).click()
        site.at_step(step)
    site.page.get_by_label("Move by").select_option("Every detail")


def test_space_plays_to_the_end_and_stops(site):
    site.open("sequitur", text="abab")
    site.page.get_by_label("Speed").select_option("Fastest")
    site.button("Next step").click()
    site.page.keyboard.press("Space")
    site.at_step(counted("abab").total)
    expect(site.button("Play")).to_be_visible()


@pytest.mark.parametrize("lesson", all_lessons(), ids=lambda lesson: lesson.name)
def test_every_lesson_steps_to_the_end_of_a_typed_text(site, lesson):
    site.open(lesson.name)
    site.type(typed_for(lesson.name, "0110101100"))
    site.at_step(0)
    opening = site.narration.text_content()
    site.page.keyboard.press("End")
    expect(site.narration).not_to_have_text(opening)
    assert site.alert.count() == 0


def test_chapters_share_the_input_and_options_have_controls(site):
    site.open("sequitur", text="xaaay")
    site.page.get_by_role("link", name="Break it").click()
    site.page.get_by_label("Switch off").select_option("the overlap check")
    site.says("the overlap check switched off")
    expect(site.input).to_have_value("xaaay")
    site.page.go_back()
    site.says("rule utility switched off")


def test_one_pane_shows_the_pseudocode_and_opens_its_python(site):
    site.open("pointers", text="abab", step=3)
    pane = site.picture("Explanation")
    expect(pane.locator(".fold[aria-current]")).to_have_text("find every earlier copy")
    expect(pane.locator(".python [aria-current]")).to_contain_text(
        "yield Searched(position, copies)"
    )
    expect(pane.locator(".locals")).to_contain_text("position2")
    pane.get_by_role("button", name="earlier_copies").click()
    pane.get_by_role("button", name="match_length").click()
    expect(pane).to_contain_text("if text[start + length] != text[position + length]:")
    expect(pane).not_to_contain_text("best = best_of(copies)")
    pane.get_by_role("button", name="take the longest").click()
    expect(pane).to_contain_text("best = best_of(copies)")
    assert pane.locator(".outline").evaluate("pane => pane.scrollWidth <= pane.clientWidth")
    site.button("Go to the result").click()
    expect(pane.locator("[aria-current]")).to_have_text(
        ["Return the tokens, which stand for the text"]
    )


def test_the_pane_says_when_a_twin_is_running(site):
    site.open("pointers", text="ab" * 1001, step=1)
    expect(site.picture("Explanation")).to_contain_text("A faster twin of this code is running")
    expect(site.page.locator(".python [aria-current]")).to_contain_text("yield SentLiteral")


def test_pointing_at_a_rule_lights_it_in_every_picture(site):
    site.open("sequitur", text="abab", step="end")
    site.picture("Grammar").locator("[data-key]").first.hover()
    for title in ("Hierarchy", "Digram index"):
        expect(site.picture(title).locator(".cell[data-lit]")).to_have_count(2)


def test_an_empty_input_gets_a_prompt(site):
    site.open("sequitur")
    site.type("")
    site.says("Type some text")


@pytest.mark.parametrize(
    ("path", "values", "named"),
    [
        ("sequel", {}, "sequel"),
        ("sequitur", {"colour": "red"}, "colour"),
        ("sequitur", {"chapter": "nine"}, "nine"),
        ("sequitur", {"step": "soon"}, "soon"),
        ("sequitur", {"chapter": "break", "without": "care"}, "without"),
    ],
)
def test_a_bad_link_names_its_fault_and_keeps_the_input(site, path, values, named):
    site.open(path, text="my own", **values)
    expect(site.alert).to_contain_text(named)
    expect(site.input).to_have_value("my own")
    site.at_step(0)


def test_cancel_stops_a_long_run_and_stepping_goes_on(site):
    text = "".join(random.Random(13).choices("abcdefgh", k=400_000))
    site.open("sequitur")
    site.choose_file({"name": "long", "mimeType": "text/plain", "buffer": text.encode()})
    site.says("read 400,000 symbols")
    site.page.keyboard.press("End")
    expect(site.page.get_by_role("progressbar", name="Working")).to_be_visible()
    site.button("Cancel").click()
    expect(site.page.get_by_role("progressbar")).to_have_count(0)
    site.at_step(0)
    site.button("Next step").click()
    site.at_step(1)


def test_a_book_steps_at_its_start_middle_and_end(site):
    book = data_file("canterbury/alice29.txt")
    last = counted(book.read_bytes()).total
    site.open("sequitur")
    site.choose_file(book)
    expect(site.narration).to_contain_text(re.compile(r"read 148,\d{3} symbols"))
    site.button("Next step").click()
    site.at_step(1)
    site.page.keyboard.press("End")
    site.at_step(last)
    site.button("Previous step").click()
    site.at_step(last - 1)
    site.slider.fill(str(last // 2))
    site.at_step(last // 2)
    for name, step in [("Next step", 1), ("Previous step", 0), ("Previous step", -1)]:
        site.button(name).click()
        site.at_step(last // 2 + step)
