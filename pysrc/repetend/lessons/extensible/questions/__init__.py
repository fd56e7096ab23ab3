"""What Predict asks in each chapter."""
