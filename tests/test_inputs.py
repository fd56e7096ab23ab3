import contextlib
import gzip
import io
import subprocess
import sys
import unicodedata
import zipfile
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from repetend import InputError
from repetend.inputs import Reading, TooLongError, read
from repetend.inputs.numbers import exact_number
from repetend.inputs.tables import read_matrix
from repetend.kit.options import Settings
from repetend.lessons import all_lessons
from support import ENVIRONMENT, data_file

CLEAN = "Déjà vu,\ndéjà “vu”"


def symbols(source, **reading):
    return list(read(source, Reading(**reading), 10**6).symbols)


def zipped(name):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, "text")
    return buffer.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_ordinary_files_read_like_clean_ones(encoding, newline):
    forms = [CLEAN] if encoding == "cp1252" else [CLEAN, unicodedata.normalize("NFD", CLEAN)]
    for text in [form + ending for form in forms for ending in ("", "\n")]:
        data = text.replace("\n", newline).encode(encoding)
        assert symbols(data) == symbols(gzip.compress(data)) == list(CLEAN)


def test_a_count_of_one_is_singular():
    assert read(b"a", Reading(), 9).note == "1 character"
    assert read("a b", Reading("words", 1), 9).note == "the first word"


def test_typed_text_loads_no_decoder():
    program = "import sys, repetend; repetend.read('a b'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], env=ENVIRONMENT, text=True)
    assert "repetend.inputs.reader" in loaded
    assert not {"repetend.inputs.encodings.decoding", "pkgutil"} & set(loaded.split())


def test_a_guess_is_named_and_can_be_overruled():
    data = "Lettre à Noël".encode("cp1252")
    guessed = read(data, Reading(), 99)
    assert (guessed.note, guessed.choices) == (
        "Windows-1252 (a guess), 13 characters",
        ["encoding"],
    )
    assert symbols(data, encoding="windows-1251") == list("Lettre а Noлl")
    with pytest.raises(InputError, match="Byte 7 of the file is not valid UTF-8"):
        symbols(data, encoding="utf-8")


@pytest.mark.parametrize(
    ("source", "reading", "unused"),
    [
        ("abc", Reading(), ()),
        ("abc", Reading(encoding="gbk", record=2), ("encoding", "record")),
        (b"abc", Reading(encoding="gbk"), ()),
        (b"abc", Reading("bytes", encoding="gbk"), ("encoding",)),
        (b">s1\nACGT\n>s2\nGGCC", Reading(record=2), ()),
        (b">s1\nACGT\n>s2\nGGCC", Reading("words", record=2), ("record",)),
    ],
)
def test_an_option_that_had_no_effect_is_listed(source, reading, unused):
    assert read(source, reading, 99).unused == unused


def test_an_emoji_or_an_accented_letter_is_one_symbol():
    clusters = ["👩‍🔬", "🇫🇷", "🇩🇪", "👍🏽", "q̣̇", "1️⃣", "\n", "a"]
    assert symbols("".join(clusters)) == clusters


def test_bytes_are_untouched():
    data = gzip.compress(b">a\r\nacgt\n")
    assert bytes(map(ord, symbols(data, unit="bytes"))) == data


def test_fasta_with_comments_blank_lines_and_several_records():
    data = b"; made up\n>one\r\nacg\r\n\r\n;note\r\nTT\r\n>two\r\nGGCC\r\n"
    text = read(data, Reading(), 99)
    assert (text.symbols, text.note, text.choices) == (
        "ACGTT",
        "FASTA, record 1 of 2, 5 letters",
        ["record"],
    )
    assert symbols(data, record=2) == list("GGCC")
    with pytest.raises(InputError, match="no record 3"):
        symbols(data, record=3)


