"""Sequence files, known by their content."""

import re

from .fasta import fasta_in
from .fastq import fastq_in
from .flat_files import flat_file_in
from .record import Format, Lookalike, Record
from .unread import unread_format_in

__all__ = ["Format", "Lookalike", "Record", "format_of"]


def format_of(text: str) -> Format | Lookalike | None:
    if readable := flat_file_in(text):
        return readable
    unread = unread_format_in(text)
    if unread and unread.name == "GFF":
        letters = re.search(r"^(?:##FASTA|>)", text, re.MULTILINE)
        return (letters and fasta_in(text[letters.start() :])) or unread
    found = fastq_in(text) or fasta_in(text)
    return found if isinstance(found, Format) else unread or found
