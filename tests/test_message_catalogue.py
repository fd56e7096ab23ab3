"""`python3 build.py messages` writes a whole and valid gettext catalogue."""

import io
import shutil
import subprocess
import sys

import pytest
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po

from pseudo_language import translate
from repetend.errors import InputError
from support import ENVIRONMENT, ROOT

pytestmark = pytest.mark.built


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    file = tmp_path_factory.mktemp("messages") / "repetend.pot"
    task = [sys.executable, "-m", "sitebuild", "messages", "--out", file]
    subprocess.run(task, env=ENVIRONMENT, check=True)
    return file


def read(file):
    return read_po(io.BytesIO(file.read_bytes()), abort_invalid=True)


@pytest.fixture(scope="module")
def catalogue(template):
    return read(template)


def found_by_babel(language, file, plural):
    with file.open("rb") as code:
        keywords = {"say": None, plural: (1, 2)}
        return {text for _, text, *_ in extract(language, code, keywords, options={"jsx": False})}


def test_it_holds_what_babels_own_readers_find_in_each_file(catalogue, tmp_path):
    from sitebuild.tools import node  # noqa: PLC0415 - plain pytest has no node

    node(ROOT / "tests/node/without-templates.js", tmp_path)
    theirs = {
        (file.relative_to(ROOT).as_posix(), text)
        for file in ROOT.glob("pysrc/repetend/**/*.py")
        for text in found_by_babel("python", file, "say_n")
    } | {
        (f"site/{file.relative_to(tmp_path).as_posix()}", text)
        for file in tmp_path.rglob("*.js")
        for text in found_by_babel("javascript", file, "sayN")
    }
    ours = {(path, message.id) for message in catalogue for path, _ in message.locations}
    assert {("site/page/input-row.js", ("{n} line", "{n} lines"))} < theirs <= ours
    assert [text for _, text in ours - theirs if not catalogue[text].auto_comments] == []


def test_it_holds_the_pseudocode(catalogue):
    (message,) = (message for message in catalogue if "to get a merge" in message.id)
    assert message.auto_comments == ["A line of pseudocode."]
    assert message.locations[0][0].startswith("pysrc/repetend/algorithms/")


@pytest.mark.parametrize("text", ["Next step", "Motif bases", "{n} maximal motif."])
def test_a_reference_names_the_line_of_its_message(catalogue, text):
    assert catalogue[text].locations
    for path, line in catalogue[text].locations:
        assert f'"{text}"' in (ROOT / path).read_text("utf-8").splitlines()[line - 1]


def test_a_translation_of_it_passes_babels_checks(template):
    translated = translate(read(template))
    assert list(translated.check()) == []
    pairs = [(item.id, item.string) for item in translated if item.id and not item.pluralizable]
    english, longer = (sum(map(len, texts)) for texts in zip(*pairs, strict=True))
    assert longer > 1.25 * english


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="GNU gettext is not installed")
def test_msgfmt_accepts_a_translation_unless_it_misnames_a_place(template, tmp_path):
    def status(catalogue):
        with (tmp_path / "xx.po").open("wb") as file:
            write_po(file, catalogue)
        return subprocess.call(["msgfmt", "--check", "xx.po"], cwd=tmp_path)

    translated = translate(read(template))
    assert status(translated) == 0
    translated["{some} or {other}"].string = "{some} ou {autre}"
    assert status(translated) == 1


def test_one_singular_with_two_plurals_is_refused():
    from sitebuild.messages import Use, catalogue_of  # noqa: PLC0415

    uses = [Use(("A row",), ROOT / "a.py", 1), Use(("A row", "{n} rows"), ROOT / "b.js", 2)]
    with pytest.raises(InputError, match=r"a\.py:1, and another at .*b\.js:2"):
        catalogue_of(uses)
