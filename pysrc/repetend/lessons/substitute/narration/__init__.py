"""The sentences of the lesson."""
