"""A phase with the reader's motif, which is matched, priced and cut out as greedy's are."""

from dataclasses import replace

from repetend.algorithms.extensible.patterns import Pattern
from repetend.algorithms.substitute.gain import Candidate, appraise
from repetend.algorithms.substitute.greedy import spelled, substituted, use_of
from repetend.algorithms.substitute.phases import Compression, Phase
from repetend.engines.extensible.matcher import Matcher
from repetend.kit import counts
from repetend.kit.answers import RefusedError
from repetend.kit.extensible import named
from repetend.kit.symbols import Look
from repetend.messages import say


def allowed(look: Look, pattern: Pattern, run: Compression) -> Candidate:
    """Its gain on the text that is left. A motif that no phase could take is refused."""
    scheme, name = run.scheme, named(look, pattern, 24)
    if run.is_full():
        raise RefusedError(say("The dictionary is full, so no motif can be added."))
    spans = _matcher(run).spans(pattern)
    motif, starts = appraise(pattern, spans, len(run.left), scheme), scheme.rules.support(spans)
    if not spans:
        why = say("{motif} does not occur in the text that is left.", motif=name)
    elif starts == 1:
        why = say(
            "{motif} occurs only once. A gap may let it fit a passage that is nearly the same.",
            motif=name,
        )
    elif not motif:
        why = say("The occurrences of {motif} overlap, so only one could be cut out.", motif=name)
    elif starts < scheme.rules.quorum:
        why = say(
            "{motif} starts in only {places} places, and the quorum is {quorum}.",
            motif=name,
            places=starts,
            quorum=scheme.rules.quorum,
        )
    elif motif.loss > scheme.max_loss:
        why = say(
            "{motif} would lose {lost} of the {symbols} that it covers. That is {loss:.3g}, and "
            "the loss limit is {limit:g}.",
            motif=name,
            lost=motif.on_gaps,
            symbols=counts.symbols(motif.covered),
            loss=float(motif.loss),
            limit=float(scheme.max_loss),
        )
    else:
        return motif
    raise RefusedError(why)


def phase_of(motif: Candidate, run: Compression) -> Phase:
    matcher = _matcher(run)
    ways = (matcher.alignment(motif.pattern, span) for span in motif.kept)
    return Phase(motif, [use_of(way, run.left, len(run.phases)) for way in ways])


def after(motif: Candidate, run: Compression) -> Compression:
    phase = phase_of(motif, run)
    return replace(run, left=substituted(run.left, phase, run.scheme), phases=[*run.phases, phase])


def _matcher(run: Compression) -> Matcher:
    return Matcher(spelled(run.left, run.source), run.scheme.rules)
