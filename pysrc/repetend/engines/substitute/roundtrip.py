"""Compress, encode and decode."""

from ..work import Metered, quietly
from .greedy import Substitution
from .stream import Decoder, Event, encode


class RoundTrip:
    def __init__(self, run: Substitution, bits_cut_off: int = 0) -> None:
        self.run = run
        self.bits_cut_off = bits_cut_off
        self.bits = ""
        self.decoder = Decoder("", run.scheme)

    def there_and_back(self) -> Metered[Event, "RoundTrip"]:
        yield from quietly(self.run.compress())
        self.bits = encode(self.run)
        self.decoder = Decoder(self.bits[: -self.bits_cut_off or None], self.run.scheme)
        yield from self.decoder.decode()
        return self
