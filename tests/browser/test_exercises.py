import json

import pytest
from playwright.sync_api import expect

from solutions import SOLUTIONS

pytestmark = pytest.mark.built


def question(site):
    return site.page.get_by_role("group", name="Question")


def step_to_question(site, step):
    site.at_step(step)
    site.button("Next step").click()
    expect(question(site)).to_be_visible()


def check(site, code):
    site.page.get_by_role("textbox", name="Your code").fill(code)
    site.button("Check my code").click()
    return site.page.locator("[data-verdict]")


def test_the_player_stops_explains_a_wrong_choice_and_plays_the_step(site):
    site.open("sequitur", text="abab", predict=1, step=8)
    step_to_question(site, 8)
    assert "twice" not in site.page.locator("main").inner_text()
    assert site.axe_findings() == []
    site.page.keyboard.press("ArrowRight")
    site.at_step(8)
    question(site).get_by_role("button", name="An existing rule").click()
    site.at_step(9)
    expect(site.picture("Predict")).to_contain_text("reused only if the twin is its whole body")
    expect(site.picture("Predict")).to_contain_text("Score: 0 of 1")
    site.button("Previous step").click()
    site.at_step(8)
    site.button("Next step").click()
    site.at_step(9)
    expect(site.picture("Predict")).to_contain_text("Score: 0 of 1")


def test_an_answer_by_pointing_scores_and_one_after_skipping_ahead_does_not(site):
    site.open("pointers", text="abcdXabcdYabcd", predict=1, step=8)
    step_to_question(site, 8)
    site.page.locator("[data-cell='5']").first.click()
    expect(site.picture("Predict")).to_contain_text("Score: 1 of 1")
    site.page.keyboard.press("End")
    site.says("The pointers cover")
    site.slider.fill("10")
    step_to_question(site, 10)
    labels = question(site).get_by_role("button").all_inner_texts()
    site.page.keyboard.press(next(label[0] for label in labels if "←5×4" in label))
    expect(site.picture("Predict")).to_contain_text("Right.")
    expect(site.picture("Predict")).to_contain_text("Score: 1 of 1")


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


@pytest.mark.parametrize("lesson", SOLUTIONS)
def test_a_right_solution_passes_in_the_page(site, lesson):
    site.open(f"{lesson}/write")
    expect(check(site, SOLUTIONS[lesson])).to_have_attribute("data-verdict", "passed")


def test_a_failure_links_to_the_lesson_and_the_draft_is_kept(new_site):
    wrong = SOLUTIONS["pointers"].replace("rfind", "find")
    new_site.open("pointers/write", code="print(1)")
    expect(check(new_site, wrong)).to_contain_text("The oldest copy was taken")
    assert new_site.axe_findings() == []
    stored = new_site.page.evaluate("localStorage['repetend-draft-pointers']")
    assert json.loads(stored) == {"version": 1, "code": wrong}
    new_site.page.get_by_role("link", name="Step through this input").click()
    new_site.at_step(0)
    new_site.page.go_back()
    new_site.page.reload()
    assert new_site.download("Download").read_text() == wrong


def test_runaway_code_fails_and_the_next_check_works(site):
    site.open("pointers/write")
    for body, said in [
        ("while True: pass", "Is a loop endless?"),
        ("return encode(text, b)", "recursed too deeply"),
        ("return [0] * 10**10", "too much memory"),
        ("return sum(__import__('itertools').count())", "ran too long"),
    ]:
        verdict = check(site, f"def encode(text, b):\n    {body}\n")
        expect(verdict).to_contain_text(said)
        expect(verdict).to_have_attribute("data-verdict", "failed")
    expect(check(site, SOLUTIONS["pointers"])).to_have_attribute("data-verdict", "passed")
    site.open("pointers", text="xyxyxy")
    site.at_step(0)
