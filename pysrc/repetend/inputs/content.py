"""A source as plain characters: unpacked, decoded, and with one kind of line end."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from repetend.errors import InputError

from .encodings import decode, label_of, without_surrogates
from .refusals import NotTextError
from .signatures import refuse_unless_text
from .unpacking import MOST_BYTES, gunzip, is_gzip

REMARKS = re.compile(r"#.*|\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''")  # in Python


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
    data, packing = gunzip(source) if is_gzip(source) else (source, "")
    refuse_unless_text(data)
    whole = len(data) <= MOST_BYTES
    try:
        decoded = decode(data, encoding, whole=whole)
    except NotTextError as error:
        if whole:
            raise
        size = f"It is also far past the limit of {limit:,} symbols."
        raise NotTextError(f"{error.cause} {size}", error.remedy) from None
    name = "" if decoded.encoding == "utf-8" else label_of(decoded.encoding)
    done = [packing, f"{name} (a guess)" if decoded.is_guess else name]
    choices = ["encoding"] if decoded.is_guess or encoding else []
    text = _with_newlines(decoded.text).removesuffix("\n")
    return Content(text, whole, list(filter(None, done)), choices, decoded.doubt)


@contextmanager
def without_options(name: str, form: str) -> Iterator[None]:
    """For a file whose encoding cannot be named, and which cannot be read as bytes."""
    try:
        yield
    except NotTextError as error:
        raise InputError(
            f"The {name} cannot be read. {error.cause} Save it as {form} in UTF-8."
        ) from None


def read_program(data: bytes) -> str:
    with without_options("program", "plain text"):
        content = content_of(data)
        if content.doubt and not REMARKS.sub("", content.text).isascii():
            raise content.doubt
    return content.text


def _with_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
