import json

import pytest
from playwright.sync_api import expect

from solutions import SOLUTIONS

pytestmark = pytest.mark.built
# The page waits for ten ticks on a silent worker. Only the first worker's ticks come sooner.
HURRY_THE_NEXT_WATCH = """() => {
  const usual = setInterval;
  self.setInterval = (tick, ms) => {
    self.setInterval = usual;
    return usual(tick, ms / 4);
  };
}"""


def check(site, code):
    site.page.get_by_role("textbox", name="Your code").fill(code)
    site.button("Check my code").click()
    site.wait_for("[data-verdict]")
    return site.page.locator("[data-verdict]")


@pytest.mark.parametrize("lesson", SOLUTIONS)
def test_a_right_solution_passes_in_the_page(site, lesson):
    site.open(f"{lesson}/write")
    expect(check(site, SOLUTIONS[lesson])).to_have_attribute("data-verdict", "passed")
    stored = json.loads(site.page.evaluate("localStorage['repetend-progress']"))
    assert stored["lessons"][lesson]["exercise"]


def test_a_failure_links_to_the_lesson_and_the_draft_is_kept(new_site):
    wrong = SOLUTIONS["pointers"].replace("rfind", "find")
    new_site.open("pointers/write", code="print(1)")
    expect(check(new_site, wrong)).to_contain_text("The oldest copy was taken")
    assert new_site.axe_findings() == []
    stored = new_site.page.evaluate("localStorage['repetend-draft-pointers']")
    assert json.loads(stored) == {"version": 1, "code": wrong}
    new_site.page.get_by_role("link", name="Step through this input").click()
    new_site.at_step(0)
    new_site.page.go_back()
    new_site.page.reload()
    assert new_site.download("Download").read_text() == wrong


def test_runaway_code_fails_and_the_next_check_works(site):
    site.page.evaluate(HURRY_THE_NEXT_WATCH)
    site.open("pointers/write")
    for body, said in [
        ("return sum(__import__('itertools').count())", "ran too long"),
        ("while True: pass", "Is a loop endless?"),
        # This one ends the browser's own stack, before the checker can count it.
        (
            "return eval('(f := __import__(\"functools\").cache(lambda n: f(n + 1)))(0)', {})",
            "recursed too deeply",
        ),
        ("return [0] * 10**10", "too much memory"),
    ]:
        verdict = check(site, f"def encode(text, b):\n    {body}\n")
        expect(verdict).to_contain_text(said)
        expect(verdict).to_have_attribute("data-verdict", "failed")
    assert "Pyodide has suffered a fatal error" in site.faults[0]  # when its stack ended
    site.faults.clear()
    expect(check(site, SOLUTIONS["pointers"])).to_have_attribute("data-verdict", "passed")
    site.open("pointers", text="xyxyxy")
    site.at_step(0)
