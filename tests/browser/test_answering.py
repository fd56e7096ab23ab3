"""Predict, the challenges, and what the home page remembers of them."""

import re

import pytest
from playwright.sync_api import expect

from browser.driver import LAPTOP, PHONE, script
from repetend.lessons import MODULES, lesson_named
from support import WITH_ARTICLES, command_json

pytestmark = pytest.mark.built
TIE = "abcdXabcdYabcd"


def question(site):
    return site.page.get_by_role("group", name="Question")


def step_to_question(site, step):
    site.at_step(step)
    site.button("Next step").click()
    expect(question(site)).to_be_visible()


def score_is(site, right, asked):
    expect(site.picture("Predict")).to_contain_text(f"Score: {right} of {asked}")


def end(site, number):
    return site.page.locator(f"[data-end='{number}']")


def drag(site, first, last):
    end(site, first).hover()
    site.page.mouse.down()
    end(site, last).hover()
    site.page.mouse.up()


def type_in(site, label, text):
    site.page.get_by_role("textbox", name=label).fill(text)
    site.page.keyboard.press("Enter")


def test_the_player_stops_plays_a_wrong_answer_out_and_then_plays_the_step(site):
    site.open("pointers", text=TIE, predict=1, step=8)
    step_to_question(site, 8)
    assert "earlier copies" not in site.narration.inner_text()
    assert site.axe_findings() == []
    site.page.keyboard.press("ArrowRight")
    site.at_step(8)
    type_in(site, "Your answer", "<b>five")
    expect(site.picture("Predict")).to_contain_text("<b>five is not a stretch")
    expect(site.page.get_by_role("textbox", name="Your answer")).to_have_value("<b>five")
    score_is(site, 0, 0)
    drag(site, 3, 0)
    site.says("the copy at 5 is as long, and nearer")
    expect(site.picture("Predict")).to_contain_text("of equally long ones the most recent")
    score_is(site, 0, 1)
    assert site.axe_findings() == []
    site.page.keyboard.press("ArrowRight")
    site.at_step(9)
    site.button("Previous step").click()
    site.at_step(8)
    site.button("Next step").click()
    site.at_step(9)
    score_is(site, 0, 1)


def test_an_answer_by_keys_scores_and_a_skip_or_one_after_skipping_ahead_does_not(site):
    site.open("pointers", text=TIE, predict=1, step=5)
    step_to_question(site, 5)
    site.button("Skip").click()
    site.at_step(6)
    expect(site.picture("Predict")).to_contain_text("Skipped. It emits ←5×4.")
    score_is(site, 0, 0)
    site.slider.fill("8")
    step_to_question(site, 8)
    for number in (5, 8):
        end(site, number).press("Enter")
    score_is(site, 1, 1)
    site.open("pointers", text=TIE, predict=1, step="end")
    site.says("The pointers cover")
    site.slider.fill("5")
    step_to_question(site, 5)
    type_in(site, "Your answer", "5x4")
    expect(site.picture("Predict")).to_contain_text("Right.")
    score_is(site, 0, 0)


def test_a_chart_takes_a_height(site):
    site.open("pointers", chapter="growth", predict=1, step=3)
    step_to_question(site, 3)
    site.page.locator(".height-picker rect").click()
    site.says("You expected the stream to grow")
    expect(site.picture("Pictures")).to_contain_text("your guess")


@pytest.mark.parametrize("name", WITH_ARTICLES)
@pytest.mark.usefixtures("unpainted")
def test_the_links_of_a_quiz_ask_its_questions_and_take_its_key(site, name):
    count = sum(bool(chapter.asked_events) for chapter in lesson_named(name).chapters)
    for asked in command_json("quiz", name, "--count", count)["questions"]:
        site.follow(asked["link"])
        question(site).wait_for()
        assert site.page.evaluate(script("layout_faults.js"), None) == [], asked["link"]
        keys = [str(at) for at, choice in enumerate(asked["choices"], 1) if choice["right"]]
        if keys:
            site.page.keyboard.press(keys[0])
        else:
            type_in(site, "Your answer", asked["answers"][0])
        score_is(site, 1, 1)


