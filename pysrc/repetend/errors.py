"""The one error that bad input raises."""


class InputError(ValueError):
    """Input or an option cannot be used. The message names the cause and the remedy."""
