"""The tokens and their bits, for the command line."""

from collections.abc import Iterator

from repetend.api.pointers import entries
from repetend.engines.pointers.search import written
from repetend.engines.work import Work
from repetend.inputs import Text
from repetend.kit import counts
from repetend.kit.options import Settings
from repetend.kit.report import Best, Report, shortened
from repetend.kit.symbols import Look
from repetend.messages import say, say_n

from .chapters.explore import Pointers
from .drawing import pointer_text
from .options import MIN_LENGTH, THRIFTY


def report(text: Text, settings: Settings) -> Work[Report]:
    tokens, stream = yield from written(
        text.symbols, settings[MIN_LENGTH], thrifty=settings[THRIFTY]
    )
    look = Look(text.unit)

    def line() -> str:
        return " ".join(
            f"[{look.glyph(token)}]" if isinstance(token, str) else pointer_text(token)
            for token in tokens
        )

    def longest() -> Iterator[str]:
        found = Pointers(text, tokens, settings[MIN_LENGTH])
        for result in found.orders["length"].ranking:
            (source, _), (position, stop) = found.places(result, 0)
            yield say(
                "“{text}”  {length} at {position}, from {source}",
                text=shortened(found.names[result], 36),
                length=counts.symbols(stop - position),
                position=position,
                source=source,
            )

    return Report(
        headline=say_n(
            "{n} token and {bits} for {symbols}.",
            "{n} tokens and {bits} for {symbols}.",
            len(tokens),
            bits=counts.bits(stream.size),
            symbols=counts.symbols(len(text.symbols)),
        ),
        count=len(tokens),
        facts={"bits": stream.size},
        lists=lambda: {"tokens": entries(tokens), "stream": stream.bits()},
        lines=lambda: [line()],
        best=Best(say("The longest copies:"), longest),
    )
