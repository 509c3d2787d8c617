"""What is kept of each balanced step, and the linear solution."""

import math
from typing import NamedTuple

from biela.analysis.elements import Quad
from biela.analysis.mesh import Mesh
from biela.analysis.model import Model
from biela.analysis.structure import Structure
from biela.calc.work import Work


class CellState(NamedTuple):
    """Principal values of the mean stress, the widest crack, and the mean damage. Angles are of the major direction."""

    major: float
    minor: float
    angle: float
    crack_mm: float = 0.0
    crack_angle: float = 0.0
    tension_damage: float = 0.0
    compression_damage: float = 0.0
    crushed: bool = False


class Frame(NamedTuple):
    """The jack moves by `displacement_mm`, and the middle of the cap's underside by `deflection_mm`."""

    displacement_mm: float
    deflection_mm: float
    load_kN: float
    reactions_kN: list[float]
    thrust_kN: float
    cells: list[CellState]
    bar_stresses: list[float]


def _state(quad: Quad) -> CellState:
    sx, sy, shear = quad.mean
    centre, radius = (sx + sy) / 2, math.hypot((sx - sy) / 2, shear)
    stresses = centre + radius, centre - radius, math.atan2(2 * shear, sx - sy) / 2
    points = quad.concrete
    if not points:
        return CellState(*stresses)
    widest = max(points, key=lambda point: point.major.opening)
    return CellState(
        *stresses,
        widest.major.opening,
        math.atan2(widest.sin, widest.cos) / 2,
        sum([point.major.tension_damage for point in points]) / 4,
        sum([point.minor.compression_damage for point in points]) / 4,
        sum([point.minor.crushed for point in points]) >= 2,
    )


def capture(structure: Structure, u: list[float]) -> Frame:
    nodes = structure.mesh.nodes
    middle = min((k for k, (_x, y) in enumerate(nodes) if y == 0), key=lambda k: abs(nodes[k][0]))
    return Frame(
        -10 * structure.jack.target,
        -10 * u[2 * middle + 1],
        structure.load_kN,
        structure.reactions_kN,
        structure.thrust_kN,
        [_state(quad) for quad in structure.quads],
        [bar.stress for bar in structure.bars],
    )


def first_guess(structure: Structure) -> Work[list[float]]:
    """The displacement under the jack's target, with the stiffness at rest. Exact for an elastic structure."""
    forces = structure.unbalanced([0.0] * (2 * len(structure.mesh.nodes)))
    yield from structure.factor()
    return structure.matrix.solve([-force for force in forces])


def linear(model: Model, mesh: Mesh, load_kN: float) -> Work[Frame]:
    """The uncracked cap under a load."""
    structure = Structure(model, mesh, elastic=True)
    structure.jack.target = -1.0
    u = yield from first_guess(structure)
    structure.unbalanced(u)
    scale = load_kN / structure.load_kN
    structure.jack.target *= scale
    u = [scale * value for value in u]
    structure.unbalanced(u)
    return capture(structure, u)
