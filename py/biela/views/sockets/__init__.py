"""The figures of a socket."""

from biela.views.sockets.details import details
from biela.views.sockets.live import live, solid

__all__ = ["details", "live", "solid"]
