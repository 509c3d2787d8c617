"""Bars in plans and sections, and the labels that point at them."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from biela.calc import plane
from biela.calc.plane import Point
from biela.drawing.view import View
from biela.locale import format_number
from biela.rebar.bar import Bar, BarSet
from biela.rebar.schedule import Mark

CALLOUT_MM = 5.0  # between labels
NEAR_CM = 20.0


class Callout(NamedTuple):
    target: Point
    text: str


def bar_label(mark: Mark, lang: str, count: int | None = None, spacing: float | None = None) -> str:
    """As on Brazilian sheets: `6 N2 Ø8 c/15`."""
    label = f"{count or mark.quantity} {mark.name} Ø{format_number(mark.diameter_mm, lang)}"
    return f"{label} c/{format_number(spacing, lang, 1)}" if spacing else label


def placed(marks: Sequence[Mark], roles: Collection[str] | None = None) -> Iterator[tuple[Mark, BarSet]]:
    return ((mark, bars) for mark in marks for bars in mark.sets if roles is None or bars.role in roles)


def callouts(view: View, items: Sequence[Callout]) -> None:
    """Labels in a column to the right of everything drawn so far, each with a leader."""
    if not items:
        return
    _left, bottom, right, _top = view.bounds()
    ordered, step = sorted(items, key=lambda item: (item.target[1], -item.target[0])), view.mm(CALLOUT_MM)
    levels: list[float] = []
    for item in ordered:
        levels.append(max(item.target[1], levels[-1] + step) if levels else item.target[1])
    lift = sum(level - item.target[1] for level, item in zip(levels, ordered, strict=True)) / len(levels)
    lift = min(lift, levels[0] - bottom) - view.mm(3)  # a level leader would pass for one of the bars
    for item, level in zip(ordered, levels, strict=True):
        knee = (right + view.mm(5), level - lift)
        view.line([item.target, knee, (knee[0] + view.mm(2), knee[1])], "dimension")
        view.circle(item.target, view.mm(0.7), "dimension")
        view.label((knee[0] + view.mm(3), knee[1]), item.text, "start")


def _distinct(points: Sequence[Point]) -> list[Point]:
    return [point for k, point in enumerate(points) if k == 0 or math.dist(point, points[k - 1]) > 1e-6]


def _dot(view: View, at: Point, bar: Bar, pen: str) -> None:
    view.circle(at, max(bar.diameter_mm / 20, view.mm(0.3)), pen, filled=True)


def draw_in_plan(view: View, bars: BarSet, pen: str = "bar", share: float = 0.62) -> Point:
    """Draw a set from above, and give a point on it for a label: `share` of the way up a bar that runs along y."""
    traces = [_distinct([(x, y) for x, y, _z in bar.points]) for bar in bars.bars]
    for bar, trace in zip(bars.bars, traces, strict=True):
        if len(trace) > 1:
            view.line(trace, pen)
        else:
            _dot(view, trace[0], bar, pen)
    trace = max(traces, key=lambda points: (round(plane.mean(points)[0], 3), plane.mean(points)[1]))
    if len(trace) == 1:
        return trace[0]
    a, b = max(pairwise(trace), key=lambda pair: (round(math.dist(*pair)), pair[0][0] + pair[1][0]))
    a, b = sorted((a, b))
    return plane.along(a, plane.minus(b, a), 0.9 if b[0] - a[0] > 1 else share)


def plan_callouts(view: View, marks: Sequence[Mark], roles: Collection[str], pen: str = "bar") -> list[Callout]:
    """Draw the sets with these roles from above, and give a full label for each."""
    return [
        Callout(draw_in_plan(view, bars, pen), bar_label(mark, view.lang, len(bars.bars), bars.spacing_cm))
        for mark, bars in placed(marks, roles)
    ]


class Cut(NamedTuple):
    """A vertical plane. A section's x is the position along `direction`, and its y is the height."""

    through: Point
    direction: Point

    def station(self, point: Point) -> float:
        return plane.dot(self.direction, point)

    def distance(self, point: Point) -> float:
        return plane.cross(self.direction, plane.minus(point, self.through))


