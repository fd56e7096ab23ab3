"""Family trees of long texts."""
