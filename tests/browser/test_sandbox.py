"""In an iframe with a sandbox, each thing works or names the permission that it lacks."""

import re

import pytest
from playwright.sync_api import expect

from browser.host import Reply
from support import ROOT

pytestmark = pytest.mark.built
ENOUGH_TO_RUN = "allow-scripts allow-same-origin"


@pytest.fixture
def embed(visit, host):
    site = visit(host.url)

    def framed(permissions, link, headers=None):
        def habit(request, usual):
            usual.headers |= headers or {}
            course = (
                f'<iframe sandbox="{permissions}" src="{host.url}{link}" width=1300 height=700>'
            )
            return Reply(course) if request.path == "/" else usual

        host.habit = habit
        site.page.goto(host.root)
        return site.page, site.page.frame_locator("iframe")

    return framed


def press(frame, *names):
    for name in names:
        frame.get_by_role("button", name=name, exact=True).click()


def test_without_scripts_the_page_names_both_permissions(embed):
    _, frame = embed("", "#/sequitur")
    expect(frame.get_by_text("allow-scripts and allow-same-origin")).to_be_visible()


@pytest.mark.parametrize("browser_name", ["chromium", "firefox"])
def test_with_scripts_alone_the_page_names_what_is_missing(embed):
    _, frame = embed("allow-scripts", "#/sequitur?embed=1")
    expect(frame.get_by_role("alert")).to_contain_text("needs allow-same-origin")


def test_with_scripts_alone_examples_step_on_a_host_that_allows_any_origin(embed):
    _, frame = embed("allow-scripts", "#/sequitur", {"Access-Control-Allow-Origin": "*"})
    press(frame, "Next step")
    expect(frame.get_by_role("status", name="Narration")).to_have_attribute("data-step", "1")
    expect(frame.get_by_role("alert")).to_contain_text("needs allow-same-origin")


def test_with_scripts_alone_the_single_file_runs_python(embed):
    _, frame = embed("allow-scripts", "repetend.html#/sequitur?text=xyzxyz&step=end")
    expect(frame.get_by_role("status", name="Narration")).to_contain_text("Done.")
    frame.get_by_role("link", name="Write it").click()
    expect(frame.get_by_text("cannot save your draft")).to_be_visible()


def test_new_tabs_downloads_and_printing_name_their_permissions(embed, host):
    _, frame = embed(ENOUGH_TO_RUN, "#/sequitur?embed=1")
    frame.get_by_role("link", name="Open").click()
    expect(frame.get_by_role("alert")).to_contain_text("needs allow-popups")
    _, frame = embed(ENOUGH_TO_RUN, "#/sequitur")
    press(frame, "Export", "SVG")
    expect(frame.get_by_role("alert")).to_contain_text("needs allow-downloads")
    frame.get_by_label("Steps").fill("0")
    press(frame, "Handout", "Print")
    expect(frame.get_by_role("alert")).to_contain_text("needs allow-modals")


def test_the_permissions_that_the_manual_lists_are_enough(embed):
    manual = (ROOT / "docs/hosting.md").read_text("utf-8")
    permissions = re.search(r'sandbox="([^"]+)"', manual)[1]
    page, frame = embed(permissions, "#/sequitur?embed=1&step=3")
    with page.expect_popup() as opened:
        frame.get_by_role("link", name="Open").click()
    expect(opened.value.get_by_role("status", name="Narration")).to_have_attribute("data-step", "3")
    opened.value.close()
    page, frame = embed(permissions, "#/sequitur")
    with page.expect_download():
        press(frame, "Export", "SVG")
    expect(frame.get_by_role("alert")).to_have_count(0)
