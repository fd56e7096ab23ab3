"""A source as plain characters: unpacked, decoded, and with one kind of line end."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from repetend.errors import InputError
from repetend.messages import passage, say, say_n

from .characters import without_surrogates
from .encodings import label_of
from .refusals import NotTextError
from .unpacking import MOST_BYTES, gunzip, is_gzip

REMARKS = r"#.*|\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''"  # in Python


@dataclass
class Content:
    text: str
    whole: bool = True
    done: list[str] = field(default_factory=list)  # what it took to get the text
    choices: list[str] = field(default_factory=list)
    doubt: NotTextError | None = None  # to be raised, unless only the text's ASCII is used


def content_of(source: str | bytes, encoding: str = "", limit: int = MOST_BYTES) -> Content:
    if isinstance(source, str):
        return Content(_with_newlines(without_surrogates(source)))
    # The page starts with typed text, so it does not wait for these.
    from .encodings.decoding import decode  # noqa: PLC0415
    from .signatures import refuse_unless_text  # noqa: PLC0415

    data, packing = gunzip(source) if is_gzip(source) else (source, "")
    refuse_unless_text(data)
    whole = len(data) <= MOST_BYTES
    try:
        decoded = decode(data, encoding, whole=whole)
    except NotTextError as error:
        if whole:
            raise
        size = say_n(
            "It is also far past the limit of {n} symbol.",
            "It is also far past the limit of {n} symbols.",
            limit,
        )
        raise NotTextError(passage(error.cause, size), error.remedy) from None
    name = "" if decoded.encoding == "utf-8" else label_of(decoded.encoding)
    done = [packing, say("{encoding} (a guess)", encoding=name) if decoded.is_guess else name]
    choices = ["encoding"] if decoded.is_guess or encoding else []
    text = _with_newlines(decoded.text).removesuffix("\n")
    return Content(text, whole, list(filter(None, done)), choices, decoded.doubt)


@contextmanager
def without_options(failure: str, remedy: str) -> Iterator[None]:
    """For a file whose encoding cannot be named, and which cannot be read as bytes."""
    try:
        yield
    except NotTextError as error:
        raise InputError(passage(failure, error.cause, remedy)) from None


def read_program(data: bytes) -> str:
    with without_options(
        say("The program cannot be read."), say("Save it as plain text in UTF-8.")
    ):
        content = content_of(data)
        if content.doubt and not re.sub(REMARKS, "", content.text).isascii():
            raise content.doubt
    return content.text


def _with_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
