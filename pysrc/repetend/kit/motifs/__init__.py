"""What the lessons on motif bases and on common motifs share."""
