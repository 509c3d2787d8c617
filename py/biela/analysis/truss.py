"""The design truss of a model, and the load that it carries at the analysis's own strengths, with no safety factor."""

import math
from typing import NamedTuple

from biela.analysis.laws import concrete
from biela.analysis.model import Model
from biela.calc.plane import Point

BLEVOT_LIMIT = 1.4  # times the concrete's strength, for a strut on two piles


class Truss(NamedTuple):
    """Each strut runs from the column to a pile. The loads are those on the column when a member gives way."""

    struts: list[tuple[Point, Point]]
    tie_limit_kN: float
    strut_limit_kN: float

    @property
    def capacity_kN(self) -> float:
        return min(self.tie_limit_kN, self.strut_limit_kN)


def truss(model: Model) -> Truss | None:
    """Each strut takes a width of the column in proportion to its pile's reaction. None if a pile is not compressed."""
    column, (left, right) = model.column, model.piles
    share = (right.x - column.x) / (right.x - left.x)
    if not 0 < share < 1:
        return None
    shares = share, 1 - share
    tops = column.faces[0] + shares[0] * column.width / 2, column.faces[1] - shares[1] * column.width / 2
    tie = share * (tops[0] - left.x) / model.d
    limit, limits, struts = BLEVOT_LIMIT * concrete(model.fck).fcm / 10, [], []
    for pile, top, part in zip(model.piles, tops, shares, strict=True):
        area = min(column.width * column.thickness, pile.width * pile.thickness / part)
        limits.append(limit * area * math.sin(math.atan2(model.d, top - pile.x)) ** 2)
        struts.append(((top, model.height), (pile.x, model.height - model.d)))
    return Truss(struts, model.tie_cm2 * model.fy / 10 / tie if tie > 0 else math.inf, min(limits))
