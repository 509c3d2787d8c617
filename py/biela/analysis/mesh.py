"""A model as rectangles on one grid, with its bars cut into a piece per rectangle."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from biela.analysis.model import Model, Rod, Stub
from biela.inputs import InputError
from biela.locale import _

MAX_ELEMENTS = 2000
CAP_ELEMENTS = 176  # in the cap of a default mesh: 5 cm on the reference specimen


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
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2


class Piece(NamedTuple):
    """The stretch of a rod that lies in one cell."""

    rod: Rod
    cell: int
    start: float
    end: float


class Mesh(NamedTuple):
    """`head` and `feet` list, from left to right, the nodes on top of the column and under each pile."""

    size: float
    nodes: list[tuple[float, float]]
    cells: list[Cell]
    pieces: list[Piece]
    head: list[int]
    feet: list[list[int]]


def default_size(model: Model) -> float:
    return round(math.sqrt(model.length * model.height / CAP_ELEMENTS), 1)


def _divided(breaks: Sequence[float], size: float) -> list[float]:
    lines = [breaks[0]]
    for low, high in pairwise(breaks):
        count = max(1, round((high - low) / size + 1e-6))
        lines += [low + (high - low) * k / count for k in range(1, count + 1)]
    return lines


def _verticals(model: Model, size: float) -> list[float]:
    """Grid lines through every face. One within a hair of another shares its line."""
    breaks = [-model.length / 2, model.length / 2]
    stubs = (*model.piles, model.column)
    wanted = [x for stub in stubs for x in stub.faces]
    hair = min(size, *(stub.width for stub in stubs)) / 50
    # A stub needs two elements across to bend.
    for x in wanted + [stub.x for stub in stubs if stub.width < 1.5 * size]:
        if abs(x) < model.length / 2 and all(abs(x - other) > hair for other in breaks):
            breaks.append(x)
    return _divided(sorted(breaks), size)


def _bearing_thickness(model: Model, stub: Stub, depth: float) -> float:
    """The cap's thickness at a depth behind a stub's contact.

    Plane stress would hand the stub's force to the whole width B at once. A bearing of width b carries √(B/b) times
    its own area's strength, and spreads at 1:2 (EN 1992-1-1, 6.7), so the thickness grows from √(b·B) to B.
    """
    b, B = stub.thickness, model.thickness
    return B if depth >= B - b else math.sqrt(b * B) + (B - math.sqrt(b * B)) * depth / (B - b)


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
    coarsest = max(model.height / 3, default_size(model))
    if not 0 < size <= coarsest:
        most = math.floor(10 * coarsest) / 10
        raise InputError(_("Enter a mesh size above 0 and up to {most} cm.", most=most), "mesh_cm")
    if model.length * model.height > 2 * MAX_ELEMENTS * size**2:
        raise _too_fine(model, size)
    xs = _verticals(model, size)
    column, pile = model.column, model.piles[0]
    below = _divided([-pile.height, 0.0], size * (2 if pile.elastic else 1))[:-1]
    within = _divided([0.0, model.height], size)
    above = _divided([model.height, model.height + column.height], size * (2 if column.elastic else 1))[1:]
    ys = below + within + above
    bottom, top = len(below), len(ys) - len(above) - 1

    def span(stub: Stub) -> range:
        left, right = (min(range(len(xs)), key=lambda i: abs(xs[i] - x)) for x in stub.faces)
        return range(left, right + 1)

    # Each stub is numbered from its free end, just before the cap reaches it, which keeps the matrix narrow.
    stubs = [(pile, span(pile), range(bottom), "pile") for pile in model.piles]
    stubs.append((column, span(column), range(len(ys) - 1, top, -1), "column"))
    order: list[tuple[int, int]] = []
    for i in range(len(xs)):
        order += [(k, j) for _stub, across, rows, _part in stubs if across[0] == i for j in rows for k in across]
        order += [(i, j) for j in range(bottom, top + 1)]
    number = {place: index for index, place in enumerate(order)}

    cells: dict[tuple[int, int], Cell] = {}

    def add(i: int, j: int, thickness: float, part: str, fck: float, elastic: bool) -> None:
        nodes = number[i, j], number[i + 1, j], number[i + 1, j + 1], number[i, j + 1]
        cells[i, j] = Cell(xs[i], ys[j], xs[i + 1] - xs[i], ys[j + 1] - ys[j], thickness, nodes, part, fck, elastic)

    for i in range(len(xs) - 1):
        for j in range(bottom, top):
            y = (ys[j] + ys[j + 1]) / 2
            bearings = [
                _bearing_thickness(model, stub, y if part == "pile" else model.height - y)
                for stub, across, _rows, part in stubs
                if i in across[:-1]
            ]
            add(i, j, min(bearings, default=model.thickness), "cap", model.fck, False)
    for stub, across, rows, part in stubs:
        for i in across[:-1]:
            for j in rows:
                add(i, j if part == "pile" else j - 1, stub.thickness, part, stub.fck, stub.elastic)
    if len(cells) > MAX_ELEMENTS:
        raise _too_fine(model, size)
    index = {place: k for k, place in enumerate(cells)}
    return Mesh(
        size,
        [(xs[i], ys[j]) for i, j in order],
        list(cells.values()),
        [piece for rod in model.rods for piece in _pieces(rod, xs, ys, index)],
        [number[i, len(ys) - 1] for i in span(column)],
        [[number[i, 0] for i in span(pile)] for pile in model.piles],
    )


def _pieces(rod: Rod, xs: list[float], ys: list[float], index: dict[tuple[int, int], int]) -> list[Piece]:
    along, across = (xs, ys) if rod.horizontal else (ys, xs)
    # On a grid line, either neighbour gives the same strain.
    lanes = bisect_right(across, rod.level) - 1, bisect_left(across, rod.level) - 1
    pieces = []
    for k, (low, high) in enumerate(pairwise(along)):
        start, end = max(low, rod.start), min(high, rod.end)
        places = [(k, lane) if rod.horizontal else (lane, k) for lane in lanes]
        cell = next((index[place] for place in places if place in index), None)
        if end - start > 1e-6 and cell is not None:
            pieces.append(Piece(rod, cell, start, end))
    return pieces
