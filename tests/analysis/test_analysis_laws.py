"""One element, strained along a side with its other sides free, against the published laws."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from biela.analysis import laws
from biela.analysis.elements import Quad, Steel
from biela.analysis.gauge import Gauge
from biela.analysis.mesh import Cell, Piece
from biela.analysis.model import Rod
from biela.analysis.point import ConcretePoint


def square(size_cm, fck=25):
    return Cell(0, 0, size_cm, size_cm, 1, (0, 1, 2, 3), "cap", fck, False)


def strained(size_cm, strains, fck=25):
    """The stress, from the nodal forces, at each strain along x. The strain along y leaves no stress there."""
    quad, stresses = Quad(square(size_cm, fck), elastic=False), []

    def pull(ex, ey):
        forces = [0.0] * 8
        quad.resist([size_cm * e for e in (0, 0, ex, 0, ex, ey, 0, ey)], forces)
        return (forces[2] + forces[4]) / size_cm, (forces[5] + forces[7]) / size_cm

    for ex in strains:
        ey = 0.0
        for _pass in range(8):
            ey -= pull(ex, ey)[1] / laws.concrete(fck).E
        stresses.append(pull(ex, ey)[0])
        for point in quad.concrete:
            point.adapt(point.crack_strain)
            point.commit()
    return np.array(stresses)


@pytest.mark.parametrize(("fck", "fcm", "E", "fct"), [(25, 33, 31476, 2.56), (50, 58, 37278, 4.07)])
def test_properties_are_those_of_maniezzo_table_5_3(fck, fcm, E, fct):
    law = laws.concrete(fck)
    assert (law.fcm, round(law.E), round(law.fct, 2)) == (fcm, E, fct)


@pytest.mark.parametrize("fck", [20, 25, 50])
def test_compression_follows_carreira_and_chu_to_the_peak(fck):
    fcm = fck + 8
    eta, beta = np.linspace(0.05, 1, 20), (fcm / 32.4) ** 3 + 1.55
    stresses = strained(5, -eta * 0.7e-3 * fcm**0.31, fck)
    assert -stresses == pytest.approx(fcm * beta * eta / (beta - 1 + eta**beta), rel=1e-3)


def test_descending_branch_is_carreira_and_chus_at_one_band_width():
    law, eta = laws.concrete(25), np.linspace(1, 6, 20)
    beta = (33 / 32.4) ** 3 + 1.55
    stresses = strained(law.Gc / law.tail / 10, -eta * 0.7e-3 * 33**0.31)
    assert -stresses == pytest.approx(33 * beta * eta / (beta - 1 + eta**beta), rel=5e-3)


@pytest.mark.parametrize("size_cm", [2, 5, 30])
def test_crushing_takes_the_same_energy_at_any_size(size_cm):
    peak = 0.7e-3 * 58**0.31
    shortening_mm = np.concatenate([[0], np.geomspace(0.01, 30, 150)])
    stresses = strained(size_cm, -peak - shortening_mm / (10 * size_cm), 50)
    assert np.trapezoid(-stresses, shortening_mm) == pytest.approx(8.8 * math.sqrt(58), rel=0.01)


def test_tension_follows_hordijk():
    fct, E = 0.3 * 25 ** (2 / 3), 22000 * 3.3**0.3
    wc, xi = 5.14 * 0.073 * 33**0.18 / fct, np.linspace(0, 1, 23)
    expected = fct * ((1 + (3 * xi) ** 3) * np.exp(-6.93 * xi) - 28 * xi * math.exp(-6.93))
    stresses = strained(5, [0.5 * fct / E, *(expected / E + xi * wc / 50)])
    assert stresses == pytest.approx([0.5 * fct, *expected], abs=0.005)


@pytest.mark.parametrize("fck", [25, 50])
@pytest.mark.parametrize("size_cm", [0.5, 2.5, 10, 40, 150])
def test_a_crack_dissipates_GF_at_any_size(size_cm, fck):
    elongation_mm = np.concatenate([[0], np.geomspace(1e-5, 1.2, 400)])
    stresses = strained(size_cm, elongation_mm / (10 * size_cm), fck)
    assert stresses[-1] == pytest.approx(0, abs=1e-9)
    assert np.trapezoid(stresses, elongation_mm) == pytest.approx(0.073 * (fck + 8) ** 0.18, rel=0.01)


@pytest.mark.parametrize("strain", [1e-3, -4e-3])
def test_concrete_unloads_towards_the_origin(strain):
    far, half = strained(5, [strain, strain / 2])
    assert half == pytest.approx(far / 2, rel=1e-3)


def strength(lateral_strain):
    point, most = ConcretePoint(laws.concrete(25), 50, 50), 0.0
    for strain in np.linspace(0, 0.004, 200):
        for _pass in range(3):
            most = max(most, -point.stress(lateral_strain(strain), -strain, 0)[1] * (_pass == 2))
            point.adapt(point.crack_strain)
        point.commit()
    return most


def test_equal_biaxial_compression_gains_16_percent_as_kupfer_found():
    assert strength(lambda strain: -strain) == pytest.approx(1.16 * 33, rel=0.01)


def test_cracks_weaken_a_strut_as_vecchio_and_collins_found():
    assert strength(lambda strain: 0.005) == pytest.approx(33 / (0.8 + 0.34 * 0.005 / 0.002), rel=0.02)


def test_lateral_compression_lowers_the_cracking_stress():
    point = ConcretePoint(laws.concrete(25), 50, 50)
    ey = brentq(lambda strain: point.stress(0.2 * 16.5 / 31476, strain, 0)[1] + 16.5, -0.002, 0)
    point.adapt(point.crack_strain)
    most = max(point.stress(ex, ey, 0)[0] for ex in np.linspace(1e-4, 3e-4, 400))
    assert most == pytest.approx((1 - 0.8 * 0.5) * 2.565, rel=0.01)


@given(st.floats(0, math.pi), st.floats(-3e-3, 3e-3), st.floats(-3e-3, 3e-3))
def test_stress_turns_with_the_strain(angle, first, second):
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    strain = turn @ np.diag([first, second]) @ turn.T
    law = laws.concrete(25)
    sx, sy, _shear = ConcretePoint(law, 50, 50).stress(first, second, 0)
    stress = turn @ np.diag([sx, sy]) @ turn.T
    turned = ConcretePoint(law, 50, 50).stress(strain[0, 0], strain[1, 1], 2 * strain[0, 1])
    assert turned == pytest.approx((stress[0, 0], stress[1, 1], stress[0, 1]), abs=0.02)


@pytest.mark.parametrize("size", [0.5, 1, 2.5])
def test_the_gauge_reads_a_crack_alike_on_any_fine_mesh(size):
    count = round(20 / size)
    cells = [square(size)._replace(x=i * size, y=j * size) for i in range(count) for j in range(count)]
    strains = [0.02 / size * (cell.x == 10) for cell in cells for _point in range(4)]
    assert max(Gauge(cells, size).means(strains)) == pytest.approx(0.02 / 5.7)


def test_damage_is_birtel_and_marks():
    # With b = 0.5 their expression reduces to (ε − σ/E)/(ε + σ/E).
    law = laws.concrete(25)
    assert laws.damage(law, 0.003, 0.001 * law.E) == pytest.approx(0.5)
    assert (laws.damage(law, 0, 0), laws.damage(law, 0.01, 0)) == (0, 1)


def test_steel_yields_and_unloads_elastically():
    bar, pulls = Steel(Piece(Rod("main", True, 1, 0, 5, 2), 0, 0, 5), square(5), 500), []
    for strain in (0.001, 0.01, 0.009, -0.01):
        forces = [0.0] * 8
        bar.resist([0, 0, 5 * strain, 0, 5 * strain, 0, 0, 0], forces)
        bar.commit()
        pulls.append((forces[2] + forces[4]) / 2)
    assert pulls == pytest.approx([210, 500, 290, -500])
