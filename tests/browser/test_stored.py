"""What readers stored with the release still opens, in the page."""

import json
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from browser.driver import script
from release.observe import recorded

pytestmark = pytest.mark.built
(STORED,) = recorded("stored")


def parts_of_link(site):
    return dict(parse_qsl(site.page.url.partition("?")[2]))


@pytest.mark.usefixtures("unpainted")
def test_a_link_with_a_step_and_no_input_opens_the_example_that_it_did(site):
    for run in (row["run"] for row in recorded("chapters")):
        site.open(run["lesson"], chapter=run["chapter"], step=1)
        site.at_step(1)
        expect(site.input).to_have_value(run["text"])
        site.page.wait_for_function("() => location.hash.includes('text=')")
        parts = parts_of_link(site)
        assert parts.pop("chapter", run["chapter"]) == run["chapter"]
        assert parts == {"text": run["text"], "step": "1", **run["options"]}


def test_a_link_with_a_view_opens_on_that_page(site):
    row = next(row for row in recorded("views") if "The chosen motif" in row["view"])
    run, view = row["run"], {f"view.{key}": value for key, value in row["view"].items()}
    site.open(run["lesson"], chapter=run["chapter"], text=run["text"], step=row["step"], **view)
    expect(site.page.locator(".pager").first).to_contain_text(f"{row['gives'][0]['from'][0]}–")


def test_a_saved_step_opens_with_its_file(site):
    site.open("sequitur")
    saved = json.dumps(STORED["saved step"]).encode()
    site.choose_file({"name": "step.json", "mimeType": "application/json", "buffer": saved})
    site.at_step(4)
    expect(site.page.get_by_text("45 characters")).to_be_visible()
    assert "#/pointers?" in site.page.url
    assert STORED["saved step"]["values"].items() <= parts_of_link(site).items()


def test_kept_files_open_by_their_links(site):
    site.page.evaluate(script("kept_inputs.js"), STORED["kept"])
    of_file, of_long_text = STORED["links"]
    site.open(of_file[1:])
    site.at_step(4)
    expect(site.page.get_by_text("45 characters")).to_be_visible()
    site.open(of_long_text[1:])
    site.at_step(1)
    expect(site.input).to_have_value("la" * 10_001)


def test_a_draft_opens_in_the_editor(site):
    site.page.evaluate("drafts => { Object.assign(localStorage, drafts) }", STORED["drafts"])
    site.open("pointers/write")
    code = site.page.get_by_role("textbox", name="Your code")
    expect(code.locator(".cm-line")).to_have_text(["# déjà vu", "b = 4"])
    site.page.evaluate("localStorage.clear()")
