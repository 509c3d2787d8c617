"""Concrete at one integration point: a rotating smeared crack, with a uniaxial law along each principal strain."""

from bisect import bisect_left
from math import hypot, sqrt
from typing import TypeAlias

from biela.analysis import laws
from biela.analysis.laws import POISSON, Concrete

Stress: TypeAlias = tuple[float, float, float]
Moduli: TypeAlias = tuple[float, float, float, float, float, float]  # xx, yy, shear, xy, x-shear, y-shear

# These shape only the search directions, which need a positive stiffness. The equilibrium found does not contain them.
SECANT_FLOOR = 0.05
MODULUS_FLOOR = 1e-4


class Axis:
    """One principal direction, with the most it has been stretched and squeezed. It unloads towards the origin."""

    __slots__ = (
        "beta",
        "curve",
        "law",
        "peak",
        "rate",
        "squeezed",
        "squeezed_modulus",
        "strain",
        "strength",
        "stretched",
        "stretched_modulus",
    )

    def __init__(self, law: Concrete, band: float) -> None:
        self.law = law
        self.beta, self.peak, self.strength = law.beta, law.peak_strain, law.fcm
        self.curve = laws.crack_curve(law, band)
        self.rate = laws.crushing_rate(law, band)
        self.strain = self.stretched = self.squeezed = 0.0
        self.stretched_modulus = self.squeezed_modulus = law.E

    def stress(self, strain: float) -> float:
        if strain >= 0:
            if strain <= self.stretched:
                return self.stretched_modulus * strain
            _band, ends, intercepts, slopes = self.curve
            piece = bisect_left(ends, strain)
            return intercepts[piece] + slopes[piece] * strain
        if strain > self.squeezed:
            return self.squeezed_modulus * strain
        eta = -strain / self.peak
        if eta > 1:
            eta = 1 + (eta - 1) * self.rate
        return -self.strength * laws.carreira_chu(eta, self.beta)

    def modulus(self) -> float:
        strain = self.strain or 1e-12
        stress = self.stress(strain)
        tangent = (self.stress(1.0001 * strain) - stress) / (0.0001 * strain)
        return max(tangent, SECANT_FLOOR * stress / strain, MODULUS_FLOOR * self.law.E)

    def adapt(self, band: float, softening: float, gain: float, loss: float) -> None:
        """Set the strengths. A band's width follows the direction until the band starts to soften."""
        law = self.law
        if self.stretched <= self.curve.ends[0]:
            self.curve = laws.crack_curve(law, band, loss)
            self.stretched = min(self.stretched, self.curve.ends[0])
        if not self.crushed:
            self.rate = laws.crushing_rate(law, band)
            self.peak = gain * law.peak_strain
        self.strength = softening * law.fcm * self.peak / law.peak_strain
        if self.squeezed:
            self.squeezed_modulus = self.stress(self.squeezed) / self.squeezed

    def commit(self) -> None:
        """Remember the present strain."""
        strain = self.strain
        if strain > self.stretched:
            self.stretched_modulus = self.stress(strain) / strain
            self.stretched = strain
        elif strain < self.squeezed:
            self.squeezed_modulus = self.stress(strain) / strain
            self.squeezed = strain

    @property
    def crushed(self) -> bool:
        return -self.squeezed > self.peak

    @property
    def opening(self) -> float:
        """The crack's present width, in mm."""
        return max(0.0, self.strain) * (1 - self.stretched_modulus / self.law.E) * self.curve.band

    @property
    def tension_damage(self) -> float:
        return laws.damage(self.law, self.stretched, self.stretched * self.stretched_modulus)

    @property
    def compression_damage(self) -> float:
        """On the uniaxial curve, so that what lateral cracks take away does not show as crushing."""
        law = self.law
        strain = -self.squeezed * law.peak_strain / self.peak
        return laws.damage(law, strain, -self.squeezed * self.squeezed_modulus * law.fcm / self.strength)


