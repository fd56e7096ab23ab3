"""The service worker, among redirects, other workers and other programs."""

import json
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from browser.host import FOLDER, Reply, redirect
from support import ROOT

pytestmark = pytest.mark.built
WORKERS = "async () => (await navigator.serviceWorker.getRegistrations()).map((it) => it.scope)"
ASK = """async ([url, options]) => {
  const response = await fetch(url, options);
  return [response.status, await response.text()];
}"""
# The page looks for its copy at intervals of up to three seconds.
LOOK_MORE_OFTEN = """const usual = setTimeout;
self.setTimeout = (then, ms) => usual(then, ms <= 3000 ? ms / 10 : ms)"""
TRY_INSTALLING = """async () => {
  const { installing } = await navigator.serviceWorker.register("sw.js");
  while (installing?.state === "installing") await new Promise((go) => setTimeout(go, 20));
  return installing?.state ?? "redundant";
}"""


@pytest.fixture
def site(visit, host):
    """The home page keeps the site with no wait for Python."""
    driver = visit(host.url, may_keep_offline=True)
    driver.page.add_init_script(LOOK_MORE_OFTEN)
    return driver


def badge(site):
    return site.page.get_by_text("Works offline")


def keep(site):
    site.open("")
    site.is_kept_offline()
    badge(site).wait_for()


def opens_offline(site, host, page=""):
    host.is_down = True
    site.page.goto("about:blank")
    site.page.goto(f"{host.url}{page}#/sequitur?step=2")
    site.at_step(2)


def until(site, question, answer):
    for _ in range(1200):
        if site.page.evaluate(question) == answer:
            break
        site.page.wait_for_timeout(50)
    assert site.page.evaluate(question) == answer


def echo(status):
    return lambda request, _: Reply(
        f"{request.command} {request.path} {request.body}".strip(), "text/plain", status
    )


@pytest.mark.parametrize(("asked", "given"), [("", "index.html"), ("index.html", "")])
def test_it_works_offline_behind_a_redirect(site, host, asked, given):
    host.replace(FOLDER + asked, redirect(FOLDER + given))
    keep(site)
    opens_offline(site, host, asked)
    opens_offline(site, host, given)


def test_it_works_offline_on_a_host_with_no_page_for_a_folder(site, host):
    host.replace(FOLDER, Reply("Forbidden", status=403))
    site.page.goto(f"{host.url}index.html")
    badge(site).wait_for()
    opens_offline(site, host, "index.html")


def test_it_registers_beneath_another_workers_scope(site, host):
    theirs = {"/": Reply("<p>A course"), "/theirs.js": Reply("", "text/javascript")}
    host.habit = lambda request, usual: theirs.get(request.path, usual)
    site.page.goto(host.root)
    site.page.evaluate(
        "async () => { navigator.serviceWorker.register('theirs.js');"
        "await navigator.serviceWorker.ready }"
    )
    keep(site)
    assert sorted(site.page.evaluate(WORKERS)) == [host.root, host.url]
    opens_offline(site, host)


def test_it_touches_only_our_own_gets(site, host):
    keep(site)
    main = site.page.locator("script[type=module]").get_attribute("src")
    host.habit = echo(500)
    for path in ("", "index.html?a=1", "?b=2", f"{main}?c=3", "assets/theirs.css"):
        assert site.page.evaluate(ASK, [host.url + path, {}]) == [500, f"GET {FOLDER}{path}"]
    for path in ("", main):
        answer = site.page.evaluate(ASK, [host.url + path, {"method": "POST", "body": "x"}])
        assert answer == [500, f"POST {FOLDER}{path} x"]


@pytest.mark.parametrize("status", [200, 404, 500])
def test_another_program_at_the_address_is_seen_and_the_worker_leaves(site, host, status):
    keep(site)
    host.habit = lambda request, usual: echo(
        404 if status != 200 and request.path.endswith("sw.js") else status
    )(request, usual)
    assert site.page.goto(f"{host.url}?q=1").status == status
    expect(site.page.locator("body")).to_have_text(f"GET {FOLDER}?q=1")
    until(site, WORKERS, [])
    assert site.page.evaluate("caches.keys()") == []


def test_a_host_that_is_only_down_does_not_lose_the_copy(site, host):
    keep(site)
    host.habit = echo(503)
    site.page.reload()
    badge(site).wait_for()
    opens_offline(site, host)


def test_the_badge_goes_with_the_copy_and_a_visit_brings_both_back(site, host):
    keep(site)
    site.page.evaluate(
        "async () => { for (const it of await caches.keys()) await caches.delete(it) }"
    )
    expect(badge(site)).to_have_count(0)
    site.page.reload()
    badge(site).wait_for()
    opens_offline(site, host)


@pytest.mark.parametrize(
    ("file", "harm"),
    [
        (".zip", {"body": "<p>Blocked"}),
        (".wasm", {"body": b"\0asm"}),
        ("editor.js", {"type": "a/b"}),
    ],
)
def test_a_spoilt_file_is_not_kept(site, host, file, harm):
    host.keeps += f"|{file}$"
    host.habit = lambda request, usual: (
        replace(usual, **harm) if request.path.endswith(file) else usual
    )
    site.open("")
    assert site.page.evaluate(TRY_INSTALLING) == "redundant"
    assert site.page.evaluate("caches.keys()") == []
    expect(badge(site)).to_have_count(0)


def test_it_takes_over_from_the_released_worker(site, host):
    build = {"version": "0123456789ab", "files": []}
    worker = (ROOT / "tests/release/recorded/service-worker.js").read_text("utf-8")
    released = {
        FOLDER: Reply(
            f"{build['version']}<script>navigator.serviceWorker.register('sw.js')</script>"
        ),
        f"{FOLDER}sw.js": Reply(f"const BUILD = {json.dumps(build)};\n{worker}", "text/javascript"),
    }
    host.habit = lambda request, usual: released.get(request.path, usual)
    site.page.goto(host.url)
    until(site, "Boolean(navigator.serviceWorker.controller)", True)
    released.clear()
    site.page.reload()
    badge(site).wait_for()
    host.habit = echo(200)
    assert site.page.evaluate(ASK, ["?a", {"method": "POST"}]) == [200, f"POST {FOLDER}?a"]
    opens_offline(site, host)
