"""What both lessons on motifs ask: a merge to type, and the test for covers."""
