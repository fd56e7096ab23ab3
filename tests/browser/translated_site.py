"""Run as a program: serve the built site in the language of a .mo file, until its input ends.

Python runs here, and not in the page, so that the test need not build the site again.
"""

import base64
import collections
import gc
import gettext
import json
import shutil
import sys
import tempfile
from pathlib import Path
from unittest import mock

from browser.host import Host, Reply
from repetend import messages


def catalogue_without_frames():
    """The page then asks Python for every frame. The articles and their terms stay English."""
    # A lesson says its titles as it is imported.
    from repetend.lessons import all_lessons  # noqa: PLC0415
    from sitebuild import catalogue, tools  # noqa: PLC0415

    with tempfile.TemporaryDirectory() as name:
        for lesson in all_lessons():
            with mock.patch.object(catalogue, "write_frames", return_value=False):
                catalogue.write_lesson(lesson, Path(name))
            Path(name, "frames").rmdir()
            for notes in tools.CACHE.glob(f"lessons/{lesson.name}-article/*.article.json"):
                shutil.copy(notes, name)
        catalogue.write_catalogue(Path(name))
        return Path(name, "catalogue.json").read_bytes()


def answers_of(session):
    """All at once, since the test cancels nothing and each request takes time."""
    answers = []
    while not answers or answers[-1]["kind"] != "idle":
        answers = json.loads(session.work(1))
        yield from answers


def serve(site):
    from repetend.page.worker import Session  # noqa: PLC0415
    from repetend.playback import Playback  # noqa: PLC0415

    Playback.prepare_back = lambda *_: ()  # The test never steps back.
    sessions = collections.defaultdict(Session)
    worker = Path(__file__).with_name("native_worker.js").read_bytes()
    files = {
        "": Reply((site / "index.html").read_text("utf-8").replace('lang="en"', 'lang="xx"')),
        "catalogue.json": Reply(catalogue_without_frames(), "application/json"),
        "worker.js": Reply(worker, "text/javascript"),
    }

    def habit(request, usual):
        action, _, session = request.path.rpartition("/")[2].partition("?")
        if request.command == "GET":
            return files.get(action, usual)
        if action == "keep-file":
            key, content = json.loads(request.body)
            sessions[session].keep_file(key, base64.b64decode(content))
            return Reply("")
        sessions[session].ask(request.body)
        return Reply(json.dumps(list(answers_of(sessions[session]))))

    with Host(site) as host:
        host.habit = habit
        print(host.url, flush=True)
        sys.stdin.read()
        host.shutdown()


if __name__ == "__main__":
    gc.set_threshold(200_000)  # as in conftest.py
    with Path(sys.argv[2]).open("rb") as compiled:
        messages.translation = gettext.GNUTranslations(compiled)
    serve(Path(sys.argv[1]))