def test_a_challenge_scores_moves_undoes_them_and_keeps_them_in_its_link(site):
    site.open("pointers/challenge")
    score = site.page.get_by_role("status", name="Score")
    expect(score).to_contain_text("You: 44 bits")
    drag(site, 6, 17)
    expect(score).to_contain_text("You: 30 bits")
    type_in(site, "Your move", "0-3")
    expect(site.picture("Your attempt")).to_contain_text("starts nowhere before position 0")
    expect(site.page).to_have_url(re.compile(r"pointers/challenge\?text=\w+&view.moves=6-17$"))
    assert site.axe_findings() == []
    link = site.page.url
    site.button("Undo").click()
    expect(score).to_contain_text("You: 44 bits")
    site.leave()
    site.follow(link.removeprefix(site.url))
    site.button("I am done").click()
    site.says("You found the fewest bits")
    site.button("Next level").click()
    expect(site.picture("Your attempt")).to_contain_text("Level 2 of")


@pytest.mark.parametrize("name", [name for name in MODULES if lesson_named(name).challenge])
@pytest.mark.usefixtures("unpainted")
def test_each_level_of_a_challenge_fits_the_screen(site, name):
    levels = lesson_named(name).challenge.examples
    for level, size in [*((level, LAPTOP) for level in levels), (levels[-1], PHONE)]:
        site.page.set_viewport_size(size)
        site.open(f"{name}/challenge", text=level.text, **level.options)
        check = script("layout_faults.js" if size == LAPTOP else "phone_faults.js")
        finish = site.page.locator(".challenge .ways button").nth(2)
        finish.wait_for()
        assert site.page.evaluate(check, None) == [], level.title
        finish.click()
        expect(site.page.get_by_role("textbox", name="Your move")).to_have_count(0)
        assert site.page.evaluate(check, None) == [], level.title


def test_a_finger_selects_with_two_taps_and_progress_needs_no_storage(visit):
    site = visit(viewport=PHONE, has_touch=True)
    site.page.add_init_script("Object.defineProperty(self, 'localStorage', {get() { throw 1 }})")
    site.open("pointers/challenge")
    for number in (17, 6):
        end(site, number).tap()
    site.says("shrinks from 44 to 30")
    site.button("I am done").tap()
    site.says("You found the fewest bits")
    site.page.get_by_role("link", name="Repetend").tap()
    expect(site.page.get_by_role("list", name="Your progress")).to_have_text(
        "1 of 5 challenges solved"
    )
    assert site.faults == []


def test_the_home_page_shows_what_was_read_and_answered_and_forgets_it(site):
    site.page.evaluate("localStorage.removeItem('repetend-progress')")
    site.open("pointers/learn")
    site.page.get_by_role("button", name="←3×7").click()
    site.page.locator("article-end").scroll_into_view_if_needed()
    site.page.wait_for_function("() => localStorage['repetend-progress'].includes('\"read\":true')")
    site.open("pointers", text=TIE, predict=1, step=5, **{"view.ask": 1})
    type_in(site, "Your answer", "a")
    score_is(site, 0, 1)
    site.open("")
    progress = site.page.get_by_role("list", name="Your progress")
    expect(progress.get_by_role("listitem")).to_have_text(["Article read", "1 of 2 answers right"])
    assert site.page.evaluate("JSON.parse(localStorage['repetend-progress']).version") == 1
    site.button("Forget my progress").click()
    site.button("Bring it back").click()
    expect(progress.get_by_role("listitem")).to_have_text(["Article read", "1 of 2 answers right"])
    site.button("Forget my progress").click()
    expect(progress).to_have_count(0)
    assert site.page.evaluate("localStorage['repetend-progress']") is None


def test_another_one_puts_a_new_input_in_the_link(site):
    site.open("sequitur", text="abab", predict=1)
    site.at_step(0)
    site.button("Another one").click()
    expect(site.input).not_to_have_value("abab")
    assert f"text={site.input.input_value()}&step=0&predict=1" in site.page.url


def test_a_worksheet_has_its_key_on_a_page_of_its_own(site):
    site.open("sequitur")
    site.button("Export").click()
    site.button("Worksheet").click()
    expect(site.page.get_by_role("figure")).to_have_count(8)
    expect(site.page.locator(".key p")).to_have_count(8)
    expect(site.page.locator(".key")).to_have_css("break-before", "page")
