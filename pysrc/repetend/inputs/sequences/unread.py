"""Sequence formats that we only name, so that nobody takes their markup for letters."""

import re

from .record import SAMPLE, Lookalike

SIGNATURES = (
    ("Clustal", r"(?:CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|Kalign).*(?:alignment|\d\.\d|\bW\b)"),
    ("Stockholm", r"# STOCKHOLM \d"),
    ("NEXUS", r"(?i:#NEXUS)\b"),
    ("MEGA", r"(?i:#MEGA)\b"),
    ("MSF", r"!![AN]A_MULTIPLE_ALIGNMENT|(?s:.*?)\bMSF: +\d+ .*Check: +\d+"),
    ("GCG", r"!![AN]A_SEQUENCE|(?s:.*?)\bLength: +\d+ .*Check: +\d+ +\.\."),
    (
        "PHYLIP",
        r"[1-9]\d*[ \t]+[1-9]\d*[ \t]*[IS]?\n\s*\S.{0,40}?"
        r"(?:[A-Z?*.-]{10}|[acgtun-]{10}|\s[ACGTUN-]{4,}$)",
    ),
    ("MAF", r"##maf\b"),
    ("GFF", r"##gff-version|(?:#.*\n)*(?:[^\t\n]+\t){3}\d+\t\d+\t[^\t\n]+\t[-+.?]\t[012.]\t"),
    ("VCF", r"##fileformat=VCF"),
    ("SAM", r"@(?:HD|SQ|RG|PG)\t[A-Z]{2}:|\S+\t\d+\t\S+\t\d+\t\d+\t(?:\*|(?:\d+[MIDNSHPX=])+)\t"),
    ("GFA", r"H\tVN:Z:\d"),
    (
        "PDB",
        r"HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|(?s:.*?)^(?:SEQRES +\d+ |ATOM  [ \d]{4}\d .{14}\d)",
    ),
    ("mmCIF", r"data_\S+\s+(?:#\s+)?(?:loop_\s+)?_\w+\."),
    ("ACE", r"AS \d+ \d+\s+CO "),
    ("PHD", r"BEGIN_SEQUENCE "),
    ("sequence XML", r"(?=<)(?s:.*?)<(?:uniprot|seqXML|GBSet|INSDSet|TSeqSet)\b"),
    ("a table of sequences", r"[^\t\n]+\t(?:[A-Z*.-]{25,}|[acgtun-]{25,})$"),
    ("GenBank", r"LOCUS[ \t]+\S.*\d[ \t]+(?:bp|aa)\b"),
    ("EMBL", r"ID   \S.*\d (?:BP|AA)\."),
)
INCOMPLETE = ("GenBank", "EMBL")  # A whole record of these would have been read.


def unread_format_in(text: str) -> Lookalike | None:
    sample = text[: SAMPLE // 4].lstrip()
    for name, signature in SIGNATURES:
        if re.match(signature, sample, re.MULTILINE):
            if name in INCOMPLETE:
                return Lookalike(name, "the rest of its record is missing or out of line")
            return Lookalike(name, "that format is not supported: save it as FASTA")
    return None
