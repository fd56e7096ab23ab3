"""Bytes or typed text in, symbols out. The page, the command line and the API share this."""

from .reader import Reading, Text, TooLongError, Unit, read

__all__ = ["Reading", "Text", "TooLongError", "Unit", "read"]
