"""Frame number k of a run, and the code that made it."""

from .cursor import END
from .playback import Playback, open_run

__all__ = ["END", "Playback", "open_run"]
