import io
import random

import pytest
from Bio import SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

import repetend
from repetend import InputError
from repetend.inputs import Reading, read

DNA, PROTEIN = "ACGT", "ACDEFGHIKLMNPQRSTVWY"
INCOMPLETE = "the rest of its record is missing or out of line"
UNSUPPORTED = "that format is not supported: save it as FASTA"


def taken(source, **reading):
    text = read(source, Reading(**reading), 10**6)
    return "".join(text.symbols), text.note


def assert_read_as_biopython_does(data, clean, layout, name):
    records = [str(record.seq).upper() for record in SeqIO.parse(io.StringIO(clean), layout)]
    assert records
    for number, letters in enumerate(records, 1):
        note = f"{name}, record {number} of {len(records)}, {len(letters)} letter"
        found, said = taken(data, record=number)
        assert (found, said[: len(note)]) == (letters, note), data


def as_saved(dice, text):
    """The same file after an editor or a web page has had it."""
    margin = dice.choice(["", "", "  ", "\t"])
    lines = [""] * dice.choice([0, 0, 2]) + [margin + line for line in text.split("\n")]
    saved = dice.choice(["\n", "\r\n", "\r"]).join(lines)
    return saved.encode(dice.choice(["utf-8", "utf-8-sig"]))


def pieces(text, size):
    return [text[at : at + size] for at in range(0, len(text), size)]


def written(layout, dice, letters=DNA, size=None):
    records = [
        SeqRecord(
            Seq("".join(dice.choices(letters, k=size or dice.randint(1, 200)))),
            id=f"AB{number}",
            description="a made-up gene",
            annotations={"molecule_type": "DNA" if letters == DNA else "protein"},
        )
        for number in range(dice.randint(2, 3))
    ]
    file = io.StringIO()
    SeqIO.write(records, file, layout)
    return file.getvalue()


@pytest.mark.parametrize(
    ("source", "letters", "name"),
    [
        (">s1\nACGT..ACGT", "ACGT..ACGT", "FASTA"),
        (">s1\nATG GCC ATG GCC TAA", "ATGGCCATGGCCTAA", "FASTA"),
        ("  >s1\n  ACGTACGT", "ACGTACGT", "FASTA"),
        (">s1\n 1 acgtac gt\n 9 ggtt 12", "ACGTACGTGGTT", "FASTA"),
        (">s1\nACGT\xa0ACGT\x1a", "ACGTACGT", "FASTA"),
        ("@r1\nACGTACGT\n+\nIIIIIIII", "ACGTACGT", "FASTQ"),
        ("##gff-version 3\n##FASTA\n>s1\nACGT", "ACGT", "FASTA"),
    ],
)
def test_small_sequence_files_typed_or_opened(source, letters, name):
    expected = letters, f"{name}, record 1 of 1, {len(letters)} letters"
    assert taken(source) == taken(source.encode()) == expected
    assert repetend.sequitur(source) == repetend.sequitur(letters)


def test_seeded_fasta():
    dice = random.Random("fasta")
    for _ in range(400):
        alphabet = dice.choice([DNA, "acgt", "ACGTacgtN", "ACGURYKM", PROTEIN])
        signs = dice.choice(["", "", "-", ".", "-.*"])
        lines = []
        for number in range(dice.randint(1, 4)):
            lines.append(dice.choice([">s{}", ">sp|P{}|X a gene", "> seq_{} é"]).format(number))
            size = dice.choice([0, 5, 30, 200])
            letters = "".join(dice.choices(alphabet * 3 + signs, k=size))
            block = dice.choice([3, 10, 999])
            for row in pieces(letters, dice.choice([30, 60, 999])):
                lines.append(" ".join(pieces(row, block)) + dice.choice(["", " "]))
                lines += dice.choices([[], [""], ["; a comment"]], [8, 1, 1])[0]
        text = "\n".join([*lines, ">last1", alphabet])
        assert_read_as_biopython_does(as_saved(dice, text), text, "fasta-pearson", "FASTA")


def test_seeded_fastq_with_wrapped_lines_and_any_qualities():
    dice = random.Random("fastq")
    for _ in range(300):
        lines, width = [], dice.choice([7, 60, 999])
        for number in range(dice.randint(1, 4)):
            size, title = dice.choice([1, 8, 100]), f"r{number} lane:1"
            letters = "".join(dice.choices(dice.choice(["ACGTN", "acgt.", PROTEIN]), k=size))
            qualities = "".join(dice.choices("@@++>I#;!5", k=size))
            lines += [f"@{title}", *pieces(letters, width), dice.choice(["+", f"+{title}"])]
            lines += pieces(qualities, width)
        text = "\n".join(lines)
        assert_read_as_biopython_does(as_saved(dice, text), text, "fastq", "FASTQ")


@pytest.mark.parametrize(
    ("layout", "name"), [("genbank", "GenBank"), ("embl", "EMBL"), ("imgt", "EMBL"), ("pir", "PIR")]
)
def test_seeded_files_that_biopython_writes(layout, name):
    dice = random.Random(layout)
    for _ in range(20):
        text = written(layout, dice, dice.choice([DNA, PROTEIN]))
        assert_read_as_biopython_does(as_saved(dice, text), text, layout, name)


