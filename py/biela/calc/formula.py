"""A formula is a one-expression function. Its value and both printed forms come from that expression.

Its name and its parameters are the symbols: `sigma_c_pil` prints as σ with the subscript `c,pil`, `d_prime` as d′.
"""

from collections.abc import Callable
from typing import Generic, NamedTuple, ParamSpec

from biela.locale import Words

P = ParamSpec("P")


class Source(NamedTuple):
    """A work that the report cites: `short` beside the step, `full` among the references."""

    short: Words
    full: Words
    clause: str = ""

    def at(self, clause: str) -> "Source":
        return Source(self.short, self.full, clause)


class Formula(Generic[P]):
    def __init__(self, function: Callable[P, float], title: Words, unit: str, source: Source | None) -> None:
        self.function = function
        self.title = title
        self.unit = unit
        self.source = source
        self.symbol = function.__name__
        self.aliases: dict[str, str] = {}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def named(self, symbol: str, title: Words | None = None, /, **aliases: str) -> "Formula[P]":
        """The same formula printed with another symbol, title or parameter symbols."""
        copy = Formula(self.function, title or self.title, self.unit, self.source)
        copy.symbol = symbol
        copy.aliases = aliases
        return copy


def formula(title: Words, unit: str = "", source: Source | None = None) -> Callable[[Callable[P, float]], Formula[P]]:
    return lambda function: Formula(function, title, unit, source)
