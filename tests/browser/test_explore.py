"""Real inputs and the Explore chapter, as a reader uses them."""

import csv
import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.built

NOTE_VOICES = """
self.voices = [];
const create = AudioContext.prototype.createOscillator;
AudioContext.prototype.createOscillator = function () {
  voices.push(create.call(this));
  return voices.at(-1);
};"""
HERTZ = "voices.splice(0).map((voice) => Math.round(voice.frequency.value))"


def rows(site):
    return site.page.get_by_role("table", name="Results").locator("tbody tr")


def test_a_reader_finds_a_rule_and_watches_it_being_made(site):
    site.open("sequitur")
    site.page.get_by_role("link", name="Explore").click()
    expect(rows(site).filter(has_text="Captain Ahab")).to_have_count(1)
    site.page.get_by_role("searchbox", name="Find").press_sequentially("new bedf")
    expect(rows(site).first).to_contain_text("New Bedford")
    expect(rows(site).filter(has_not_text="New Bedford")).to_have_count(0)
    site.page.get_by_label("Order").select_option("Most used")
    expect(site.page).to_have_url(re.compile(r"data=moby-dick.*view.find=new%20bedf.*order=uses"))
    site.says("spells New Bedford.")
    expect(site.picture("Its places")).to_contain_text("New Bedford")
    with site.download("Download CSV").open(encoding="utf-8-sig") as file:
        assert list(csv.reader(file))[1][:2] == ["New Bedford", "2"]
    site.button("Watch this being made").click()
    site.says("→ NewBedford to stand for both")
    whole = site.picture("Overview").get_by_role("slider")
    whole.click(position={"x": whole.bounding_box()["width"] / 10, "y": 10})
    expect(site.picture("Overview")).to_contain_text(re.compile(r"At 3,8\d\d of"))
    site.page.keyboard.press("ArrowRight")
    site.says("Look up")


def test_the_overview_zooms_and_reads_by_mouse_by_keyboard_and_by_link(site):
    site.open("pointers", chapter="explore", data="ctcf")
    area = site.picture("Overview").get_by_role("slider")
    box = area.bounding_box()
    site.page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 20)
    site.page.mouse.down()
    site.page.mouse.move(box["x"] + box["width"] + 10, box["y"] + 30)
    site.page.mouse.up()
    expect(area).to_have_attribute("aria-valuemin", "363")
    site.button("Show all").click()
    expect(area).to_have_attribute("aria-valuemin", "0")
    area.press("Home")
    expect(site.picture("The text there")).to_contain_text("MEGDAVEAIV")
    site.button("Zoom in").press("Enter")
    expect(area).to_have_attribute("aria-valuemax", "180")
    expect(site.page).to_have_url(re.compile(r"view.zoom=0%3A181"))
    link = site.page.url
    site.open("")
    site.follow(link.removeprefix(site.url))
    expect(area).to_have_attribute("aria-valuemax", "180")
    assert site.axe_findings() == []
    site.button("Back to the result").click()
    rows(site).nth(2).press("Enter")
    expect(rows(site).nth(2)).to_have_attribute("aria-current", "true")


def test_a_readers_own_file_and_a_find_with_no_match(site, tmp_path):
    (tmp_path / "own.txt").write_text("<b>bold</b> and <b>bold</b>")
    site.open("pointers", chapter="explore", data="ctcf")
    site.choose_file(tmp_path / "own.txt")
    expect(rows(site)).to_have_text([re.compile("<b>bold</b>")])
    site.page.get_by_role("searchbox", name="Find").fill("<i>")
    site.says("No result matches <i>.")


def test_a_rule_or_a_token_in_the_steps_leads_to_its_making(site):
    site.open("sequitur", text="ABCABC", step="end")
    site.picture("Grammar").get_by_role("button", name="Watch this being made").click()
    site.says("So make rule 2")
    site.open("pointers", chapter="decode", text="abcdXabcd", step="end")
    site.button("Watch ←5×4 being made").press("Enter")
    site.says("becomes ←5×4")


def test_an_unknown_input_lists_the_names(site):
    site.open("sequitur", data="whale")
    expect(site.alert).to_contain_text("moby-dick, melody, mitochondrion, ctcf, globins")


def test_a_tune_sounds_only_when_asked_and_only_it_is_fetched(new_site):
    site, fetched = new_site, []
    site.page.add_init_script(NOTE_VOICES)
    site.page.on(
        "request", lambda request: fetched.extend(re.findall(r"/library/(.*)\.", request.url))
    )
    site.open("sequitur", chapter="explore", data="melody")
    site.at_step(0)
    assert site.page.evaluate(HERTZ) == []
    rows(site).filter(has_text="C4 G3 C4").click()
    assert site.page.evaluate(HERTZ) == [262, 196, 262]
    site.page.get_by_role("link", name="Build a grammar").click()
    site.says("will read 32 symbols")
    site.button("Next step").click()
    site.at_step(1)
    assert site.page.evaluate(HERTZ) == []
    site.button("Sound").click()
    site.button("Play").click()
    site.page.wait_for_function("() => voices.length > 0")
    assert site.page.evaluate(HERTZ)[0] == 294
    assert set(fetched) == {"melody"}


def test_explore_says_what_it_is_about_in_the_place_of_its_working(site):
    site.open("motifs", chapter="explore")
    site.button("Working out").click()
    site.button("About").click()
    expect(site.picture("About")).to_contain_text("Which of the thousands of tiling motifs")
    expect(site.picture("Working out")).to_have_count(0)
    site.button("About").click()
    expect(site.picture("About")).to_have_count(0)
