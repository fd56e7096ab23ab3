"""The page's pure parts and its messages, tested under node with no browser."""

import re

import pytest

from support import ROOT

pytestmark = pytest.mark.built


@pytest.fixture(scope="module")
def node():
    from sitebuild import tools  # noqa: PLC0415 - plain pytest has no node

    tools.install_packages(for_checks=True)
    return tools.node


@pytest.mark.parametrize(
    "file", sorted(ROOT.glob("tests/node/*.test.js")), ids=lambda file: file.name
)
def test_under_node(node, file):
    node("--test", file)


def test_the_styles_hold_no_words():
    styles = "".join(file.read_text("utf-8") for file in ROOT.glob("site/styles/*.css"))
    contents = re.findall(r'\scontent: "([^"]*)"', styles)
    assert contents
    assert [text for text in contents if re.search("[A-Za-z]{2}", text)] == []
