"""The code pane shows no value that is left over from earlier work."""

from repetend.lessons import lesson_named
from repetend.playback import open_run
from repetend.playback.scope import current_names

CODE = """def run(text):
    for shift in text:
        merge = shift
        yield merge
    for merge in text:
        yield text
        witness = merge
        yield text
    yield shift
"""


def test_a_name_counts_from_where_it_is_set_until_its_loop_ends():
    assert [sorted(current_names(CODE, line)) for line in (3, 5, 7, 8)] == [
        ["merge", "shift", "text"],
        ["merge", "text"],
        ["merge", "text", "witness"],
        ["shift", "text"],
    ]


def test_the_last_shift_is_not_shown_beside_the_merge_of_another():
    run = open_run(lesson_named("motifs"), "tiling", "AAAATATA", {})[0]
    frames = [frame for frame in run.frames() if not isinstance(frame, float)]
    shown = [[name for name, _ in frame.source.locals] for frame in frames[14:16]]
    assert shown == [["shifts", "merge"], ["merge"]]
