import doctest
import re

import repetend
from repetend.algorithms.pointers.optimum import bits_of, fewest_bits
from repetend.algorithms.sequitur.by_hand import after_naming, size
from repetend.lessons import all_lessons, lesson_named, tasks_of
from support import ROOT, WITH_ARTICLES, command_json


def test_the_examples_of_the_api_run_and_every_public_name_is_there():
    results = doctest.testfile(str(ROOT / "docs/api.md"), module_relative=False, encoding="utf-8")
    assert results.attempted > 10
    assert results.failed == 0
    page = (ROOT / "docs/api.md").read_text("utf-8")
    assert [name for name in repetend.__all__ if f"`{name}" not in page] == []


def test_the_reference_names_every_chapter_and_every_option_of_a_result():
    page = (ROOT / "docs/reference.md").read_text("utf-8")
    for lesson in all_lessons():
        assert (
            f"`{lesson.name}`: " + ", ".join(f"`{item.name}`" for item in lesson.chapters) in page
        )
        assert {option.name for option in lesson.report_options} <= set(
            re.findall(r"--([\w-]+)", page)
        )


def test_the_readme_tells_what_its_command_finds():
    page = (ROOT / "README.md").read_text("utf-8")
    (best,) = command_json(*re.search("^repetend (extensible .*)", page, re.M)[1].split())["motifs"]
    assert f"`{best['pattern']}` {len(best['spans'])} times" in page


def test_every_link_between_the_pages_leads_somewhere():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for path, anchor in re.findall(
            r"\]\((?!http)([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")
        ):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                titles = re.findall("^#+ (.*)", target.read_text("utf-8").lower(), re.M)
                assert anchor in [re.sub(r"[^\w -]", "", one).replace(" ", "-") for one in titles]


def test_the_teaching_guide_plans_every_lesson_with_links_that_hold_their_input():
    page = (ROOT / "docs/teaching.md").read_text("utf-8")
    links = re.findall(r"127\.0\.0\.1:8000/#/([^)]+)\)", page)
    assert [link for link in links if not re.search("/learn$|/write$|[?&](text|data)=", link)] == []
    for lesson in map(lesson_named, WITH_ARTICLES):
        parts = {"learn": True, "write": tasks_of(lesson.name), "challenge": lesson.challenge}
        paths = {link.partition("?")[0] for link in links}
        assert {f"{lesson.name}/{part}" for part in parts if parts[part]} <= paths
    commands = re.findall(r"`repetend (quiz [^`]+)`", page)
    assert len(commands) > 4
    for words in map(str.split, commands):
        assert len(command_json(*words)["questions"]) == int(words[-1])


def test_no_javascript_names_a_lesson():
    names = "|".join(lesson.name for lesson in all_lessons())
    files = [*ROOT.glob("site/*.js"), *ROOT.glob("site/*/*.js")]
    assert len(files) > 40
    assert [
        file.name for file in files if re.search(f"[\"'`/]({names})\\b", file.read_text("utf-8"))
    ] == []


def test_the_worked_examples_of_the_algorithms_run():
    page = str(ROOT / "docs/algorithms.md")
    results = doctest.testfile(page, module_relative=False, encoding="utf-8")
    assert results.attempted > 15
    assert results.failed == 0


def test_the_worked_examples_of_the_challenges_hold():
    page = " ".join((ROOT / "docs/algorithms.md").read_text("utf-8").split())
    start = {0: tuple("singingandringing")}
    one_rule = after_naming(start, tuple("inging"))
    two_rules = after_naming(one_rule, tuple("ing"))
    sizes = re.search(r"`singingandringing` .*? size (\d+).*? leaves (\d+).*? leaves (\d+)", page)
    assert list(map(int, sizes.groups())) == list(map(size, (start, one_rule, two_rules)))
    assert size(two_rules) == repetend.sequitur("singingandringing")["size"]
    text, greedy, best = re.search(r"`(\w+)` in (\d+) bits. The optimum is (\d+)", page).groups()
    assert repetend.pointers(text)["bits"] == int(greedy)
    assert bits_of(fewest_bits(text), 2) == int(best)
