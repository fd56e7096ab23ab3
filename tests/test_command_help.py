"""What the command says of itself."""

import re
import shlex
import tomllib
from dataclasses import replace

import pytest

import repetend
from repetend.cli import main
from repetend.kit.options import Choice, Integer
from repetend.kit.reading import ENCODING
from repetend.lessons import all_lessons, lesson_named
from repetend.terminal.usage import examples_of
from support import ROOT, real_input

every_lesson = pytest.mark.parametrize("lesson", all_lessons(), ids=lambda lesson: lesson.name)


def help_of(capsys, *words):
    with pytest.raises(SystemExit) as ending:
        raise SystemExit(main([*words, "--help"]))
    assert ending.value.code == 0
    return capsys.readouterr().out


@every_lesson
def test_the_help_gives_a_lessons_line_and_two_examples_that_run(
    lesson, capsys, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    overview = help_of(capsys)
    assert f"{lesson.name} {lesson.summary}" in " ".join(overview.split())
    examples = re.findall(rf"\$ repetend ({lesson.name} .*)", overview)
    assert len(set(examples)) == 2
    for words in map(shlex.split, examples):
        if "--data" in words:
            real_input(words[words.index("--data") + 1])
        assert main(words) == 0
        output, notes = capsys.readouterr()
        assert output.strip()
        assert "no effect" not in notes


def test_a_lesson_that_declares_no_examples_gets_two(capsys):
    examples = examples_of(replace(lesson_named("sequitur"), commands=()))
    assert [main(shlex.split(example)[1:]) for example in examples] == [0, 0]


@every_lesson
def test_each_option_names_its_choices_or_its_kind_of_value(lesson, capsys):
    entries = re.split(r"\n  --", help_of(capsys, lesson.name))
    entry_of = {entry.split()[0]: " ".join(entry.split()) for entry in entries}
    assert [entry for entry in entries if "VALUE" in entry] == []
    for option in lesson.all_options():
        entry = entry_of[option.name]
        if isinstance(option, Choice) and option is not ENCODING:
            named = re.match(r"\S+ \{(\S+)\}", entry)[1].split(",")
            assert named == [value for value, _ in option.choices if value]
        elif isinstance(option, Integer):
            assert f"whole number from {option.low:,} to {option.high:,}" in entry
    assert ",".join(chapter.name for chapter in lesson.chapters) in entry_of["chapter"]


def test_the_version_is_kept_in_one_place(capsys):
    assert main(["--version"]) == 0
    assert re.fullmatch(r"repetend (\d+\.\d+\.\d+)\n", capsys.readouterr().out)[1] == (
        repetend.__version__
    )
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    assert "version" not in settings["project"]
    assert (ROOT / settings["tool"]["hatch"]["version"]["path"]).samefile(repetend.__file__)