@pytest.mark.parametrize(
    "mail",
    [
        "> Are you coming?\nYes",
        "> Lunch at one?\n> Or two?\n\nOne is fine.\n",
        "> ready?\nok",
        ">all\n>quoted",
        "Ann wrote:\n> Done?\nNO",
    ],
)
def test_a_quoted_email_is_not_fasta(mail):
    assert symbols(mail.encode()) == list(mail.removesuffix("\n"))


@pytest.mark.parametrize(
    ("name", "note"),
    [
        ("biopython/Fasta/aster.pro", "FASTA, record 1 of 1, 107 letters"),
        ("biopython/Fasta/aster_no_wrap.pro", "FASTA, record 1 of 1, 107 letters"),
        ("biopython/Fasta/aster_pearson.pro", "FASTA, record 1 of 1, 107 letters"),
        ("biopython/Fasta/f001", "FASTA, record 1 of 1, 79 letters"),
        ("biopython/Fasta/f002", "FASTA, record 1 of 3, 633 letters"),
        ("biopython/Fasta/fa01", "FASTA, record 1 of 2, 378 letters"),
        ("biopython/Fasta/flowers.pro.gz", "gzip, FASTA, record 1 of 3, 304 letters"),
        ("biopython/GenBank/cor6_6.gb", "GenBank, record 1 of 6, 513 letters"),
        ("dna/lambda_virus.fa", "FASTA, record 1 of 1, 48,502 letters"),
        ("dna/MT-human.fa", "FASTA, record 1 of 1, 16,569 letters"),
        ("protein/globins45.fa", "FASTA, record 1 of 45, 153 letters"),
    ],
)
def test_real_sequence_files(name, note):
    assert read(data_file(name).read_bytes(), Reading(), 10**6).note == note


def test_genbank_gives_the_letters_of_its_fasta_twin():
    genbank, fasta = (
        data_file(f"biopython/GenBank/NC_005816.{kind}").read_bytes() for kind in ("gb", "fna")
    )
    assert symbols(genbank) == symbols(fasta)
    with pytest.raises(InputError, match="cut off"):
        symbols(genbank[:-500])


