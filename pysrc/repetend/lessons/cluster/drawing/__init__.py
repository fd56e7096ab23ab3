"""The pictures of a pair of texts, and those of a whole family."""
