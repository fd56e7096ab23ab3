"""Each lesson's frames and article. A process builds one lesson, and only if it has changed."""

import gc
import hashlib
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from repetend.lessons import MODULES, lesson_named

from .articles import write_article
from .articles.glossary import all_terms
from .articles.source import LESSONS
from .cache import cached, is_fresh
from .catalogue import write_lesson
from .environment import ROOT
from .tools import CACHE, digest, files_under, python

OBJECTS_BETWEEN_COLLECTIONS = 200_000  # The runs make many objects and little garbage.


def is_of_an_article(file: Path) -> bool:
    own = file.parent.parent == LESSONS and file.name in ("article.md", "figures.py")
    return own or file.parent == Path(__file__).with_name("articles")


def lesson_folders() -> list[Path]:
    versions = {name: _versions(name) for name in MODULES}
    stale = [name for name in MODULES if not all(is_fresh(*part) for part in versions[name])]
    # The largest go first, so that no core is left to finish one alone.
    stale.sort(key=lambda name: len(files_under(LESSONS / name)), reverse=True)
    with ThreadPoolExecutor(os.cpu_count()) as cores:
        # pip's isolated build finds its packages by this variable too.
        path = os.pathsep.join(filter(None, [str(ROOT / "pysrc"), os.environ.get("PYTHONPATH")]))
        list(cores.map(lambda name: python("-m", __name__, name, PYTHONPATH=path), stale))
    return [CACHE / part for name in MODULES for part, _ in versions[name]]


def _versions(name: str) -> list[tuple[str, str]]:
    """No lesson imports another, so the others' folders do not bear on it. Their terms do."""
    others = {LESSONS / other for other in MODULES if other != name}
    sources = [file for file in files_under(ROOT / "pysrc") if others.isdisjoint(file.parents)]
    terms = hashlib.sha256(
        repr([(term.id, term.forms, term.only) for term in all_terms()]).encode()
    )
    return [
        (f"lessons/{name}", digest(file for file in sources if not is_of_an_article(file))),
        (f"lessons/{name}-article", digest(sources) + terms.hexdigest()),
    ]


if __name__ == "__main__":
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    lesson = lesson_named(sys.argv[1])
    frames, article = _versions(lesson.name)
    cached(*frames, lambda folder: write_lesson(lesson, folder))
    cached(*article, lambda folder: write_article(lesson, folder))
