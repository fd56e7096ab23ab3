import gzip
import random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from playwright.sync_api import expect

from browser.driver import TICKS_ON_DEMAND
from repetend.lessons import MODULES
from support import typed_for

pytestmark = pytest.mark.built
DNA = "".join(random.Random(7).choices("ACGT", k=4000))


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def test_a_dropped_file_opens_and_its_record_can_be_chosen(site):
    site.open("sequitur")
    site.at_step(0)
    transfer = site.page.evaluate_handle(
        "() => { const t = new DataTransfer(); t.items.add(new File(['>a\\nACGT\\n>b\\nGGCCAA'], "
        "'x')); return t }"
    )
    site.page.dispatch_event("main", "drop", {"dataTransfer": transfer})
    expect(site.page.get_by_text("FASTA, record 1 of 2, 4 letters")).to_be_visible()
    site.set_option("Record", "2")
    site.says("read 6 symbols")


def test_a_guessed_encoding_can_be_changed(site):
    site.open("sequitur")
    site.choose_file(file("old.txt", "Erdõ".encode("cp1252")))
    expect(site.page.get_by_text("Windows-1252 (a guess)")).to_be_visible()
    site.page.get_by_label("Encoding").select_option("Windows-1250")
    expect(site.picture("Hierarchy")).to_contain_text("E r d ő")


def test_a_refused_encoding_can_be_chosen_from_all_that_python_knows(site):
    site.open("sequitur")
    site.choose_file(file("old.txt", "山川".encode("shift_jis") * 2))
    expect(site.alert).to_contain_text("Shift_JIS (“山川山川”)")
    for label in ("Shift_JIS", "SHIFT_JIS_2004"):
        site.page.get_by_label("Encoding").select_option(label=label)
        expect(site.page.get_by_text(f"{label}, 4 characters")).to_be_visible()
    site.page.evaluate("location.hash = location.hash.replace('shift_jis_2004', 'ms932')")
    expect(site.page.get_by_text("CP932, 4 characters")).to_be_visible()
    expect(site.page.get_by_label("Encoding")).to_have_value("ms932")
    expect(site.picture("Hierarchy")).to_contain_text("山")


def test_a_refused_file_leaves_the_typed_text(site):
    site.open("sequitur", text="my rhyme")
    site.choose_file(file("notes.pdf", b"%PDF-1.4 ..."))
    expect(site.alert).to_contain_text("a PDF")
    expect(site.input).to_have_value("my rhyme")


def test_past_the_limit_the_first_part_is_offered(site):
    site.open("extensible")
    site.choose_file(file("bomb.gz", gzip.compress(b"ab" * (1 << 20)) * 1000))
    expect(site.alert).to_contain_text("limit of 5,000")
    site.button("Take the first 5,000").click()
    expect(site.page.get_by_text("gzip, the first 5,000 characters")).to_be_visible()


def test_a_broken_escape_is_named_and_a_step_past_the_end_opens_the_end(site):
    site.follow("#/sequitur?text=ab%zzab&step=99999")
    expect(site.alert).to_contain_text("broken percent-escape in “text”")
    expect(site.input).to_have_value("ab%zzab")
    site.says("Done.")


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from([*MODULES, "", "constructor", "pointers/x"]),
    st.lists(
        st.sampled_from(
            ["text", "step", "chapter", "k", "file", "view.x", "__proto__", "=", "&", "%", "?"]
        )
        | st.text(max_size=4),
        max_size=9,
    ),
)
def test_any_link_gives_a_step_or_an_alert(site, lesson, parts):
    site.follow(f"#/{lesson}?{''.join(parts)}")
    expect(site.page.locator("[data-step], [role=alert], .lessons").first).to_be_visible()
    assert site.faults == []


def test_a_new_input_takes_over_from_a_runaway_search(site):
    site.open("extensible", chapter="grow", text=DNA, budget=10**10, step="end")
    expect(site.page.get_by_text("Working", exact=True)).to_be_visible()
    site.type("abab")
    site.at_step(0)
    site.page.keyboard.press("End")
    site.says("found 1 maximal motif")


def test_a_worker_that_dies_or_hangs_is_replaced(new_site):
    new_site.page.add_init_script(TICKS_ON_DEMAND)
    new_site.open("sequitur", text="xyzxyz", step=7)
    new_site.at_step(7)
    for step, harm in enumerate(["close()", "throw new Error('out of memory')", "for (;;);"], 8):
        with new_site.page.expect_worker():
            new_site.page.workers[-1].evaluate(f"setTimeout(() => {{ {harm} }}, 50)")
            new_site.page.wait_for_timeout(300)
            new_site.button("Next step").click()
            new_site.page.evaluate("tick(11)")  # The page waits ten seconds for a silent worker.
            new_site.at_step(step)
        expect(new_site.input).to_have_value("xyzxyz")


@pytest.mark.parametrize("missing", ["**/*.wasm", "**/python_stdlib.zip", "**/worker.js"])
def test_a_runtime_that_cannot_load_offers_a_retry_and_examples_still_step(new_site, missing):
    new_site.page.route(missing, lambda route: route.fulfill(status=404))
    new_site.open("sequitur")
    new_site.python_is("failed")
    new_site.button("Next step").click()
    new_site.at_step(1)
    new_site.type("mine")
    new_site.page.unroute(missing)
    new_site.button("Retry").click()
    new_site.says("read 4 symbols")


def test_a_reload_keeps_a_large_file_and_the_step(new_site):
    new_site.open("sequitur")
    new_site.choose_file(file("genome.txt", DNA.encode() * 20))
    new_site.says("80,000 symbols")
    new_site.button("Next step").click()
    new_site.at_step(1)
    new_site.page.reload()
    new_site.at_step(1)
    expect(new_site.page.get_by_text("80,000 characters")).to_be_visible()


@pytest.mark.parametrize("lesson", MODULES)
def test_markup_in_the_text_stays_text(site, lesson):
    markup = "<img/src=x> <img/src=x> <b>x</b> " * 2
    site.open(
        lesson,
        text=typed_for(lesson, markup),
        words=1,
        step="end",
        **{"with": markup} if lesson == "common" else {},
    )
    expect(site.page.locator("[data-step]")).to_be_visible()
    assert site.page.locator("main img, .narration :is(img, b)").count() == 0


def test_the_policy_forbids_inline_scripts(new_site):
    new_site.open("")
    new_site.page.evaluate(
        "document.head.append(Object.assign(document.createElement('script'), {text: "
        "'self.ran = 1'}))"
    )
    assert new_site.page.evaluate("self.ran") is None


def test_the_examples_step_before_python_has_started(new_site):
    new_site.hold_python()
    new_site.open("sequitur")
    new_site.button("Next step").click()
    new_site.at_step(1)
    new_site.python_is("loading")


def test_a_press_counts_while_the_frames_of_an_example_are_on_their_way(new_site):
    held = []
    new_site.page.route("**/*.bin", lambda route: held.append(route))  # noqa: PLW0108
    with new_site.page.expect_request("**/*.bin"):
        new_site.open("sequitur")
    new_site.button("Next step").click()
    new_site.button("Next step").click()
    held[0].continue_()
    new_site.at_step(2)
