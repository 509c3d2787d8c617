"""A model as grids of rectangles, with its bars cut into a piece per rectangle."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from biela.analysis.model import Model, Rod, Stub
from biela.calc.plane import Point
from biela.inputs import InputError
from biela.locale import _

MAX_ELEMENTS = 2000
LEAST_ROWS = 6  # with fewer over the cap's height, the nodes are too coarse to crush and the peak is too high
CAP_ELEMENTS = 176  # in the cap of a default mesh: 5 cm on the reference specimen
THINNEST = 0.1  # of the element size
HAIR = 0.02  # likewise: lines this close are one


class Cell(NamedTuple):
    """A rectangle. Its nodes run anticlockwise from the lower left; `part` is cap, column or pile."""

    x: float
    y: float
    width: float
    height: float
    thickness: float
    nodes: tuple[int, int, int, int]
    part: str
    fck: float
    elastic: bool

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2


class Piece(NamedTuple):
    """The stretch of a rod that lies in one cell."""

    rod: Rod
    cell: int
    start: float
    end: float


class Hanging(NamedTuple):
    """A stub's node that meets the cap between two of its nodes, `share` of the way from the left one."""

    node: int
    left: int
    right: int
    share: float


class _Block(NamedTuple):
    part: str
    xs: list[float]
    ys: list[float]
    stub: Stub | None


class Mesh(NamedTuple):
    """`head` and `feet` list, from left to right, the nodes on top of the column and under each pile."""

    size: float
    nodes: list[Point]
    cells: list[Cell]
    pieces: list[Piece]
    hanging: list[Hanging]
    head: list[int]
    feet: list[list[int]]


def default_size(model: Model) -> float:
    return round(min(math.sqrt(model.length * model.height / CAP_ELEMENTS), model.height / (LEAST_ROWS + 1)), 1)


def _divided(breaks: Sequence[float], size: float) -> list[float]:
    lines = [breaks[0]]
    for low, high in pairwise(breaks):
        count = max(1, round((high - low) / size + 1e-6))
        lines += [low + (high - low) * k / count for k in range(1, count)] + [high]
    return lines


def _verticals(model: Model, size: float) -> list[float]:
    """The cap's grid lines pass through the column's faces, and through the piles' where that leaves no sliver.

    A sliver of elements would shear off far too early.
    """
    column, breaks = model.column, [-model.length / 2, model.length / 2]
    # A stub needs two elements across to bend.
    for x in (*column.faces, *([column.x] if column.width < 1.5 * size else [])):
        if all(abs(x - other) > HAIR * min(size, column.width) for other in breaks):
            breaks.append(x)
    for pile in model.piles:
        for x in pile.faces:
            if all(abs(x - other) > THINNEST * size for other in breaks):
                breaks.append(x)
    return _divided(sorted(breaks), size)


def _under(stub: Stub, xs: list[float], size: float) -> list[float]:
    """A stub's grid lines: its faces, and the cap's lines that are well between them."""
    room = min(size, stub.width / 2)
    left, right = (next((x for x in xs if abs(x - face) <= 2 * HAIR * room), face) for face in stub.faces)
    return [left, *([x for x in xs if left + THINNEST * room < x < right - THINNEST * room] or [stub.x]), right]


def _cap_thickness(model: Model, x: float, y: float) -> float:
    """Less than the cap's width B just behind a contact.

    Plane stress would hand a stub's force to the whole width at once. A bearing of width b carries √(B/b) times
    its own area's strength, and spreads at 1:2 (EN 1992-1-1, 6.7), so the thickness grows from √(b·B) to B.
    """
    thickness = B = model.thickness
    for stub, depth in ((model.column, model.height - y), *((pile, y) for pile in model.piles)):
        b = stub.thickness
        if abs(x - stub.x) < stub.width / 2 and depth < B - b:
            thickness = min(thickness, math.sqrt(b * B) + (B - math.sqrt(b * B)) * depth / (B - b))
    return thickness


