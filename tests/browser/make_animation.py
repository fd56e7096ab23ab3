"""Record the README's animation from the built site.

PYTHONPATH=pysrc:tests .venv/bin/python -m browser.make_animation
"""

import io

from PIL import Image
from playwright.sync_api import sync_playwright

from browser.driver import Driver, new_profile
from sitebuild.assemble import built_site
from sitebuild.browsers import find_chromium
from support import ROOT, serving

TEXT, STEPS, WIDTH = "abcdbcabcd", range(13, 22), 900
MOVING_MS, STILL_MS = 60, 1500
HOLD = "ms => document.getAnimations().forEach((one) => { one.pause(); one.currentTime = ms })"


def photograph(page):
    whole = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    return whole.resize((WIDTH, whole.height * WIDTH // whole.width), Image.Resampling.LANCZOS)


def record(site):
    """Time is stopped, so that each move can be photographed on its way."""
    site.page.context.new_cdp_session(site.page).send(
        "Animation.setPlaybackRate", {"playbackRate": 0}
    )
    site.open("sequitur", text=TEXT, step=STEPS[0] - 1)
    site.python_is("ready")
    for step in STEPS:
        site.page.keyboard.press("ArrowRight")
        site.at_step(step)
        for ms in range(MOVING_MS, 200, MOVING_MS) if step > STEPS[0] else ():
            site.page.evaluate(HOLD, ms)
            yield photograph(site.page), MOVING_MS
        site.page.evaluate("document.getAnimations().forEach((one) => one.finish())")
        yield photograph(site.page), STILL_MS


if __name__ == "__main__":
    with serving(built_site()) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        visit = Driver(new_profile(browser, reduced_motion="no-preference"), address)
        frames, times = zip(*record(visit), strict=True)
    palette = frames[len(frames) // 2].quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(ROOT / "docs/player.gif", save_all=True, append_images=rest, duration=times, loop=0)
