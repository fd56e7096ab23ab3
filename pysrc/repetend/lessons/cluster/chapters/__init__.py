"""One file for each chapter."""
