"""Each row runs beside its reference, in turns, and the median ratio is printed."""

import argparse
from pathlib import Path

from benchmarks import error_rates, explore, first_visit, native, page, scaling, substitution
from support import DATA

PARTS = {
    "native": native.run,
    "page": page.run,
    "first-visit": first_visit.run,
    "explore": explore.run,
    "long-play": page.run_long_play,
    "scaling": scaling.run,
    "substitution": substitution.run,
    "exact": scaling.longest_exact,
    "error-rates": error_rates.run,
}

parser = argparse.ArgumentParser("python3 build.py bench", description=__doc__)
parser.add_argument("--data", type=Path, default=DATA, metavar="DIR", help="the public corpora")
parser.add_argument("--rounds", type=int, default=3)
parser.add_argument("--only", choices=PARTS, action="append")
flags = parser.parse_args()
if not (flags.data / "calgary/book1").exists():
    parser.error(
        f"there is no calgary/book1 in {flags.data}. Name the corpora's folder with --data."
    )
for name in flags.only or PARTS:
    print(f"\n{name}\n", flush=True)
    PARTS[name](flags.data, flags.rounds)
