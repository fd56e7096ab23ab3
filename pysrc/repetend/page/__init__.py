"""The front end that the page talks to."""
