"""What Predict asks: where a twin is, what becomes of S, and what that does to the rules."""
