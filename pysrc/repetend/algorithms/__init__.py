"""The mathematics. These modules know nothing of words, colours or pages."""
