"""The elements and the solver, against exact solutions and scikit-fem."""

import numpy as np
import pytest
import skfem
from hypothesis import given
from hypothesis import strategies as st
from skfem.helpers import ddot, sym_grad, trace

from biela.analysis import mesh, skyline
from biela.analysis.elements import Quad, Steel, lower_triangle
from biela.analysis.frame import first_guess, linear
from biela.analysis.mesh import Cell, Piece
from biela.analysis.model import Rod
from biela.analysis.presets import preset
from biela.analysis.structure import Structure
from biela.calc import vectors
from biela.calc.work import finish

E_C25, E_C50 = 22000 * 3.3**0.3, 22000 * 5.8**0.3


def dense(elements, size):
    matrix = np.zeros((size, size))
    for element in elements:
        for (i, j), entry in zip(lower_triangle(len(element.dofs)), element.stiffness(), strict=True):
            matrix[element.dofs[i], element.dofs[j]] += entry
            matrix[element.dofs[j], element.dofs[i]] += entry * (i != j)
    return matrix


def forces_of(elements, u):
    forces = [0.0] * len(u)
    for element in elements:
        element.resist(list(u), forces)
    return np.array(forces)


@pytest.mark.parametrize("elastic", [True, False])
def test_patch_of_unequal_rectangles_holds_a_constant_stress(elastic):
    xs, ys = [0, 1, 4.5, 6], [0, 3, 3.7, 8]
    quads = [
        Quad(Cell(xs[i], ys[j], xs[i + 1] - xs[i], ys[j + 1] - ys[j], 2, nodes, "cap", 25, False), elastic=elastic)
        for i in range(3)
        for j in range(3)
        for nodes in [(4 * i + j, 4 * i + j + 4, 4 * i + j + 5, 4 * i + j + 1)]
    ]
    # Both principal stresses are tensions below cracking, where the concrete is linear too.
    exact = np.array([(1e-3 + 4e-5 * x + 3e-5 * y, -2e-3 - 1e-5 * x + 2e-5 * y) for x in xs for y in ys]).ravel()
    inner = [2 * node + k for node in (5, 6, 9, 10) for k in (0, 1)]
    u = exact.copy()
    u[inner] = 0
    matrix = dense(quads, 32)
    u[inner] -= np.linalg.solve(matrix[np.ix_(inner, inner)], (matrix @ u)[inner])
    assert u == pytest.approx(exact, abs=1e-12)
    assert forces_of(quads, u)[inner] == pytest.approx(0, abs=1e-3)
    direct = E_C25 / 0.96
    for quad in quads:
        assert quad.mean == pytest.approx((direct * 4.4e-5, direct * 2.8e-5, E_C25 / 2.4 * 2e-5), rel=1e-4)


@given(st.lists(st.floats(-1, 1), min_size=8, max_size=8), st.floats(0.2, 9), st.floats(0, 1), st.booleans())
def test_forces_are_stiffness_times_displacement(u, width, share, horizontal):
    cell = Cell(0, 0, width, 3, 15, (0, 1, 2, 3), "cap", 25, True)
    rod = Rod("main", horizontal, share * (3 if horizontal else width), 0, 0.2, 2)
    elements = [Quad(cell, elastic=True), Steel(Piece(rod, 0, 0, 0.2), cell, 1e12)]
    assert forces_of(elements, u) == pytest.approx(dense(elements, 8) @ u, abs=1e-3)


