"""Equilibrium at one imposed displacement.

Within a step the forces derive from an energy, so the search goes downhill: limited-memory BFGS on a positive
definite stiffness, with a line search. Where the curve snaps back it lands on the next stable state, as a stiff
testing machine does; Newton's method would wander there.
"""

import math
from typing import TypeAlias

from biela.analysis.skyline import SingularError
from biela.analysis.structure import KN, Structure
from biela.calc.vectors import dot
from biela.calc.work import Work

Vector: TypeAlias = list[float]

TOLERANCE = 1e-3  # of the load: for the norm of the unbalanced forces, and for the load less the reactions
MAX_ITERATIONS = 400
REFACTOR_EVERY = 6
REACH = 0.2  # of the jack's displacement: a longer move could leap a ridge of the energy and land on a wreck
PASSES = 2  # times that the strengths catch up with a step; with fewer, the peak follows the step size


def _moved(u: Vector, direction: Vector, distance: float) -> Vector:
    return [a + distance * b for a, b in zip(u, direction, strict=True)]


def _balanced(structure: Structure, forces: Vector, least_kN: float) -> bool:
    allowed = TOLERANCE * max(abs(structure.load_kN), least_kN)
    lost = abs(structure.load_kN - sum(structure.reactions_kN))
    return KN * math.sqrt(dot(forces, forces)) <= allowed and lost <= allowed


def _downhill(structure: Structure, forces: Vector, memory: list[tuple[Vector, Vector, float]]) -> Vector:
    direction = [-force for force in forces]
    shares = []
    for step, change, curvature in reversed(memory):
        shares.append(dot(step, direction) / curvature)
        direction = _moved(direction, change, -shares[-1])
    direction = structure.matrix.solve(direction)
    for step, change, curvature in memory:
        direction = _moved(direction, step, shares.pop() - dot(change, direction) / curvature)
    return direction


def _line_search(structure: Structure, u: Vector, forces: Vector, direction: Vector) -> Work[tuple[Vector, Vector]]:
    """Go along the direction until the energy's slope has flattened."""
    start = dot(direction, forces)
    low, low_slope, high, high_slope = 0.0, start, math.inf, 0.0
    farthest = REACH * abs(structure.jack.target) / max(map(abs, direction))
    distance = min(1.0, farthest)
    for _trial in range(8):
        trial = _moved(u, direction, distance)
        forces = structure.unbalanced(trial)
        yield 0.0
        slope = dot(direction, forces)
        if 0.9 * start <= slope <= -0.6 * start or (slope < 0 and distance == farthest):
            break
        if slope < 0:
            low, low_slope = distance, slope
        else:
            high, high_slope = distance, slope
        if high == math.inf:
            distance = min(2.5 * distance, farthest)
        else:
            distance = low + (high - low) * min(0.9, max(0.1, low_slope / (low_slope - high_slope)))
    return trial, forces


def equilibrium(structure: Structure, u: Vector, least_kN: float) -> Work[Vector | None]:
    """The balanced displacement found from this guess, or None. The structure is left at the last one tried.

    The tolerance applies to `least_kN` once the load has collapsed below it.
    """
    forces = structure.unbalanced(u)
    memory: list[tuple[Vector, Vector, float]] = []
    passes = searches = 0
    try:
        for _iteration in range(MAX_ITERATIONS):
            if _balanced(structure, forces, least_kN):
                if passes == PASSES:
                    return u
                passes += 1
                structure.adapt()
                forces = structure.unbalanced(u)
                continue
            searches += 1
            if searches % REFACTOR_EVERY == 1:
                yield from structure.factor()
                memory.clear()
            moved, after = yield from _line_search(structure, u, forces, _downhill(structure, forces, memory))
            step, change = _moved(moved, u, -1), _moved(after, forces, -1)
            if (curvature := dot(step, change)) > 0:
                memory.append((step, change, curvature))
            u, forces = moved, after
    except (SingularError, OverflowError, ZeroDivisionError):
        return None
    return None
