"""What only one lesson does in the page."""

import copy
import json
import random

import pytest
from playwright.sync_api import expect

from browser.library_sizes import without_library_sizes
from repetend.algorithms.steps import result_of
from repetend.lessons import lesson_named
from repetend.playback import open_run
from support import ROOT, data_file, spread

pytestmark = pytest.mark.built


def test_the_tiling_basis_of_a_genome_can_be_paged_and_sorted(site):
    site.open("motifs", chapter="tiling")
    site.choose_file(data_file("dna/MT-human.fa"))
    expect(site.page.get_by_text("16,569 letters")).to_be_visible()
    site.page.keyboard.press("End")
    site.says("The tiling basis has 16,537 motifs")
    site.button("Later in Tiling basis").click()
    expect(site.picture("Tiling basis")).to_contain_text("6–10 of 16,537")
    site.button("Occurrences").click()
    expect(site.button("Occurrences ↓")).to_be_visible()


def test_a_budget_that_runs_out_can_be_raised(site):
    site.open("motifs", chapter="bases", text="AAAATAAAA", budget=400, step="end")
    site.says("this is partial")
    site.button("Raise the budget").click()
    site.says("Of 15 maximal motifs")


def test_choosing_a_motif_says_why_it_is_in_its_ring(site):
    site.open("motifs", chapter="bases", step="end")
    site.button("AC").click()
    site.says("It is primitive, thanks to its occurrence at 11. But AC is not tiling")


def test_reverse_reads_the_text_backwards(site):
    site.open("motifs", chapter="bases", text="AACGAAC", step=1)
    heard = site.picture("Pictures")
    expect(heard).to_contain_text("Text: A A C G A A C")
    site.page.get_by_label("Reverse").check()
    site.slide_to(1)
    expect(heard).to_contain_text("Text: C A A G C A A")


def test_only_if_shorter_drops_a_pointer_that_does_not_pay(site):
    site.open("pointers", chapter="bits", text="abbab", step="end", **{"min-length": 2})
    stream = site.picture("The stream")
    expect(stream).to_contain_text("distance")
    site.page.get_by_label("Only if shorter").check()
    expect(stream).to_contain_text("Means: literals 5 a b b a b")
    expect(stream).not_to_contain_text("distance")


def test_a_screen_reader_hears_the_hierarchy_row_by_row(site):
    site.open("sequitur", text="abab", step="end")
    site.says("Done.")
    heard = site.picture("Hierarchy").aria_snapshot()
    assert "Rule S: rule 1 rule 1. Input: a b a b" in heard


def test_frames_are_compared_in_all_but_the_libraries_sizes():
    playback = open_run(lesson_named("compare"), None, "abcabcabc", {})[0]
    frame = json.loads(result_of(playback.frame(spread(playback, 2)[-1]))[1])
    masked = []
    for at, bar in enumerate(frame["scene"]["pictures"][1]["bars"]):
        other = copy.deepcopy(frame)
        other["scene"]["pictures"][1]["bars"][at]["value"] += 1
        if without_library_sizes(other) == without_library_sizes(frame):
            masked.append(bar["label"])
    assert masked == ["zlib", "bz2", "lzma"]
    assert without_library_sizes(frame)["scene"]["sentence"] == frame["scene"]["sentence"]


def test_a_point_of_a_chart_opens_its_input(site):
    site.open("pointers", chapter="growth", step="end")
    site.button("Open measured at 32").click()
    expect(site.input).to_have_value(("011" * 11)[:32])
    site.says("a pointer can stand for it")


def test_a_row_of_compare_opens_its_lesson_on_the_same_input(site):
    site.open("compare", text="abcabcabc", step="end")
    site.button("Sequitur").click()
    site.says("Sequitur will read 9 symbols")


def test_a_picture_is_scaled_down_and_a_broken_one_is_named(site):
    site.open("substitute", chapter="pictures")
    site.page.get_by_label("Open a picture").set_input_files(ROOT / "docs/player.gif")
    site.says("24 × 13 pixels")
    torn = {"name": "torn.png", "mimeType": "image/png", "buffer": b"\x89PNG"}
    site.page.get_by_label("Open a picture").set_input_files(torn)
    expect(site.alert).to_contain_text("“torn.png” as a picture")
    site.choose_file(torn)
    expect(site.alert).to_contain_text("The PNG file is cut off")


def test_a_long_substitution_shows_progress_and_can_be_cancelled(site):
    site.open("substitute", data="moby-dick", first=100_000)
    site.says("To compress a text")
    site.python_is("ready")
    site.page.keyboard.press("End")
    expect(site.page.get_by_role("progressbar", name="Working")).to_be_visible()
    site.button("Cancel").click()
    expect(site.page.get_by_role("progressbar")).to_have_count(0)
    site.at_step(0)


def test_a_drag_chooses_the_range(site):
    site.open("denoise", chapter="range", step=0)
    column = site.page.locator("[data-column]").nth
    column(20).drag_to(column(30))
    expect(site.page.get_by_label("Range", exact=True)).to_have_value("20:31")
    site.says("mended 1 error")


def test_any_position_can_be_asked_why(site):
    site.open("denoise", step="end")
    site.picture("The sequence").get_by_role("button").nth(5).click()
    site.says("1.21 flipped from 0. So DUDE changes it to 0. That mends an error.")


def test_the_channel_can_be_edited_and_a_bad_entry_stays_to_be_mended(site):
    site.open("denoise", text="0001000", k=1)
    site.at_step(0)
    site.page.get_by_text("More", exact=True).click()
    site.page.get_by_text("Channel table").click()
    site.set_option("Channel: 0 to 1", "30%")
    expect(site.alert).to_contain_text("sums to 1.2")
    site.set_option("Channel: 0 to 0", "0,7")
    expect(site.alert).to_have_count(0)
    expect(site.page.get_by_label("Channel: 0 to 1")).to_have_value("0.3")
    table = {
        "name": "c.csv",
        "mimeType": "text/csv",
        "buffer": ";0;1\n0;3/4;1/4\n1;0;1".encode("utf-16"),
    }
    site.page.get_by_label("Load channel CSV").set_input_files(table)
    expect(site.page.get_by_label("Channel: 0 to 1")).to_have_value("0.25")


def test_a_hundred_thousand_symbols_are_denoised_with_progress(site):
    bits = "".join(random.Random(6).choices("01", (9, 1), k=100_000))
    site.open("denoise", text="01")
    site.choose_file({"name": "bits", "mimeType": "text/plain", "buffer": bits.encode()})
    expect(site.page.get_by_role("progressbar")).to_be_visible()
    expect(site.page.get_by_text("100,000 characters")).to_be_visible()
    site.page.keyboard.press("End")
    site.says("chosen automatically, DUDE changed")


def test_a_picture_opens_in_its_chapter_and_explains_a_pixel(site, tmp_path):
    (tmp_path / "speck.pbm").write_text("P1 9 9 " + "0" * 40 + "1" + "0" * 40)
    site.open("denoise", text="0", flip=0.1)
    site.choose_file(tmp_path / "speck.pbm")
    site.says("Noise flips each pixel")
    site.page.keyboard.press("End")
    site.says("DUDE changed 1 pixel")
    site.page.get_by_role("button", name="no. 1,").press("Enter")
    site.says("Row 4, column 4 is black")
    expect(site.picture("Can black be trusted?")).to_contain_text("Noise alone: 0.1 × 45")
    site.button("Back to the methods").click()
    site.picture("Methods").get_by_text("3×3 majority").click()
    site.says("thin strokes are outvoted")
