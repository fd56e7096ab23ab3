"""Find a browser for the tests, or install one."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from .tools import python

SHELL = "chromium-headless-shell"  # It starts a tab at half the cost, having no window to draw.
CHROMIUMS = (
    SHELL,
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
    "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
)


def find_chromium() -> str | None:
    """None means Playwright's own."""
    names = (os.environ.get("REPETEND_CHROMIUM", ""), *CHROMIUMS)
    return next(filter(None, map(shutil.which, names)), None)


def find_firefox() -> str | None:
    """Debian's own, which Playwright can drive. None means Playwright's."""
    return shutil.which("firefox-esr")


def install_browsers() -> None:
    install_debian_browsers()
    if not find_chromium():
        python("-m", "playwright", "install", "chromium")
    if not find_firefox():
        python("-m", "playwright", "install", "firefox")


def install_debian_browsers() -> None:
    """Only as root on Debian: Ubuntu's packages of these names are snaps."""
    release = Path("/etc/os-release")
    if sys.platform != "linux" or os.geteuid() != 0 or not release.exists():
        return
    packages = [package for package in (SHELL, "firefox-esr") if not shutil.which(package)]
    if not packages or "ID=debian" not in release.read_text().split():
        return
    print("Installing", *packages, flush=True)
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    for words in (["update"], ["install", "--yes", "--no-install-recommends", *packages]):
        subprocess.call(["apt-get", "-qq", *words], env=quiet, stdout=subprocess.DEVNULL)