def _too_fine(model: Model, size: float) -> InputError:
    area = model.length * model.height + sum(stub.width * stub.height for stub in (model.column, *model.piles))
    message = _(
        "A mesh of {size} cm has over {limit} elements. Use {least} cm or more.",
        size=size,
        limit=MAX_ELEMENTS,
        least=math.ceil(11 * math.sqrt(area / MAX_ELEMENTS)) / 10,
    )
    return InputError(message, "mesh_cm")


def build(model: Model, size: float | None = None) -> Mesh:
    size = default_size(model) if size is None else size
    coarsest = model.height / LEAST_ROWS
    if not 0 < size <= coarsest:
        most = math.floor(10 * coarsest) / 10
        raise InputError(_("Enter a mesh size above 0 and up to {most} cm.", most=most), "mesh_cm")
    if model.length * model.height > 2 * MAX_ELEMENTS * size**2:
        raise _too_fine(model, size)
    xs, column = _verticals(model, size), model.column
    cap = _Block("cap", xs, _divided([0.0, model.height], size), None)
    head = _Block(
        "column", _under(column, xs, size), _divided([cap.ys[-1], model.height + column.height], size), column
    )
    piles = [
        _Block("pile", _under(pile, xs, size), _divided([-pile.height, 0.0], size * (1 + pile.elastic)), pile)
        for pile in model.piles
    ]
    blocks = cap, *piles, head
    if sum((len(block.xs) - 1) * (len(block.ys) - 1) for block in blocks) > MAX_ELEMENTS:
        raise _too_fine(model, size)
    number = _numbered(cap, head, piles)
    cells: list[Cell] = []
    pieces: list[Piece] = []
    for block in blocks:
        pieces += [piece for rod in model.rods for piece in _pieces(rod, block, len(cells))]
        cells += _cells(model, block, number)
    hanging = []
    for block, y in ((head, cap.ys[-1]), *((pile, 0.0) for pile in piles)):
        for x in (x for x in block.xs if x not in xs):
            i = min(max(1, bisect_right(xs, x)), len(xs) - 1)
            share = (x - xs[i - 1]) / (xs[i] - xs[i - 1])
            hanging.append(Hanging(number[x, y], number[xs[i - 1], y], number[xs[i], y], share))
    feet = [[number[x, pile.ys[0]] for x in pile.xs] for pile in piles]
    return Mesh(size, list(number), cells, pieces, hanging, [number[x, head.ys[-1]] for x in head.xs], feet)


def _numbered(cap: _Block, head: _Block, piles: list[_Block]) -> dict[Point, int]:
    """Each stub is numbered from its free end, just before the cap reaches it, which keeps the matrix narrow."""
    shared = {(x, y) for x in cap.xs for y in (cap.ys[0], cap.ys[-1])}
    groups = [(x, 1, [(x, y) for y in cap.ys]) for x in cap.xs]
    for stub, ys in ((head, head.ys[::-1]), *((pile, pile.ys) for pile in piles)):
        groups.append((stub.xs[0], 0, [(x, y) for y in ys for x in stub.xs if (x, y) not in shared]))
    return {
        point: index for index, point in enumerate(point for _x, _rank, points in sorted(groups) for point in points)
    }


def _cells(model: Model, block: _Block, number: dict[Point, int]) -> Iterator[Cell]:
    stub = block.stub
    fck, elastic = (stub.fck, stub.elastic) if stub else (model.fck, False)
    for left, right in pairwise(block.xs):
        for low, high in pairwise(block.ys):
            nodes = number[left, low], number[right, low], number[right, high], number[left, high]
            thickness = stub.thickness if stub else _cap_thickness(model, (left + right) / 2, (low + high) / 2)
            yield Cell(left, low, right - left, high - low, thickness, nodes, block.part, fck, elastic)


def _pieces(rod: Rod, block: _Block, first_cell: int) -> Iterator[Piece]:
    along, across = (block.xs, block.ys) if rod.horizontal else (block.ys, block.xs)
    if not across[0] < rod.level <= across[-1]:
        return
    lane, rows = bisect_left(across, rod.level) - 1, len(block.ys) - 1
    for k, (low, high) in enumerate(pairwise(along)):
        start, end = max(low, rod.start), min(high, rod.end)
        if end - start > 1e-6:
            yield Piece(rod, first_cell + (k * rows + lane if rod.horizontal else lane * rows + k), start, end)
