"""DUDE's rule on two colours, as the terms that a reader can check."""

from dataclasses import dataclass
from fractions import Fraction

from repetend.algorithms.denoise.rule import Counts
from repetend.engines.denoise.channel import Channel

from .figures import figure, places_to_tell


@dataclass(frozen=True)
class Weighing:
    """The pixels of the colour z, in a context whose white and black pixels number m."""

    channel: Channel
    m: Counts
    z: int

    def noise(self, x: int) -> Fraction:
        """How many would look like x if all had been sent as the other colour."""
        return self.channel.exact_chance(1 - x, x) * sum(self.m)

    def sent(self, x: int) -> Fraction:
        return Fraction(self.channel.undone(dict(enumerate(self.m)), x), self.channel.undone_scale)

    def arrived(self, x: int) -> Fraction:
        """How many were sent as x and arrived as z. The two add up to those that were seen."""
        return self.sent(x) * self.channel.exact_chance(x, self.z)

    @property
    def flipped(self) -> Fraction:
        return self.arrived(1 - self.z)

    @property
    def real(self) -> Fraction:
        return self.arrived(self.z)

    @property
    def changes(self) -> bool:
        return self.m[self.z] > 0 and self.flipped > self.real

    def written(self, number: Fraction) -> str:
        """A half rounds to the even digit, so that terms still add up."""
        places = places_to_tell(self.real, [self.flipped])
        if sum(self.m) >= 100 and abs(self.real - self.flipped) > 1:
            places = 1
        return figure(round(number, places), places)


def suspect(channel: Channel, m: Counts) -> Weighing:
    """The colour that changes, or else the rarer of those that were seen."""
    seen = (Weighing(channel, m, z) for z in (1, 0) if m[z])
    return min(seen, key=lambda weighing: (not weighing.changes, m[weighing.z]))
