"""Taking all the records of a sequence file."""

import gzip
import json

import pytest

import repetend
from repetend.cli import main
from repetend.inputs import Reading, read

FASTA = ">a1 first\nACGT\n>b2\n>c3\nAC\nGT\n>\nTT\n>e5\n"
STARTS = [("a1", 0), ("b2", 4), ("c3", 4), ("", 8), ("e5", 10)]


@pytest.mark.parametrize(
    "record",
    [
        ">{} x\n{}\n",
        "@{} x\n{}\n+\nIIII\n",
        "LOCUS       {}  4 bp\nORIGIN\n        1 {}\n//\n",
        "ID   {}; linear\nXX\nSQ   Sequence 4 BP;\n     {}\n//\n",
    ],
)
def test_each_format_gives_names_and_starts(record):
    file = record.format("s1", "ACGT") + record.format("s2", "ggcc")
    text = read(file.encode(), Reading(record="all"), 100)
    assert (text.symbols, text.records) == ("ACGTGGCC", [("s1", 0), ("s2", 4)])
    assert text.note.endswith("all 2 records, 8 letters")


@pytest.mark.parametrize(("first", "kept"), [(None, 5), (10, 5), (9, 4), (5, 3), (4, 1)])
def test_empty_records_are_kept_and_first_counts_through_them(first, kept):
    text = read(FASTA, Reading(first=first, record="all"), 100)
    assert (text.symbols, text.records) == ("ACGTACGTTT"[:first], STARTS[:kept])


def test_a_fault_names_its_record():
    with pytest.raises(repetend.InputError, match="FASTQ record 2 is cut off"):
        read("@s1\nACGT\n+\nIIII\n@s2\nACGT\n", Reading(record="all"), 100)


def test_what_read_gives_remembers_its_records():
    packed = gzip.compress(FASTA.encode())
    letters, expected = (
        repetend.read(packed, record="all"),
        repetend.extensible(FASTA, record="all"),
    )
    assert letters == "ACGTACGTTT"
    assert repetend.extensible(letters) == repetend.extensible(packed, record="all") == expected
    assert repetend.extensible(str(letters))["motifs"] != expected["motifs"]
    for call in (repetend.sequitur, lambda text: repetend.steps("pointers", text)):
        with pytest.raises(repetend.InputError, match="Only extensible motifs"):
            call(letters)


def test_a_plain_text_says_that_it_has_no_records(capsys):
    assert main(["extensible", "--text", "abab", "--record", "all", "--json"]) == 0
    output, errors = capsys.readouterr()
    assert json.loads(output)["records"] == []
    assert "no records" in errors
    with pytest.warns(UserWarning, match="no records"):
        repetend.extensible("abab", record="all")


@pytest.mark.parametrize(
    "words",
    [
        ["substitute", "--text", FASTA],
        ["common", "--text", "ACGT", "--with", FASTA],
    ],
)
def test_other_lessons_refuse_with_the_cause(words, capsys):
    assert main([*words, "--record", "all"]) == 2
    assert "from one record into the next" in capsys.readouterr().err
