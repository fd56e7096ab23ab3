"""The parts of the `repetend` command."""
