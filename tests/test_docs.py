import doctest
import re

import repetend
from repetend.lessons import all_lessons
from support import ROOT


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


def test_no_javascript_names_a_lesson():
    names = "|".join(lesson.name for lesson in all_lessons())
    files = [*ROOT.glob("site/*.js"), *ROOT.glob("site/[!n]*/*.js")]
    assert len(files) > 40
    assert [
        file.name for file in files if re.search(f"[\"'`/]({names})\\b", file.read_text("utf-8"))
    ] == []
