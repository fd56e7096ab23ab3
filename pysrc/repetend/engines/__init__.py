"""What long inputs run. Each engine is tested equal to its plain twin in `algorithms`."""