def reference_solution(model, grid):
    """The same mesh in scikit-fem, with each bar integrated along its line from scikit-fem's own shape functions."""
    points = np.array(grid.nodes).T
    basis = skfem.Basis(
        skfem.MeshQuad(points, np.array([cell.nodes for cell in grid.cells]).T),
        skfem.ElementVector(skfem.ElementQuad1()),
        intorder=2,
    )

    @skfem.BilinearForm
    def plane_stress(u, v, w):
        return w.Et * (ddot(sym_grad(u), sym_grad(v)) / 1.2 + 0.2 / 0.96 * trace(sym_grad(u)) * trace(sym_grad(v)))

    moduli = np.array([(E_C50 if cell.part == "pile" else E_C25) * cell.thickness for cell in grid.cells])
    matrix = plane_stress.assemble(basis, Et=np.repeat(moduli[:, None], basis.X.shape[1], axis=1)).toarray()
    scalar = skfem.Basis(basis.mesh, skfem.ElementQuad1())
    for rod in model.rods:
        axis = 0 if rod.horizontal else 1
        stations = sorted({rod.start, rod.end, *(at for at in points[axis] if rod.start < at < rod.end)})
        lengths, level = np.diff(stations), [rod.level] * (len(stations) - 1)
        near, far = (
            scalar.probes(np.array([stations[:-1] + share * lengths, level])[:: 1 - 2 * axis]).toarray()
            for share in (0.25, 0.75)
        )
        stretch, dofs = 2 * (far - near), basis.nodal_dofs[axis]
        matrix[np.ix_(dofs, dofs)] += stretch.T @ (stretch * (210000 * rod.area_cm2 / lengths)[:, None])
    # The plate's nodes follow its middle, which moves 1 down, and its rotation.
    head = basis.nodal_dofs[1, grid.head]
    held = basis.nodal_dofs[:, grid.feet[0] + grid.feet[1]].ravel()
    free = np.setdiff1d(
        np.arange(basis.N), [*head, *held, *basis.nodal_dofs[:, [tied.node for tied in grid.hanging]].ravel()]
    )
    shapes, imposed = np.eye(basis.N)[:, [*free, head[0]]], np.zeros(basis.N)
    shapes[head, -1], imposed[head] = points[0, grid.head] - model.column.x, -1
    for node, left, right, _share in grid.hanging:
        share, dofs = np.interp(points[0, node], points[0, [left, right]], [0, 1]), basis.nodal_dofs
        shapes[dofs[:, node]] = (1 - share) * shapes[dofs[:, left]] + share * shapes[dofs[:, right]]
    u = imposed + shapes @ np.linalg.solve(shapes.T @ matrix @ shapes, -shapes.T @ matrix @ imposed)
    return u[basis.nodal_dofs].T.ravel(), -0.1 * (matrix @ u)[head].sum()


@pytest.mark.parametrize("name", ["BP1AS3", "BP2AS1"])
def test_linear_solution_agrees_with_scikit_fem(name):
    model = preset(name)
    grid = mesh.build(model)
    expected, load = reference_solution(model, grid)
    structure = Structure(model, grid, elastic=True)
    structure.jack.target = -1
    u = finish(first_guess(structure))
    structure.unbalanced(u)
    assert u == pytest.approx(expected, abs=1e-5)
    assert structure.load_kN == pytest.approx(load, rel=1e-5)


def test_sliding_feet_react_by_the_lever_rule():
    model = preset("BP2AS3")._replace(fixed_feet=False)
    frame = finish(linear(model, mesh.build(model), 600))
    assert frame.load_kN == pytest.approx(600)
    assert frame.reactions_kN == pytest.approx([10 * (30 - 110 / 6), 10 * (30 + 110 / 6)], rel=1e-5)


@pytest.mark.parametrize("dot", [vectors.dot, vectors.plain_dot])
@given(seed=st.integers(0, 10**6), size=st.integers(1, 25))
def test_skyline_solves_any_profile(dot, seed, size):
    random = np.random.default_rng(seed)
    first = [int(random.integers(0, i + 1)) for i in range(size)]
    lower = np.array([[random.uniform(-1, 1) * (first[i] <= j < i) for j in range(size)] for i in range(size)])
    matrix, right = lower + lower.T + size * np.eye(size), random.uniform(-1, 1, size)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(skyline, "dot", dot)
        solver = skyline.Skyline(first)
        finish(solver.factor([matrix[i, j] for i in range(size) for j in range(first[i], i + 1)]))
        assert solver.solve(list(right)) == pytest.approx(np.linalg.solve(matrix, right), abs=1e-12)


def test_skyline_refuses_a_singular_matrix():
    with pytest.raises(skyline.SingularError):
        finish(skyline.Skyline([0, 0]).factor([1, 1, 1]))
