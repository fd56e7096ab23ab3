import contextlib
import functools
from urllib.parse import urljoin

import pytest
from playwright.sync_api import sync_playwright

from browser.driver import Driver, new_profile
from browser.host import Host
from repetend.terminal.hosting import copy_site
from support import serving

# Optimising Pyodide costs a short visit more time than it saves.
BRIEF_CHROMIUM = ["--js-flags=--liftoff-only --no-wasm-inlining --no-maglev"]
LASTING_CHROMIUM = [
    # Where tests share a process, it pays for the parts of Pyodide that run often, but not of axe.
    "--js-flags=--wasm-tiering-budget=30000000 --no-wasm-inlining --no-wasm-loop-unrolling"
    " --no-wasm-loop-peeling --no-opt",
    "--process-per-site",
]
BRIEF_FIREFOX = {
    "javascript.options.wasm_optimizingjit": False,
    # It would also start spare processes, and draw its own window sixty times a second.
    "dom.ipc.processPrelaunch.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.newtab.preload": False,
    "layout.frame_rate": 20,
    "ui.caretBlinkTime": 0,
}


@pytest.fixture(scope="session")
def built():
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    return built_site()


@pytest.fixture(scope="session")
def addresses(built, tmp_path_factory):
    """The built site, under a sub-path as on GitHub Pages. The two origins share no storage."""
    root = tmp_path_factory.mktemp("host")
    copy_site(built, root / "course/repetend")
    with serving(root) as lasting, serving(root) as visited:
        yield {"lasting": f"{lasting}course/repetend/", "visited": f"{visited}course/repetend/"}


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def launch(playwright):
    from sitebuild.browsers import find_chromium, find_firefox  # noqa: PLC0415

    @functools.cache
    def launched(name, *, is_brief=True):
        if name == "chromium":
            flags = ["--disable-gpu", *(BRIEF_CHROMIUM if is_brief else LASTING_CHROMIUM)]
            return playwright.chromium.launch(executable_path=find_chromium(), args=flags)
        debian = {"channel": "moz-firefox", "executable_path": find_firefox()}
        return playwright.firefox.launch(
            firefox_user_prefs=BRIEF_FIREFOX, **debian if find_firefox() else {}
        )

    return launched


@pytest.fixture
def browser_name():
    """A module overrides this to run in Firefox too."""
    return "chromium"


@pytest.fixture(scope="session")
def lasting_site(launch, addresses):
    @functools.cache
    def opened(name):
        browser = launch(name, is_brief=False) if name == "chromium" else launch(name)
        driver = Driver(new_profile(browser), addresses["lasting"])
        driver.open("sequitur")  # Python starts, and its compiled code then serves each visit too.
        driver.leave()
        return driver

    return opened


@pytest.fixture
def site(lasting_site, browser_name):
    """A tab that tests share, so that Python starts once."""
    driver = lasting_site(browser_name)
    driver.reset()
    yield driver
    driver.leave()
    assert driver.faults == []


@pytest.fixture
def unpainted(site):
    """The layout is the same, and no time goes on pixels. axe would see nothing."""
    site.page.evaluate("document.documentElement.style.opacity = 0")
    yield
    site.page.evaluate("document.documentElement.style.opacity = ''")


@pytest.fixture
def visit(launch, browser_name, lasting_site, addresses):
    """Start a first visit, in a new tab with nothing stored.

    In Chromium it opens beside the lasting tab, whose process has compiled Pyodide already.
    It gets a profile of its own if it is `alone`, or has other settings of the browser.
    """
    with contextlib.ExitStack() as afterwards:

        def start(url=addresses["visited"], *, alone=False, may_keep_offline=False, **settings):
            if alone or settings or browser_name != "chromium":
                profile = afterwards.enter_context(new_profile(launch(browser_name), **settings))
            else:
                lasting = lasting_site(browser_name).page
                profile = lasting.context
                afterwards.callback(forget_origin, lasting, url)
            driver = Driver(profile, url, may_keep_offline=may_keep_offline)
            afterwards.callback(driver.page.close)
            # A service worker's requests belong to no tab.
            profile.on("request", driver.note_request)
            afterwards.callback(profile.remove_listener, "request", driver.note_request)
            return driver

        yield start


def forget_origin(page, url):
    session = page.context.new_cdp_session(page)
    origin = urljoin(url, "/").removesuffix("/")
    session.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "all"})
    session.detach()


@pytest.fixture
def new_site(visit):
    return visit()


@pytest.fixture
def host(built):
    with Host(built) as server:
        # It takes seconds to cache the whole site, which one test in test_classroom.py does.
        server.keeps = r"^assets/\w+/([^/]+|frames/sequitur-parse-0.bin)$"
        yield server
        server.shutdown()
