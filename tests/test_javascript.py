"""The page's pure parts and its messages, tested under node with no browser."""

import json
import re

import pytest
from babel.messages.extract import extract_from_file

from support import ROOT

pytestmark = pytest.mark.built


@pytest.fixture(scope="module")
def node():
    from sitebuild import tools  # noqa: PLC0415 - plain pytest has no node

    tools.install_packages()
    return tools.node


@pytest.mark.parametrize(
    "file", sorted(ROOT.glob("tests/node/*.test.js")), ids=lambda file: file.name
)
def test_under_node(node, file):
    node("--test", file)


def test_babel_extracts_every_message(node, tmp_path):
    node(ROOT / "tests/node/list-messages.js", tmp_path / "messages.json")
    node(ROOT / "tests/node/without-templates.js", tmp_path)
    wanted = json.loads((tmp_path / "messages.json").read_bytes())
    assert ["{n} line", "{n} lines"] in wanted["page/input-row.js"]
    keywords = {"say": None, "sayN": (1, 2)}
    for path, messages in wanted.items():
        found = extract_from_file("javascript", tmp_path / path, keywords, options={"jsx": False})
        forms = [[text] if isinstance(text, str) else list(text) for _, text, *_ in found]
        assert forms == messages, path


def test_the_styles_hold_no_words():
    styles = "".join(file.read_text("utf-8") for file in ROOT.glob("site/styles/*.css"))
    contents = re.findall(r'\scontent: "([^"]*)"', styles)
    assert contents
    assert [text for text in contents if re.search("[A-Za-z]{2}", text)] == []
