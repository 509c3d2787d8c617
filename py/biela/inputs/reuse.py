"""Declarations used again in another place."""

from collections.abc import Callable
from copy import copy
from typing import Any, TypeVar

from biela.inputs.fields import Choice, Field, When
from biela.inputs.record import Group

T = TypeVar("T")


def shown(field: Field, when: When) -> Any:
    """The same declaration, shown on another condition."""
    other = copy(field)
    other.when = when
    return other


def nested(field: Field, key: str) -> Any:
    """A field of one kind of element, for use inside the group `key` of another: its conditions look there."""

    def inside(ask: Callable[[dict[str, Any]], T]) -> Callable[[dict[str, Any]], T]:
        return lambda element: ask(part if isinstance(part := element.get(key), dict) else {})

    other = copy(field)
    other.when = inside(field.when) if field.when else None
    if isinstance(other, Choice) and other.offered:
        other.offered = inside(other.offered)
    if isinstance(other, Group):
        fields = {name: nested(inner, key) for name, inner in other.record.fields.items()}
        other.record = type(other.record.__name__, (other.record,), fields)
    return other