def _upright(bar: Bar) -> bool:
    """Whether it is a vertical bar, perhaps hooked: a section shows those that stand near its plane."""
    a, b = max(pairwise(bar.points), key=lambda pair: math.dist(*pair))
    return bar.form == "open" and len(bar.points) <= 3 and math.dist(a[:2], b[:2]) < 1e-6


def _in_section(view: View, bars: BarSet, cut: Cut, pen: str) -> list[Point]:
    """Dots where the bars cross the plane. If they run beside it, the nearest bar at each level is drawn whole."""
    seen: list[Point] = []
    beside: dict[float, tuple[float, float, list[Point]]] = {}
    for bar in bars.bars:
        flat = [(cut.station(point[:2]), point[2]) for point in bar.points]
        # The nudge keeps a bar that lies in the plane from crossing it through rounding.
        distances = [cut.distance(point[:2]) + 1e-4 for point in bar.points]
        crossings = [
            plane.along(a, plane.minus(b, a), da / (da - db))
            for (a, da), (b, db) in pairwise(zip(flat, distances, strict=True))
            if da * db < 0
        ]
        heights = [z for _x, z in flat]
        if _upright(bar):
            if min(map(abs, distances)) < NEAR_CM:
                view.line(_distinct(flat), pen)
                seen.append(plane.mean(max(pairwise(flat), key=lambda pair: math.dist(*pair))))
        elif crossings and bar.form == "closed" and max(heights) > min(heights):
            view.line([(crossings[0][0], min(heights)), (crossings[0][0], max(heights))], pen)
            seen.append((crossings[0][0], (min(heights) + 2 * max(heights)) / 3))
        elif crossings:
            for at in crossings:
                _dot(view, at, bar, pen)
            seen += crossings
        elif max(distances) - min(distances) < 0.5:
            level, (low, high) = round(min(heights), 1), plane.extent(flat, (1, 0))
            nearest = round(abs(distances[0]), 1), high - low, _distinct(flat)
            beside[level] = min(beside.get(level, nearest), nearest)
    for _distance, _length, trace in beside.values():
        view.line(trace, pen)
        a, b = max(pairwise(trace), key=lambda pair: (round(math.dist(*pair)), pair[0][0] + pair[1][0]))
        seen.append(plane.along(min(a, b), plane.minus(max(a, b), min(a, b)), 0.8))
    return seen


def section_callouts(
    view: View, marks: Sequence[Mark], cut: Cut, main: Collection[str] = (), counted: Collection[str] = ()
) -> list[Callout]:
    """Draw every set in a section. Roles in `main` are bold; those in `counted` get a full label, the rest a mark."""
    items = []
    for mark in marks:
        role = mark.sets[0].role
        seen = [at for bars in mark.sets for at in _in_section(view, bars, cut, "bar" if role in main else "light_bar")]
        if seen:
            right = max(x for x, _z in seen)
            outer = sorted(point for point in seen if point[0] > right - 0.5)
            text = bar_label(mark, view.lang, spacing=mark.sets[0].spacing_cm) if role in counted else mark.name
            items.append(Callout(outer[len(outer) // 2], text))
    return items


def mark_cut(view: View, cut: Cut, outline: Sequence[Point], letter: str, gap_mm: float) -> None:
    """Show on a plan where a section is taken, `gap_mm` outside the outline, with arrows in the direction of view."""
    low, high = plane.extent(outline, cut.direction)
    base, look = cut.station(cut.through), plane.left(cut.direction)
    for end, sign in ((low, -1), (high, 1)):
        near, far = (plane.along(cut.through, cut.direction, end - base + sign * view.mm(gap_mm + d)) for d in (0, 5))
        view.line([near, far], "frame")
        view.arrow(far, plane.along(far, look, view.mm(4.5)), "frame")
        view.label_near([plane.along(far, cut.direction, sign * view.mm(d)) for d in (3, 7, 11)], letter)
