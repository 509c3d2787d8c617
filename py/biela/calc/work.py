"""Long work is a generator. It yields its progress, from 0 to 1, so that a page can run it in slices."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar

T = TypeVar("T")
Work: TypeAlias = Generator[float, None, T]


def finish(work: Work[T]) -> T:
    """Run it to the end without a pause."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            result: T = end.value
            return result


def part(work: Work[T], start: float, end: float) -> Work[T]:
    """The same work as one stage of a longer one."""
    while True:
        try:
            done = next(work)
        except StopIteration as stop:
            result: T = stop.value
            return result
        yield start + (end - start) * done
