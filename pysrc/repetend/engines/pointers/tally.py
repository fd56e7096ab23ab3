"""What the search by dictionary compares, beside what the plain search would."""

from repetend.algorithms.pointers.dictionary import Entered, Event, Extended, Starts, encode_faster
from repetend.algorithms.pointers.encoder import Text, match_length

from ..work import Work


class Tally:
    def __init__(self, text: Text, b: int) -> None:
        self.text, self.b = text, b
        self.starts: Starts = {}
        self.cost = self.plain_cost = 0  # of the latest search
        self.total = self.plain_total = 0

    def follow(self, event: Event) -> None:
        if isinstance(event, Entered):
            self.starts = event.starts
            return
        text, position = self.text, event.position

        def compared(length: int) -> int:
            """Each symbol that matched, and the one that did not."""
            return min(length + 1, len(text) - position)

        copies = event.copies if isinstance(event, Extended) else []
        self.cost = len(event.gram) + sum(compared(copy.length) - self.b for copy in copies)
        self.plain_cost = sum(
            compared(match_length(text, start, position)) for start in range(position)
        )
        self.total += self.cost
        self.plain_total += self.plain_cost


def tally_of(text: Text, b: int) -> Work[Tally]:
    tally = Tally(text, b)
    for event in encode_faster(text, b):
        tally.follow(event)
        yield event.position / len(text)
    return tally
