"""Chains of dimensions along the sides of a figure."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from biela.drawing.view import View

STEP_MM = 7.5  # between parallel dimension lines


def distinct(positions: Iterable[float]) -> list[float]:
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > 0.05:
            kept.append(position)
    return kept


def chain(
    view: View,
    side: str,
    at: float,
    stops: Sequence[float],
    row: int = 1,
    keys: Sequence[str] = (),
    names: Sequence[str] = (),
) -> None:
    """Dimension between successive stops, on the `row`-th line out from an edge at `at`.

    `side` is "bottom", "top", "left" or "right". `keys` and `names` go with the intervals, in order.
    """
    offset = STEP_MM * row * (1 if side in ("top", "left") else -1)
    for k, (low, high) in enumerate(pairwise(stops)):
        ends = ((low, at), (high, at)) if side in ("bottom", "top") else ((at, low), (at, high))
        view.dimension(*ends, offset, keys[k] if k < len(keys) else "", names[k] if k < len(names) else "")
