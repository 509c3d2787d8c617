"""Stress limits of nodes and of partly loaded areas, in MPa."""

from biela.calc import formula
from biela.codes.sources import NBR6118
from biela.locale import _

NODE_FACTORS = (0.85, 0.72, 0.60)  # with no tie, one tie, and more


@formula(_("Node stress limit"), "MPa", NBR6118.at("22.3.2"))
def f_cd_node(k: float, f_ck: float, f_cd: float) -> float:
    return k * (1 - f_ck / 250) * f_cd


@formula(
    _("Bearing limit, where the loaded area can be enlarged k times inside the concrete"), "MPa", NBR6118.at("21.2.1")
)
def f_Rd(k: float, f_cd: float) -> float:
    return min(k, 3.3) * f_cd
