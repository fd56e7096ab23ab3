"""The articles and the glossary, as a reader uses them. Python never starts."""

import re

import pytest
from playwright.sync_api import expect

from browser.driver import PHONE, script
from support import WITH_ARTICLES

pytestmark = pytest.mark.built


@pytest.mark.parametrize("name", WITH_ARTICLES)
def test_it_reads_and_steps_on_a_laptop_and_on_a_phone(site, name):
    site.open(f"{name}/learn")
    expect(site.page.get_by_role("article")).to_be_visible()
    assert site.page.evaluate(script("figure_faults.js")) == []
    assert site.axe_findings() == []
    site.page.set_viewport_size(PHONE)
    site.open(f"{name}/learn")
    expect(site.page.get_by_role("article")).to_be_visible()
    assert site.page.evaluate(script("figure_faults.js")) == []


def test_a_reader_steps_points_answers_and_comes_back_with_no_python(new_site):
    site, page = new_site, new_site.page
    site.hold_python()
    site.open("")
    page.get_by_role("link", name="Read the lesson").first.click()
    figure = page.get_by_role("figure").filter(has_text="The first repeat.")
    figure.get_by_role("button", name="Next step").click()
    expect(figure.get_by_role("status", name="Narration")).to_contain_text("has a twin")
    figure.locator("[data-lights=bc]").hover()
    # Twice in S, and three times in the input.
    expect(figure.locator("svg [data-named] text")).to_have_text(list("bc" * 5))
    assert page.workers == []

    question = page.get_by_role("group", name="Question").filter(has_text="on paper")
    for typed, said in (("6", "Not yet"), (" 5", "Right.")):
        question.get_by_label("Your answer").fill(typed)
        question.get_by_label("Your answer").press("Enter")
        expect(question).to_contain_text(said, use_inner_text=True)

    figure.get_by_role("link", name="Open in the player").click()
    site.at_step(15)
    page.go_back()
    expect(figure).to_be_in_viewport()


def test_paper_gets_every_step_of_a_figure(site):
    site.open("sequitur/learn")
    figure = site.page.get_by_role("figure").filter(has_text="The first repeat.")
    expect(figure.locator(".slide")).to_have_count(1)
    site.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(figure.locator(".slide picture-canvas > svg")).to_have_count(5)
    expect(figure.get_by_role("button")).to_have_count(0)
    site.page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(figure.locator(".slide")).to_have_count(1)


def test_a_term_opens_by_hover_by_tap_and_by_keyboard(site):
    site.open("sequitur", text="abcdbcabcd", step=15)
    site.at_step(15)
    definition = site.page.get_by_role("tooltip")
    twin = site.narration.locator("[data-term]", has_text="twin")
    for opening in (twin.hover, twin.click, twin.focus):
        opening()
        expect(definition).to_contain_text("An earlier occurrence of the same digram.")
        site.page.keyboard.press("Escape")
        expect(definition).to_have_count(0)
        twin.blur()
    site.page.locator(".fold[aria-current]").focus()
    expect(definition).to_contain_text("Two symbols that stand side by side.")
    assert site.axe_findings() == []


def test_the_glossary_lists_the_terms(site):
    site.open("glossary")
    expect(site.page.get_by_role("term").filter(has_text=re.compile("^digram$"))).to_be_visible()
    assert site.axe_findings() == []


def test_the_last_step_leads_on(site):
    site.open("sequitur", step="end")
    site.page.get_by_text("Next chapter:").get_by_role("link").click()
    site.says("switched off")
