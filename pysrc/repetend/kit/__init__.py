"""What every lesson is made from."""