class ConcretePoint:
    """Poisson's effect acts on the elastic strain alone, so an open crack does not squeeze the concrete beside it."""

    __slots__ = ("cos", "coupling", "height", "major", "minor", "radius", "s1", "s2", "sin", "width")

    def __init__(self, law: Concrete, width_mm: float, height_mm: float) -> None:
        self.width, self.height = width_mm, height_mm
        band = sqrt(width_mm * height_mm)
        self.major, self.minor = Axis(law, band), Axis(law, band)
        self.coupling = POISSON / law.E
        self.s1 = self.s2 = self.radius = self.sin = 0.0
        self.cos = 1.0  # of twice the angle from x to the major strain

    def stress(self, ex: float, ey: float, shear: float) -> Stress:
        mean, half, shear = 0.5 * (ex + ey), 0.5 * (ex - ey), 0.5 * shear
        self.radius = radius = hypot(half, shear)
        major, minor, coupling, s1 = self.major, self.minor, self.coupling, self.s1
        # Each pass cuts the error by about ν², and the last call's stress is a close start.
        for _pass in range(20):
            before = s1
            minor.strain = strain = mean - radius + coupling * s1
            s2 = minor.stress(strain)
            major.strain = strain = mean + radius + coupling * s2
            s1 = major.stress(strain)
            if abs(s1 - before) <= 1e-3 * abs(s2) + 1e-5:
                break
        self.s1, self.s2 = s1, s2
        centre = 0.5 * (s1 + s2)
        if radius < 1e-18:
            return centre, centre, 0.0
        self.cos = cos = half / radius
        self.sin = sin = shear / radius
        spread = 0.5 * (s1 - s2)
        return centre + spread * cos, centre - spread * cos, spread * sin

    def moduli(self) -> Moduli:
        """A positive definite stand-in for the tangent stiffness at the last strain."""
        E1, E2, E = self.major.modulus(), self.minor.modulus(), self.major.law.E
        scale = 1 / (1 - self.coupling**2 * E1 * E2)
        d1, d2, d12 = scale * E1, scale * E2, scale * self.coupling * E1 * E2
        G = (self.s1 - self.s2) / (4 * self.radius) if self.radius > 1e-9 else E / 2
        G = min(max(G, MODULUS_FLOOR * E), E)
        cos, sin = self.cos, self.sin
        bulk, tilt, twist = (d1 + d2 + 2 * d12) / 4, (d1 - d2) / 4, (d1 + d2 - 2 * d12) / 4
        normal, mixed = twist * cos * cos + G * sin * sin, (twist - G) * cos * sin
        return (
            bulk + normal + 2 * tilt * cos,
            bulk + normal - 2 * tilt * cos,
            twist * sin * sin + G * cos * cos,
            bulk - normal,
            tilt * sin + mixed,
            tilt * sin - mixed,
        )

    @property
    def crack_strain(self) -> float:
        return max(self.major.stretched, self.major.strain)

    def adapt(self, mean_crack_strain: float) -> None:
        """Set each direction's strength from the last state of the other, and from the cracks around."""
        nx, ny = sqrt(max(0.0, 1 + self.cos) / 2), sqrt(max(0.0, 1 - self.cos) / 2)
        gain = laws.biaxial_gain(min(1.0, self.s1 / self.s2)) if self.s1 < 0 and self.s2 < 0 else 1.0
        loss = round(laws.biaxial_loss(max(0.0, -self.s2) / self.major.law.fcm), 2)
        self.major.adapt(self._band(nx, ny), 1.0, gain, loss)
        softening = laws.softening(mean_crack_strain)
        self.minor.adapt(self._band(ny, nx), softening, gain, 1.0)

    def commit(self) -> None:
        self.major.commit()
        self.minor.commit()

    def _band(self, nx: float, ny: float) -> float:
        """The element's chord along a direction (Oliver, 1989), to within 1 % so that points share their curves."""
        band = 1 / max(nx / self.width, ny / self.height)
        return round(band, 0 if band >= 50 else 1 if band >= 5 else 3)
