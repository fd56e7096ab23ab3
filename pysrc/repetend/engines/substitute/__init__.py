"""Greedy substitution on long texts, with a budget."""
