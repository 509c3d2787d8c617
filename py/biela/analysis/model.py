"""What is analysed: a cap in elevation, with x from its middle and y up from its underside."""

from typing import NamedTuple

from biela.locale import Words


class Rod(NamedTuple):
    """The bars that coincide in elevation, as one horizontal or vertical line at `level`, from `start` to `end`."""

    role: str
    horizontal: bool
    level: float
    start: float
    end: float
    area_cm2: float

    @property
    def is_tie(self) -> bool:
        return self.role == "main" and self.horizontal


class Stub(NamedTuple):
    """The column or a pile. An `elastic` one neither cracks nor crushes."""

    x: float
    width: float
    thickness: float
    height: float
    fck: float
    elastic: bool = False

    @property
    def faces(self) -> tuple[float, float]:
        return self.x - self.width / 2, self.x + self.width / 2


class Model(NamedTuple):
    """`design_kN` is the column's design load, where the cap was designed for one."""

    name: Words
    length: float
    height: float
    thickness: float
    d: float
    fck: float
    fy: float
    column: Stub
    piles: tuple[Stub, Stub]
    rods: tuple[Rod, ...]
    fixed_feet: bool
    design_kN: float | None = None

    @property
    def tie_cm2(self) -> float:
        return sum(rod.area_cm2 for rod in self.rods if rod.is_tie)

    def without(self, *roles: str) -> "Model":
        return self._replace(rods=tuple(rod for rod in self.rods if rod.role not in roles))
