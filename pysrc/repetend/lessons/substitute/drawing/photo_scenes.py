"""The steps of the trial on a real picture."""

from collections.abc import Sequence, Set
from dataclasses import dataclass

from repetend.algorithms.substitute.phases import Compression
from repetend.algorithms.substitute.photographs import Trial
from repetend.api.substitute import packed
from repetend.frames import Raster, Rich, Scene
from repetend.kit.view import View
from repetend.messages import passage, say

from ..narration import phases, photograph, pixels
from .lines import rise_at, row_from_the_side
from .photograph import Photograph, sizes, trade

PIXEL = "pixel"
OVER_THE_BARS = 0.7


@dataclass(frozen=True)
class PhotoScenes:
    photo: Photograph
    copy: Photograph
    packs: bool

    def opening(self) -> Scene:
        whole = Raster(title=say("Original"), before=self.photo.original())
        return Scene(
            photograph.opening(self.photo), [whole, sizes(self.photo, None)], split=OVER_THE_BARS
        )

    def holed(self, sentence: Rich, lost: Set[int], bits: int | None = None) -> Scene:
        holes = Raster(title=say("With holes"), before=self.photo.with_holes(lost))
        return Scene(sentence, [holes, sizes(self.photo, bits)], split=OVER_THE_BARS)

    def filled(self, run: Compression, restored: Sequence[int], view: View) -> Scene:
        photo, lost, width = self.photo, run.lost(), self.photo.picture.width
        if not lost:
            return self.holed(say("There is no hole, so nothing has to be guessed."), lost)
        chosen = view.number(PIXEL, self.telling_pixel(lost, restored), len(restored))
        y, x = divmod(chosen, width)
        row, known = photo.levels[y * width : (y + 1) * width], self.known_in(y, lost)
        both = Raster(
            title=say("Choose a pixel"),
            before=photo.with_holes(lost),
            after=photo.restored(restored),
            chosen=chosen,
            key=PIXEL,
        )
        sentence = passage(
            say("A hole is guessed from the nearest known pixels in its row."),
            pixels.one_guess(x, known, row[x]),
        )
        return Scene(sentence, [both, row_from_the_side(y + 1, row, known, x)], split=0.52)

    def known_in(self, y: int, lost: Set[int]) -> dict[int, int]:
        width, levels = self.photo.picture.width, self.photo.levels
        return {
            at % width: levels[at] for at in range(y * width, (y + 1) * width) if at not in lost
        }

    def telling_pixel(self, lost: Set[int], restored: Sequence[int]) -> int:
        """The right guess on the steepest slope, since a level line shows little."""
        width, levels = self.photo.picture.width, self.photo.levels
        rows = [self.known_in(y, lost) for y in range(self.photo.picture.height)]
        right = [at for at in sorted(lost) if restored[at] == levels[at] and rows[at // width]]
        return max(right, key=lambda at: rise_at(at % width, rows[at // width]), default=min(lost))

    def judged(self, trial: Trial) -> Scene:
        photo = self.photo
        layers = (
            photo.original(),
            photo.with_holes(trial.run.lost()),
            photo.restored(trial.restored),
        )
        rasters = [Raster(title=layer.label, before=layer) for layer in layers]
        return Scene(photograph.judged(trial), rasters, split=0)

    def weighed(self, trials: Sequence[Trial]) -> Scene:
        copy, last = self.copy, trials[-1]
        both = Raster(
            title=say("At a limit of {limit:g}", limit=float(last.run.scheme.max_loss)),
            before=copy.with_holes(last.run.lost()),
            after=copy.restored(last.restored),
        )
        chart = trade(copy, trials, marks_last=True, packs=self.packs)
        return Scene(photograph.weighed(copy, last), [both, chart], split=0)

    def ending(self, whole: Trial, trials: Sequence[Trial]) -> Scene:
        photo, bits = self.photo, len(whole.stream)
        both = Raster(
            title=say("The whole picture"),
            before=photo.original(),
            after=photo.restored(whole.restored),
        )
        sentence = passage(
            photograph.beside_zlib(photo, bits),
            phases.packed(packed(whole.stream, whole.run.scheme), bits) if self.packs else "",
            photograph.beside_the_claim(whole),
        )
        chart = trade(self.copy, trials, marks_last=False, packs=self.packs)
        return Scene(sentence, [both, chart], split=0)
