"""DUDE in two dimensions."""

import random
from fractions import Fraction

import pytest

import repetend
from algorithms.denoise_oracle import Oracle
from repetend.algorithms.denoise.pictures import REACH, dude_2d, neighbourhood
from repetend.algorithms.picture import Picture
from repetend.algorithms.steps import result_of
from repetend.api.denoise.pictures import distance, pose_picture
from repetend.engines.denoise import pictures as engine
from repetend.engines.denoise.channel import MatrixChannel, SymmetricChannel, flip_rows
from repetend.engines.denoise.pictures import Scan
from repetend.engines.denoise.plain import model_of
from repetend.engines.work import events_of
from support import command, command_json, real_input, refusal, vectors

TENTH = SymmetricChannel(2, Fraction(1, 10))
LOPSIDED = [[Fraction(19, 20), Fraction(1, 20)], [Fraction(3, 10), Fraction(7, 10)]]
COSTLY = [[Fraction(0), Fraction(1)], [Fraction(3), Fraction(0)]]
CASES = vectors("dude-pictures")


def pbm(rows):
    return f"P1\n{len(rows[0])} {len(rows)}\n{chr(10).join(rows)}\n".encode()


def scans(count):
    dice = random.Random(1)
    for _ in range(count):
        width, height, black = dice.randint(1, 14), dice.randint(1, 14), dice.choice([0.05, 0.9])
        noisy = bytes(dice.random() < black for _ in range(width * height))
        channel = dice.choice([TENTH, MatrixChannel(LOPSIDED), MatrixChannel(LOPSIDED, COSTLY)])
        yield Scan(noisy, width, channel), dice.choice(list(REACH))


@pytest.mark.parametrize("case", CASES, ids=lambda case: str(case["neighbours"]))
def test_the_vectors(case):
    picture = repetend.read_picture(pbm(case["rows"]))
    noisy, output = "".join(case["rows"]), "".join(case["output"])
    assert repetend.denoise(picture, flip=case["flip"], neighbours=case["neighbours"]) == {
        "output": output,
        "width": len(case["rows"][0]),
        "neighbours": case["neighbours"],
        "changed": sum(map(str.__ne__, noisy, output)),
    }


def test_the_twin_equals_the_plain_code(monkeypatch):
    monkeypatch.setattr(engine, "MOST_PLAIN", 0)
    changed = 0
    for scan, size in scans(120):
        arguments = scan.noisy, scan.width, size, model_of(scan.channel)
        assert result_of(events_of(engine.in_two_passes(scan, size))) == list(dude_2d(*arguments))
        output = result_of(engine.denoised(scan, neighbourhood(size)))
        assert output == result_of(dude_2d(*arguments))
        changed += output != scan.noisy
    assert changed > 30


def test_the_rivals_follow_their_definitions():
    for scan, _ in scans(40):
        noisy, width, expected = scan.noisy, scan.width, bytearray(scan.noisy)
        for y in range(1, scan.height - 1):
            for at in range(y * width + 1, (y + 1) * width - 1):
                rows = (noisy[at + down - 1 : at + down + 2] for down in (-width, 0, width))
                expected[at] = sum(map(sum, rows)) >= 5
        assert result_of(engine.by_majority(scan)) == expected
    dice = random.Random(2)
    row = [int(dice.random() < 0.08) for _ in range(200)]
    along = result_of(engine.denoised(Scan(bytes(row), 200, TENTH), engine.ALONG_THE_ROW))
    assert list(along) == Oracle(row, flip_rows(2, TENTH.flip), None, 4, range(200)).output != row


def test_the_page_comes_clean_and_the_estimator_knows_how_clean():
    setup = pose_picture(repetend.read_picture(real_input("page")), Fraction(1, 20), None, 1)
    scan = setup.scan
    estimates = result_of(engine.estimates(scan, "l3", "l1"))
    left = {
        size: distance(setup.clean, result_of(engine.denoised(scan, neighbourhood(size))))
        for size in REACH
    }
    chosen = left[engine.best_size(estimates)]
    assert chosen < distance(setup.clean, scan.noisy) / 2
    assert chosen <= 1.2 * min(left.values())
    assert chosen < distance(setup.clean, result_of(engine.by_majority(scan)))
    for size, errors in left.items():
        assert float(estimates[size]) == pytest.approx(errors / len(scan.noisy), rel=0.15)


def test_an_estimate_counts_the_border_that_is_copied():
    estimates = result_of(
        engine.estimates(Scan(bytes(36), 6, SymmetricChannel(2, Fraction(1, 5))), "l1", "l1")
    )
    # On white alone, L̂₁ expects −1/3 of a loss for each pixel inside, and 1/5 on the border.
    assert estimates[4] == (16 * Fraction(-1, 3) + 20 * Fraction(1, 5)) / 36


def test_a_channel_may_list_black_first():
    picture = repetend.read_picture(pbm(CASES[0]["rows"]))
    rows = {"0": {"0": 0.9, "1": 0.1}, "1": {"1": 1}}
    result = repetend.denoise(picture, channel=rows, neighbours=4)
    assert result == repetend.denoise(picture, channel=dict(reversed(rows.items())), neighbours=4)
    noisy = "".join(CASES[0]["rows"])
    assert {pair for pair in zip(noisy, result["output"], strict=True) if pair[0] != pair[1]} == {
        ("1", "0")
    }


@pytest.mark.parametrize(
    ("given", "options", "cause"),
    [
        (Picture(1, 1, b"\0"), {"k": 0}, "option k is for a text"),
        (Picture(1, 1, b"\0"), {"neighbours": 5}, "auto, 4, 8, 12, 20"),
        (Picture(1, 1, b"\0"), {"channel": {"a": {"a": 1}}}, "0 for white, and 1 for black"),
        (Picture(1, 1, b"\0"), {"flip": 0.5}, "cannot be inverted"),
        (Picture(2000, 600, bytes(1_200_000)), {}, "1,048,576"),
        ("0101", {"neighbours": 4}, "is for a picture"),
        ("0101", {"norm": "l2"}, "l1, frobenius"),
    ],
)
def test_what_does_not_suit_is_refused(given, options, cause):
    with pytest.raises(repetend.InputError, match=cause):
        repetend.denoise(given, **options)


def test_the_command_writes_what_it_reports(tmp_path):
    (tmp_path / "in.pbm").write_bytes(pbm(CASES[1]["rows"]))
    words = "denoise", tmp_path / "in.pbm", "--flip", 0.05, "--neighbours", 8
    result = command_json(*words, "--out", tmp_path / "out.png")
    assert sorted(result) == ["changed", "neighbours", "output", "width"]
    assert result["output"] == "".join(CASES[1]["output"])
    written = repetend.read_picture((tmp_path / "out.png").read_bytes())
    assert written == repetend.read_picture(pbm(CASES[1]["output"]))
    assert "neighbours" in refusal(*words[:-1], 9)


def test_greys_are_cut_at_128_with_a_note():
    status, output, errors = command("denoise", "-", "--k", 2, stdin=b"P2 4 1 255 0 127 128 255")
    assert (status, output.splitlines()[0]) == (0, "1100")
    assert "no pixel has all its neighbours" in output
    assert "had greys" in output
    assert "--k has no effect" in errors
