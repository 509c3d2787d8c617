"""What builds, checks and measures Biela. None of it ships."""