def test_xmfa_gives_its_first_record():
    text = written("mauve", random.Random(1), size=70)
    first = next(SeqIO.parse(io.StringIO(written("fasta", random.Random(1), size=70)), "fasta"))
    assert taken(text) == (first.seq, "XMFA, record 1 of 2, 70 letters")
    assert taken(text, record=2)[0] == text.split()[-2]


def test_seeded_swiss_prot():
    dice = random.Random("swiss")
    for _ in range(20):
        lines = []
        for number in range(dice.randint(1, 3)):
            letters = "".join(dice.choices(PROTEIN, k=dice.randint(1, 200)))
            lines += [
                f"ID   TEST{number}_HUMAN             Reviewed;         {len(letters)} AA.",
                f"AC   P0000{number};",
                "CC   -!- FUNCTION: See https://example.org/.",
                f"SQ   SEQUENCE   {len(letters)} AA;  1000 MW;  0123456789ABCDEF CRC64;",
                *("     " + " ".join(pieces(row, 10)) for row in pieces(letters, 60)),
                "//",
            ]
        text = "\n".join(lines)
        assert_read_as_biopython_does(as_saved(dice, text), text, "swiss", "Swiss-Prot")


@pytest.mark.parametrize(
    ("layout", "name"),
    [
        *(("clustal", "Clustal"), ("stockholm", "Stockholm"), ("nexus", "NEXUS"), ("maf", "MAF")),
        *((f"phylip{kind}", "PHYLIP") for kind in ("", "-relaxed", "-sequential")),
        ("tab", "a table of sequences"),
    ],
)
def test_a_format_that_is_not_read_is_named(layout, name):
    text = written(layout, random.Random(layout), size=70)
    found, note = taken(text)
    assert found == text
    assert note.startswith(f"plain text (not read as {name}, because")


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (">s1\nACGT_ACGT", "FASTA, because line 2 holds '_'"),
        (">s1\nACGT\n\nhello, world", "FASTA, because line 4 holds ','"),
        (">s1\n0101010", "FASTA, because line 2 holds no letters"),
        (">s1 ACGTACGT", "FASTA, because no line of letters follows"),
        ("> Are you coming?\nYes I am", "FASTA, because line 2 reads as words"),
        (">so it goes\nthe\nwings.", "FASTA, because line 2 reads as words"),
        ("@r1\nACGTACGT", "FASTQ, because no line with + follows its letters"),
        (">note\nthe cat and the hat", "FASTA, because line 2 reads as words"),
        ("Mine:\n>s1\nMKVLAAGIVE", "FASTA, because other text comes before the first header"),
        ("```\n>s1\nACGT\n```", "FASTA, because other text comes before the first header"),
        (f"```\n>s1\n{DNA * 9}\n```", "FASTA, because line 4 holds '`'"),
        ("# run 1\n@r1\nACGT\n+\nIIII", f"FASTQ, because {INCOMPLETE}"),
        ("ORIGIN\n  1 acgtacgt\n//", f"GenBank, because {INCOMPLETE}"),
        ("  1 acgtacgtac gtacgtacgt\n 21 ac", f"GenBank, because {INCOMPLETE}"),
        (";a gene\nNAME\nACGTACGT1", f"IntelliGenetics, because {UNSUPPORTED}"),
        (f"name,letters\ns1,{DNA * 9}", f"a table of sequences, because {UNSUPPORTED}"),
    ],
)
def test_what_only_begins_like_a_sequence_file_says_why(source, reason):
    assert taken(source) == (source, f"plain text (not read as {reason}), {len(source)} characters")


@pytest.mark.parametrize(
    "text",
    [
        "ID   Name\n1    Ann\nXX",
        "@ann\nTact\n+1 from me",
        "MUSCLE grows in 3.5 weeks",
        "a," + "-" * 30,
    ],
)
def test_ordinary_text_is_not_taken_for_a_sequence_file(text):
    assert taken(text) == (text, "")


def test_words_under_a_sequence_are_pointed_out():
    note = taken(f">s1\n{DNA * 9}\nThanks Joe")[1]
    assert note == "FASTA, record 1 of 1 (it begins as DNA or RNA, but holds 'E'), 45 letters"


def test_what_is_left_out_or_not_applied_is_in_the_note():
    assert taken(">s1\nAC1GT") == ("ACGT", "FASTA, record 1 of 1 (digits are left out), 4 letters")
    assert "not read as FASTA, because it is split into" in taken(">s1\nACGT", unit="words")[1]
    assert "(record 2 is cut off)" in taken("@r1\nACGT\n+\nIIII\n@r2\nACGT\n+\nII")[1]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("@r1\nACGT\n+\nIII", "record 1 is cut off"),
        ("@r1\nACGT\n+\nIIIII", "one quality for each letter"),
        ("@r1\nACGT\n+r2\nIIII", "another name"),
        ("ID   X1; SV 1; 8 BP.\nXX\nSQ   Sequence 8 BP;\n     acgt", "cut off before its //"),
        ("ID   X1; SV 1; 8 BP.\nXX\nCO   join(X2:1..8)\n//", "holds no sequence"),
    ],
)
def test_a_broken_record_is_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        taken(source)
