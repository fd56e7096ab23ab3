"""What Predict asks, with a file for each subject."""
