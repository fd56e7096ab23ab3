"""The oldest browsers that we support, and older ones, imitated."""

import json
import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from browser.compatibility import OLDEST, lacking_in_scripts, lacking_in_styles
from browser.driver import script
from repetend.lessons import MODULES
from support import ROOT

pytestmark = pytest.mark.built
# A browser that ignores these shows the same things, a little less neatly.
ONLY_POLISH = {"@page", "field-sizing", "print-color-adjust: exact", "scrollbar-width"}
ONLY_POLISH |= {"field-sizing: content", "scrollbar-width: thin"}
ONE_FOR_EACH_ENGINE = {":-moz-range-thumb", ":-webkit-slider-thumb"}


def without(paths):
    return f"{script('take_away.js').replace('(paths) =>', '((paths) =>')})({json.dumps(paths)});"


def test_the_built_styles_need_nothing_newer(host):
    (styles,) = host.site.glob("assets/*/styles.css")
    lacking = lacking_in_styles(styles.read_text("utf-8"))
    assert lacking - ONLY_POLISH - ONE_FOR_EACH_ENGINE == set()
    assert not re.search(r"light-dark\(|:has\(", styles.with_name("main.js").read_text("utf-8"))


def test_the_check_of_styles_sees_each_kind_of_novelty():
    styles = "@scope{a:has(b){color:light-dark(red,tan);text-wrap:balance;& b{margin:0}}}"
    found = {"@scope", ":has", "light-dark()", "text-wrap", "text-wrap: balance", "&"}
    assert lacking_in_styles(styles) == found


def test_the_site_runs_without_all_that_the_oldest_browsers_lack(visit, host):
    ageing = without(lacking_in_scripts())
    host.habit = lambda request, usual: (
        replace(usual, body=ageing.encode() + usual.body)
        if request.path.endswith(("/worker.js", "/sw.js"))
        else usual
    )
    site = visit(host.url, may_keep_offline=True)
    site.page.add_init_script(ageing)
    for lesson in MODULES:
        site.open(lesson, step="end")
        expect(site.page.locator("[data-step]")).to_be_visible()
    gone = "[typeof Intl.Segmenter, typeof [].toSorted, typeof requestIdleCallback]"
    assert site.page.evaluate(gone) == ["undefined"] * 3
    site.open("sequitur", text="山👩‍🔬🇫🇷山👩‍🔬🇫🇷", step="end")
    site.says("Done.")
    expect(site.page.get_by_text("Works offline")).to_be_visible()
    site.button("Export").click()
    assert site.download("PNG").read_bytes().startswith(b"\x89PNG")
    site.open("pointers/write")
    site.page.get_by_role("textbox", name="Your code").press_sequentially("# mine")
    expect(site.page.get_by_role("textbox", name="Your code")).to_contain_text("# mine")
    assert site.faults == []


@pytest.mark.parametrize(
    "ageing",
    ["delete self.OffscreenCanvas", "CSS.supports = () => false", "self.Worker = class {}"],
    ids=["Safari 16.3", "Chrome 110", "Firefox 113"],
)
def test_an_older_browser_is_told_so(new_site, ageing):
    new_site.page.add_init_script(ageing)
    new_site.open("sequitur")
    expect(new_site.alert).to_contain_text("too old")
    expect(new_site.narration).to_have_count(0)
    readme = (ROOT / "README.md").read_text("utf-8")
    for text in (new_site.alert.inner_text(), readme):
        for browser, version in OLDEST.items():
            assert re.search(f"{browser}( or Edge)? {version}", text, re.IGNORECASE)


def test_the_page_warns_beside_download_that_safari_deletes_drafts(site):
    site.open("pointers/write")
    beside = site.button("Download").locator("..")
    expect(beside).to_contain_text("Safari deletes it after seven days without a visit")
