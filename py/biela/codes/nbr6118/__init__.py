"""NBR 6118, by topic."""
