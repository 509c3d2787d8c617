"""Averages over a fixed length. A crack's strain is its width over the element's, and so has no meaning at a point."""

from collections import defaultdict
from collections.abc import Sequence

from biela.analysis.elements import CORNERS
from biela.analysis.mesh import Cell
from biela.calc.vectors import dot

GAUGE_CM = 3 * 1.9  # the band that a crack disturbs, three aggregate sizes wide (Bažant and Oh, 1983)


class Gauge:
    """Each Gauss point stands for a quarter of its cell, and reads the mean over a square centred on that quarter."""

    def __init__(self, cells: Sequence[Cell], size: float) -> None:
        half = max(GAUGE_CM, size) / 2  # in a coarse mesh, its narrow elements must not read more than the rest
        quarters = [
            (cell.centre[0] + a * cell.width / 4, cell.centre[1] + b * cell.height / 4, cell.width / 4, cell.height / 4)
            for cell in cells
            for a, b in CORNERS
        ]
        reach = half + max((max(quarter[2:]) for quarter in quarters), default=0)
        bins = defaultdict(list)
        for k, (x, y, _w, _h) in enumerate(quarters):
            bins[x // reach, y // reach].append(k)
        self._shares: list[tuple[list[int], list[float]]] = []
        for x, y, _w, _h in quarters:
            areas = {}
            for k in [k for i in (-1, 0, 1) for j in (-1, 0, 1) for k in bins[x // reach + i, y // reach + j]]:
                X, Y, w, h = quarters[k]
                across, up = min(x + half, X + w) - max(x - half, X - w), min(y + half, Y + h) - max(y - half, Y - h)
                if across > 1e-9 and up > 1e-9:
                    areas[k] = across * up
            total = sum(areas.values())
            self._shares.append((list(areas), [area / total for area in areas.values()]))

    def means(self, values: Sequence[float]) -> list[float]:
        return [dot(shares, [values[k] for k in others]) for others, shares in self._shares]
