"""A mesh with its supports and its loading plate: forces, stiffness and memory of the whole."""

import math
from collections.abc import Sequence

from biela.analysis.elements import Quad, Restraint, Steel, lower_triangle
from biela.analysis.gauge import Gauge
from biela.analysis.mesh import Mesh
from biela.analysis.model import Model
from biela.analysis.skyline import Skyline
from biela.calc.work import Work

KN = 0.1  # per MPa·cm²


class Structure:
    """The column is pushed through a rigid hinged plate. A sliding foot is such a plate on a roller."""

    def __init__(self, model: Model, mesh: Mesh, *, elastic: bool = False) -> None:
        self.mesh = mesh
        self.quads = [Quad(cell, elastic=elastic or cell.elastic) for cell in mesh.cells]
        self.points = [point for quad in self.quads for point in quad.concrete]
        self._gauge = Gauge([quad.cell for quad in self.quads if quad.concrete], mesh.size)
        self.bars = [Steel(piece, mesh.cells[piece.cell], math.inf if elastic else model.fy) for piece in mesh.pieces]
        self.restraints: list[Restraint] = []
        for node, left, right, share in mesh.hanging:
            for k in (0, 1):
                self._hold({2 * node + k: 1.0, 2 * left + k: share - 1, 2 * right + k: -share})
        self.jack = self._plate(mesh.head)
        if model.fixed_feet:
            self.thrusts = [[self._hold({2 * node: 1.0}) for node in foot] for foot in mesh.feet]
            self.supports = [[self._hold({2 * node + 1: 1.0}) for node in foot] for foot in mesh.feet]
        else:
            # The only horizontal restraint, so it carries nothing.
            self._hold({2 * mesh.head[0]: 0.5, 2 * mesh.head[-1]: 0.5})
            self.thrusts = [[], []]
            self.supports = [[self._plate(foot)] for foot in mesh.feet]
        self.elements: list[Quad | Steel | Restraint] = [*self.quads, *self.bars, *self.restraints]
        first = list(range(2 * len(mesh.nodes)))
        for element in self.elements:
            lowest = min(element.dofs)
            for dof in element.dofs:
                first[dof] = min(first[dof], lowest)
        self.matrix = Skyline(first)
        self._slots = [self._places(element.dofs) for element in self.elements]

    def _hold(self, weights: dict[int, float]) -> Restraint:
        self.restraints.append(Restraint(weights))
        return self.restraints[-1]

    def _plate(self, nodes: list[int]) -> Restraint:
        """Keep these nodes in a straight line, and hold its middle."""
        left, right = 2 * nodes[0] + 1, 2 * nodes[-1] + 1
        xs = [self.mesh.nodes[node][0] for node in nodes]
        for node, x in zip(nodes[1:-1], xs[1:-1], strict=True):
            share = (x - xs[0]) / (xs[-1] - xs[0])
            self._hold({2 * node + 1: 1.0, left: share - 1, right: -share})
        return self._hold({left: 0.5, right: 0.5})

    def _places(self, dofs: list[int]) -> list[int]:
        offset = self.matrix.offset
        pairs = [(dofs[i], dofs[j]) for i, j in lower_triangle(len(dofs))]
        return [offset[a] + b if a > b else offset[b] + a for a, b in pairs]

    def unbalanced(self, u: Sequence[float]) -> list[float]:
        """The force that each node lacks to stay at this displacement; all zero in equilibrium."""
        forces = [0.0] * len(u)
        for element in self.elements:
            element.resist(u, forces)
        return forces

    def factor(self) -> Work[None]:
        """Assemble and factor the stiffness at the last displacement."""
        values = [0.0] * self.matrix.size
        for element, slots in zip(self.elements, self._slots, strict=True):
            for slot, entry in zip(slots, element.stiffness(), strict=True):
                values[slot] += entry
        yield 0.0
        yield from self.matrix.factor(values)

    @property
    def load_kN(self) -> float:
        return -KN * self.jack.reaction

    @property
    def reactions_kN(self) -> list[float]:
        return [KN * sum(support.reaction for support in foot) for foot in self.supports]

    @property
    def thrust_kN(self) -> float:
        """What the left foot pushes inwards, and the right one pushes back."""
        return KN * sum(support.reaction for support in self.thrusts[0])

    def commit(self) -> None:
        """Accept the last displacement as history."""
        for bar in self.bars:
            bar.commit()
        for point in self.points:
            point.commit()

    def adapt(self) -> None:
        """Bring the strengths, which are held still during a search, up to date with the last displacement."""
        strains = self._gauge.means([point.crack_strain for point in self.points])
        for point, strain in zip(self.points, strains, strict=True):
            point.adapt(strain)
