"""A file that is not text, or not in the encoding that was tried."""

from repetend.errors import InputError
from repetend.messages import passage


class NotTextError(InputError):
    """The remedy stands apart, since a table or a program has no options for reading it."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(passage(cause, remedy))
        self.cause, self.remedy = cause, remedy


class ImageError(NotTextError):
    """An image that cannot be used as one. It can still be read as bytes."""
