"""A whole book in the page, once Python is ready."""

import time
from statistics import median

from playwright.sync_api import expect

from benchmarks.page import memory, served, settle
from benchmarks.timing import ratio_head, ratio_row, time_yardstick
from browser.driver import Driver, new_profile, script

TYPED = ["b", "ba", "bat", "o", "oa", "oak", "t", "th", "the", ""]
ORDERS = ["saving", "length", "uses", "striking"] * 2


def with_a_phrase(browser, address, chapter):
    site = Driver(new_profile(browser, reduced_motion="no-preference"), f"{address}site/")
    site.open("sequitur", chapter=chapter, text="a short phrase, a short phrase")
    site.python_is("ready")
    site.at_step(0)
    return site


def to_the_end(browser, address, book):
    site = with_a_phrase(browser, address, "parse")
    settle(site)
    presses = site.page.evaluate(script("press_keys.js"), [["ArrowRight"] * 30, 120])
    started = time.perf_counter()
    site.choose_file(book)
    site.says("read 7")
    site.page.keyboard.press("End")
    site.narration.get_by_text("Done.").wait_for()
    measured = {"end": time.perf_counter() - started, "next": median(presses)}
    site.page.context.close()
    return measured


def explored(browser, address, book):
    site = with_a_phrase(browser, address, "explore")
    started = time.perf_counter()
    site.choose_file(book)
    site.page.wait_for_function("() => /\\d,\\d{3} rules/.test(document.body.textContent)")
    measured = {"explore": time.perf_counter() - started}
    expect(site.page.get_by_role("progressbar")).to_have_count(0)
    for name, change in {
        "find": [".find", "input", TYPED],
        "order": [".results-tools select", "change", ORDERS],
    }.items():
        measured[name] = median(site.page.evaluate(script("set_control.js"), change))
    measured["memory"] = memory(browser)
    site.page.context.close()
    return measured


def run(data, rounds):
    book = data / "calgary/book1"
    with served(data) as (browser, address, _):
        turns = [
            to_the_end(browser, address, book)
            | explored(browser, address, book)
            | {"yardstick": time_yardstick(data)[0]}
            for _ in range(rounds)
        ]
    ratio_head()
    for what, own, beside, other, most in [
        ("From opening book1 to Sequitur's Explore", "explore", "the yardstick", "yardstick", 2),
        ("From opening book1 to End", "end", "the yardstick", "yardstick", 2),
        ("A letter typed in Find, on book1", "find", "Next on a short phrase", "next", 3),
        ("A change of order, on book1", "order", "Next on a short phrase", "next", 3),
    ]:
        pairs = [(turn[own], turn[other]) for turn in turns]
        ratio_row(what, beside, most, pairs, turns[-1]["memory"])
