"""Reinforced-concrete foundation design. The names in `__all__` are the public API."""

__version__ = "1.0.0"

from biela.api import design, load
from biela.inputs import InputError
from biela.project.result import Result

__all__ = ["InputError", "Result", "__version__", "design", "load"]
