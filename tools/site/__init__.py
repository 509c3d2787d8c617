"""Builds the static site and the single offline file."""
