"""All the records of a sequence file, laid end to end."""

from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple, Self

from repetend.messages import say

ALL: Final = "all"
ONE_RECORD_ONLY = say(
    "Only extensible motifs can take all the records: any other method would run on from one "
    "record into the next. Give the number of one record."
)


class RecordStart(NamedTuple):
    name: str
    start: int


class Joined(str):
    """The letters of several records, which still know where each record begins."""

    records: Sequence[RecordStart] = ()

    @classmethod
    def of(cls, records: Iterable[tuple[str, str]], enough: int) -> Self:
        """It stops once it has more than enough letters, so a huge file is not gone through."""
        starts, parts, size = [], [], 0
        for name, letters in records:
            starts.append(RecordStart(name, size))
            parts.append(letters)
            size += len(letters)
            if size > enough:
                break
        joined = cls("".join(parts))
        joined.records = starts
        return joined
