import functools

import pytest
from playwright.sync_api import sync_playwright

from browser.driver import Driver
from browser.host import Host
from repetend.terminal.hosting import copy_site
from support import serving

# Optimising Pyodide costs a short visit more time than it saves.
BRIEF_CHROMIUM = ["--js-flags=--liftoff-only --no-wasm-inlining --no-maglev"]
# In the tab that tests share, it pays for the parts that run very often.
LASTING_CHROMIUM = ["--js-flags=--wasm-tiering-budget=200000000"]
BRIEF_FIREFOX = {
    "javascript.options.wasm_optimizingjit": False,
    # It would also start spare processes, and draw its own window sixty times a second.
    "dom.ipc.processPrelaunch.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.newtab.preload": False,
    "layout.frame_rate": 10,
    "ui.caretBlinkTime": 0,
}


@pytest.fixture(scope="session")
def built():
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    return built_site()


@pytest.fixture(scope="session")
def site_url(built, tmp_path_factory):
    """The built site, under a sub-path as on GitHub Pages."""
    root = tmp_path_factory.mktemp("host")
    copy_site(built, root / "course/repetend")
    with serving(root) as address:
        yield f"{address}course/repetend/"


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
def lasting_site(launch, site_url):
    @functools.cache
    def opened(name):
        return Driver(
            launch(name, is_brief=False) if name == "chromium" else launch(name), site_url
        )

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
def visit(launch, browser_name, site_url):
    """Start a first visit, with any settings of the browser."""
    drivers = []

    def start(url=site_url, **settings):
        drivers.append(Driver(launch(browser_name), url, **settings))
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.page.context.close()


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
