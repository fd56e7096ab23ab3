"""The sentences that take some working out, or that several chapters share."""
