"""The works that reports cite."""

from biela.calc import Source

NBR6118 = Source("NBR 6118", "ABNT NBR 6118:2023. Projeto de estruturas de concreto.")
NBR6122 = Source("NBR 6122", "ABNT NBR 6122. Projeto e execução de fundações.")
SANTOS_JUNIOR = Source(
    "Santos Junior (2018)",
    "Santos Junior, L. J. dos (2018). Software on-line para dimensionamento das armaduras de blocos rígidos sobre "
    "estacas utilizando o método das bielas e tirantes. IFSP, Votuporanga.",
)
BLEVOT = Source("Blévot; Santos Junior (2018)", SANTOS_JUNIOR.full)
BASTOS = Source("Bastos (2017)", "Bastos, P. S. S. (2017). Blocos de fundação. Notas de aula, UNESP, Bauru.")
SANTOS_STUCCHI = Source(
    "Santos et al. (2015)",
    "Santos, Marquesi & Stucchi (2015).",
)
CEB70 = Source("CEB-70", "Comité Européen du Béton (1970). CEB-70.")
FUSCO = Source("Fusco (1994)", "Fusco, P. B. (1994). Técnica de armar as estruturas de concreto. Pini, São Paulo.")
DELALIBERA = Source(
    "Delalibera & Giongo (2009)",
    "Delalibera, R. G. & Giongo, J. S. (2009). Influence of column cross section and eccentricity of compression "
    "load in structural behaviour of two pile caps. Revista IBRACON de Estruturas e Materiais, 2(4), 306–325.",
)
