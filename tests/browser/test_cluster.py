"""Several texts in the page, the table of distances, and the tree's exports."""

import pytest
from Bio import Phylo
from playwright.sync_api import expect

pytestmark = pytest.mark.built
TEXTS = {"it's": "the cat sat on the mat", "dog": "the dog sat on the mat", "owl": "six owls fly"}
DROP = """(text) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "unknown.txt"));
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""


def test_several_files_outlast_a_reload_and_export_as_newick_and_as_a_picture(site):
    site.open("cluster", chapter="tree")
    site.choose_file(
        [
            {"name": f"{name}.txt", "mimeType": "text/plain", "buffer": text.encode()}
            for name, text in TEXTS.items()
        ]
    )
    site.says("these 3 texts")
    site.button("see the finished tree").click()
    site.says("The tree is done")
    site.page.reload()
    site.says("The tree is done")
    site.button("Export").click()
    tree = Phylo.read(site.download("Newick"), "newick")
    assert [leaf.name for leaf in tree.get_terminals()] == list(TEXTS)
    assert ">owl<" in site.download("SVG").read_text("utf-8")
    site.button("Close").click()
    site.page.get_by_role("link", name="Which one is this?").first.click()
    site.says("drop a file")
    site.page.evaluate(DROP, "six owls fly")
    site.says("Which of the 3 known texts")
    site.page.keyboard.press("End")
    site.says("most like owl")
    site.type("the dog sat")
    site.says("most like dog")


def test_typed_texts_stay_in_the_link_and_a_square_opens_its_pair(site):
    site.open("cluster", chapter="tree")
    site.button("Type texts").click()
    typed = "\n".join(f"{name}: {text}" for name, text in TEXTS.items())
    site.page.get_by_role("textbox", name="Texts").fill(typed)
    site.button("Use these texts").click()
    site.says("these 3 texts")
    site.page.locator("[data-square='2,1']").click()
    site.says("The distance between dog and owl")
    expect(site.input).to_have_value(typed)
    site.page.go_back()
    site.says("these 3 texts")
    for key in ("ArrowRight", "Enter"):
        site.page.get_by_role("application").press(key)
    site.says("The distance between it's and dog")


def test_the_real_trees_need_no_python_and_every_lesson_fits_the_header(new_site):
    new_site.hold_python()
    for data, leaf in (("languages", "Estonian"), ("mammals", "gorilla")):
        new_site.open("cluster", chapter="tree", data=data, step="end")
        expect(new_site.picture("The tree")).to_contain_text(leaf)
        new_site.says("The tree is done")
    new_site.python_is("loading")
    new_site.page.locator(".offline").evaluate("note => note.append('✓ Works offline')")
    lessons = new_site.page.get_by_role("navigation", name="Lessons")
    assert lessons.evaluate("nav => nav.scrollWidth <= nav.clientWidth")
