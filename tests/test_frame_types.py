import ast

import pytest

from sitebuild.frame_types import COMMAND, FILE, frame_types, javascript_type


def test_the_page_has_the_types_of_todays_frames():
    assert FILE.read_text("utf-8") == frame_types(), f"{FILE.name} is stale. Run: {COMMAND}"


@pytest.mark.parametrize(
    ("python", "javascript"),
    [
        ("float | None", "number | null"),
        ('Literal["", "good"]', '"" | "good"'),
        ('Sequence["Rich"]', "Rich[]"),
        ("Sequence[str | Cell]", "(string | Cell)[]"),
        ("tuple[int, ...]", "number[]"),
        ("Sequence[tuple[str, Rich]]", "[string, Rich][]"),
        ("Mapping[str, Sequence[bool]]", "Record<string, boolean[]>"),
    ],
)
def test_a_type_becomes_that_of_its_json(python, javascript):
    assert javascript_type(ast.parse(python, mode="eval").body) == javascript


def test_a_type_that_json_cannot_hold_is_named():
    with pytest.raises(TypeError, match=r"no JavaScript type for set\[int\]"):
        javascript_type(ast.parse("set[int]", mode="eval").body)
