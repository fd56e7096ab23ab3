"""The lesson on denoising with DUDE."""

from dataclasses import replace

from repetend.engines.denoise.methods import Run
from repetend.engines.denoise.naming import LARGE_MODULUS
from repetend.engines.work import Work, quietly
from repetend.inputs import Text
from repetend.kit.lesson import Lesson
from repetend.kit.options import Settings
from repetend.kit.patterns import separator
from repetend.kit.prose import counted
from repetend.kit.report import Report
from repetend.kit.symbols import Look

from .base import SHARED
from .choosing import ChoosingK, Experiments
from .decide import CountAndDecide
from .examples import EXAMPLES
from .naming import Naming
from .options import ESTIMATOR, MAX_K, MODULUS, NAMING, K
from .ranges import ARange
from .setup import setup_from


def report(text: Text, settings: Settings) -> Work[Report]:
    setup = setup_from(text.symbols, text.unit, settings)
    problem, naming = setup.problem, settings[NAMING]
    run = Run(problem, settings[K], settings[ESTIMATOR], settings[MAX_K])
    if naming == "suffix-tree" and len(problem.span) < len(problem.noisy):
        yield from quietly(run.by_queries())
    else:
        yield from quietly(
            run.by_naming(naming, settings[MODULUS] or LARGE_MODULUS) if naming else run.fastest()
        )
    denoiser, k = run.denoiser, run.denoiser.k
    headline = f"With k = {k:,}, {counted(len(denoiser.changes), 'symbol')} changed."
    headline += " No position has a whole context; choose a smaller k." * (not problem.positions(k))

    def written(symbols: list[str]) -> str:
        return separator(text.unit).join([symbols[code] for code in denoiser.output()])

    shown = [
        symbol if symbol in " \n\t" else Look(text.unit).glyph(symbol) for symbol in setup.alphabet
    ]
    return Report(
        headline=headline,
        count=len(problem.noisy),
        facts={"k": k, "changed": len(denoiser.changes)},
        lists=lambda: {"output": written(list(setup.alphabet))},
        lines=lambda: [written(shown)],
    )


LESSON = Lesson(
    name="denoise",
    title="Denoising",
    summary="A symbol that is rare in its context was probably changed by noise. Mend it.",
    source="Chen, Diggavi, Dusad and Muthukrishnan, Efficient String Matching Algorithms for "
    "Combinatorial Universal Denoising",
    chapters=(CountAndDecide, Naming, ARange, ChoosingK, Experiments),
    examples=EXAMPLES,
    limit=1_000_000,
    report=report,
    intro=(
        "A text has passed through a noisy channel, which changes each symbol with a known "
        "chance. Can repetition alone repair it?",
        "DUDE counts what stands in each context, the k symbols on both sides. It changes a "
        "symbol that is so rare there that noise explains it better.",
    ),
    invent=lambda dice: replace(
        EXAMPLES[0],
        options={**EXAMPLES[0].options, "flip": "0.15", "seed": str(dice.randrange(10**6))},
    ),
    report_options=(*SHARED, NAMING, MODULUS),
)
