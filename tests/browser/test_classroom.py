import json
import re
import shutil
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from support import ROOT, command_json, serving

pytestmark = pytest.mark.built
LOADED_BUILDS = """[...new Set(performance.getEntriesByType("resource")
  .map((entry) => entry.name.split("/assets/")[1]?.split("/")[0]).filter(Boolean))]"""


def test_present_shows_only_the_pictures_and_a_large_sentence(new_site):
    new_site.hold_python()
    new_site.open("sequitur", step=5)
    new_site.at_step(5)
    new_site.button("Present").click()
    expect(new_site.input).to_have_count(0)
    assert new_site.narration.evaluate("it => parseFloat(getComputedStyle(it).fontSize)") >= 28
    new_site.page.keyboard.press("PageDown")
    new_site.at_step(6)
    new_site.page.keyboard.press("?")
    expect(new_site.page.get_by_role("dialog")).to_contain_text("Page Down")
    new_site.button("Close").click()
    new_site.button("Exit").click()
    expect(new_site.input).to_be_visible()


def test_share_gives_a_link_and_a_qr_code(site, request):
    site.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    request.addfinalizer(site.page.context.clear_permissions)
    site.open("motifs", text="ABAB", quorum=2, step=2)
    site.at_step(2)
    site.button("Share").click()
    expect(site.page.get_by_role("img", name="QR code")).to_be_visible()
    assert site.axe_findings() == []
    site.button("Copy link").click()
    expect(site.page.get_by_text("Copied.")).to_be_visible()
    assert (
        site.page.evaluate("navigator.clipboard.readText()")
        == f"{site.url}#/motifs?text=ABAB&quorum=2&step=2"
    )


def test_a_long_input_is_shared_as_a_file_that_opens_at_the_same_step(site, new_site):
    site.open("pointers", **{"min-length": 3})
    site.choose_file(
        {"name": "long.txt", "mimeType": "text/plain", "buffer": "é-ab".encode("cp1252") * 9000}
    )
    site.says("36,000 symbols")
    site.slide_to(5)
    site.button("Share").click()
    expect(site.page.get_by_role("dialog")).to_contain_text("too long for a link")
    new_site.open("sequitur")
    new_site.choose_file(site.download("Save this step"))
    new_site.at_step(5)
    assert new_site.narration.inner_text() == site.narration.inner_text()


def test_a_saved_step_of_version_1_opens(site):
    saved = {
        "repetend-step": 1,
        "lesson": "motifs",
        "values": {"chapter": "tiling", "quorum": "3", "step": "2"},
        "input": {"name": "a.txt", "base64": "QUFBQQ=="},
    }
    site.open("sequitur")
    site.choose_file(
        {"name": "x.json", "mimeType": "application/json", "buffer": json.dumps(saved).encode()}
    )
    site.says("The merge at shifts 1 and 3 is A")


def test_embeds_on_another_origin_are_cheap_and_polite(site, new_site, tmp_path):
    site.open("sequitur", step=3)
    site.at_step(3)
    site.button("Share").click()
    site.page.get_by_role("checkbox", name="Digram index").uncheck()
    iframe = (
        site.page.get_by_role("textbox", name="Iframe").input_value().replace(' loading="lazy"', "")
    )
    (tmp_path / "index.html").write_text(
        f"<input autofocus><div style='height: 900px'></div>{iframe * 10}"
    )
    with serving(tmp_path) as address:
        page = new_site.page
        page.goto(address)
        for number in range(10):
            expect(
                page.frame_locator("iframe").nth(number).get_by_role("status")
            ).to_have_attribute("data-step", "3")
        assert page.evaluate("[scrollY, document.activeElement.tagName]") == [0, "INPUT"]
        embed = page.frame_locator("iframe").first
        embed.get_by_role("button", name="Next step").click()
        expect(embed.get_by_role("status")).to_have_attribute("data-step", "4")
        expect(embed.get_by_role("region", name="Pictures").get_by_role("region")).to_have_count(2)
        expect(embed.locator("html")).to_have_attribute("data-python", "idle")
        assert page.workers == []


def test_exports(site):
    site.open("sequitur", text="a<b a<b", step="end")
    site.says("Done.")
    site.button("Export").click()
    assert site.axe_findings() == []
    drawing = ElementTree.parse(site.download("SVG")).getroot()
    assert {"Hierarchy", "Grammar", "<"} <= {text.text for text in drawing.findall(".//{*}text")}
    assert "data:font/woff2" in drawing.find("{*}style").text
    assert site.download("PNG").read_bytes().startswith(b"\x89PNG")
    assert json.loads(site.download("JSON").read_text()) == command_json(
        "sequitur", "--text", "a<b a<b"
    )
    assert r"$R_{2}$ & ${\to}$ & \sym{a}" in site.download("LaTeX").read_text()


def test_a_handout_holds_the_chosen_steps_and_leaves_the_player_where_it_was(site):
    site.open("pointers", text="abcabc", step=2)
    site.at_step(2)
    site.button("Export").click()
    site.page.get_by_label("Steps").fill("1, soon")
    site.button("Handout").click()
    expect(site.alert).to_contain_text("“soon” is no step")
    site.page.get_by_label("Steps").fill("0, 3 - 5 end")
    site.button("Handout").click()
    figures = site.page.get_by_role("figure")
    expect(figures).to_contain_text(["Step 0.", "Step 3.", "Step 4.", "Step 5.", "Result."])
    expect(figures.first).to_have_css("break-inside", "avoid")
    site.page.emulate_media(media="print")
    assert site.page.locator(".sheet").bounding_box()["y"] >= 0
    site.page.emulate_media(media="screen")
    site.button("Close").click()
    site.at_step(2)


