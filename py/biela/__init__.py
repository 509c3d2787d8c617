"""Reinforced-concrete foundation design."""

__version__ = "1.0.0"
