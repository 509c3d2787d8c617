"""NBR 6122: the least size of a footing, and its stability under characteristic loads."""

from biela.calc import formula
from biela.calc.maths import sqrt
from biela.codes.sources import NBR6122
from biela.locale import _

LEAST_SIDE_CM = 60.0
LEAST_CONTACT = 2 / 3
SAFETY = 1.5  # against sliding and overturning


@formula(_("Least compressed area"), "m²", NBR6122)
def S_c_min(S: float) -> float:
    return 2 * S / (3 * 10**4)


@formula(_("Horizontal force, times the safety factor"), "kN")
def H_s(FS: float, H_x: float, H_y: float) -> float:
    return FS * sqrt(H_x**2 + H_y**2)


@formula(_("Friction under the base"), "kN")
def F_at(mu: float, N_t: float) -> float:
    return mu * N_t


@formula(_("Overturning moment about the edge, times the safety factor"), "kN·m")
def M_s(FS: float, N_t: float, e: float) -> float:
    return FS * N_t * e / 100


@formula(_("Moment that holds the footing down; r is the distance to that edge"), "kN·m")
def M_e(N_t: float, r: float) -> float:
    return N_t * r / 100
