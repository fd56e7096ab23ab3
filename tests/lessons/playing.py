"""What the tests of challenges share."""

from repetend.algorithms.steps import result_of
from repetend.lessons import lesson_named
from repetend.playback import END, open_run


def game(lesson_name, example):
    """A function from the moves, as the page sends them, to the scene after them."""
    lesson = lesson_named(lesson_name)
    playback = open_run(lesson, "challenge", example.source, example.options)[0]
    return lambda *moves: result_of(playback.scene(END, {"moves": "\n".join(moves)}))
