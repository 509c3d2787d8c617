"""Finite elements. Node n moves by u[2n] along x and u[2n + 1] along y. Forces are in MPa·cm², which is 0.1 kN."""

from collections.abc import Sequence
from functools import lru_cache

from biela.analysis.laws import POISSON, STEEL_MODULUS, concrete
from biela.analysis.mesh import Cell, Piece
from biela.analysis.point import ConcretePoint, Moduli, Stress
from biela.calc.vectors import dot

GAUSS = 3**-0.5
CORNERS = (-1, -1), (1, -1), (1, 1), (-1, 1)
YIELDED_FLOOR = 0.01  # of Es, for the search directions only


def lower_triangle(size: int) -> list[tuple[int, int]]:
    """The order in which every element lists its stiffness."""
    return [(i, j) for i in range(size) for j in range(i + 1)]


@lru_cache(maxsize=256)
def _weights(aspect: float) -> list[list[float]]:
    """For each stiffness entry of a rectangle of unit thickness, what multiplies each modulus of each Gauss point."""
    weights: list[list[float]] = [[] for _entry in range(36)]
    for xi, eta in CORNERS:
        strains = []
        for a, b in CORNERS:
            dx, dy = a * (1 + b * eta * GAUSS) / (4 * aspect**0.5), b * (1 + a * xi * GAUSS) * aspect**0.5 / 4
            strains += [(dx, 0.0, dy), (0.0, dy, dx)]
        for entry, (i, j) in zip(weights, lower_triangle(8), strict=True):
            (x, y, s), (X, Y, S) = strains[i], strains[j]
            entry += x * X, y * Y, s * S, x * Y + y * X, x * S + s * X, y * S + s * Y
    return weights


@lru_cache(maxsize=512)
def _elastic_stiffness(aspect: float, moduli: Moduli) -> list[float]:
    return [dot(entry, moduli * 4) for entry in _weights(aspect)]


class ElasticPoint:
    def __init__(self, E: float) -> None:
        self.direct, self.shear = E / (1 - POISSON**2), E / (2 + 2 * POISSON)

    def stress(self, ex: float, ey: float, shear: float) -> Stress:
        return self.direct * (ex + POISSON * ey), self.direct * (ey + POISSON * ex), self.shear * shear

    def moduli(self) -> Moduli:
        return self.direct, self.direct, self.shear, POISSON * self.direct, 0.0, 0.0


class Quad:
    """The bilinear rectangle with four Gauss points. `mean` is its mean stress at the last displacement."""

    def __init__(self, cell: Cell, *, elastic: bool) -> None:
        self.cell = cell
        self.dofs = [2 * node + k for node in cell.nodes for k in (0, 1)]
        self.aspect = round(cell.width / cell.height, 12)
        law = concrete(cell.fck)
        self.concrete = [] if elastic else [ConcretePoint(law, 10 * cell.width, 10 * cell.height) for _ in CORNERS]
        self.points: Sequence[ConcretePoint | ElasticPoint] = self.concrete or [ElasticPoint(law.E)] * 4
        self.sizes = (
            0.5 / cell.width,
            0.5 / cell.height,
            cell.thickness * cell.height / 8,
            cell.thickness * cell.width / 8,
        )
        self.mean: Stress = 0.0, 0.0, 0.0

    def resist(self, u: Sequence[float], forces: list[float]) -> None:
        """Add the nodal forces that hold this displacement. Written out, because a run spends its time here."""
        i0, j0, i1, j1, i2, j2, i3, j3 = self.dofs
        u0, u1, u2, u3, v0, v1, v2, v3 = u[i0], u[i1], u[i2], u[i3], u[j0], u[j1], u[j2], u[j3]
        per_x, per_y, side, base = self.sizes
        ex, ey = (u1 + u2 - u0 - u3) * per_x, (v2 + v3 - v0 - v1) * per_y
        shear = (u2 + u3 - u0 - u1) * per_y + (v1 + v2 - v0 - v3) * per_x
        bend_u, bend_v = (u0 - u1 + u2 - u3) * GAUSS, (v0 - v1 + v2 - v3) * GAUSS
        dx, dy, by_xi, by_eta = bend_u * per_x, bend_v * per_y, bend_u * per_y, bend_v * per_x
        p0, p1, p2, p3 = self.points
        x0, y0, t0 = p0.stress(ex - dx, ey - dy, shear - by_xi - by_eta)
        x1, y1, t1 = p1.stress(ex - dx, ey + dy, shear + by_xi - by_eta)
        x2, y2, t2 = p2.stress(ex + dx, ey + dy, shear + by_xi + by_eta)
        x3, y3, t3 = p3.stress(ex + dx, ey - dy, shear - by_xi + by_eta)
        x, y, t = x0 + x1 + x2 + x3, y0 + y1 + y2 + y3, t0 + t1 + t2 + t3
        self.mean = 0.25 * x, 0.25 * y, 0.25 * t
        bend_u = GAUSS * ((x2 + x3 - x0 - x1) * side + (t1 + t2 - t0 - t3) * base)
        bend_v = GAUSS * ((y1 + y2 - y0 - y3) * base + (t2 + t3 - t0 - t1) * side)
        rising, falling = x * side + t * base, x * side - t * base
        forces[i0] += bend_u - rising
        forces[i1] += falling - bend_u
        forces[i2] += bend_u + rising
        forces[i3] -= falling + bend_u
        rising, falling = t * side + y * base, t * side - y * base
        forces[j0] += bend_v - rising
        forces[j1] += falling - bend_v
        forces[j2] += bend_v + rising
        forces[j3] -= falling + bend_v

    def stiffness(self) -> list[float]:
        thickness = self.cell.thickness
        if not self.concrete:
            return [thickness * entry for entry in _elastic_stiffness(self.aspect, self.points[0].moduli())]
        moduli = [modulus for point in self.concrete for modulus in point.moduli()]
        return [thickness * dot(entry, moduli) for entry in _weights(self.aspect)]