@pytest.mark.parametrize(
    ("data", "named"),
    [
        (b"%PDF-1.7\n", "a PDF"),
        (b"\x89PNG\r\n\x1a\n", "a PNG image"),
        (b"\xff\xd8\xff\xe0", "a JPEG image"),
        (zipped("word/document.xml"), "a Word file"),
        (zipped("notes.txt"), "a zip archive"),
        (gzip.compress(b"some text" * 50)[:-6], "cut off"),
        (bytes(range(256)) * 4, "not text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_text_is_refused_by_name(data, named):
    with pytest.raises(InputError, match=named):
        symbols(data)


@pytest.mark.parametrize(
    ("unit", "piece"), [("characters", "e\u0301"), ("words", "word "), ("bytes", "x")]
)
def test_the_limit_is_exact_and_the_first_part_can_be_taken(unit, piece):
    assert len(read(piece * 500, Reading(unit), 500).symbols) == 500
    with pytest.raises(TooLongError, match="limit of 500"):
        read(piece * 501, Reading(unit), 500)
    assert list(read(piece * 9999, Reading(unit, 500), 500).symbols) == symbols(
        piece * 500, unit=unit
    )


@pytest.mark.parametrize(
    "table",
    [
        ",a,b\na,0.9,0.1\nb,0.25,0.75\n",
        "a,b\na,0.9,0.1\nb,0.25,0.75",
        "\ufeffsent;a;b\r\na;0,9;0,1\r\nb;0,25;0,75\r\n",
        "My channel, as measured\t\t\n\n\ta\tb\nb\t25%\t75 %\n\t\t\na\t9/10\t1E-01\n",
        'Title,,,\n,,,\n,x\\z,a,b\n,a,"0,9","0,1"\n,b, 0.25 , 0.75 ,\n',
        "sep=;\n;a;b\na;.9;.1\nb;1/4;3/4",
        "sent,a,b,Remarks\na,0.9,0.1,\nb,0.25,0.75,measured twice",
        "sent,,a,b\na,,0.9,0.1\nb,,０．２５,７５％",
    ],
)
def test_tables_as_spreadsheets_save_them(table):
    for encoding in ("utf-8", "utf-16"):
        matrix = read_matrix(
            table.removeprefix("\ufeff" * (encoding == "utf-16")).encode(encoding), "channel"
        )
        assert matrix.symbols == ("a", "b")
        assert matrix.rows == ((Fraction(9, 10), Fraction(1, 10)), (Fraction(1, 4), Fraction(3, 4)))


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("", "no header"),
        (",a,b\na,1,0", "no row for 'b'"),
        (",a,b\na,1,0\na,1,0\nb,0,1", "2 rows for 'a'"),
        (",a,b\na,1,0\nb,x,1", "'x', which is not a number"),
        (",a,b\na,1,0\nb,1", "has 1 entry"),
        (",a,b,c\na,1,0\nb,0,1", "no row for 'c'"),
        (",a,b,Total\na,1,0,1\nb,0,1,1", "no row for 'Total'"),
        (',a,b\na,0,"1,500"\nb,2.5,0', "'1,500', which may be 1500 or 1,5\\. "),
        ("\ta\tb\na\t0\t1,500\nb\t2\t0", "'1,500', which may be"),
        (";a;b\na;0;1.500\nb;2,5;0", "'1.500', which may be"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(table, cause):
    with pytest.raises(InputError, match=cause):
        read_matrix(table, "channel")


@pytest.mark.parametrize(
    ("table", "number"),
    [
        (";a;b\na;0;1,500\nb;1;0", "1.5"),
        (",a,b\na,0,1.500\nb,1,0", "1.5"),
        ("\ta\tb\na\t0,000\t1,500\nb\t1,000\t0,000", "1.5"),
        (";a;b\na;0;1\xa0500\nb;2,5;0", "1500"),
        (";a;b\na;0;1'500.5\nb;2.5;0", "1500.5"),
    ],
)
def test_a_mark_before_three_digits_is_read_as_the_table_shows(table, number):
    assert read_matrix(table, "loss").rows[0][1] == Fraction(number)


def test_numbers_as_people_write_them():
    assert {exact_number(text) for text in ("0.1", "0,1", "10%", " 10 % ", "1/10", ".1")} == {
        Fraction(1, 10)
    }
    assert {exact_number(text) for text in ("", "1/0", "nan", "1e999", "1,000.5")} == {None}


FRAGMENTS = [
    b">",
    b"\n",
    b"ACGT",
    b";",
    b",",
    b"\t",
    b'"',
    b"0.5",
    b"\xff\xfe",
    b"\0",
    b"\x1f\x8b",
    b" ",
    b"//",
    b"ORIGIN",
    b"LOCUS a 5 bp",
]
hostile = st.lists(st.sampled_from(FRAGMENTS) | st.binary(max_size=4), max_size=25).map(b"".join)


@settings(max_examples=600)
@given(hostile | hostile.map(gzip.compress), st.sampled_from(["characters", "words", "bytes"]))
def test_any_bytes_give_a_result_or_our_own_error(data, unit):
    with contextlib.suppress(InputError):
        assert all(read(data, Reading(unit), 1000).symbols)
    with contextlib.suppress(InputError):
        matrix = read_matrix(data, "channel")
        assert {len(row) for row in matrix.rows} == {len(matrix.symbols)}


@cache
def every_option():
    return {option for lesson in all_lessons() for option in lesson.all_options()}


@given(st.text(max_size=12) | st.text("0123456789-.,/%:e ", max_size=40))
def test_any_text_as_an_option_gives_a_value_or_a_problem_that_names_it(text):
    for option in every_option():
        problems = Settings([option], {option.name: text}).problems
        assert all(option.name in str(problem) for problem in problems)
