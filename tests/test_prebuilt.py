"""A file of ready-made frames holds them exactly, and what they share only once."""

import gzip
import json
import re

import pytest

from repetend.algorithms.steps import result_of
from repetend.kit.chapter import Example
from repetend.lessons import lesson_named
from sitebuild.prebuilt import write_frames
from support import playback_of

DOTS = b"P1 6 6 " + b"0 0 0 1 0 0 " * 6


@pytest.mark.parametrize(
    ("name", "chapter", "source"),
    [("pointers", "encode", '],"listing":"pixels":"a"'), ("denoise", "picture", DOTS)],
)
def test_the_outline_and_the_pixels_are_written_once(name, chapter, source, tmp_path):
    lesson, file = lesson_named(name), tmp_path / "frames.bin"
    playback = playback_of(lesson, lesson.chapter_named(chapter), Example("", source, ""))
    assert write_frames(playback, file)
    _, shared, *lines = gzip.decompress(file.read_bytes()).decode().split("\n")
    parts = json.loads(shared)
    whole = [re.sub("\1(\\d+)\1", lambda found: parts[int(found[1])], line) for line in lines]
    assert whole == [result_of(playback.frame(step))[1] for step in range(playback.total + 1)]
    assert len(parts) == len(set(parts))
    assert not re.search(r'[{,]"(code|pixels)":"', "".join(lines))
    assert ('"pixels":' in whole[0]) == (source is DOTS)
