"""A language in which each vowel is accented and doubled, so that English stands out.

Its letters are in the site's font, and its texts are about a quarter longer.
Run as a program: print the English that lessons still show in it.
"""

import functools
import gc
import json
import re
import sys

from repetend import messages

VOWELS = dict(zip("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ", strict=True))
DOUBLED = str.maketrans({plain: accented + accented.lower() for plain, accented in VOWELS.items()})
PROPER_NAMES = {"JSON", "LaTeX", "Repetend", "lzma", "zlib"}
NOT_READ = {"id", "key", "go", "mark", "shape", "kind", "align", "drag", "parent", "child", "case"}
NOT_READ |= {"previous", "next", "tables", "top", "left", "strip"}
NOT_READ |= {"order", "orders", "before", "match", "after"}  # keys, and the input's own words
NOT_READ |= {"selects", "moves", "answers"}


@functools.cache
def lengthened(message):
    parts = re.split(r"(\{\{|\{\w[^}]*\})", message)
    return "".join(part if at % 2 else part.translate(DOUBLED) for at, part in enumerate(parts))


@functools.cache
def english_words(text):
    words = re.findall("[A-Za-z]{2,}", text)
    return {word for word in words if lengthened(word) != word} - PROPER_NAMES


def translate(catalogue):
    """Fill in one of Babel's catalogues, as a translator would."""
    catalogue.locale, catalogue.fuzzy = "en", False
    for message in filter(lambda message: message.id, catalogue):
        is_plural = message.pluralizable
        message.string = tuple(map(lengthened, message.id)) if is_plural else lengthened(message.id)
    return catalogue


class Lengthened:
    def gettext(self, message):
        return lengthened(message)

    def ngettext(self, one, many, n):
        return self.gettext(one if n == 1 else many)


def texts_in(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from texts_in(item)
    elif isinstance(value, dict) and ("text" not in value or value.get("shape") == "text"):
        for key, item in value.items():
            if key not in NOT_READ:
                yield from texts_in(item)
    elif isinstance(value, dict) and not isinstance(value["text"], str):
        yield from texts_in(value["text"])


def english_in(name):
    # A lesson says its titles as it is imported.
    from repetend.algorithms.steps import result_of  # noqa: PLC0415
    from repetend.lessons import lesson_named  # noqa: PLC0415
    from repetend.playback import open_run  # noqa: PLC0415
    from support import examples_of  # noqa: PLC0415

    lesson = lesson_named(name)
    for chapter in filter(None, [*lesson.chapters, lesson.challenge]):
        for example in examples_of(lesson, chapter)[:4]:
            playback = open_run(lesson, chapter.name, example.text, example.options, asks=True)[0]
            result_of(playback.count())
            for step in sorted({at * playback.total // 24 for at in range(25)}):
                frame = json.loads(result_of(playback.frame(step))[1])
                for text in texts_in([frame["scene"], frame.get("question")]):
                    words = english_words(text)
                    yield from (word for word in words if word not in str(example.text))


if __name__ == "__main__":
    gc.set_threshold(200_000)  # as in conftest.py
    messages.translation = Lengthened()
    print(json.dumps({name: sorted(set(english_in(name))) for name in sys.argv[1:]}))
