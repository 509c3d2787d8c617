"""The figures of a footing."""

from biela.views.footings.details import details
from biela.views.footings.live import live, solid

__all__ = ["details", "live", "solid"]