def test_the_site_works_offline_after_one_visit(visit, built, tmp_path):
    shutil.copytree(built, tmp_path / "site")
    with serving(tmp_path) as address:
        site = visit(f"{address}site/", may_keep_offline=True, alone=True)
        site.open("sequitur")
        site.is_kept_offline()
        expect(site.page.get_by_text("Works offline")).to_be_visible()
    site.page.context.new_cdp_session(site.page).send("Network.clearBrowserCache")
    site.open("denoise", text="0001000")
    site.page.reload()
    site.at_step(0)
    site.is_kept_offline()
    site.open("sequitur", data="ctcf", step=1)
    expect(site.picture("Overview")).to_contain_text("of 727")
    site.open("pointers/write")
    expect(site.page.get_by_role("textbox", name="Your code")).to_be_visible()


def test_a_new_deployment_shows_at_the_next_load_and_builds_never_mix(visit, host, tmp_path):
    from sitebuild.assemble import write_site  # noqa: PLC0415 - plain pytest has no node

    host.keeps += "|/python/|/pointers-encode-0"
    site = visit(host.url, may_keep_offline=True)
    site.open("sequitur")
    site.is_kept_offline()
    write_site(tmp_path, "second")
    host.site = tmp_path
    versions = set()
    site.page.on(
        "request", lambda request: versions.update(re.findall(r"assets/(\w+)/", request.url))
    )
    site.open("pointers")  # The open page goes on, on the old build alone.
    site.at_step(0)
    assert len(versions) == 1
    assert "second" not in versions
    site.page.reload()
    assert site.page.evaluate(LOADED_BUILDS) == ["second"]
    site.is_kept_offline()
    host.is_down = True
    versions.clear()
    site.page.reload()
    site.python_is("ready")
    assert versions == {"second"}


@pytest.mark.parametrize("browser_name", ["chromium", "firefox"])
def test_the_single_file_runs_from_a_disk(visit, built, tmp_path):
    shutil.copy(built / "repetend.html", tmp_path)
    site = visit((tmp_path / "repetend.html").as_uri(), alone=True)
    site.open("sequitur", text="on a stick, on a stick", step="end")
    site.says("Done.")
    site.open("sequitur", data="ctcf", step=1)
    expect(site.picture("Overview")).to_contain_text("of 727")
    site.open("pointers/write")
    site.button("Check my code").click()
    site.wait_for("[data-verdict]")
    expect(site.page.locator("[data-verdict=failed]")).to_contain_text("wrong result")
    expect(site.page.get_by_role("textbox", name="Your code")).to_be_visible()
    assert site.faults == []


def test_the_single_file_does_without_blobs_where_they_are_refused(visit, built, tmp_path):
    page, file = (built / "repetend.html").read_text("utf-8"), tmp_path / "repetend.html"
    assert page.count("data: blob: 'wasm") == 1
    file.write_text(page.replace("data: blob: 'wasm", "data: 'wasm"), "utf-8")
    site = visit(file.as_uri(), alone=True)
    site.open("pointers/write")
    expect(site.page.get_by_role("textbox", name="Your code")).to_be_visible()
    assert any("blob:" in fault for fault in site.faults)


def test_the_ordinary_page_says_what_to_do_when_opened_from_a_disk(new_site, built):
    new_site.page.goto((built / "index.html").as_uri())
    expect(new_site.page.get_by_role("link", name="repetend.html")).to_be_visible()


def test_the_home_page_is_accessible_and_zoom_works(site):
    site.open("")
    expect(site.page.locator(".poster svg").first).to_be_visible()
    assert site.axe_findings() == []
    site.page.set_viewport_size({"width": 683, "height": 384})  # 1366x768 at 200%
    site.open("sequitur", step=9)
    expect(site.button("Next step")).to_be_in_viewport(ratio=1)
    assert site.page.evaluate("document.documentElement.scrollWidth") == 683


def test_a_tapes_labels_stay_in_view_when_it_scrolls_on_a_phone(site):
    site.page.set_viewport_size({"width": 390, "height": 844})
    site.open("denoise", step=65)
    site.at_step(65)
    tape = site.picture("The sequence").locator("picture-canvas")
    assert tape.evaluate("it => it.scrollLeft") > 100
    expect(tape.locator("text", has_text="Noisy")).to_be_in_viewport(ratio=1)


@pytest.mark.usefixtures("unpainted")
def test_every_link_of_the_teaching_guide_opens(site):
    links = re.findall(
        r"\(http://127\.0\.0\.1:8000/#/([^)]+)\)", (ROOT / "docs/teaching.md").read_text("utf-8")
    )
    assert len(links) > 30
    for link in links:
        site.open(link)
        step = re.search(r"step=(\d+)", link)
        if step:
            site.at_step(step[1])
        site.wait_for("[data-step], .task, article")
        assert site.alert.count() == 0, link
