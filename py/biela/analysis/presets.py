"""The sixteen models of Maniezzo (2023), which vary specimen B110P125R4 of Munhoz (2014)."""

from typing import NamedTuple

from biela.analysis.model import Model, Rod, Stub
from biela.rebar.bar import area_cm2

REFERENCE = "BP1AS3"
LABORATORY_KN = 590.73
# Assumed, because the specimen's drawings were not available.
LENGTH, WIDTH, COLUMN_HEIGHT = 110.0, 15.0, 35.0
BAR_INSET = 2.5  # from a face to a bar's axis


class Preset(NamedTuple):
    """`offset` is the column's, as a share of the cap's length. `omits` names the steel left out."""

    offset: float
    tie_mm: float
    abaqus_kN: float | None = None
    omits: str = ""


PRESETS = {
    "BP1AS1": Preset(0, 8, 551.51),
    "BP1AS2": Preset(0, 10, 562.38),
    "BP1AS3": Preset(0, 12.5, 600.64),
    "BP1AS3-S": Preset(0, 12.5, omits="top"),
    "BP1AS3-P": Preset(0, 12.5, omits="skin"),
    "BP1AS4": Preset(0, 16, 572.07),
    "BP2AS1": Preset(1 / 6, 8, 628.93),
    "BP2AS2": Preset(1 / 6, 10, 673.84),
    "BP2AS3": Preset(1 / 6, 12.5, 676.80),
    "BP2AS4": Preset(1 / 6, 16, 804.25),
    "BP3AS1": Preset(1 / 4, 8, 754.20),
    "BP3AS2": Preset(1 / 4, 10, 746.84),
    "BP3AS3": Preset(1 / 4, 12.5, 744.95),
    "BP3AS3-S": Preset(1 / 4, 12.5, omits="top"),
    "BP3AS3-P": Preset(1 / 4, 12.5, omits="skin"),
    "BP3AS4": Preset(1 / 4, 16, 740.29),
}


def _stub_bars(role: str, stub: Stub, start: float, end: float, diameter_mm: float) -> list[Rod]:
    left, right = stub.faces
    return [Rod(role, False, x, start, end, 2 * area_cm2(diameter_mm)) for x in (left + BAR_INSET, right - BAR_INSET)]


def preset(name: str) -> Model:
    chosen = PRESETS[name]
    height, d, side = 40.0, 35.0, 12.5
    column = Stub(chosen.offset * LENGTH, side, side, COLUMN_HEIGHT, 25)
    piles = Stub(-30, side, side, 40, 50), Stub(30, side, side, 40, 50)
    end, low, high = LENGTH / 2 - BAR_INSET, height - d, height - BAR_INSET
    tie, legs = 4 * area_cm2(chosen.tie_mm), 2 * area_cm2(6.3)
    rods = [
        Rod("main", True, low, -end, end, tie),
        *(Rod("main", False, x, low, high, tie) for x in (-end, end)),
        Rod("top", True, high, -end, end, 3 * area_cm2(10)),
        *(Rod("skin", True, y, -end, end, legs) for y in (11.25, 21.25, 31.25)),
        *(Rod("stirrups", False, x, BAR_INSET, high, legs) for x in range(-50, 51, 10)),
        *_stub_bars("column", column, low, height + COLUMN_HEIGHT, 16),
        *(rod for pile in piles for rod in _stub_bars("pile", pile, -pile.height, 30, 10)),
    ]
    return Model(name, LENGTH, height, WIDTH, d, 25, 500, column, piles, tuple(rods), True).without(chosen.omits)
