import threading

import pytest
from playwright.sync_api import sync_playwright

from browser.driver import Driver
from repetend.terminal.hosting import copy_site, make_server


@pytest.fixture(scope="session")
def site_url(tmp_path_factory):
    """The built site, under a sub-path as on GitHub Pages."""
    from sitebuild.assemble import built_site  # noqa: PLC0415 - plain pytest has no node

    root = tmp_path_factory.mktemp("host")
    copy_site(built_site(), root / "course/repetend")
    with make_server(root, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/course/repetend/"
        server.shutdown()


@pytest.fixture(scope="session")
def chromium():
    from sitebuild.browsers import find_chromium  # noqa: PLC0415

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium())


@pytest.fixture(scope="session")
def lasting_site(chromium, site_url):
    return Driver(chromium, site_url)


@pytest.fixture
def site(lasting_site):
    """A tab that tests share, so that Python starts once."""
    lasting_site.reset()
    yield lasting_site
    assert lasting_site.faults == []


@pytest.fixture
def new_site(chromium, site_url):
    """A first visit."""
    driver = Driver(chromium, site_url)
    yield driver
    driver.page.context.close()
