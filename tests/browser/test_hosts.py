"""Hosts that give wrong types, and filters that block or replace a file."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from browser.driver import TICKS_ON_DEMAND
from browser.host import Reply

pytestmark = pytest.mark.built
HARMS = {
    "refused": Reply("Forbidden", status=403),
    "a block page": Reply("<!doctype html><p>Your school has blocked this."),
    "a block note": Reply('{"blocked": true}', "application/json"),
}
NEEDED = [
    "styles.css",
    "main.js",
    "catalogue.json",
    "worker.js",
    "pyodide.js",
    "pyodide.asm.js",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
    "wheel.txt",
    ".whl",
]


def names_and_offers(site, file):
    site.wait_for("[role=alert]", file)
    expect(site.alert).to_contain_text(file)
    expect(site.alert.get_by_role("link", name="repetend.html")).to_be_visible()


@pytest.mark.parametrize(
    ("browser_name", "wrong"),
    [("chromium", "application/octet-stream"), ("firefox", "text/html")],
)
def test_only_html_js_and_css_need_their_types(visit, host, wrong):
    def mistype(request, usual):
        if request.path.endswith(("/", ".html", ".js", ".css")):
            return usual
        return replace(usual, type=wrong, headers={"X-Content-Type-Options": "nosniff"})

    host.habit = mistype
    host.keeps += "|/python/|/library/ctcf|/articles/sequitur"  # a file of every kind
    site = visit(host.url, may_keep_offline=True)
    site.open("sequitur", text="xyzxyz", step="end")
    site.says("Done.")
    expect(site.page.get_by_text("Works offline")).to_be_visible()
    assert site.faults == []


@pytest.mark.parametrize("harm", HARMS)
def test_a_blocked_or_replaced_file_is_named(visit, host, harm):
    site = visit(host.url)
    for file in NEEDED:
        host.replace(file, HARMS[harm])
        site.page.goto("about:blank")
        site.open("sequitur", text="mine")
        names_and_offers(site, file)


@pytest.mark.parametrize("file", ["python_stdlib.zip", "pyodide.asm.wasm", ".whl"])
def test_a_file_that_was_cut_short_is_named(visit, host, file):
    host.habit = lambda request, usual: (
        replace(usual, body=usual.body[:50_000]) if request.path.endswith(file) else usual
    )
    site = visit(host.url)
    site.open("sequitur")
    names_and_offers(site, file)


def test_a_script_that_a_filter_has_emptied_is_named(visit, host):
    site = visit(host.url)
    site.page.add_init_script(TICKS_ON_DEMAND)
    for file in ("main.js", "pyodide.js", "worker.js"):
        host.replace(file, Reply("", "text/javascript"))
        site.page.goto("about:blank")
        site.open("sequitur")
        if file == "worker.js":
            site.python_is("loading")
            site.page.evaluate("tick(40)")
        names_and_offers(site, file)


def test_the_files_that_load_later_are_named_too(visit, host):
    late = ("licences.txt", "editor.js", ".bin", "worker.js")
    host.habit = lambda request, usual: (
        HARMS["a block page"] if request.path.endswith(late) else usual
    )
    site = visit(host.url)
    site.open("")
    site.button("Licences").click()
    names_and_offers(site, "licences.txt")
    site.open("sequitur")
    names_and_offers(site, ".bin")
    site.open("pointers/write")
    expect(site.alert.filter(has_text="editor.js")).to_contain_text("repetend.html")


def test_the_offered_file_opens_the_same_place_behind_the_filter(visit, host):
    host.replace(".zip", HARMS["refused"])
    site = visit(host.url)
    site.open("sequitur", text="xyzxyz", step=7)
    site.alert.get_by_role("link", name="repetend.html").click()
    site.at_step(7)
    expect(site.input).to_have_value("xyzxyz")
    expect(site.page.get_by_text("Works offline")).to_have_count(0)
