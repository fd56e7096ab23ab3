"""What Predict asks, one kind of question a file."""
