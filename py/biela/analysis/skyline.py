"""Cholesky's method on a symmetric matrix stored by rows, each from its first non-zero entry to the diagonal."""

import math
from collections.abc import Sequence

from biela.calc.vectors import dot
from biela.calc.work import Work

ROWS_PER_SLICE = 400


class SingularError(ArithmeticError):
    """The matrix is not positive definite."""


class Skyline:
    """`first[i]` is the first column of row i. Entry (i, j), with j ≤ i, is `values[offset[i] + j]`."""

    def __init__(self, first: Sequence[int]) -> None:
        self.first = first
        self.offset: list[int] = []
        self.size = 0
        for i, start in enumerate(first):
            self.offset.append(self.size - start)
            self.size += i - start + 1
        self._rows: list[list[float]] = []
        self._pivots: list[float] = []
        # The back substitution reads the factor by columns, each of which ends at the last row that reaches it.
        self._last = list(range(len(first)))
        for i, start in enumerate(first):
            self._last[start:i] = [i] * (i - start)
        self._columns: list[list[float]] = []

    def factor(self, values: Sequence[float]) -> Work[None]:
        """Factor the matrix, pausing now and then."""
        first = self.first
        rows: list[list[float]] = []
        pivots: list[float] = []
        columns = [[0.0] * (last - j) for j, last in enumerate(self._last)]
        for i, (start, offset) in enumerate(zip(first, self.offset, strict=True)):
            row: list[float] = []
            for j in range(start, i):
                lead = start - first[j]
                known = dot(row, rows[j][lead:]) if lead >= 0 else dot(row[-lead:], rows[j])
                columns[j][i - j - 1] = entry = (values[offset + j] - known) / pivots[j]
                row.append(entry)
            square = values[offset + i] - dot(row, row)
            if not square > 1e-14 * values[offset + i]:
                raise SingularError
            rows.append(row)
            pivots.append(math.sqrt(square))
            if i % ROWS_PER_SLICE == ROWS_PER_SLICE - 1:
                yield 0.0
        self._rows, self._columns, self._pivots = rows, columns, pivots

    def solve(self, right: Sequence[float]) -> list[float]:
        x: list[float] = []
        for start, row, pivot, value in zip(self.first, self._rows, self._pivots, right, strict=True):
            x.append((value - dot(row, x[start:])) / pivot)
        columns, pivots, last = self._columns, self._pivots, self._last
        for j in range(len(x) - 1, -1, -1):
            x[j] = (x[j] - dot(columns[j], x[j + 1 : last[j] + 1])) / pivots[j]
        return x
