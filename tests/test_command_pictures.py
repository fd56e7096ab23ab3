"""Pictures on the command line: what goes in, and what --out writes."""

import io

import pytest
from PIL import Image

import repetend
from repetend.cli import main

SPECK = b"P1\n9 9\n" + b"0" * 40 + b"1" + b"0" * 40


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """The command, in this process and in a folder that holds a few files."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "speck.pbm").write_bytes(SPECK)
    (tmp_path / "huge.pbm").write_bytes(b"P4\n2000 2000\n\0")
    (tmp_path / "folder.png").mkdir()
    Image.new("L", (2, 2)).save(tmp_path / "dark.jpg")
    return lambda line: (main(line.split()), *capsys.readouterr())


@pytest.mark.parametrize(("name", "kind"), [("a.PNG", "PNG"), ("a.pgm", "PPM"), ("a.pbm", "PPM")])
def test_out_writes_the_format_that_it_names(run, tmp_path, name, kind):
    status, _, notes = run(f"denoise speck.pbm --neighbours 4 --out {name}")
    assert (status, "PBM, 9 × 9 pixels" in notes) == (0, True)
    image = Image.open(io.BytesIO((tmp_path / name).read_bytes()))
    assert (image.format, image.mode == "1") == (kind, name.endswith("pbm"))
    assert image.convert("L").tobytes() == b"\xff" * 81


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("denoise speck.pbm --out a.jpg", "End its name with .png"),
        ("denoise speck.pbm --out nowhere/a.png", "its folder does not exist"),
        ("denoise speck.pbm --out folder.png", "Cannot write the file"),
        ("denoise --text 0101 --out a.png", "not read as one"),
        ("sequitur --text abab --out a.png", "--out"),
        ("denoise huge.pbm", "Scale it down"),
        ("substitute huge.pbm", "Scale it down"),
        ("denoise dark.jpg", "Save it as one of those"),
        ("denoise speck.pbm --steps --chapter decide", "Choose the chapter picture"),
        ("pointers speck.pbm", "Add --bytes"),
    ],
)
def test_what_cannot_be_done_gets_one_line(run, tmp_path, line, words):
    status, output, error = run(line)
    assert (status, output, error.count("\n")) == (2, "", 1)
    assert words in error
    assert not list(tmp_path.glob("a.*"))


@pytest.mark.parametrize("lesson", ["sequitur", "denoise"])
def test_bytes_gives_the_raw_file(run, lesson):
    status, _, notes = run(f"{lesson} speck.pbm --bytes --summary")
    assert (status, f"{len(SPECK)} bytes" in notes) == (0, True)


def test_an_option_for_reading_a_text_is_named_as_idle(run):
    assert "--first has no effect" in run("denoise speck.pbm --first 5")[2]


def test_a_picture_is_narrated_by_the_chapter_that_takes_it(run):
    picture = repetend.read_picture(SPECK)
    sentences = [step.sentence for step in repetend.steps("denoise", picture, chapter="picture")]
    assert [step.sentence for step in repetend.steps("denoise", picture)] == sentences
    printed = run("denoise speck.pbm --steps")[1]
    assert all(sentence in printed for sentence in sentences)
    with pytest.raises(repetend.InputError, match="takes no picture"):
        repetend.steps("sequitur", picture)
