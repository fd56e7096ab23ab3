"""The scene that both chapters draw: the hierarchy, the grammar and the index."""

from collections.abc import Sequence

from repetend.algorithms.sequitur.events import Event, Read
from repetend.algorithms.sequitur.parser import Sequitur
from repetend.frames import Rich, Scene
from repetend.kit.symbols import Look
from repetend.kit.tunes import notes_in, tune_of
from repetend.kit.view import View

from .cells import Focus
from .hierarchy import hierarchy
from .invariants import invariants
from .tables import grammar_table, index_table


def grammar_scene(
    look: Look,
    text: Sequence[str],
    parser: Sequitur,
    sentence: Rich,
    view: View,
    focus: Focus | None = None,
    event: Event | None = None,
) -> Scene:
    focus, tune, read = focus or Focus(), tune_of(text, look.unit), parser.start.length
    pictures = [
        hierarchy(look, text, parser.start, focus, view, parser.start.length),
        grammar_table(look, parser, focus, view, tune),
        index_table(look, parser, focus, view),
    ]
    sound = notes_in(tune, read - 1, read) if isinstance(event, Read) else []
    return Scene(sentence, pictures, invariants(look, parser, event), sound=sound if tune else None)
