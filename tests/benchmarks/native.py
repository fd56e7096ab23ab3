import sys
import tempfile
from pathlib import Path

from benchmarks.timing import ours, process, ratio_head, ratio_row, time_yardstick
from repetend.algorithms.pointers.families import random_bits

COUNTER = (
    "import sys, collections; t = open(sys.argv[1]).read(); collections.Counter(t[i : i + 11] "
    "for i in range(len(t) - 10))"
)


def run(data, rounds):
    with tempfile.TemporaryDirectory() as folder:
        bits = {n: Path(folder, str(n)) for n in (20_000, 200_000, 1_000_000)}
        for n, file in bits.items():
            file.write_text(random_bits(n, 1))
        book = data / "calgary/book1"
        yardstick = "the yardstick", lambda: time_yardstick(data)
        counter = (
            "counting the windows",
            lambda: process(sys.executable, "-c", COUNTER, bits[1_000_000]),
        )
        ratio_head()
        for what, own, (beside, other), most in [
            ("Sequitur on book1", ours("sequitur", book, "--bytes"), yardstick, 0.5),
            (
                "Pointers on 200,000 random bits",
                ours("pointers", bits[200_000]),
                ("20,000 bits", ours("pointers", bits[20_000])),
                15,
            ),
            ("Pointers on book1", ours("pointers", book, "--bytes"), yardstick, 2),
            (
                "Tiling basis of MT-human.fa",
                ours("motifs", data / "dna/MT-human.fa"),
                yardstick,
                0.5,
            ),
            (
                "Extensible motifs of ctcf, apart",
                ours("extensible", "--data", "ctcf", "--quorum", 10, "--max-gap", 12, "--apart"),
                yardstick,
                1.5,
            ),
            (
                "Extensible motifs of all the globins, apart",
                ours(
                    "extensible",
                    "--data",
                    "globins",
                    "--record",
                    "all",
                    "--quorum",
                    35,
                    "--max-gap",
                    3,
                    "--apart",
                ),
                yardstick,
                1.5,
            ),
            (
                "The family tree of mammals, by Sequitur",
                ours("cluster", "--data", "mammals"),
                yardstick,
                2,
            ),
            (
                "DUDE on a million bits, k = 5",
                ours("denoise", bits[1_000_000], "--k", 5),
                counter,
                4,
            ),
            (
                "DUDE on a 512×384 picture, 12 neighbours",
                ours("denoise", "--data", "page", "--clean", "--flip", 0.05, "--neighbours", 12),
                yardstick,
                0.5,
            ),
            (
                "DUDE on 200,000 bits, k = 400",
                ours("denoise", bits[200_000], "--k", 400),
                ("k = 40", ours("denoise", bits[200_000], "--k", 40)),
                1.5,
            ),
        ]:
            turns = [(own(), other()) for _ in range(rounds)]
            peak = f"{max(mine[1] for mine, _ in turns):.0f} MB"
            ratio_row(what, beside, most, [(mine[0], theirs[0]) for mine, theirs in turns], peak)
