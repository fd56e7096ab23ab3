"""DUDE's error rates on Markov sources, beside the decoder that knows the source."""

from fractions import Fraction

from benchmarks.scaling import english
from benchmarks.timing import head, row
from repetend.algorithms.steps import result_of
from repetend.api.denoise.setup import with_noise
from repetend.engines.denoise.channel import SymmetricChannel
from repetend.engines.denoise.estimators import best_k, try_each
from repetend.engines.denoise.sources import markov

SIZE = 1_000_000
FLIPS = ("0.01", "0.1", "0.2")


def forward_backward(noisy, switch, flip):
    def odds_so_far(symbols):
        odds = 1.0
        for symbol in symbols:
            yield (odds := (odds * (1 - switch) + switch) / (odds * switch + 1 - switch))
            odds *= evidence[symbol]

    evidence = {"\0": flip / (1 - flip), "\1": (1 - flip) / flip}
    later = reversed(list(odds_so_far(reversed(noisy))))
    return [
        chr(left * evidence[z] * right > 1)
        for left, z, right in zip(odds_so_far(noisy), noisy, later, strict=True)
    ]


def errors_by_k(setup, most):
    """The errors left by each k, and by the automatic one."""
    trials = result_of(try_each(setup.problem, most, ("l3",), with_output=True))
    clean, noisy = setup.clean, setup.problem.noisy
    left = [
        len(setup.errors)
        + sum(
            (answer != ord(clean[at])) - (noisy[at] != clean[at])
            for at, answer in tried.changes.items()
        )
        for tried in trials
    ]
    return left, left[best_k(trials, "l3") - 1]


def run(data, _):
    head("p", *(f"δ = {flip}" for flip in FLIPS))
    worst = 0
    for switch in (0.01, 0.05, 0.1, 0.2):
        clean, cells = markov(SIZE, switch, 1), []
        for flip in FLIPS:
            setup = with_noise("01", clean, SymmetricChannel(2, Fraction(flip)), 1)
            left, automatic = errors_by_k(setup, 12)
            optimal = sum(
                x != y
                for x, y in zip(
                    clean, forward_backward(setup.problem.noisy, switch, float(flip)), strict=True
                )
            )
            cells.append(f"{min(left) / SIZE:.4f} / {optimal / SIZE:.4f}")
            worst = max(worst, automatic / min(left))
        row(switch, *cells)
    print(f"\nThe automatic k left at most {worst:.3f} times the errors of the best.")
    letters = "".join(
        chr(ord(letter) - ord("a")) for letter in english(data).lower() if "a" <= letter <= "z"
    )
    for size in (2000, 100_000, 1_000_000):
        setup = with_noise("", letters[:size], SymmetricChannel(26, Fraction(1, 10)), 1)
        print(
            f"{size:,} letters of English: {len(setup.errors):,} errors became "
            f"{errors_by_k(setup, 3)[1]:,}.",
            flush=True,
        )
