"""Every message of the package and the site, as one gettext catalogue."""

import ast
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

import repetend
from repetend.errors import InputError
from repetend.playback.outline import pseudocode_in

from .environment import ROOT
from .tools import SITE, files_under, install_packages, node

PACKAGE = ROOT / "pysrc/repetend"
FORMS = {"say": 1, "say_n": 2}


class Use(NamedTuple):
    forms: tuple[str, ...]  # the singular, and the plural if there is one
    file: Path
    line: int
    is_pseudocode: bool = False


def write_messages(file: Path) -> None:
    catalogue = catalogue_of(all_uses())
    try:
        with file.open("wb") as stream:
            write_po(stream, catalogue, width=100)
    except OSError as error:
        raise InputError(f"Cannot write the file {str(file)!r}: {error.strerror}.") from None
    print(f"{len(catalogue):,} messages are in {file}")


def all_uses() -> list[Use]:
    return sorted([*_in_python(), *_in_scripts()], key=lambda use: (use.file, use.line))


def catalogue_of(uses: list[Use]) -> Catalog:
    catalogue = Catalog(
        project="Repetend",
        version=repetend.__version__,
        header_comment="# The messages of Repetend. docs/translating.md says how to use them.",
        msgid_bugs_address="",
    )
    first_uses: dict[str, Use] = {}
    for use in uses:
        # gettext knows a message by its singular alone.
        first = first_uses.setdefault(use.forms[0], use)
        if first.forms != use.forms:
            raise InputError(
                f"The message {use.forms[0]!r} has one plural, or none, at {first.file}:"
                f"{first.line}, and another at {use.file}:{use.line}. Reword one of them."
            )
        message = catalogue.add(
            use.forms if use.forms[1:] else use.forms[0],
            locations=[(use.file.relative_to(ROOT).as_posix(), use.line)],
            auto_comments=["A line of pseudocode."] if use.is_pseudocode else [],
        )
        # Babel guesses these, and takes “20% of” for a format.
        has_places = not use.is_pseudocode and "{" in "".join(use.forms)
        message.flags = {"python-brace-format"} if has_places else set()
    return catalogue


def _in_python() -> Iterator[Use]:
    """Babel's own reader would warn of each f-string that fills a place."""
    for file in (file for file in files_under(PACKAGE) if file.suffix == ".py"):
        code = file.read_text("utf-8")
        for call in ast.walk(ast.parse(code)):
            match call:
                case ast.Call(ast.Name(name), arguments) if name in FORMS:
                    forms = tuple(map(ast.literal_eval, arguments[: FORMS[name]]))
                    yield Use(forms, file, arguments[0].lineno)
        for part in pseudocode_in(code):
            yield Use((part.words,), file, part.first, is_pseudocode=True)


def _in_scripts() -> Iterator[Use]:
    install_packages(for_checks=True)
    with tempfile.TemporaryDirectory() as folder:
        listed = Path(folder, "messages.json")
        node("list-messages.js", listed)
        for use in json.loads(listed.read_bytes()):
            yield Use(tuple(use["found"]), SITE / use["path"], use["line"])
