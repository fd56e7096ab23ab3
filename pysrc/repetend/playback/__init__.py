"""Frame number k of a run, and the code that made it."""

from .cursor import END
from .opening import open_run
from .playback import Playback

__all__ = ["END", "Playback", "open_run"]
