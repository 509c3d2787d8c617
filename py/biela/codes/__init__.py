"""Clauses of the standards, as small pure functions."""
