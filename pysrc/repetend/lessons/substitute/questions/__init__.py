"""What Predict asks, with one file for each chapter."""
