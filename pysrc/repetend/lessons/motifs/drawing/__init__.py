"""The pictures, one kind a file."""
