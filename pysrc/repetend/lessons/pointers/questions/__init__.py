"""What Predict asks, in a file for each chapter's kind of work."""
