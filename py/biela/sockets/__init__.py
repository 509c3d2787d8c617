"""Sockets for precast columns."""
