"""Sequence formats that we only name, so that nobody takes their markup for letters."""

import re

from repetend.messages import say, verbatim

from .record import SAMPLE, Lookalike

SIGNATURES = verbatim(
    (
        (
            "Clustal",
            r"(?:CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|Kalign)(?:.*alignment|\W*[WXO]\b|\W+\d\.\d)",
        ),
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
        (
            "SAM",
            r"@(?:HD|SQ|RG|PG)\t[A-Z]{2}:|\S+\t\d+\t\S+\t\d+\t\d+\t(?:\*|(?:\d+[MIDNSHPX=])+)\t",
        ),
        ("GFA", r"H\tVN:Z:\d"),
        (
            "PDB",
            r"HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|(?s:.*?)^(?:SEQRES +\d+ |ATOM  [ \d]{4}\d .{14}\d)",
        ),
        ("mmCIF", r"data_\S+\s+(?:#\s+)?(?:loop_\s+)?_\w+\."),
        ("ACE", r"AS \d+ \d+\s+CO "),
        ("IntelliGenetics", r"(?:;.*\n)+(?:\S+\n)?[ACGTUN]{8,}[12]?$"),
        ("PHD", r"BEGIN_SEQUENCE "),
    )
)
UNNAMED = (
    (say("sequence XML"), r"(?=<)(?s:.*?)<(?:uniprot|seqXML|GBSet|INSDSet|TSeqSet)\b"),
    (
        say("a table of sequences"),
        r"(?:.*\n)?.+[\t,;](?=[*.-]*+[A-Za-z])(?:[A-Z*.-]{25,}|[acgtun-]{25,})$",
    ),
)
# A whole record of these would have been read.
INCOMPLETE = verbatim(
    (
        ("GenBank", r"LOCUS[ \t]+\S.*\d[ \t]+(?:bp|aa)\b"),
        ("EMBL", r"ID   \S.*\d (?:BP|AA)\."),
        ("GenBank", r"ORIGIN\s+1 [A-Za-z]{4}|\d+(?: [acgtun]{10}){2}"),
        ("FASTQ", r"(?:.*\n){1,5}@.*\n[ACGTUN]{4,}\n\+"),
    )
)


def unread_format_in(text: str) -> Lookalike | None:
    sample = text[: SAMPLE // 4].lstrip()
    for name, signature in (*SIGNATURES, *UNNAMED):
        if re.match(signature, sample, re.MULTILINE):
            note = say(
                "plain text (not read as {format}, because that format is not supported: save it "
                "as FASTA)",
                format=name,
            )
            return Lookalike(name, note)
    for name, signature in INCOMPLETE:
        if re.match(signature, sample, re.MULTILINE):
            note = say(
                "plain text (not read as {format}, because the rest of its record is missing or "
                "out of line)",
                format=name,
            )
            return Lookalike(name, note)
    return None
