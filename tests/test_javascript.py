"""The page's pure parts, tested under node with no browser."""

import pytest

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
