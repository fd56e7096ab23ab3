"""The search for extensible motifs, with bit sets and a budget."""
