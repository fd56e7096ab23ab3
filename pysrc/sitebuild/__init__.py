"""The steps that build.py and the wheel's build hook share. This is not installed."""
