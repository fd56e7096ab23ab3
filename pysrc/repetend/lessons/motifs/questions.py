"""Whether a maximal motif is in a basis."""

from repetend.algorithms.motifs.bases import Basis
from repetend.engines.motifs.strand import Packed
from repetend.frames import Question, Scene
from repetend.kit.motifs.artist import Artist
from repetend.kit.motifs.narration import where
from repetend.kit.motifs.occurrences import at_occurrences
from repetend.kit.motifs.questions import is_it_covered
from repetend.kit.view import View
from repetend.messages import say


def is_it_in(
    basis: Basis, artist: Artist, motif: Packed, witness: int | None, quorum: int
) -> Question | None:
    whole = artist.strand.located(motif)
    name = artist.name(whole)
    scene = Scene(
        say("The maximal motif {motif} occurs at {places}.", motif=name, places=where(whole)),
        [at_occurrences(artist, say("The motif in the text"), whole, View())],
    )
    place = None if witness is None else f"{witness:,}"
    return is_it_covered(name, basis, place, whole.at.bit_count() == quorum, scene)
