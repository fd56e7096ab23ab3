"""A picture before and after, and how each method did on it."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from operator import ne

from repetend.api.denoise.pictures import PictureSetup, as_picture, distance
from repetend.engines.denoise.pictures import Census
from repetend.frames import Layer, Note, Notes, Raster, Row, Table
from repetend.kit.rasters import layer
from repetend.kit.view import select
from repetend.messages import say, say_n, verbatim

from ..narration.figures import figure
from ..narration.pictures import MAJORITY, ROW, rate
from ..options import ESTIMATOR


@dataclass(frozen=True)
class Compared:
    size: int
    counted: Census
    outputs: Mapping[str, bytes]  # by MAJORITY, ROW or a number of neighbours
    estimates: Mapping[int, Fraction]  # if they chose the size

    @property
    def ours(self) -> bytes:
        return self.outputs[str(self.size)]


def label_of(method: str) -> str:
    labels = {MAJORITY: say("3×3 majority"), ROW: say("DUDE along the row")}
    return labels.get(method) or say("DUDE, {size} neighbours", size=method)


def output_layer(setup: PictureSetup, label: str, bits: bytes) -> Layer:
    if setup.clean is None:
        marks, marked = bytes(map(ne, bits, setup.scan.noisy)), say("Changes")
    else:
        marks, marked = bytes(map(ne, bits, setup.clean)), say("Errors")
    return layer(label, as_picture(setup.scan, bits), marks, marked)


def raster(
    setup: PictureSetup, pixel: int | None, after: Layer | None = None, before: Layer | None = None
) -> Raster:
    return Raster(
        title=say("The picture"),
        note=say("Choose a pixel, or drag the handle") if after else say("Choose a pixel"),
        before=before or layer(say("Noisy"), as_picture(setup.scan, setup.scan.noisy)),
        after=after,
        chosen=pixel,
        key="pixel",
    )


def score(setup: PictureSetup, output: bytes) -> Notes:
    noisy, clean = setup.scan.noisy, setup.clean
    changed = distance(noisy, output)
    if clean is None:
        told = say("{changed} so far. The clean picture is unknown.", changed=changed)
        return Notes(title=say("Changes"), notes=[Note(told)])
    errors, left = distance(clean, noisy), distance(clean, output)
    spoiled = (changed + left - errors) // 2  # A change either mends or spoils.
    mended = changed - spoiled
    failed = say("{missed} missed, {spoiled} spoiled", missed=left - spoiled, spoiled=spoiled)
    return Notes(
        title=say_n("The noise made {n} error", "The noise made {n} errors", errors),
        notes=[
            Note(say("{mended} mended", mended=mended), "good" if mended else "faint"),
            Note(failed, "bad" if left else "faint"),
        ],
    )


def methods(setup: PictureSetup, result: Compared, shown: str, estimator: str) -> Table:
    truth = setup.clean or setup.scan.noisy
    guesses = {
        str(size): figure(value, 3) if estimator == "l2" else say("{share:.2%}", share=float(value))
        for size, value in result.estimates.items()
    }

    def cells(label: str, output: bytes, guess: str = "") -> list[str]:
        return [label, *[guess] * bool(guesses), rate(distance(truth, output), len(truth))]

    rows = [Row("noisy", cells(say("No denoising"), setup.scan.noisy))] if setup.clean else []
    rows += [
        Row(
            method,
            cells(label_of(method), output, guesses.get(method, "")),
            "focus" if method == shown else "",
            select("method", method),
        )
        for method, output in result.outputs.items()
    ]
    name = dict(ESTIMATOR.choices)[estimator]
    return Table(
        title=say("Methods"),
        note=say("the least estimate, by {name}, is chosen", name=name) if guesses else "",
        head=[
            say("Method"),
            *[say("Estimate")] * bool(guesses),
            say("Errors") if setup.clean else say("Changed"),
        ],
        rows=rows,
        align=verbatim("Lrr"),
    )