class Steel:
    """A piece of bar bonded to its cell: elastic, then plastic."""

    def __init__(self, piece: Piece, cell: Cell, fy: float) -> None:
        rod, (n0, n1, n2, n3) = piece.rod, cell.nodes
        if rod.horizontal:
            share, length = (rod.level - cell.y) / cell.height, cell.width
            self.dofs = [2 * n0, 2 * n1, 2 * n3, 2 * n2]
        else:
            share, length = (rod.level - cell.x) / cell.width, cell.height
            self.dofs = [2 * n0 + 1, 2 * n3 + 1, 2 * n1 + 1, 2 * n2 + 1]
        self.near, self.far = (1 - share) / length, share / length
        self.volume = rod.area_cm2 * (piece.end - piece.start)
        shape = -self.near, self.near, -self.far, self.far
        self._elastic = [STEEL_MODULUS * self.volume * shape[i] * shape[j] for i, j in lower_triangle(4)]
        self.fy = fy
        self.strain = self.plastic = self.stress = 0.0

    def resist(self, u: Sequence[float], forces: list[float]) -> None:
        a, b, c, d = self.dofs
        self.strain = strain = self.near * (u[b] - u[a]) + self.far * (u[d] - u[c])
        stress, fy = STEEL_MODULUS * (strain - self.plastic), self.fy
        self.stress = stress = fy if stress > fy else -fy if stress < -fy else stress
        near, far = stress * self.volume * self.near, stress * self.volume * self.far
        forces[a] -= near
        forces[b] += near
        forces[c] -= far
        forces[d] += far

    def stiffness(self) -> list[float]:
        return self._elastic if abs(self.stress) < self.fy else [YIELDED_FLOOR * entry for entry in self._elastic]

    def commit(self) -> None:
        self.plastic = self.strain - self.stress / STEEL_MODULUS


class Restraint:
    """Holds a weighted sum of displacements at `target`, by a spring far stiffer than the concrete."""

    STIFFNESS = 1e12

    def __init__(self, weights: dict[int, float]) -> None:
        self.dofs, self.weights = list(weights), list(weights.values())
        self.target = self.reaction = 0.0

    def resist(self, u: Sequence[float], forces: list[float]) -> None:
        self.reaction = self.STIFFNESS * (self.target - dot(self.weights, [u[dof] for dof in self.dofs]))
        for dof, weight in zip(self.dofs, self.weights, strict=True):
            forces[dof] -= weight * self.reaction

    def stiffness(self) -> list[float]:
        return [self.STIFFNESS * self.weights[i] * self.weights[j] for i, j in lower_triangle(len(self.dofs))]
