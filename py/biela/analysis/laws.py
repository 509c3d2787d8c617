"""Uniaxial laws of concrete. Here stresses and strains are magnitudes, in MPa, and lengths are in mm."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

POISSON = 0.2
STEEL_MODULUS = 210_000.0
PLASTIC_SHARE = 0.5  # b of Birtel and Mark (2006)
_STEEPEST = 6.96  # slope of Hordijk's curve at its start
_CRACK_POINTS = 60


class Concrete(NamedTuple):
    """Mean properties. `GF` and `Gc`, in N/mm, are the energies of a crack and of a crushed band."""

    fck: float
    fcm: float
    E: float
    fct: float
    GF: float
    Gc: float
    peak_strain: float
    beta: float
    tail: float  # area under the descending branch in compression, in MPa

    @property
    def wc(self) -> float:
        """The opening at which a crack carries nothing."""
        return 5.14 * self.GF / self.fct


@lru_cache(maxsize=16)
def concrete(fck: float) -> Concrete:
    """By EN 1992-1-1 and the fib Model Code 2010; Gc by Nakamura and Higai (2001)."""
    fcm = fck + 8
    beta = (fcm / 32.4) ** 3 + 1.55
    peak_strain = min(0.7 * fcm**0.31, 2.8) / 1000
    # The whole area under Carreira and Chu's curve has a closed form; the rising part is summed.
    whole = (beta - 1) ** (2 / beta - 1) * math.pi / math.sin(2 * math.pi / beta)
    rising = sum(carreira_chu((k + 0.5) / 100, beta) for k in range(100)) / 100
    return Concrete(
        fck=fck,
        fcm=fcm,
        E=22_000 * (fcm / 10) ** 0.3,
        fct=0.3 * fck ** (2 / 3),
        GF=0.073 * fcm**0.18,
        Gc=8.8 * math.sqrt(fcm),
        peak_strain=peak_strain,
        beta=beta,
        tail=fcm * peak_strain * (whole - rising),
    )


def carreira_chu(eta: float, beta: float) -> float:
    """σ/fcm at η = ε/εc1."""
    return beta * eta / (beta - 1 + math.pow(eta, beta))


def hordijk(xi: float) -> float:
    """σ/fct at ξ = w/wc."""
    return (1 + (3 * xi) ** 3) * math.exp(-6.93 * xi) - 28 * xi * math.exp(-6.93) if xi < 1 else 0.0


def damage(law: Concrete, strain: float, stress: float) -> float:
    """Birtel and Mark (2006), in tension or in compression."""
    elastic = stress / law.E
    plastic = PLASTIC_SHARE * (strain - elastic)
    return 1 - elastic / (plastic * (1 / PLASTIC_SHARE - 1) + elastic) if plastic > 1e-15 else 0.0


def crushing_rate(law: Concrete, band: float) -> float:
    """How fast a band of this width runs down the descending branch, so that the area under it is Gc/band."""
    return band * law.tail / law.Gc


def softening(crack_strain: float) -> float:
    """Strength left in compression along cracks: Vecchio and Collins (1986), floored as in Hendriks et al. (2017)."""
    return max(0.4, min(1.0, 1 / (0.8 + 170 * crack_strain)))


def biaxial_gain(ratio: float) -> float:
    """Kupfer and Gerstle (1973): strength under two compressions whose ratio is from 0 to 1."""
    return (1 + 3.65 * ratio) / (1 + ratio) ** 2


def biaxial_loss(compression: float) -> float:
    """Kupfer and Gerstle (1973): tensile strength left across a compression, given as a share of fcm."""
    return 1 - 0.8 * min(1.0, compression)


class CrackCurve(NamedTuple):
    """Tension in a band, as straight pieces: up to `ends[i]`, stress is `intercepts[i] + slopes[i]·strain`."""

    band: float
    ends: list[float]
    intercepts: list[float]
    slopes: list[float]


@lru_cache(maxsize=2048)
def crack_curve(law: Concrete, band: float, share: float = 1.0) -> CrackCurve:
    """Strain is σ/E + w/band. A band so wide that this would snap back gets a lower strength and keeps its GF.

    `share` scales the stresses of concrete that a lateral compression has weakened.
    """
    strength = min(law.fct, math.sqrt(0.8 * law.E * 5.14 * law.GF / (_STEEPEST * band)))
    wc = 5.14 * law.GF / strength
    strength *= share
    points = [(0.0, 0.0)]
    for k in range(_CRACK_POINTS + 1):
        xi = (k / _CRACK_POINTS) ** 2
        stress = strength * hordijk(xi)
        points.append((stress / law.E + xi * wc / band, stress))
    slopes = [(s1 - s0) / (e1 - e0) for (e0, s0), (e1, s1) in pairwise(points)]
    intercepts = [stress - slope * strain for (strain, stress), slope in zip(points[1:], slopes, strict=True)]
    return CrackCurve(band, [strain for strain, _stress in points[1:]], [*intercepts, 0.0], [*slopes, 0.0])
