"""A grey picture."""

from dataclasses import dataclass, field

BLACK, WHITE = 0, 255


@dataclass(frozen=True)
class Picture:
    """Its greys run row after row, from 0 to 255."""

    width: int
    height: int
    greys: bytes = field(repr=False)

    def rows(self) -> list[bytes]:
        starts = range(0, len(self.greys), self.width)
        return [
            self.greys[at : at + self.width] for at in starts
        ]
