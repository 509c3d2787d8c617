"""The figures of a pile cap."""

from biela.views.caps.details import details
from biela.views.caps.live import live, piles_to_drag, solid

__all__ = ["details", "live", "piles_to_drag", "solid"]
