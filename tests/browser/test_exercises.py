import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.built


def question(site):
    return site.page.get_by_role("group", name="Question")


def step_to_question(site, step):
    site.at_step(step)
    site.button("Next step").click()
    expect(question(site)).to_be_visible()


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
