"""Bending at the ultimate limit state, with a uniform block of stress 0.8·x deep."""

from biela.calc import formula
from biela.calc.maths import sqrt
from biela.codes.sources import NBR6118
from biela.locale import _

DUCTILE = 0.45  # the largest x/d of a beam


@formula(_("Depth of the neutral axis"), "cm", NBR6118.at("17.2.2"))
def x(M_d: float, sigma_cd: float, b: float, d: float) -> float:
    return 1.25 * (d - sqrt(max(d**2 - 20 * M_d / (sigma_cd * b), 0)))


@formula(_("Deepest neutral axis at which the steel still yields"), "cm", NBR6118.at("17.2.2"))
def x_lim(d: float, f_yd: float) -> float:
    return 3.5 * d / (3.5 + f_yd / 210)


@formula(_("Steel for bending"), "cm²", NBR6118.at("17.2.2"))
def A_s_M(M_d: float, d: float, x: float, f_yd: float) -> float:
    return 10 * M_d / ((d - 0.4 * x) * f_yd)
