"""What was released still holds. `record.py` took these values from commit cdc4c49."""

import pytest

from release import observe
from release.observe import recorded
from repetend.lessons import lesson_named

RELEASED_CHAPTERS = recorded("chapters")
by_chapter = pytest.mark.parametrize(
    "released", RELEASED_CHAPTERS, ids=lambda row: "{lesson}-{chapter}".format(**row["run"])
)


def holds(old, new):
    """An answer that was partial may now be anything with the same keys."""
    if isinstance(old, dict) and list(old) == ["keys"]:
        return old["keys"] == new.get("keys", sorted(new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(holds(old[key], new[key]) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(holds, old, new))
    return type(old) is type(new) and old == new


def rows_of(name, released):
    def place(row):
        return row["run"]["lesson"], row["run"]["chapter"]

    return [row for row in recorded(name) if place(row) == place(released)]


@pytest.mark.parametrize("name", sorted({row["words"][0] for row in recorded("commands")}))
def test_commands_print_the_same_json(name):
    for row in recorded("commands"):
        if row["words"][0] == name:
            now = observe.command(row["words"], row["files"])
            assert holds(row["gives"], now), (row, now)


@pytest.mark.parametrize("released", recorded("signatures"), ids=lambda row: row["function"])
def test_functions_take_the_same_arguments_and_return_the_same(released):
    name, old = released["function"], released["gives"]
    now = observe.parameters(name)
    assert [item for item in now if item in old] == old
    assert all(kind == "KEYWORD_ONLY" for _, kind, _ in (item for item in now if item not in old))
    calls = [row for row in recorded("calls") if row["call"].startswith(f"{name}(")]
    assert calls
    for row in calls:
        assert observe.call(row["call"]) == row["gives"], row["call"]


@by_chapter
def test_a_link_keeps_its_chapter_its_defaults_and_its_step(released):
    lesson = lesson_named(released["run"]["lesson"])
    chapter = lesson.chapter_named(released["run"]["chapter"])
    assert (lesson.chapter_named(None) is chapter) == released["is_first"]
    defaults = {option.name: option.default for option in chapter.own_options()}
    assert released["defaults"].keys() <= {option.name for option in lesson.all_options()}
    assert {
        name: defaults.get(name, old) for name, old in released["defaults"].items()
    } == released["defaults"]
    rows = rows_of("steps", released)
    assert rows
    for row in rows:
        assert observe.steps(row["run"]) == row["gives"], row["run"]


@pytest.mark.parametrize(
    "row", recorded("views"), ids=lambda row: f"{row['run']['chapter']}-{'-'.join(row['view'])}"
)
def test_a_link_keeps_what_was_paged_to_or_selected(row):
    assert observe.shown(row["run"], row["step"], row["view"]) == row["gives"]
